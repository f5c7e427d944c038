import { EvaluationError, type Environment, type SourceRange } from '@marcbachmann/cel-js';
import { InputError, suggest } from '@ccsflow/base';
import { failureAt, placeWithin, type Place } from '../../errors/place.ts';
import { hasFiles } from '../../schema/file-ports.ts';
import { basicTypes, type Schema } from '../../schema/types.ts';
import { BeyondLimit } from './budget.ts';
import { CelTypes } from './cel-types.ts';
import { evaluateWithinLimits } from './evaluate.ts';
import { explain } from './explain.ts';
import { environmentWithFunctions } from './functions.ts';
import { ExpressionMistake, parseExpression } from './syntax.ts';
import { Translation, type Operand } from './translate.ts';

/** An expression failed on one item's values. The message has the place. */
export class FormulaFailure extends Error {}

/** Where an expression's text lies within a YAML scalar. */
export interface Embedded extends SourceRange {
  scalar: string;
  place: Place;
}

let shared: Environment | undefined;

function newEnvironment(): Environment {
  return (shared ??= environmentWithFunctions()).clone();
}

/** One `${{ ... }}` of a workflow file. */
export class Formula {
  readonly #embedded: Embedded;
  readonly #translation: Translation;
  #run: ((variables: Record<string, unknown>) => unknown) | undefined;

  /** Throws an ExpressionMistake. `names` are those of the workflow. */
  constructor(embedded: Embedded, names: string[]) {
    const text = embedded.scalar.slice(embedded.start, embedded.end);
    this.#embedded = embedded;
    this.#translation = new Translation(text, parseExpression(text, names));
  }

  get operands(): Operand[] {
    return this.#translation.operands;
  }

  /** Whether it is nothing but its one operand. */
  get isBare(): boolean {
    return this.#translation.cel === 'v0' && this.operands[0]!.use !== 'presence';
  }

  /** The type of its value, given those of its operands. Throws an ExpressionMistake. */
  check(operandTypes: Schema[]): Schema {
    const environment = newEnvironment();
    const types = new CelTypes(environment);
    this.operands.forEach(({ use }, at) => {
      environment.registerVariable(`v${at}`, use === 'presence' ? 'bool' : types.toCel(operandTypes[at]!));
    });
    const { error, type = 'dyn' } = environment.check(this.#translation.cel);
    if (error) throw explain(error, this.#translation, types);
    this.#checkChoices(operandTypes);
    const sources = this.#translation.sources.map((at) => operandTypes[at ?? -1]);
    const choosesFiles = sources.every((source) => source && hasFiles(source));
    const pathType = JSON.stringify(sources).includes('"title":"folder"') ? basicTypes.folder : basicTypes.file;
    return types.fromCel(type, choosesFiles ? pathType : basicTypes.string);
  }

  /** Throws a FormulaFailure, or an InputError at a limit. */
  evaluate(operandValues: unknown[]): unknown {
    const run = (this.#run ??= this.#parse());
    const variables: Record<string, unknown> = {};
    this.operands.forEach(({ use }, at) => {
      const value = operandValues[at];
      variables[`v${at}`] = use === 'presence' ? value !== undefined && value !== null : value;
    });
    try {
      return evaluateWithinLimits(() => run(variables), this.#translation.mayBeSlow);
    } catch (error) {
      throw this.#describe(error as Error);
    }
  }

  #checkChoices(operandTypes: Schema[]): void {
    for (const { path, literal } of this.#translation.comparisons) {
      const choices = operandTypes[this.operands.findIndex((each) => each.path[0].start === path[0].start)]?.enum;
      if (!choices || choices.includes(literal.args)) continue;
      const text = literal.args as string;
      throw new ExpressionMistake(literal, `It can never be "${text}". ${suggest(text, choices.map(String))}`);
    }
  }

  #parse(): (variables: Record<string, unknown>) => unknown {
    const environment = newEnvironment();
    for (const at of this.operands.keys()) environment.registerVariable(`v${at}`, 'dyn');
    return environment.parse(this.#translation.cel);
  }

  #describe(error: Error): Error {
    const whole = placeIn(this.#embedded, this.#translation.originOf(undefined));
    if (error instanceof BeyondLimit) {
      return new InputError(failureAt(whole, `The expression is beyond ${error.message}. Use a script for this.`));
    }
    if (!(error instanceof EvaluationError)) return new FormulaFailure(failureAt(whole, error.message));
    const { range, message } = explain(error, this.#translation, new CelTypes(newEnvironment()));
    return new FormulaFailure(failureAt(placeIn(this.#embedded, range), message));
  }
}

/** Where a part of an expression stands in its file. */
export function placeIn({ scalar, place, start }: Embedded, range: SourceRange): Place {
  return placeWithin(place, scalar, start + range.start, start + range.end);
}

/** The workflow's names that an expression uses. None, if it has a mistake. */
export function namesUsedBy(embedded: Embedded, names: string[]): string[] {
  try {
    return new Formula(embedded, names).operands.map(({ path }) => path[0].name);
  } catch (error) {
    if (error instanceof ExpressionMistake) return [];
    throw error;
  }
}
