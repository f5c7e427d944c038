import {
  checkAligned,
  defineNode,
  described,
  Molecule,
  NodeFailure,
  populations,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';

const Lists = Type.Array(Type.Array(Type.Number()));

export const spectrum = defineNode({
  description: "An ensemble's infrared spectrum: every conformer's bands, with intensities times its Boltzmann weight.",
  version: 1,
  trivial: true,
  inputs: Type.Object({
    molecules: described(Type.Array(Molecule, { minItems: 1 }), 'Conformers, with their energies.'),
    frequencies: described(Lists, 'For each conformer. Imaginary ones are left out.'),
    intensities: Lists,
    scale: withDefault(Type.Number({ exclusiveMinimum: 0 }), 1, 'Of the harmonic frequencies.'),
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin.'),
  }),
  outputs: Type.Object({
    spectrum: Type.Array(Type.Object({ wavenumber: Type.Number(), intensity: Type.Number() }), {
      description: 'Per cm and km/mol, by rising wavenumber.',
    }),
    weights: Type.Array(Type.Number()),
  }),
  methods: ({ settings: { scale, temperature } }) => ({
    sentence: `Harmonic frequencies were scaled by ${scale}, and intensities weighted by Boltzmann populations at ${temperature} K.`,
  }),
  run({ molecules, frequencies, intensities, scale, temperature }) {
    checkAligned({ molecules, frequencies, intensities });
    if (molecules.some(({ isotopes }) => isotopes?.some(Boolean))) {
      throw new NodeFailure('Frequencies are computed without isotope labels, so a labelled ion gets no spectrum.');
    }
    const weights = populations(molecules, temperature);
    const bands = weights.flatMap((weight, conformer) => {
      const [own, strengths] = [frequencies[conformer]!, intensities[conformer]!];
      checkAligned({ frequencies: own, intensities: strengths });
      return own.map((frequency, mode) => ({ wavenumber: scale * frequency, intensity: weight * strengths[mode]! }));
    });
    const real = bands.filter(({ wavenumber }) => wavenumber > 0);
    return { spectrum: real.sort((a, b) => a.wavenumber - b.wavenumber), weights };
  },
});
