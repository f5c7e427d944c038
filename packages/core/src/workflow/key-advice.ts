import { suggest } from '@ccsflow/base';

/** For each key, what Nextflow and Snakemake call it, or what is often written one level too high. */
const otherNames: Record<string, string[]> = {
  nodes: ['rules', 'processes', 'steps', 'tasks', 'jobs'],
  inputs: ['params', 'config'],
  shell: ['script', 'run', 'command'],
  with: ['input', 'inputs', 'params'],
  container: ['singularity', 'apptainer', 'docker', 'image'],
  retry: ['retries', 'maxRetries', 'errorStrategy'],
  cores: ['cpus', 'threads'],
  memory: ['mem', 'mem_mb'],
  time: ['runtime', 'timeout'],
};

/** A sentence to follow "there is no such key". `known` are those that could stand in its place. */
export function adviceOnKey(name: string, known: string[]): string {
  const meant = Object.keys(otherNames).filter((key) => key === name || otherNames[key]!.includes(name));
  const here = meant.find((key) => known.includes(key));
  if (here) return `Did you mean "${here}"?`;
  const resource = known.includes('resources') && meant.find((key) => ['cores', 'memory', 'time'].includes(key));
  if (resource) return `Write resources: { ${resource}: ... }`;
  const isNode = known.includes('uses');
  if (isNode && /^publish(Dir)?$/.test(name)) return 'Files are published by "publish", at the top of the workflow.';
  return suggest(name, known);
}
