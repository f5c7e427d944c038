import { Type, type Static } from '@ccsflow/base';
import { Sampling, samplingOf, type Molecule } from '@ccsflow/chem';

/** How an ensemble was made, as far as that changes its cross section. */
export const Provenance = Type.Object(
  {
    sampling: Type.Optional(Type.Omit(Sampling, ['replica', 'radius'])),
    charges: Type.String({ description: "The partial charges' method." }),
  },
  { additionalProperties: false },
);
export type Provenance = Static<typeof Provenance>;

export function provenanceOf(members: readonly Molecule[]): Provenance {
  const joined = (names: string[]) => [...new Set(names)].sort().join(' and ');
  // An electronic temperature only helps the field to converge.
  const charges = joined(
    members.map(({ partialCharges }) => partialCharges?.method.replace(/ at \S+ K$/, '') ?? 'none'),
  );
  const stamps = members.map(samplingOf);
  if (stamps.every((stamp) => !stamp)) return { charges };
  const settings: Sampling['settings'] = {};
  for (const name of new Set(stamps.flatMap((stamp) => Object.keys(stamp?.settings ?? {})))) {
    const values = stamps.map((stamp) => stamp?.settings[name] ?? 'none');
    settings[name] = new Set(values).size === 1 ? values[0]! : joined(values.map(String));
  }
  return { sampling: { method: joined(stamps.map((stamp) => stamp?.method ?? 'another search')), settings }, charges };
}

/** Completes "Not corrected: ...", or is undefined if the two were made alike. */
export function provenanceDifference(actual: Provenance, fitted: Provenance): string | undefined {
  const [sampler, fittedSampler] = [actual, fitted].map(({ sampling }) => sampling?.method ?? 'another search');
  const against = (found: string, wanted: unknown) => `${found}, and the correction is for ${wanted}`;
  if (sampler !== fittedSampler) return against(`the ensemble is from ${sampler}`, fittedSampler);
  const [settings, fittedSettings] = [actual.sampling?.settings ?? {}, fitted.sampling?.settings ?? {}];
  const changed = Object.keys({ ...settings, ...fittedSettings }).find(
    (name) => settings[name] !== fittedSettings[name],
  );
  if (changed) return against(`${changed} is ${settings[changed] ?? 'not set'}`, fittedSettings[changed] ?? 'none');
  if (actual.charges !== fitted.charges) return against(`the charges are from ${actual.charges}`, fitted.charges);
  return undefined;
}
