import { defineNode, runNode, Type, type RunNodeOptions } from '@ccsflow/backend-kit';
import { calculate, type CrossSection, type Request } from './calculate.ts';
import { kernel } from './kernel/program.ts';

/** Runs the kernel outside any workflow, and so with no cache. */
export async function crossSections(requests: Request[], options: RunNodeOptions = {}): Promise<CrossSection[]> {
  const node = defineNode({
    description: 'Cross sections of given geometries.',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({ results: Type.Array(Type.Unsafe<CrossSection>()) }),
    programs: [kernel],
    run: async (_, context) => ({ results: await calculate(requests, context) }),
  });
  return (await runNode(node, {}, options)).results;
}
