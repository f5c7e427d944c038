import { defineNode, runNode, Type, type RunNodeOptions } from '@ccsflow/backend-kit';
import { calculate, type CrossSection, type Request } from './calculate.ts';
import { calculateHeated, type Heating } from './fields.ts';
import { kernel } from './kernel/program.ts';
import type { AtField } from './two-temperature.ts';

type Result = CrossSection & { fields?: AtField[] };

/** Runs the kernel outside any workflow, and so with no cache. */
export async function crossSections(
  requests: Request[],
  heating: Heating | undefined,
  options: RunNodeOptions = {},
): Promise<Result[]> {
  const node = defineNode({
    description: 'Cross sections of given geometries.',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({ results: Type.Array(Type.Unsafe<Result>()) }),
    programs: [kernel],
    async run(_, context) {
      if (!heating) return { results: await calculate(requests, context) };
      const results = [];
      for (const request of requests) results.push(await calculateHeated(request, heating, context));
      return { results };
    },
  });
  return (await runNode(node, {}, options)).results;
}
