const metric = '[kmμunpc]?(?:g|l|m|mol|s|v|da|ev|j|cal|pa|hz|bar|torr)';
const others =
  'm/z|th|u|amu|[aå]|angstroms?|sq a|min|sec|h|days?|k|°[cf]?|ppm|ppb|%|counts|cps|a\\.?u\\.?|vs|usd|eur|gbp|chf';
const factor = `(?:${metric}|${others}|\\p{Sc})(?:\\^?-?[123])?`;
const product = new RegExp(`^(?:-|(?:1/)?${factor}(?: ?[/·*. ] ?${factor}){0,3})$`, 'iu');
const dateFormat = /^(?:yy(?:yy)?|mm|dd|hh|ss)(?:[-/.: ](?:yy(?:yy)?|mm|dd|hh|ss))+$/i;

/** Whether a cell is a unit, such as g/mol, (mg/mL), $ or yyyy-mm-dd, and so no datum. */
export function isUnit(cell: string): boolean {
  // Some SMILES spell a unit: hydrogen sulfide, and bare atoms such as [Mg] or [K].
  if (/^(?:(?:[BCNOPSFI.]|Cl)+|\[[A-Z][a-z]?\])$/.test(cell) && !/^\[(?:Da|Th|V|A)\]$/.test(cell)) return false;
  const bare = cell.normalize('NFKC').replace(/^[([]|[)\]]$/g, '');
  return product.test(bare) || dateFormat.test(bare);
}
