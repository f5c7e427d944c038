// A table often has the structure of the plain compound, and says only in words that it is labelled or derivatised.
import type { Stated } from '../read/stated.ts';
import type { Parent } from './parents.ts';

/** After these words, D3 is a member of a family, a well or a day. */
const NUMBERED = 'vit(?:amin)?|prostaglandin|leukotriene|resolvin|protectin|plate|well|sample|compound|cmpd|cpd';

const ISOTOPE_LABELS = [
  // Caffeine-d9 and 18:1(d7), but not the base of Cer(d18:1/16:0).
  new RegExp(`(?<!(?:${NUMBERED})\\d*.)(?<=[-([_,])d[1-9]\\d?(?![\\w:]|\\.\\d)`, 'i'),
  // Before these names, d is a delta.
  /^d[1-9]\d?(?=-(?!THC|tetrahydrocann|androst|cholest)[a-z]{3})/i,
  /(?<=^|[-([,_ ])(?:13C|15N|18O|34S|37Cl)\d+|(?<=[-([,_])(?:13C|15N|18O)(?!\w)|^(?:13C|15N|18O)(?=-)|(?<=[-([,])2H\d+/,
  /deuterated|deuterio/i,
];

/** A capital D after a number, as in P1-D9, is a well. */
const WELL = /^[^a-z]*\d[-_]D\d+$|^\w{1,2}[-_]D\d+$/;

const SILYL = /\d ?(?:TMS|TBDMS)\b|\b(?:TMS|TBDMS) (?:deriv|ester|ether)|(?<=[-,(] ?)(?:TMS|TBDMS)\b|methylsilyl/i;
const SILYLATING = /TMS|TBDMS|STFA|silyl/i;

/** What the row's words say of its compound that the structure does not show, as the clause of an error. */
export function unshownAlteration({ molecule, written }: Parent, name: string, stated: Stated): string | undefined {
  const text = name.slice(0, 300).normalize('NFKC');
  const label = WELL.test(text) ? undefined : ISOTOPE_LABELS.map((pattern) => pattern.exec(text)?.[0]).find(Boolean);
  const { isHeavy, derivative = SILYL.exec(text)?.[0] } = stated;
  if (!isHeavy && !label && !derivative) return undefined;

  const { isotopes, elements, coordinates } = (written ?? molecule).graph;
  if (isHeavy && !isotopes) return 'it is called heavy, but its structure has no label, such as K[Lys8] or [13C]';
  // A geometry is named after its method, such as BLYP-D3.
  if (label && !isotopes && !coordinates)
    return `its name has the label "${label}", but its structure has none, such as [2H] or [13C]`;
  if (!derivative) return undefined;
  if (SILYLATING.test(derivative))
    return elements.includes('Si') ? undefined : `it is derivatised (${derivative}), but its structure has no silicon`;
  return `it is derivatised (${derivative}), and its structure may not be (if it is, --derivative-column "" sets the column aside)`;
}
