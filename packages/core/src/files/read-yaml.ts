export interface ReadYaml {
  readonly value: unknown;
  /** If there are any, throws one InputError that shows each mistake with its line. */
  refuse(mistakes: { path: string[]; message: string }[]): void;
}

/** Reads YAML or JSON. Throws an InputError that names `file` and the line. The parser is loaded only now. */
export async function readYaml(text: string, file: string): Promise<ReadYaml> {
  const { YamlFile } = await import('./yaml.ts');
  return new YamlFile(text, file);
}
