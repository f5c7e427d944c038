import { recordsOf } from '@ccsflow/tables';
import { match } from '../../src/index.ts';

export const source = (name, content) =>
  typeof content === 'string' ? { name, bytes: Buffer.from(content) } : content;

/** Matches two tables that are given as text. */
export async function matchText(features, library, options = {}) {
  return recordsOf(await match(source('features.csv', features), source('library.csv', library), options));
}

export const namesOf = (rows) => rows.map(({ name, status }) => name ?? status);
