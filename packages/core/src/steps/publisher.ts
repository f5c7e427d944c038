import { basename, join, normalize } from 'node:path';
import { InputError } from '@ccsflow/base';
import { failureAt } from '../errors/place.ts';
import { isFolder, namesWithin } from '../files/tree.ts';
import type { Facilities } from '../plugin/facilities.ts';
import { taskName } from '../record/task-lines.ts';
import { describeValue } from '../schema/types.ts';
import { faultInName } from '../workflow/compile-publish.ts';
import type { PublishAction, Step } from '../workflow/plan.ts';
import { indexOf } from './reader.ts';
import type { Content, ResultsFolder } from './results-folder.ts';

/** One entry of `publish` at one position. */
export interface Publication {
  step: Step;
  position: number[];
  action: PublishAction;
  /** The values of the name's parts. */
  name: unknown[];
  value?: unknown;
}

type Claimant = Pick<Publication, 'step' | 'position' | 'action'>;

const mostClaimantsNamed = 5;

/** Writes each file as soon as its value is there. A name that is claimed twice goes to neither, whichever came first. */
export class Publisher {
  readonly #folder: ResultsFolder;
  readonly #facilities: Facilities | undefined;
  readonly #claims = new Map<string, Claimant[]>();
  readonly #faults: [Claimant, string][] = [];

  /** Refuses, before any work is done, a name that is written out and cannot be had. */
  constructor(steps: Step[], folder: ResultsFolder, facilities: Facilities | undefined) {
    this.#folder = folder;
    this.#facilities = facilities;
    for (const { action } of steps) {
      if (action.kind !== 'publish' || action.fixedName === undefined || action.files === 'several') continue;
      const obstacle = folder.obstacleTo(action.fixedName);
      if (obstacle) throw new InputError(failureAt(action.place, obstacle));
    }
  }

  readonly publish = async ({ name: parts, value, ...claimant }: Publication): Promise<void> => {
    if (value === undefined) return;
    try {
      const name = nameFrom(parts, claimant.action);
      for (const [file, content] of await this.#filesOf(name, value, claimant.action)) {
        this.#claim(normalize(file), claimant, content);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#faults.push([claimant, error.message]);
    }
  };

  /** Tells of all that was not written. It is called at the end, so that no message depends on the order of tasks. */
  reportFaults(refuse: (step: Step, position: number[], error: string) => void): void {
    const clashes = [...this.#claims].filter(([, claimants]) => claimants.length > 1).map(describeClash);
    for (const [{ step, position, action }, message] of [...this.#faults, ...clashes]) {
      refuse(step, position, failureAt(action.place, message));
    }
  }

  #claim(name: string, claimant: Claimant, content: Content): void {
    const rivals = this.#claims.get(name);
    if (rivals) {
      rivals.push(claimant);
      return this.#folder.takeBack(name);
    }
    this.#claims.set(name, [claimant]);
    const fault = this.#folder.write(name, content);
    if (fault) this.#faults.push([claimant, fault]);
  }

  async #filesOf(name: string, value: unknown, { files, columns }: PublishAction): Promise<[string, Content][]> {
    if (files === 'one' && typeof value === 'string') return copiesOf(value, name);
    if (files === 'several') return (value as string[]).flatMap((path) => copiesOf(path, join(name, basename(path))));
    if (typeof value === 'string') return [[name, { data: value, isEmpty: value.trim() === '' }]];
    const isCollection = typeof value === 'object' && value !== null;
    const table = isCollection ? await this.#facilities?.encodeTable(name, [value].flat(), columns) : undefined;
    const isEmpty = value === null || (isCollection && Object.keys(value).length === 0);
    return [[name, { data: table ?? `${JSON.stringify(value, null, 2)}\n`, isEmpty }]];
  }
}

function nameFrom(parts: unknown[], action: PublishAction): string {
  const stray = parts.findIndex((part) => typeof part === 'object' || part === '');
  if (stray >= 0) throw new InputError(`A name is made of text and numbers, but got ${describeValue(parts[stray])}.`);
  const name = parts.join('');
  const fault = faultInName(name, action.files !== undefined);
  if (fault) throw new InputError(`The name ${JSON.stringify(name)} ${fault}.`);
  return name;
}

/** A file whose name ends in a slash keeps its own name, in that folder. */
function copiesOf(path: string, name: string): [string, Content][] {
  if (!isFolder(path)) return [[name.endsWith('/') ? name + basename(path) : name, { copyOf: path }]];
  const files = namesWithin(path).filter((inner) => !inner.endsWith('/'));
  return files.map((inner) => [join(name, inner), { copyOf: join(path, inner) }]);
}

function describeClash([name, claimants]: [string, Claimant[]]): [Claimant, string] {
  const nameOf = ({ step, position }: Claimant): string =>
    taskName({ node: step.id, index: indexOf(step.axes, position) });
  const inOrder = claimants.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)) || a.step.order - b.step.order);
  const named = [...new Set(inOrder.slice(0, mostClaimantsNamed).map(nameOf))].join(', ');
  const advice = new Set(claimants).size === 1 ? 'Fan out over the list, and name each file' : 'Tell them apart';
  const message =
    `${claimants.length} results claim the same name, "${name}", so none of them is written: ${named}. ` +
    `${advice}, for example with {{ position(AXIS) }}.`;
  return [inOrder.at(-1)!, message];
}
