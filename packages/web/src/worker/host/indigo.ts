import { starterOf } from './page.ts';

/**
 * What the worker's bundle has in place of `indigo-ketcher/jsNoRender`.
 * @public
 */
export default async function startIndigo(options: object): Promise<unknown> {
  return (await starterOf('indigo', 'Module'))(options);
}
