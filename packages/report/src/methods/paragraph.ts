import type { GraphNode, RecordedRun, TaskRecord } from '@ccsflow/core';
import type { Methods } from '../model.ts';
import { details, type Facts } from './phrases.ts';
import { references, type ReferenceName } from './references.ts';
import { sentences } from './sentences.ts';

const programNames: Record<string, string> = { rdkit: 'RDKit', crest: 'CREST', orca: 'ORCA', pyscf: 'PySCF' };

/** Describes the steps that gave a result, in order, from what the run recorded. */
export function writeMethods(
  run: RecordedRun,
  tasks: TaskRecord[],
  { predicts, corrected }: { predicts: boolean; corrected: boolean },
): Methods {
  const succeeded = tasks.filter(({ outcome }) => outcome === 'ran' || outcome === 'cached');
  const used = new Set(succeeded.map(({ node }) => node));
  const nodes = run.graph.nodes.filter(({ id }) => used.has(id));
  const cited: ReferenceName[] = [];
  const introduced = new Set<string>();
  const shared: Omit<Facts, 'settings' | 'again'> = {
    inputs: plainInputs(run.readInputs()),
    corrected,
    settingsOf: (uses) => nodes.find((node) => node.uses === uses)?.settings,
    program(name) {
      const version = introduced.has(name) ? undefined : run.programs[name]?.version;
      introduced.add(name);
      return (programNames[name] ?? name) + (version ? ` ${version}` : '');
    },
    cite(...names) {
      const fresh = names.filter((name) => !cited.includes(name));
      cited.push(...fresh);
      return fresh.length > 0 ? ` [${fresh.map((name) => cited.indexOf(name) + 1).join()}]` : '';
    },
  };
  const kinds = nodes.map(({ uses, settings }) => JSON.stringify([uses, settings]));
  const steps = nodes.map((node, at) =>
    describe(node, { ...shared, settings: node.settings ?? {}, again: kinds.indexOf(kinds[at]!) < at }),
  );
  const subject = predicts ? 'Collision cross sections were predicted' : 'The results were computed';
  const opening = `${subject} with ${['ccsflow', run.ccsflow].join(' ').trim()} (workflow “${run.workflow.name}”).`;
  const retried = succeeded.filter(({ attempts }) => attempts.length > 1);
  const text = [opening, ...steps, fallbacks(retried)].filter(Boolean).join(' ');
  return { text, references: cited.map((name) => references[name]) };
}

function describe({ id, uses, programs }: GraphNode, facts: Facts): string {
  const sentence = sentences[uses];
  if (sentence) return sentence(facts);
  if (uses.startsWith('core/') && uses !== 'core/exec') return '';
  const settings = Object.entries(facts.settings).map(([name, value]) => `${name} = ${value}`);
  return `The step “${id}” used ${uses}${details(...programs.map(facts.program), ...settings)}.`;
}

/** The sentences give the settings of first attempts, so a reader must hear of any others. */
function fallbacks(retried: TaskRecord[]): string {
  if (retried.length === 0) return '';
  const steps = [...new Set(retried.map(({ node }) => `“${node}”`))].join(', ');
  const count = retried.length === 1 ? 'One calculation' : `${retried.length} calculations`;
  return `${count} (in ${steps}) failed at first and succeeded with the workflow's fallback settings.`;
}

function plainInputs(inputs: Record<string, unknown>): Record<string, unknown> {
  const plain = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? value.join(', ') : undefined;
    return typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value;
  };
  return Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, plain(value)]));
}
