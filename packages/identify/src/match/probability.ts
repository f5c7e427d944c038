import { max, mean, sum } from 'd3-array';
import { halfWidthOf } from '../errors/error-model.ts';
import { studentDensity } from '../errors/student.ts';
import type { Entry } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import type { Candidate } from './search.ts';

/** The chance, before its values are seen, that a feature with candidates is none of them. */
const PRIOR_OF_NONE = 0.2;

/** The share of those that are isomers of a candidate. */
const UNKNOWN_ISOMER_SHARE = 0.5;

/** An ion that is not in the library may have any cross section in a range this wide, in percent. */
const UNKNOWN_CCS_RANGE = 40;

/** People choose a tolerance of about three times their instrument's error. */
const ERRORS_PER_TOLERANCE = 3;

/** Weak and saturated peaks give the m/z error long tails. */
const MASS_DEGREES_OF_FREEDOM = 3;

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

/** How much better a candidate explains a feature than an unknown ion does. */
interface Evidence {
  ofMass: number;
  /** Of m/z and CCS together, for whether the feature is any of its candidates. */
  againstNone: number;
  /** The same, for which of them it is. */
  againstRivals: number;
}

interface Weighed extends Searched {
  evidence: Evidence[];
}

/** Applies Bayes' rule to each feature, with all of its candidates equally likely beforehand. */
export function judgeCandidates(searched: Searched[], tolerancePpm: number): Judgement[] {
  const weighed = searched.map(({ feature, candidates }) => ({
    feature,
    candidates,
    evidence: candidates.map((candidate) => evidenceFor(candidate, tolerancePpm)),
  }));
  const partnersOf = partnerFinder(weighed);
  return weighed.map((own) => {
    const partners = partnersOf(own);
    const supports = partners.map((partner) => supportFrom(partner, own, partners.length));
    const supported = (kind: keyof Evidence): number[] =>
      own.evidence.map((evidence, at) => supports.reduce((all, support) => all * support[at]!, evidence[kind]));
    const ofAny = (1 - PRIOR_OF_NONE) * (sum(supported('againstNone')) / own.evidence.length);
    const chanceOfAny = ofAny / (ofAny + PRIOR_OF_NONE * evidenceOfNone(own.evidence));
    const weights = supported('againstRivals');
    const total = sum(weights);
    return {
      probabilities: weights.map((weight) => (chanceOfAny * weight) / total),
      combinedWith: partners.map(({ feature }) => feature.name),
    };
  });
}

/** An unknown ion that is an isomer of a candidate fits the m/z as well as that does. */
function evidenceOfNone(evidence: Evidence[]): number {
  const bestOfMass = max(evidence, ({ ofMass }) => ofMass) ?? 0;
  return UNKNOWN_ISOMER_SHARE * bestOfMass + (1 - UNKNOWN_ISOMER_SHARE);
}

function evidenceFor({ entry: { peaks, errorModel }, ppm, featureCcs }: Candidate, tolerancePpm: number): Evidence {
  const ofMass = studentDensity(ppm, tolerancePpm / ERRORS_PER_TOLERANCE, MASS_DEGREES_OF_FREEDOM) * 2 * tolerancePpm;
  if (featureCcs === undefined) return { ofMass, againstNone: ofMass, againstRivals: ofMass };
  const { degreesOfFreedom, scalePerHalfWidth, choiceScalePerHalfWidth } = errorModel;
  const withScale = (ofPredictions: number): number => {
    const densities = peaks.map(({ ccs, interval, basis }, at) => {
      const isMeasured = basis === 'measured';
      const scale = (isMeasured ? scalePerHalfWidth : ofPredictions) * halfWidthOf(interval, isMeasured);
      return shareOfPeak(at, peaks.length) * studentDensity(100 * Math.log(featureCcs / ccs), scale, degreesOfFreedom);
    });
    return ofMass * sum(densities) * UNKNOWN_CCS_RANGE;
  };
  return { ofMass, againstNone: withScale(scalePerHalfWidth), againstRivals: withScale(choiceScalePerHalfWidth) };
}

function shareOfPeak(position: number, count: number): number {
  if (count === 1) return 1;
  return position === 0 ? MAIN_PEAK_SHARE : (1 - MAIN_PEAK_SHARE) / (count - 1);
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
function supportFrom(partner: Weighed, own: Weighed, partnerCount: number): number[] {
  // A library with a row for each peak has a compound several times, and the best of them counts.
  const evidenceOf = new Map<string, number>();
  for (const [at, { entry }] of partner.candidates.entries()) {
    evidenceOf.set(
      compoundOf(entry),
      Math.max(evidenceOf.get(compoundOf(entry)) ?? 0, partner.evidence[at]!.againstRivals),
    );
  }
  const factors = own.candidates.map(({ entry }) => {
    const evidence = evidenceOf.get(compoundOf(entry));
    // The partners share errors with each other too, so each further one adds less.
    const weight = entry.errorModel.adductWeight / Math.sqrt(partnerCount);
    return evidence === undefined ? undefined : (WRONG_GROUPING + (1 - WRONG_GROUPING) * evidence) ** weight;
  });
  const average = mean(factors)!;
  return factors.map((factor) => factor ?? average);
}
