/** The first sentence of a methods paragraph. An old record has no version. */
export function openingSentence(subject: string, version: string | undefined, workflow: string): string {
  return `${subject} with ${['ccsflow', version].join(' ').trim()} (workflow “${workflow}”).`;
}
