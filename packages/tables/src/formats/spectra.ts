// Spectral libraries as tables: a row for each spectrum's fields, without its peaks.
import { columnOfField } from '../text/msp-fields.ts';
import { linesOf, type Grid } from './grid.ts';
import { gridOf, type Fields } from './records.ts';

export function parseMsp(name: string, text: string): Grid {
  const records: Fields[] = [];
  let open = false;
  for (const line of linesOf(text)) {
    const [, field, value = ''] = /^([a-z][^:]*):(.*)$/is.exec(line) ?? [];
    if (line === '' || /^num[ _]?peaks$/i.test(field ?? '')) open = false;
    else if (field !== undefined) {
      if (!open) records.push([]);
      open = true;
      records.at(-1)!.push([field, value]);
    }
  }
  return gridOf(
    name,
    records.map((fields) => asColumns([...fields, ...structuresInComments(fields), ...peptideInName(fields)])),
  );
}

/** Of two fields that mean the same, the first gives the column, and the other keeps a name of its own. */
function asColumns(fields: Fields): Fields {
  const seen = new Set<string>();
  return fields.map(([field, text]) => {
    const column = columnOfField(field) ?? field;
    const isFirst = !seen.has(column);
    seen.add(column);
    return [isFirst || column === field ? column : `other ${field}`, text];
  });
}

function valueOf(fields: Fields, name: RegExp): string {
  return fields.find(([field]) => name.test(field))?.[1].trim() ?? '';
}

/** MoNA keeps the structure among its comments, as in "SMILES=CCO" "author=...". */
function structuresInComments(fields: Fields): Fields {
  const comments = valueOf(fields, /^comments?$/i);
  return ['SMILES', 'InChI'].flatMap((notation): Fields => {
    if (fields.some(([field]) => field.toLowerCase() === notation.toLowerCase())) return [];
    const quotedValue = (key: string) => new RegExp(`"${key}=([^"]+)"`, 'i').exec(comments)?.[1];
    const value = quotedValue(notation) ?? quotedValue(`computed ${notation}`);
    if (value === undefined) return [];
    return [[notation, notation === 'InChI' ? value.replace(/^(?:InChI=)?/, 'InChI=') : value]];
  });
}

/**
 * NIST's and Prosit's peptides are named as AM(O)CK/2. The comment lists their modifications, with residues counted
 * from 0: Mods=2/1,M,Oxidation/2,C,CAM or Mods=2(1,M,Oxidation)(2,C,CAM).
 */
function peptideInName(fields: Fields): Fields {
  const [, sequence, charge = ''] = /^([A-Z()]+)\/(\d+)/.exec(valueOf(fields, /^name$/i)) ?? [];
  const [, count, list = ''] = /\bMods=(\d+)(\S*)/.exec(valueOf(fields, /^comments?$/i)) ?? [];
  if (!sequence || !count || valueOf(fields, /^(?:sequence|smiles)$/i)) return [];
  const entries = list.replace(/^\((.*)\)$/, '$1').split(/\/|\)\(/);
  const modifications = entries
    .filter(Boolean)
    .map((entry) => entry.replace(/^(-?\d+),[A-Z],/, (_, at: string) => `${Number(at) + 1}|`));
  const own: Fields = [
    ['Sequence', sequence.replaceAll('(O)', '')],
    ['Charge', charge],
    ['Modifications', modifications.join('|')],
    ['Parent m/z', /\bParent=([\d.]+)/.exec(valueOf(fields, /^comments?$/i))?.[1] ?? ''],
  ];
  return own.filter(([added]) => !fields.some(([field]) => field.toLowerCase() === added.toLowerCase()));
}

export function parseMgf(name: string, text: string): Grid {
  const records: Fields[] = [];
  let fields: Fields | undefined;
  for (const line of linesOf(text)) {
    const [, field, value = ''] = /^([a-z][^=]*?)\s*=(.*)$/is.exec(line) ?? [];
    if (/^BEGIN IONS$/i.test(line)) records.push((fields = []));
    else if (/^END IONS$/i.test(line)) fields = undefined;
    // The precursor's intensity may follow its m/z. GNPS puts an InChI in quotation marks.
    else if (/^pepmass$/i.test(field ?? '')) fields?.push([field!, value.trim().split(/\s/)[0]!]);
    else if (field !== undefined) fields?.push([field, value.replace(/^"(.*)"$/, '$1')]);
  }
  return gridOf(name, records);
}

/** Under these tags, the first word of a line says what the rest is. */
const taggedTwice = /^(?:CH\$LINK|MS\$FOCUSED_ION|AC\$(?:MASS_SPECTROMETRY|CHROMATOGRAPHY|ION_MOBILITY))$/;

export function parseMassBank(name: string, text: string): Grid {
  const records: Map<string, string>[] = [];
  for (const line of linesOf(text)) {
    const [, tag = '', value = ''] = /^([A-Z$_]+): *(.*)$/.exec(line) ?? [];
    if (tag === 'ACCESSION') records.push(new Map());
    if (!/^(?:ACCESSION$|CH\$|AC\$|MS\$FOCUSED)/.test(tag)) continue;
    const [field, ...words] = taggedTwice.test(tag) ? value.split(' ') : [tag.replace(/^\w+\$/, ''), value];
    const [column, cell] = massBankField(field!, words.join(' '));
    // The first of a compound's names is the usual one.
    if (!records.at(-1)?.has(column)) records.at(-1)?.set(column, cell);
  }
  return gridOf(
    name,
    records.map((fields) => [...fields]),
  );
}

/** A retention time has its unit in each cell, and becomes minutes. */
function massBankField(field: string, text: string): Fields[number] {
  if (field === 'IUPAC') return ['InChI', text];
  const [, time, seconds] = (field === 'RETENTION_TIME' && /^([\d.]+) *(s)?/.exec(text)) || [];
  return [field, time && seconds ? (Number(time) / 60).toFixed(3) : (time ?? text)];
}
