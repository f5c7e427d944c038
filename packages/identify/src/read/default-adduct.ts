import { chooseColumn, usualColumns, type Table } from '@ccsflow/tables';
import { isFromMetaboScape } from './cells.ts';
import type { IonKind } from './ion-kind.ts';

const DEFAULT_ADDUCTS = ['[M+H]+', '[M-H]-'];

/** MS-DIAL's alignment results, and its peak lists. */
const MS_DIAL_HEADERS = /^(?:alignment ?id|average mz|post curation result|peak ?id|model masses)$/i;

/** What MS-DIAL calls a feature that it has not identified, or has only by its m/z. */
const UNIDENTIFIED = /^(?:|unknown|null|(?:w\/o|no) ms2:.*|low score:.*)$/i;

/**
 * MS-DIAL and MetaboScape write [M+H]+ or [M-H]- for a feature whose adduct they do not know. That shows only the
 * polarity, unless the feature was identified or is grouped with another adduct.
 */
export function withoutDefaultAdduct({
  source,
  columns,
}: Table): (kind: IonKind, cells: string[], group: string) => IonKind {
  const writesDefaults = isFromMetaboScape(columns) || columns.some((header) => MS_DIAL_HEADERS.test(header));
  const nameAt = chooseColumn({ name: source, headers: columns }, { ...usualColumns.name, several: true });
  return (kind, cells, group) => {
    const isDefault = kind.adducts?.length === 1 && DEFAULT_ADDUCTS.includes(kind.adducts[0]!.name);
    const isGuess = writesDefaults && isDefault && group === '' && UNIDENTIFIED.test(cells[nameAt ?? -1] ?? '');
    return isGuess ? { polarity: kind.polarity } : kind;
  };
}
