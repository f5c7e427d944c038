import {
  defineNode,
  described,
  mirrorImage,
  Molecule,
  NodeFailure,
  Peak,
  Site,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import { Model } from '../model.ts';
import { peaksOf } from '../peaks.ts';
import { estimateOwnSite, estimateSite, isOfSearch, Search } from '../site-estimate.ts';
import { describeSite, kcalAboveLowest, mirroredPort, siteTemperaturePort, weightedAt } from '../sites.ts';

/** With a standard error above this share, two searches often differ by over 1%. */
const UNCONVERGED = 0.006;

const Notes = Type.Array(Type.Array(Type.String()));
const Column = Type.Array(Type.Array(Type.Number(), { minItems: 1, maxItems: 1 }));

export const peaks = defineNode({
  description:
    "Groups an ion's sampled sites into the mobility peaks to expect, and gives the main peak's ensemble and " +
    'standard error.',
  version: 3,
  trivial: true,
  inputs: Type.Object({
    models: Type.Array(Model, { minItems: 1, description: 'One for each site, whose molecule has an energy.' }),
    molecules: Type.Array(Type.Array(Molecule, { minItems: 1 }), {
      description: "Each site's, from sampler/sample. Any others are weighted by their energies, if they have them.",
    }),
    searches: Type.Array(Search),
    values: Type.Array(Column, { description: "Each site's cross sections, from mobcal/ensemble." }),
    errors: Type.Array(Column, { description: 'Their standard errors.' }),
    dropped: withDefault(Type.Array(Site), [], 'From sampler/shortlist, to be listed in `sites`.'),
    notes: withDefault(Notes, [], 'Lists of notes on the ion, which are passed on.'),
    siteNotes: withDefault(Notes, [], "Each site's, likewise."),
    temperature: siteTemperaturePort,
    separation: withDefault(Type.Number({ minimum: 0 }), 3, 'Sites closer than this percentage are one peak.'),
    mirrored: mirroredPort,
  }),
  outputs: Type.Object({
    molecules: Type.Array(Molecule, { description: 'Of the main peak.' }),
    weights: Type.Array(Type.Number()),
    values: described(Column, "Each member's, drawn towards what its shadow predicts as far as it is noisy."),
    errors: described(Column, 'Their standard errors.'),
    samplingError: Type.Number({ description: 'Of the main peak, in Å², for search and trajectories together.' }),
    peaks: Type.Array(Peak, { description: 'The main one first.' }),
    sites: Type.Array(Site),
    notes: Type.Array(Type.String()),
  }),
  methods: ({ settings: { temperature, separation } }) => ({
    sentence:
      `Sites whose cross sections differed by less than ${separation}% were taken as one mobility peak, and weighted by ` +
      `their energies at an effective temperature of ${temperature} K. The peak of the most stable site is reported.`,
  }),
  run({ models, molecules, searches, values, errors, dropped, notes, siteNotes, temperature, separation, mirrored }) {
    const sampled = kcalAboveLowest(models).map((kcal, index) => {
      const [members = [], own = [], search] = [molecules[index], values[index]?.flat(), searches[index]];
      if (!search || members.length !== own.length || errors[index]?.length !== own.length) {
        throw new NodeFailure(`Site ${index + 1} needs a search, and a value and an error for each of its molecules.`);
      }
      const { molecule, favouredInSolution = false } = models[index]!;
      const { members: estimates, ...estimate } = isOfSearch(members, search)
        ? estimateSite(search, own, errors[index].flat())
        : estimateOwnSite(members, own, errors[index].flat());
      return {
        ...estimate,
        named: describeSite(molecule, kcal, mirrored),
        kcal,
        favouredInSolution,
        members: members.map((member, at) => ({
          molecule: weightedAt(temperature, mirrored ? mirrorImage(member) : member),
          ...estimates[at]!,
        })),
        searchError: isOfSearch(members, search) ? search.standardError / search.meanArea : 0,
      };
    });
    const found = peaksOf(sampled, separation, temperature);
    const ensembles = found.map(({ sites, weights }) =>
      sites.flatMap(({ members }, at) =>
        members.map((member) => ({ ...member, weight: weights[at]! * member.weight })),
      ),
    );
    const [main, ensemble] = [found[0]!, ensembles[0]!];
    const weightOf = (site: (typeof sampled)[number]) => main.weights[main.sites.indexOf(site)] ?? 0;
    const searchError = Math.hypot(...main.sites.map((site) => weightOf(site) * site.searchError));
    return {
      molecules: ensemble.map(({ molecule }) => molecule),
      weights: ensemble.map(({ weight }) => weight),
      values: ensemble.map(({ ccs }) => [ccs]),
      errors: ensemble.map(({ stderr }) => [stderr]),
      samplingError: main.samplingError,
      peaks: found.map(({ sites: [leader], ccs, samplingError, reason }, at) => {
        const { smiles, site } = leader!.named;
        return { smiles, site, ccs, samplingError, reason, ...(at > 0 && { ensemble: ensembles[at]! }) };
      }),
      sites: [...sampled.map((site) => ({ ...site.named, weight: weightOf(site), ccs: site.ccs })), ...dropped],
      notes: [...new Set([...notes, ...siteNotes].flat()), ...convergenceNote(searchError)],
    };
  },
});

function convergenceNote(share: number): string[] {
  if (share <= UNCONVERGED) return [];
  return [
    `The search did not converge: its standard error is ${(100 * share).toFixed(1)}%. A higher effort narrows it.`,
  ];
}
