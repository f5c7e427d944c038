import { standardForm, standardTautomer, type Molecule } from '@ccsflow/chem';
import { compositionOf, type Composition } from './composition.ts';
import { censusOf, type Census } from './counts.ts';
import { graphOf, type Graph } from './graph.ts';
import { shapeOf, type Shape } from './shape.ts';

/** All that does not depend on the adduct. */
export interface Analysis {
  graph: Graph;
  shape: Shape;
  composition: Composition;
  census: Census;
}

/** A table lists a compound's adducts one after another. */
let last: { molecule: Molecule; analysis: Analysis } | undefined;

export function analysisOf(molecule: Molecule): Analysis {
  if (last && isSameGraph(last.molecule, molecule)) return last.analysis;
  const graph = graphOf(standardDrawing(molecule));
  const analysis = { graph, shape: shapeOf(graph), composition: compositionOf(graph), census: censusOf(graph) };
  last = { molecule, analysis };
  return analysis;
}

/** The same object is taken to be unchanged. */
function isSameGraph(a: Molecule, b: Molecule): boolean {
  if (a === b) return true;
  const isAlike = a.bonds.length === b.bonds.length && a.elements.every((symbol, atom) => symbol === b.elements[atom]);
  return isAlike && JSON.stringify(a) === JSON.stringify(b);
}

/** One tautomer and one resonance form, however it was drawn. The second is slow, and few molecules have a choice. */
function standardDrawing(molecule: Molecule): Molecule {
  const { elements, bonds, formalCharges } = molecule;
  const canResonate =
    bonds.some(([a, b, order]) => order > 1 && (formalCharges[a] !== 0 || formalCharges[b] !== 0)) ||
    formalCharges.some((charge, atom) => charge !== 0 && elements[atom] === 'C');
  return canResonate ? standardForm(molecule).molecule : standardTautomer(molecule);
}
