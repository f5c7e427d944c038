import { fitsColumn, type ColumnSpec } from './find.ts';
import { gasOfHeader, INVERSE_K0, K0 } from './meaning.ts';

// Every pattern is for a header in `plainHeader` form: lower case, with no punctuation and nothing in brackets.

const MEASURED = '(?:measured|meas|observed|obs|experimental|exp|true)';
const REFERENCE = '(?:reference|ref|literature|lit|library)';
const AVERAGE = '(?:average|avg|mean|median)';
const CALCULATED = '(?:calculated|calc|theoretical|theo|theor|expected|exact)';
const PREDICTED = '(?:predicted|pred|calculated|calc|theoretical|computed)';
const AREA = '(?:[aå]2|nm2|sqa|angstroms?2)?';
const TECHNIQUE = '(?:dt(?:ims)?|tw(?:ims)?|tims?)?';
const GAS = '(?:in)?(?:n2|nitrogen|he|helium|co2|ar|argon|air)?';
const CCS = `${TECHNIQUE}${GAS}(?:ccs|(?:collision(?:al)?)?crosssection|ω|omega)${TECHNIQUE}${GAS}`;

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const inchi = [/^(?:std|standard)?inchi(?:code|string)?$/, /inchi$/];

const crossSections = [
  whole(`(?:ccs|collision(?:al)?crosssection)${AREA}`),
  whole(`(?:${MEASURED}|${AVERAGE}|row|precursor)${CCS}${AREA}`),
  whole(`${CCS}(?:${MEASURED}|${AVERAGE}|values?)?${AREA}`),
  whole(`${REFERENCE}${CCS}${AREA}|${CCS}${REFERENCE}${AREA}`),
];

const mobilities = [
  whole(`(?:${MEASURED}|${AVERAGE}|mob|(?:ion)?mobility)?${INVERSE_K0}${GAS}(?:vscm2)?`),
  whole(`(?:${MEASURED}|${AVERAGE})?${K0}${GAS}(?:cm2vs)?`),
];

