import { findProblems, Type, type OutputItem, type RunResult, type Static, type TSchema } from '@ccsflow/core';

const OptionalNumber = Type.Optional(Type.Union([Type.Number(), Type.Null()]));

/** The outputs of a workflow that an ion's details come from. A user's workflow may give anything under these names. */
const shapes = {
  uncorrected: Type.Number(),
  sites: Type.Array(
    Type.Object({
      smiles: Type.String(),
      site: Type.Optional(Type.String()),
      kcal: OptionalNumber,
      weight: OptionalNumber,
      ccs: OptionalNumber,
      dropped: Type.Optional(Type.String()),
    }),
  ),
  peaks: Type.Array(
    Type.Object({
      smiles: Type.String(),
      site: Type.Optional(Type.String()),
      ccs: Type.Number(),
      low: OptionalNumber,
      high: OptionalNumber,
      reason: Type.Optional(Type.String()),
    }),
  ),
  // Checking every atom of every member would be most of the time that a large report takes.
  ensemble: Type.Array(
    Type.Object({
      molecule: Type.Object({ elements: Type.Unknown(), bonds: Type.Unknown() }),
      ccs: Type.Number(),
      weight: Type.Number(),
    }),
    { minItems: 1 },
  ),
} satisfies Record<string, TSchema>;

export type OutputName = keyof typeof shapes;
export type OutputValue<Name extends OutputName> = Static<(typeof shapes)[Name]>;

/** Gives one ion's value of an output, or undefined if it has none of the expected shape. */
export type IonOutputs = <Name extends OutputName>(name: Name) => OutputValue<Name> | undefined;

export function outputsByIon(outputs: RunResult['outputs'], axis: string): (ion: number | null) => IonOutputs {
  const itemsOf = (name: string): Map<number | undefined, OutputItem> => {
    const list = outputs[name];
    return new Map((Array.isArray(list) ? (list as OutputItem[]) : []).map((item) => [item?.index?.[axis], item]));
  };
  const items = new Map(Object.keys(shapes).map((name) => [name, itemsOf(name)]));
  return (ion) =>
    <Name extends OutputName>(name: Name) => {
      const item = ion === null ? undefined : items.get(name)!.get(ion);
      // A large value is parsed when it is read, so only one ensemble is in memory at a time.
      const value = item && 'value' in item ? item.value : undefined;
      const fits = value !== undefined && findProblems(shapes[name], value).length === 0;
      return fits ? (value as OutputValue<Name>) : undefined;
    };
}
