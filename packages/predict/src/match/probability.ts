import { halfWidthOf, type ErrorModel } from '../error-model.ts';
import type { Entry } from './entry.ts';
import type { Feature } from './features.ts';
import type { Candidate } from './search.ts';

/** The chance, before its values are seen, that a feature with candidates is none of them. */
const PRIOR_OF_NONE = 0.1;

/** An ion that is not in the library may have any cross section in a range this wide, in percent. */
const UNKNOWN_CCS_RANGE = 40;

/** People choose a tolerance of about three times their instrument's error. */
const ERRORS_PER_TOLERANCE = 3;

/** The share of an ion's appearances that are its main peak, where it has several. */
const MAIN_PEAK_SHARE = 2 / 3;

/** The chance that two features of a group are not one compound after all. */
const WRONG_GROUPING = 0.1;

export interface Searched {
  feature: Feature;
  candidates: Candidate[];
}

export interface Judgement {
  /** One for each candidate. What they leave of 1 is the chance of none. */
  probabilities: number[];
  /** The names of the features whose evidence was added. */
  combinedWith: string[];
}

/** A feature's candidates, each with how much better it explains the feature than an unknown ion does. */
interface Weighed extends Searched {
  evidence: number[];
}

/** Applies Bayes' rule to each feature, with all of its candidates equally likely beforehand. */
export function judgeCandidates(searched: Searched[], tolerancePpm: number, model: ErrorModel): Judgement[] {
  const evidenceFor = evidenceMeasure(tolerancePpm, model);
  const weighed = searched.map(({ feature, candidates }) => ({
    feature,
    candidates,
    evidence: candidates.map(evidenceFor),
  }));
  const partnersOf = partnerFinder(weighed);
  return weighed.map((own) => {
    const partners = partnersOf(own);
    const supports = partners.map((partner) => supportFrom(partner, own, model));
    const weights = own.evidence.map((evidence, at) => supports.reduce((all, support) => all * support[at]!, evidence));
    const none = (weights.length * PRIOR_OF_NONE) / (1 - PRIOR_OF_NONE);
    const total = weights.reduce((sum, weight) => sum + weight, none);
    return {
      probabilities: weights.map((weight) => weight / total),
      combinedWith: partners.map(({ feature }) => feature.name),
    };
  });
}

function evidenceMeasure(tolerancePpm: number, model: ErrorModel): (candidate: Candidate) => number {
  const density = studentDensity(model.degreesOfFreedom);
  return ({ entry: { peaks }, ppm, featureCcs }) => {
    const ofMass = density(ppm, tolerancePpm / ERRORS_PER_TOLERANCE) * 2 * tolerancePpm;
    if (featureCcs === undefined) return ofMass;
    let ofPeaks = 0;
    for (const [at, { ccs, interval, basis }] of peaks.entries()) {
      const scale = model.scalePerHalfWidth * halfWidthOf(interval, basis === 'measured');
      ofPeaks += shareOfPeak(at, peaks.length) * density(100 * Math.log(featureCcs / ccs), scale);
    }
    return ofMass * ofPeaks * UNKNOWN_CCS_RANGE;
  };
}

function shareOfPeak(position: number, count: number): number {
  if (count === 1) return 1;
  return position === 0 ? MAIN_PEAK_SHARE : (1 - MAIN_PEAK_SHARE) / (count - 1);
}

/** Student's t, for a whole number of degrees of freedom. */
function studentDensity(degrees: number): (error: number, scale: number) => number {
  const gammaOfHalf = (n: number): number =>
    n === 1 ? Math.sqrt(Math.PI) : n === 2 ? 1 : (n / 2 - 1) * gammaOfHalf(n - 2);
  const height = gammaOfHalf(degrees + 1) / (gammaOfHalf(degrees) * Math.sqrt(degrees * Math.PI));
  return (error, scale) => (height / scale) * (1 + (error / scale) ** 2 / degrees) ** (-(degrees + 1) / 2);
}

function compoundOf({ smiles, name }: Entry): string {
  return smiles || name;
}

/** A feature's partners are those of its group that can be another adduct of one of its candidates. */
function partnerFinder(all: Weighed[]): (own: Weighed) => Weighed[] {
  const keysOf = ({ feature, candidates }: Weighed) =>
    feature.group === ''
      ? []
      : candidates
          .filter(({ entry }) => compoundOf(entry))
          .map(({ entry }) => ({ key: `${feature.group}\0${compoundOf(entry)}`, adduct: entry.adduct }));
  const appearances = new Map<string, { member: Weighed; adduct: string }[]>();
  for (const member of all) {
    for (const { key, adduct } of keysOf(member)) {
      if (!appearances.has(key)) appearances.set(key, []);
      appearances.get(key)!.push({ member, adduct });
    }
  }
  // A group in which two features are the same adduct is not one compound: it may be a class, or a batch of samples.
  for (const [key, list] of appearances) {
    const firstOfAdduct = new Map(list.map(({ adduct, member }) => [adduct, member]));
    if (list.some(({ adduct, member }) => firstOfAdduct.get(adduct) !== member)) appearances.delete(key);
  }
  return (own) => {
    const members = keysOf(own).flatMap(({ key }) => appearances.get(key) ?? []);
    return [...new Set(members.map(({ member }) => member))].filter((member) => member !== own);
  };
}

/** A factor for each of `own`'s candidates. One that the library lacks as the partner's adduct gets the average. */
function supportFrom(partner: Weighed, own: Weighed, { adductWeight }: ErrorModel): number[] {
  // A library with a row for each peak has a compound several times, and the best of them counts.
  const evidenceOf = new Map<string, number>();
  for (const [at, { entry }] of partner.candidates.entries()) {
    evidenceOf.set(compoundOf(entry), Math.max(evidenceOf.get(compoundOf(entry)) ?? 0, partner.evidence[at]!));
  }
  const factors = own.candidates.map(({ entry }) => {
    const evidence = evidenceOf.get(compoundOf(entry));
    return evidence === undefined ? undefined : (WRONG_GROUPING + (1 - WRONG_GROUPING) * evidence) ** adductWeight;
  });
  const known = factors.filter((factor) => factor !== undefined);
  const average = known.reduce((sum, factor) => sum + factor, 0) / known.length;
  return factors.map((factor) => factor ?? average);
}
