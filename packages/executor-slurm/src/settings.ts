import { Type, type Static } from '@ccsflow/core';

const closed = { additionalProperties: false };
const Line = Type.String({ pattern: '^[^\\n\\r]+$', expected: 'one line of text' });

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
      requestMemory: Type.Boolean(),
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

/** The section `slurm` of the configuration file. */
export const SlurmSettings = Type.Object(
  {
    ...JobSettings.properties,
    arrays: Type.Optional(Type.Boolean()),
    maxJobs: Type.Optional(Type.Integer({ minimum: 1 })),
    pollSeconds: Type.Optional(Type.Number({ minimum: 0.1, maximum: 3600 })),
    fileDelaySeconds: Type.Optional(Type.Number({ minimum: 0 })),
    nodes: Type.Optional(Type.Record(Type.String(), JobSettings)),
  },
  closed,
);

export type JobSettings = Static<typeof JobSettings>;
export type SlurmSettings = Static<typeof SlurmSettings>;
