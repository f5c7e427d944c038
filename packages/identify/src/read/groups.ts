import type { ColumnSpec, Table } from '@ccsflow/tables';

const headers = [
  // CAMERA writes pcgroup, and MZmine the number of an ion identity network.
  /^(?:compound|adduct|feature|ion|pc)group(?:id)?$|^(?:ionidentities)?iinid$|^annotationnetworknumber$/,
  /^group(?:id)?$/,
  /^compound(?:id)?$/,
];

/** The columns that say which features are adducts of one compound. An ambiguous one is not used. */
export function groupColumns(chosen: string | undefined): Record<'group' | 'links', ColumnSpec> {
  return {
    group: { label: 'group', headers, ...(chosen !== undefined && { flag: '--group-column', chosen }) },
    links: { label: 'links', headers: [/^postcurationresult$/, /^comments?$/], ...(chosen === '' && { chosen }) },
  };
}

/** What programs write for a feature that is in no group. */
const noGroup = /^(?:n\/?a|nan|null|none|unknown|-1?)$/i;

/** A label for each row, which the rows of one group share. It is empty for a row in none. */
export function groupsOf({ rows, found }: Table): string[] {
  const column = (at = -1): string[] => rows.map(({ cells }) => cells[at] ?? '');
  if (found.group !== undefined) return column(found.group).map((label) => (noGroup.test(label) ? '' : label));
  return linkedGroups(column(found.name), column(found.links));
}

/** MS-DIAL names a feature's partners by their IDs, as in "adduct linked to 12_[M+Na]+". */
function linkedGroups(ids: string[], remarks: string[]): string[] {
  const membersOf = new Map<string, string[]>();
  for (const [at, remark] of remarks.entries()) {
    for (const [, partner] of remark.matchAll(/adduct linked to (\d+)/g)) {
      const [smaller, larger] = [ids[at]!, partner!]
        .map((id) => membersOf.get(id) ?? [id])
        .sort((a, b) => a.length - b.length) as [string[], string[]];
      if (smaller === larger) continue;
      larger.push(...smaller);
      for (const id of [larger[0]!, ...smaller]) membersOf.set(id, larger);
    }
  }
  return ids.map((id) => membersOf.get(id)?.[0] ?? '');
}
