import { Type, type Static } from '@sinclair/typebox';

export const configVersion = 1;

const closed = { additionalProperties: false };
const Line = Type.String({ pattern: '^[^\\n\\r]+$', expected: 'one line of text' });

const ProgramSetting = Type.Object({ path: Type.Optional(Line), version: Type.Optional(Line) }, closed);

const JobSettings = Type.Partial(
  Type.Object(
    {
      partition: Line,
      account: Line,
      qos: Line,
      time: Type.String({
        pattern: '^(?=.*[1-9])(\\d+-)?\\d+:[0-5]\\d:[0-5]\\d$',
        expected: 'a time as HH:MM:SS or D-HH:MM:SS',
      }),
      cores: Type.Integer({ minimum: 1 }),
      options: Type.Array(
        Type.String({
          // ccsflow finds and follows its jobs by means of the excluded options.
          pattern: '^--(?!(job-name|array|wrap|output|chdir|wait|test-only|clusters|requeue)(=|$))[a-z-]+(=.*)?$',
          expected:
            'an sbatch option as --name or --name=value, other than --job-name, --array, --wrap, --output, ' +
            '--chdir, --wait, --test-only, --clusters and --requeue',
        }),
      ),
      setup: Type.Array(Type.String()),
    },
    closed,
  ),
);

const SlurmSettings = Type.Object(
  {
    ...JobSettings.properties,
    maxJobs: Type.Optional(Type.Integer({ minimum: 1 })),
    pollSeconds: Type.Optional(Type.Number({ minimum: 0.1, maximum: 3600 })),
    fileDelaySeconds: Type.Optional(Type.Number({ minimum: 0 })),
    nodes: Type.Optional(Type.Record(Type.String(), JobSettings)),
  },
  closed,
);

export const ConfigFile = Type.Object(
  {
    version: Type.Optional(Type.Literal(configVersion)),
    cache: Type.Optional(Line),
    programs: Type.Optional(Type.Record(Type.String(), ProgramSetting)),
    slurm: Type.Optional(SlurmSettings),
  },
  closed,
);

export type ProgramSetting = Static<typeof ProgramSetting>;
export type JobSettings = Static<typeof JobSettings>;
export type SlurmSettings = Static<typeof SlurmSettings>;

/** The user's settings, with paths made absolute. */
export interface Config {
  /** The file that they came from, if there is one. */
  file?: string;
  cache?: string;
  programs: Record<string, ProgramSetting>;
  slurm: SlurmSettings;
}
