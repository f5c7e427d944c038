import { greatest, group, max, mean, range, sum } from 'd3-array';
import type { Entry } from '../read/entry.ts';
import type { Feature } from '../read/features.ts';
import { fitOf, type Conditions, type Fit } from './evidence.ts';
import { compoundOf } from './synonyms.ts';

/**
 * The chance, before its values are seen, that a feature with candidates is none of them. A run with enough features
 * shows its own, though not all of it: an unknown isomer often fits as well as a candidate does.
 */
const PRIOR_OF_NONE = { usual: 0.2, least: 0.1, most: 0.9, enoughFeatures: 30 };

/** Of expectation and maximisation, for that chance. */
const ROUNDS = 20;

/** The share of those that are isomers of a candidate. */
const UNKNOWN_ISOMER_SHARE = 0.5;

/** The chance that two features of a group are not one compound after all. */
const WRONG_GROUPING = 0.1;

export interface Searched {
  feature: Feature;
  /** Each is one ion, under all its names. */
  candidates: { entries: Entry[]; logPrior: number }[];
}

export interface Candidate {
  entries: Entry[];
  /** Of the entry that fits best. */
  fit: Fit;
  probability: number;
}

export interface Judged {
  feature: Feature;
  candidates: Candidate[];
  /** The chance that it is none of them. */
  none: number;
  /** The names of the features whose evidence was added. */
  combinedWith: string[];
}

interface Weighed {
  feature: Feature;
  /** The priors add up to 1. */
  candidates: (Omit<Candidate, 'probability'> & { prior: number })[];
}

/** Applies Bayes' rule to each feature. */
export function judgeCandidates(searched: Searched[], conditions: Conditions): Judged[] {
  const weighed = searched.map((one) => weigh(one, conditions));
  const partnersOf = partnerFinder(weighed);
  const rivalled = weighed.map((own) => {
    const partners = partnersOf(own);
    const supports = partners.map((partner) => supportFrom(partner, own, partners.length));
    const supported = (kind: 'againstNone' | 'againstRivals'): number[] =>
      own.candidates.map(({ fit, prior }, at) =>
        supports.reduce((all, support) => all * support[at]!, prior * fit[kind]),
      );
    return {
      own,
      partners,
      evidenceOfAny: sum(supported('againstNone')) / evidenceOfNone(own),
      weights: supported('againstRivals'),
    };
  });
  const informative = rivalled.filter(({ own }) => own.feature.mobility && own.candidates.length > 0);
  const priorOfNone = priorOfNoneAmong(informative.map(({ evidenceOfAny }) => evidenceOfAny));
  return rivalled.map(({ own: { feature, candidates }, partners, evidenceOfAny, weights }) => {
    const [none, total] = [chanceOfNone(priorOfNone, evidenceOfAny), sum(weights)];
    return {
      feature,
      candidates: candidates.map(({ entries, fit }, at) => ({
        entries,
        fit,
        probability: ((1 - none) * weights[at]!) / total,
      })),
      none,
      combinedWith: partners.map((partner) => partner.feature.name),
    };
  });
}

function chanceOfNone(prior: number, evidenceOfAny: number): number {
  return prior / (prior + (1 - prior) * evidenceOfAny);
}

function priorOfNoneAmong(evidence: number[]): number {
  const { usual, least, most, enoughFeatures } = PRIOR_OF_NONE;
  if (evidence.length < enoughFeatures) return usual;
  const next = (prior: number): number => mean(evidence, (ofAny) => chanceOfNone(prior, ofAny))!;
  return Math.max(least, Math.min(most, range(ROUNDS).reduce(next, usual)));
}

function weigh({ feature, candidates }: Searched, conditions: Conditions): Weighed {
  const highest = max(candidates, ({ logPrior }) => logPrior)!;
  const total = sum(candidates, ({ logPrior }) => Math.exp(logPrior - highest));
  return {
    feature,
    candidates: candidates.map(({ entries, logPrior }) => {
      const fits = entries.map((entry) => fitOf(feature, entry, conditions));
      return {
        entries,
        fit: greatest(fits, ({ againstRivals }) => againstRivals)!,
        prior: Math.exp(logPrior - highest) / total,
      };
    }),
  };
}

/** An unknown ion that is an isomer of a candidate fits the m/z as well as that does. */
function evidenceOfNone({ candidates }: Weighed): number {
  return UNKNOWN_ISOMER_SHARE * (max(candidates, ({ fit }) => fit.ofMass) ?? 0) + (1 - UNKNOWN_ISOMER_SHARE);
}

/** A feature's partners are those of its group that can be another adduct of one of its candidates. */
function partnerFinder(all: Weighed[]): (own: Weighed) => Weighed[] {
  const appearancesOf = (member: Weighed) =>
    member.feature.group === ''
      ? []
      : member.candidates
          .filter(({ fit }) => compoundOf(fit.entry))
          .map(({ fit: { entry } }) => ({ member, key: `${member.feature.group}\0${compoundOf(entry)}`, entry }));
  const appearances = group(all.flatMap(appearancesOf), ({ key }) => key);
  // A group in which two features are the same adduct is not one compound: it may be a class, or a batch of samples.
  for (const [key, list] of appearances) {
    const lastOfAdduct = new Map(list.map(({ entry, member }) => [entry.adduct, member]));
    if (list.some(({ entry, member }) => lastOfAdduct.get(entry.adduct) !== member)) appearances.delete(key);
  }
  return (own) => {
    const members = appearancesOf(own).flatMap(({ key }) => appearances.get(key) ?? []);
    return [...new Set(members.map(({ member }) => member))].filter((member) => member !== own);
  };
}

/** A factor for each of `own`'s candidates. One that the library lacks as the partner's adduct gets the average. */
function supportFrom(partner: Weighed, own: Weighed, partnerCount: number): number[] {
  const evidenceOf = new Map(partner.candidates.map(({ fit }) => [compoundOf(fit.entry), fit.againstRivals]));
  const factors = own.candidates.map(({ fit: { entry } }) => {
    const evidence = evidenceOf.get(compoundOf(entry));
    // The partners share errors with each other too, so each further one adds less.
    const weight = entry.errorModel.adductWeight / Math.sqrt(partnerCount);
    return evidence === undefined ? undefined : (WRONG_GROUPING + (1 - WRONG_GROUPING) * evidence) ** weight;
  });
  const average = mean(factors)!;
  return factors.map((factor) => factor ?? average);
}
