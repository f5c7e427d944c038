import { defineNode, Energy, Molecule, Site, Type, withDefault } from '@ccsflow/backend-kit';
import { genericTermsNote } from '../methods.ts';
import { Model } from '../model.ts';
import { describeSite, kcalAboveLowest, mirroredPort } from '../sites.ts';

export const shortlist = defineNode({
  description: 'Keeps the models that are worth sampling, by an energy that can compare different sites.',
  version: 4,
  trivial: true,
  inputs: Type.Object({
    models: Type.Array(Model, { minItems: 1 }),
    energies: Type.Array(Energy, { description: 'One for each model.' }),
    molecules: Type.Optional(
      Type.Array(Molecule, {
        description: "One for each model, to take its molecule's place, as with partial charges.",
      }),
    ),
    window: withDefault(Type.Number({ minimum: 0 }), 10, 'Kcal/mol above the lowest.'),
    limit: withDefault(Type.Integer({ minimum: 1 }), 2, 'The site that is favoured in solution is kept beyond it.'),
    mirrored: mirroredPort,
  }),
  outputs: Type.Object({
    models: Type.Array(Model, { description: 'Lowest first. Each molecule has its energy.' }),
    dropped: Type.Array(Site, { description: 'The others, each with the reason.' }),
    notes: Type.Array(Type.String()),
  }),
  methods({ settings: { window }, outputs: { models } }) {
    const kept = `The sites of lowest energy were kept${window === undefined ? '' : `, within ${window} kcal/mol`}`;
    if (models[0]?.affinity === undefined) return { sentence: `${kept}.` };
    const averaged = 'each energy being averaged with an estimate from functional groups';
    return { sentence: `${kept}, ${averaged}, and so was any site that estimated pKa values favour in solution.` };
  },
  run({ models, energies, molecules, window, limit, mirrored }) {
    const ranked = kcalAboveLowest(models, energies)
      .map((kcal, index) => ({
        kcal,
        model: {
          ...models[index]!,
          molecule: { ...(molecules?.[index] ?? models[index]!.molecule), energy: energies[index]! },
        },
      }))
      .sort((a, b) => a.kcal - b.kcal);
    const kept = ranked.filter(({ kcal, model }, rank) => (kcal <= window && rank < limit) || model.favouredInSolution);
    const dropped = ranked
      .filter((site) => !kept.includes(site))
      .map(({ kcal, model }) => ({
        ...describeSite(model.molecule, kcal, mirrored),
        weight: 0,
        dropped: kcal > window ? `over ${window} kcal/mol above the best site` : `not among the best ${limit} sites`,
      }));
    const shortlisted = kept.map(({ model }, rank) => ({ ...model, minor: rank > 0 && !model.favouredInSolution }));
    return { models: shortlisted, dropped, notes: [genericTermsNote(shortlisted) ?? []].flat() };
  },
});
