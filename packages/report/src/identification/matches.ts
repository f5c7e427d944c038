import { isotopeLabel, synonymsOf, unmatchedCells, type Matches as Matched } from '@ccsflow/identify';
import type { Candidate, Feature, Matches } from '../model.ts';

type Ranked = Matched['features'][number];

/** What the page of `match` shows. */
export function matchesOf(title: string, matched: Matched): Matches {
  const { ppm, ccsTolerance, rtTolerance, gas, notes } = matched;
  const features = matched.features.map((ranked) => featureOf(ranked, matched));
  return { kind: 'matches', title, ppm, ccsTolerance, rtTolerance, gas, notes, features };
}

function featureOf(ranked: Ranked, matched: Matched): Feature {
  const { feature, ccs, candidates, leftOut, none, combinedWith } = ranked;
  const remarks = [
    feature.noMobility && `Ranked without a CCS: ${feature.noMobility}.`,
    combinedWith.length > 0 && `Combined with ${combinedWith.join(' and ')}.`,
  ];
  const [best] = candidates;
  return {
    name: feature.name,
    mz: feature.mz,
    ccs,
    offset: matched.offsets[best?.fit.peak.basis === 'measured' ? 'measured' : 'predicted'],
    message: best ? remarks.filter(Boolean).join(' ') : unmatchedCells(ranked, matched).message,
    candidates: candidates.map(candidateOf),
    leftOut: leftOut.map(({ probability }) => brief(probability)!),
    none: brief(none)!,
  };
}

function candidateOf(candidate: Ranked['candidates'][number]): Candidate {
  const { entry, peak, ppm, ccsError, retentionError } = candidate.fit;
  return {
    name: entry.name || entry.smiles,
    synonyms: synonymsOf(candidate),
    smiles: entry.smiles,
    adduct: entry.adduct,
    isotope: entry.isotope === 0 ? undefined : isotopeLabel(entry.isotope),
    ccs: peak.ccs,
    low: peak.interval?.[0],
    high: peak.interval?.[1],
    ppm: brief(ppm),
    ccsError: brief(ccsError),
    rtError: brief(retentionError),
    probability: brief(candidate.probability)!,
    basis: peak.basis,
  };
}

/** Keeps the file small. */
function brief(value: number | undefined): number | undefined {
  return value && Number(value.toPrecision(4));
}
