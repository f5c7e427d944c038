import { defineNode, Gas, Molecule, ParameterTable, Type, withDefault } from '@ccsflow/backend-kit';
import { loadModels } from '@ccsflow/model';
import { Standard, standardFields } from '../afresh/observation.ts';
import { changedTable, parametersFor, stepOf } from '../afresh/potential.ts';
import { hasCorrection, mismatchOf } from '../correction/estimates.ts';
import { parametersPort, resolveParameters } from '../correction/parameters.ts';
import { evidenceOf } from '../ensemble/evidence.ts';
import { PackedEnsemble, unpackEnsemble } from '../ensemble/geometries.ts';
import { memberPrecision } from '../ensemble/precision.ts';
import { versionWithShipped } from './version.ts';

export const probe = defineNode({
  description: 'Lays out the cross sections that a fit needs of one measured ion.',
  version: versionWithShipped(3),
  trivial: true,
  inputs: Type.Object({
    standard: Type.Object({
      ...standardFields,
      adduct: Type.String(),
      parent: Type.Optional(Molecule),
      ensemble: PackedEnsemble,
    }),
    method: withDefault(Type.String(), '', 'The name of the workflow that made the ensemble.'),
    gas: withDefault(Gas, 'N2'),
    parameters: parametersPort,
    precision: withDefault(Type.Number({ exclusiveMinimum: 0 }), 0.25, "The average's standard error, in percent."),
  }),
  outputs: Type.Object({
    standard: Standard,
    molecules: Type.Array(Molecule),
    precision: Type.Number({ description: "Each member's standard error, in percent." }),
    start: Type.Array(ParameterTable, { description: 'The one table that the fit starts from.' }),
    typical: Type.Array(Molecule, { description: 'One member, which stands for all in the slopes.' }),
    varied: Type.Array(ParameterTable, { description: 'That table, then one with a step in each parameter.' }),
    needsSlopes: Type.Boolean({
      description: 'False if the parameters have a correction for it, and the potential is held.',
    }),
  }),
  methods: () => undefined,
  async run({ standard: { adduct, parent, ensemble, ...standard }, method, gas, parameters, precision }) {
    const { molecules, weights } = unpackEnsemble(ensemble);
    const start = resolveParameters(parameters, gas);
    const { potential } = start;
    const evidence = evidenceOf(molecules, weights, adduct, parent);
    const heaviest = molecules.filter((_, index) => weights[index] === Math.max(...weights));
    const stepped = parametersFor(evidence.ion.elements).map((name) =>
      changedTable(potential, { [name]: stepOf(name) }),
    );
    return {
      standard: { ...standard, ...evidence, weights },
      molecules,
      precision: memberPrecision(precision, weights),
      start: [potential],
      typical: [heaviest[Math.floor(heaviest.length / 2)]!],
      varied: [potential, ...stepped],
      needsSlopes:
        !hasCorrection(start) || mismatchOf(await loadModels(), start, evidence.provenance, method) !== undefined,
    };
  },
});
