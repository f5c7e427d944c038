/** What the user called a molecule or an ion, and how they wrote its structure. */
export interface GivenName {
  name?: string | undefined;
  text?: string | undefined;
}

/** Kept beside the values, because a name within one would be part of every cache key made from it. */
const givenNames = new WeakMap<object, GivenName>();

export function givenAs<Value extends object>(value: Value, given: GivenName): Value {
  givenNames.set(value, given);
  return value;
}

export function givenNameOf(value: object): GivenName {
  return givenNames.get(value) ?? {};
}
