import { linesOf, type Grid } from './grid.ts';
import { gridOf } from './records.ts';

type Row = Map<string, string>;

/** The prefix of each section's header line, by that of its rows. */
const headerOf: Record<string, string> = { SML: 'SMH', SMF: 'SFH', PSM: 'PSH', PEP: 'PEH' };

/** The columns in which an ambiguous molecule lists its candidates, with bars between them. */
const ofEachCandidate =
  /^(?:database_identifier|chemical_formula|smiles|inchi|chemical_name|uri|theoretical_neutral_mass)$/;

/** A row for each small molecule and each of its features, or else for each peptide. */
export function parseMzTab(name: string, text: string): Grid {
  const lines = linesOf(text).map((line) => line.split('\t').map((cell) => cell.trim()));
  const section = (prefix: string): Row[] => {
    const headers = lines.find(([first]) => first === headerOf[prefix])?.map(plainName) ?? [];
    const rowOf = (cells: string[]): Row =>
      new Map(headers.slice(1).map((header, at) => [header, cells[at + 1]?.replace(/^null$/i, '') ?? '']));
    return lines.filter(([first]) => first === prefix).map(rowOf);
  };
  const sections = [joined(section('SML').flatMap(candidatesOf), section('SMF')), section('PSM'), section('PEP')];
  const rows = sections.find(({ length }) => length > 0) ?? [];
  return gridOf(
    name,
    rows.map((row) => [...row]),
  );
}

function plainName(header: string): string {
  return header.replace(/^opt_global_(?:cv_MS:\d+_)?/, '');
}

function candidatesOf(molecule: Row): Row[] {
  const count = molecule.get('smiles')?.split('|').length ?? 1;
  const cellOf = (header: string, cell: string, at: number): string =>
    count > 1 && ofEachCandidate.test(header) ? (cell.split('|')[at] ?? '').trim().replace(/^null$/i, '') : cell;
  return Array.from(
    { length: count },
    (_, at) => new Map([...molecule].map(([header, cell]) => [header, cellOf(header, cell, at)])),
  );
}

/** A feature's own adduct takes the place of its molecule's list. A feature of no molecule is a row too. */
function joined(molecules: Row[], features: Row[]): Row[] {
  const byId = new Map(features.map((feature) => [feature.get('SMF_ID'), feature]));
  const unclaimed = new Set(features);
  const withAdduct = (row: Row): Row => {
    const adduct = row.get('adduct_ion') || row.get('adduct_ions');
    const others = [...row].filter(([header]) => !/^adduct_ions?$/.test(header));
    return new Map(adduct === undefined ? others : [...others, ['adduct', adduct]]);
  };
  const rows = molecules.flatMap((molecule) => {
    const own = (molecule.get('SMF_ID_REFS') ?? '').split('|').flatMap((id) => byId.get(id.trim()) ?? []);
    for (const feature of own) unclaimed.delete(feature);
    return own.length > 0 ? own.map((feature) => new Map([...molecule, ...feature])) : [molecule];
  });
  return [...rows, ...unclaimed].map(withAdduct);
}