/** What a header means, for every command. A command adds `required` and `chosen`, and no patterns of its own. */
export const usualColumns = {
  structure: {
    label: 'SMILES or InChI',
    flag: '--structure-column',
    // The isomeric form comes first because the others may lack stereochemistry.
    headers: [
      /^iso(?:meric)?smiles$|^smilesisomeric$/,
      /^smiles?$/,
      /^canonicalsmiles$/,
      /smiles/,
      ...inchi,
      /^(?:chemical|molecular|mol)?structures?$/,
    ],
  },
  inchi: { label: 'InChI', headers: inchi },
  inchikey: {
    label: 'InChIKey',
    flag: '--inchikey-column',
    headers: [/^(?:std|standard)?inchi?key$/, /^inchikey(?:2d|14|firstblock|block1|prefix)$/],
  },
  modifiedSequence: {
    label: 'modified sequence',
    headers: [
      /^(?:peptide|eg)?(?:modified|mod)(?:peptide)?(?:sequence|seq|peptide)$|^proforma$|^peptidoform$/,
      /^full(?:unimod)?(?:peptidename|sequence)$/,
    ],
  },
  sequence: {
    label: 'sequence',
    headers: [
      /^(?:peptide|pep|aminoacid|aa|(?:pep)?stripped|base|naked)?seq(?:uences?)?$/,
      /^(?:stripped)?peptides?$/,
      /^annotatedsequence$/,
    ],
  },
  modifications: {
    label: 'modifications',
    flag: '--modifications-column',
    headers: [/^(?:assigned|variable|var|fixed|static|peptide|pep|pepvar)?(?:modifications?|mods?|ptms?)$/],
  },
  modificationSites: {
    label: 'modification sites',
    headers: [/^(?:modification|mod|ptm)(?:sites?|positions?)$|^pepvarmodpos$/],
  },
  shorthand: {
    label: 'lipid',
    headers: [
      /^(?:lipid)?(?:shorthand|abbreviation)(?:name|notation)?$/,
      /^(?:lipid|molecular)?species$|^lipid(?:ion|molec)$/,
    ],
  },
  name: {
    label: 'name',
    flag: '--name-column',
    headers: [
      /^names?$/,
      /^(?:compound|cmpd|cpd|molecule|metabolite|analyte|chemical|substance|drug|lipid)names?$/,
      /^(?:common|preferred|trivial|generic)name$/,
      /^(?:compound|molecule|metabolite|analyte|chemical|substance|drug|lipid)s?$/,
      /^title$/,
    ],
  },
  formula: {
    label: 'formula',
    flag: '--formula-column',
    headers: [
      /^(?:neutral|molecular|molecule|mol|chemical|compound|sum|empirical)?formula$|^mf$/,
      /^elemental(?:composition|formula)$|^(?:precursor|ion)formula$/,
    ],
  },
  adduct: {
    label: 'adduct',
    flag: '--adduct-column',
    // "#adducts" is a count.
    accepts: (header) => !/^(?:#|n(?:o|um)?[._ ])/i.test(header),
    headers: [
      /^add?u[ck]ts?$/,
      /^(?:precursor|ion)?adduct(?:type|ions?|name|ionname|form|species)?$|^precursortype$/,
      /^ion(?:type|species|form)$/,
      /^ions?$/,
      // MZmine calls an adduct an ion identity.
      /^(?:best|ionidentities)?ionidentit(?:y|ies)$|^bestion$/,
    ],
  },
  charge: {
    label: 'charge',
    headers: [
      /^(?:precursor|ion|row|feature|peptide|pep|fg|assumed|parent|prec|ms1)?charge(?:state)?s?$/,
      /^(?:pepexp|precursor)?z$/,
    ],
  },
  polarity: {
    label: 'polarity',
    headers: [/^(?:ion|ioni[sz]ation|esi|scan|ms|(?:ion)?source)?polarity$|^(?:ion|ioni[sz]ation|esi|polarity)mode$/],
  },
  /** The polarity, unless its cells are about something else, such as DDA or DIA. */
  mode: { label: 'mode', headers: [/^(?:ms|acquisition|detection)?mode$/, /^(?:ioni[sz]ation|esi|posneg)$/] },
  /** Says "light" or "heavy", unless its cells are about something else. */
  isotopeLabel: { label: 'isotope label', headers: [/^isotop(?:e|ic)(?:label)?(?:type)?$/, /^label(?:type|l?ing)?$/] },
  derivative: {
    label: 'derivatisation',
    flag: '--derivative-column',
    headers: [/^(?:chemical)?deriv(?:ati[sz]ation|ati[sz]ed|ati[sz]ing|ative)?(?:type|reagent|agent|method|form)?$/],
  },
  gas: {
    label: 'gas',
    flag: '--gas-column',
    headers: [
      /^(?:drift|buffer|carrier|bath|ims?|(?:ion)?mobility|ccs|dt)*gas(?:type|name|used|species)?$|^driftmedium$/,
    ],
  },
  mz: {
    label: 'm/z',
    flag: '--mz-column',
    // Without its unit, a "Precursor" may be a name or a number in a list.
    accepts: (header) => !/^(?:precursor|parent)/i.test(header) || /m\W?_?z|mass|ion/i.test(header),
    headers: [
      /^mz$/,
      whole(
        `(?:${MEASURED}|${AVERAGE}|precursor|(?:fg)?prec|row|feature|pepexp|parent)mz|(?:exp)?masstocharge(?:ratio)?`,
      ),
      whole(`mz(?:${MEASURED}|med|value|da|th)`),
      whole(`(?:${CALCULATED}|${REFERENCE}|adduct|ion)mz|mz${CALCULATED}|ionmass|precursormass`),
      /^pepmass$|^(?:precursor|parent)(?:ion(?:mz|mass)?)?$|^q1(?:mz|mass)?$/,
    ],
  },
  /** The neutral molecule's, and monoisotopic. */
  mass: {
    label: 'mass',
    flag: '--mass-column',
    // A list of standards may say how much was weighed.
    accepts: (header) => !/[([](?:[mµμunk]?g|kda|%)[)\]]/i.test(header),
    headers: [
      /^neutral(?:mono(?:isotopic)?)?mass$|^mmeas$/,
      /^(?:exact|mono|mono?isotopic|accurate)(?:mass|(?:molecular|mol)?weight|mw)$/,
      whole(`${CALCULATED}(?:neutral|peptide)?mass|theoreticalneutralmass|pepcalcmr`),
    ],
  },
  /** The molecule's, perhaps averaged over isotopes, or with a proton. */
  weight: {
    label: 'molecular weight',
    flag: '--mass-column',
    headers: [
      /^(?:average|avg|calc)?(?:molecular|molar|mol|formula)(?:weight|wt|mass)$|^(?:calc)?mw$|^theomh$|^(?:average|avg)?mass$/,
    ],
  },
  /** Measured, or of unstated origin. `unitOfHeader` and `gasOfHeader` say more. */
  ccs: { label: 'CCS', flag: '--ccs-column', headers: crossSections, fullestOf: crossSections },
  predictedCcs: { label: 'predicted CCS', headers: [whole(`${PREDICTED}${CCS}${AREA}|${CCS}${PREDICTED}${AREA}`)] },
  /** 1/K0 or K0. */
  mobility: { label: '1/K0', headers: mobilities },
  retentionTime: {
    label: 'retention time',
    flag: '--rt-column',
    headers: [
      /^(?:rt|tr|ret(?:ention)?time)(?:in)?(?:min|minutes|s|sec|seconds)?$/,
      whole(`(?:${MEASURED}|${AVERAGE}|row|explicit|expected|apex)(?:rt|ret(?:ention)?time)(?:min)?|rtmed`),
    ],
  },
  score: {
    label: 'score',
    flag: '--score-column',
    headers: [/^csifingeridscore$/, /^(?:total|combined|final|match|candidate|metfrag)?score$/],
  },
  /** A measured feature's own label. */
  featureId: {
    label: 'name',
    flag: '--name-column',
    headers: [/^(?:feature|peak)(?:id|name|no|number)?$/, /^(?:row|alignment|smf)?id$/],
  },
  /** The feature that a candidate belongs to. SIRIUS numbers them itself too, but the mapping one is the user's. */
  feature: {
    label: 'feature',
    flag: '--feature-column',
    headers: [/^mappingfeatureid$/, /^feature(?:id|name|no|number)?$/, /^alignedfeatureid$/],
  },
} satisfies Record<string, ColumnSpec>;

/** To check a structure against. A calculated m/z is best, since a measured one may be an isotope's. */
export const checkedMz = eitherColumn(
  { ...usualColumns.mz, headers: [whole(`(?:${CALCULATED}|${REFERENCE})(?:mz|masstocharge)|mz${CALCULATED}`)] },
  usualColumns.mz,
);

/** Whether a header of cross sections says that they were measured. A plain "CCS" may be a prediction. */
export function saysMeasured(header: string): boolean {
  const measured = whole(`(?:${MEASURED}|${REFERENCE})${CCS}${AREA}|${CCS}(?:${MEASURED}|${REFERENCE})${AREA}`);
  return fitsColumn(header, { label: 'measured CCS', headers: [measured] });
}

/** The first spec, with the headers of the others as a second choice. */
export function eitherColumn(first: ColumnSpec, ...others: ColumnSpec[]): ColumnSpec {
  return { ...first, headers: [first, ...others].flatMap(({ headers }) => headers) };
}

/** Of a table with "CCS (He)" and "CCS (N2)", only the column that may be in `gas`. */
export function inGas(spec: ColumnSpec, gas: string): ColumnSpec {
  return { ...spec, accepts: (header) => (gasOfHeader(header) ?? gas) === gas };
}
