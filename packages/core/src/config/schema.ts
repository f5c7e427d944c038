import { Type, type Static, type TSchema } from '@sinclair/typebox';

export const configVersion = 1;

const closed = { additionalProperties: false };
const Line = Type.String({ pattern: '^[^\\n\\r]+$', expected: 'one line of text' });

const ProgramSetting = Type.Object(
  { path: Type.Optional(Line), version: Type.Optional(Line), container: Type.Optional(Line) },
  closed,
);

const CommonSettings = Type.Object({
  version: Type.Optional(Type.Literal(configVersion)),
  cache: Type.Optional(Line),
  sharedCaches: Type.Optional(Type.Array(Line)),
  executors: Type.Optional(Type.Array(Line)),
  programs: Type.Optional(Type.Record(Type.String(), ProgramSetting)),
});

export type ProgramSetting = Static<typeof ProgramSetting>;
export type ConfigFile = Static<typeof CommonSettings> & Record<string, unknown>;

/** The executors by name, given those that a file lists. A schema is loaded only for a file that has its section. */
export type SectionLoaders = (own: string[], file: string) => Record<string, () => Promise<{ settings: TSchema }>>;

/** Without `sections`, any further section is accepted. */
export function configSchema(sections?: Record<string, TSchema>): TSchema {
  return sections ? Type.Partial(Type.Object({ ...CommonSettings.properties, ...sections }), closed) : CommonSettings;
}

/** The user's settings, with paths made absolute. */
export interface Config {
  /** The file that they came from, if there is one. */
  file?: string;
  cache?: string;
  /** Other caches, which are read and never written. */
  sharedCaches?: string[];
  programs: Record<string, ProgramSetting>;
  /** The files or packages that it lists under `executors`, as written. */
  ownExecutors?: string[];
  /** Each executor's section, by its name. */
  executors: Record<string, unknown>;
}
