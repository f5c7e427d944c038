import type { ASTNode, EvaluationError, SourceRange } from '@marcbachmann/cel-js';
import { compilePattern, conversions, inexact, standardMethods, standardPrefix } from './standard.ts';
import { ExpressionMistake } from './syntax.ts';

export interface Word extends SourceRange {
  name: string;
}

/** Something of the workflow that an expression names, such as `relax.energy.value`. */
export interface Operand {
  path: [Word, ...Word[]];
  /** Whether the expression takes its value, asks if it has one, or asks for the position along it. */
  use: 'value' | 'presence' | 'position';
}

/** A part of the translation, and the part of the author's text that it stands for. */
interface Span extends SourceRange {
  node: ASTNode;
}

const comprehensions = ['map', 'filter', 'all', 'exists', 'exists_one'];
const giveIntegers = ['size', 'int'];
const checkedOperators = ['+', '/', '%'];

/**
 * Rewrites an expression as the CEL that is checked and run. In it, operand N is the variable `vN`; every number is a
 * double, so that 1 + 0.5 and 7 / 2 mean what they say; and whatever can grow passes through `checked`.
 */
export class Translation {
  readonly operands: Operand[] = [];
  cel = '';
  /** Whether its time can be out of all proportion to its length. */
  mayBeSlow = false;
  /** For each alternative that it may give: the operand that this is taken from, if it is not computed. */
  readonly sources: (number | undefined)[];
  /** The texts that operands are compared with, which may be checked against their choices. */
  readonly comparisons: { path: Operand['path']; literal: ASTNode }[] = [];
  readonly #text: string;
  readonly #spans: Span[] = [];
  /** The variables of the enclosing macros. */
  readonly #locals: string[] = [];

  constructor(text: string, root: ASTNode) {
    this.#text = text;
    this.#write(root);
    this.sources = this.#sourcesOf(root);
  }

  /** The smallest part of the author's text whose translation covers this range. */
  originOf(range: SourceRange | undefined): ASTNode {
    const covering = range && this.#spans.find(({ start, end }) => start <= range.start && range.end <= end);
    return (covering ?? this.#spans.at(-1)!).node;
  }

  #write(...parts: (string | ASTNode)[]): void {
    for (const part of parts) {
      const start = this.cel.length;
      if (typeof part === 'string') this.cel += part;
      else {
        this.#writeNode(part);
        this.#spans.push({ start, end: this.cel.length, node: part });
      }
    }
  }

  #writeNode(node: ASTNode): void {
    const path = this.#pathOf(node);
    if (path) return this.#writeOperand(path, 'value');
    switch (node.op) {
      case 'value':
        return this.#write(literalOf(node) ?? this.#textOf(node));
      case 'id':
        return this.#write(`local_${this.#textOf(node)}`);
      case '.':
      case '.?':
        return this.#write(node.args[0], `.${node.args[1]}`);
      case '[]':
      case '[?]': {
        const [list, index] = node.args;
        return textLiteral(index) === undefined
          ? this.#write(list, '[dyn(', index, ')]')
          : this.#write(list, '[', index, ']');
      }
      case 'call':
        return this.#writeCall(node, ...node.args);
      case 'rcall':
        return this.#writeMethod(...node.args);
      case 'list':
        return this.#write('[', ...withCommas(node.args.map((item) => [item])), ']');
      case 'map': {
        const entries = withCommas(node.args.map(([key, value]) => [key, ': ', value]));
        return this.#write('withAllKeys({', ...entries, `}, ${node.args.length}.0)`);
      }
      case '?:':
        return this.#write('(', node.args[0], ' ? ', node.args[1], ' : ', node.args[2], ')');
      case '!_':
      case '-_':
        return this.#write(`(${node.op[0]}`, node.args, ')');
      default:
        return this.#writeBinary(node.op, ...node.args);
    }
  }

  #writeBinary(operator: string, left: ASTNode, right: ASTNode): void {
    if (/^([=!]=|in)$/.test(operator)) this.#noteComparison(left, right);
    if (/^[=!]=$/.test(operator)) this.#noteComparison(right, left);
    const comparedWithNull = /^[=!]=$/.test(operator) && right.op === 'value' && right.args === null;
    const path = comparedWithNull ? this.#pathOf(left) : undefined;
    if (path) {
      this.#write(operator === '==' ? '(!' : '(');
      this.#writeOperand(path, 'presence');
      return this.#write(')');
    }
    this.#write(checkedOperators.includes(operator) ? 'checked(' : '(', left, ` ${operator} `, right, ')');
  }

  #noteComparison(compared: ASTNode, other: ASTNode): void {
    const path = this.#pathOf(compared);
    const literals = (other.op === 'list' ? other.args : [other]).filter((each) => textLiteral(each) !== undefined);
    if (path) this.comparisons.push(...literals.map((literal) => ({ path, literal })));
  }

  #writeCall(call: ASTNode, name: string, args: ASTNode[]): void {
    const path = args.length === 1 ? this.#pathOf(args[0]!) : undefined;
    if (name === 'position') {
      if (path?.length !== 1) throw new ExpressionMistake(call, 'position takes the name of an axis: position(item)');
      return this.#writeOperand(path, 'position');
    }
    if (name === 'has' && path) return this.#writeOperand(path, 'presence');
    const [field] = args;
    if (name === 'has' && field?.op === '.') return this.#write(`("${field.args[1]}" in dyn(`, field.args[0], '))');
    if (['min', 'max'].includes(name) && args.length > 2) {
      return this.#write(`${name}([`, ...withCommas(args.map((argument) => [argument])), '])');
    }
    const wrapper = giveIntegers.includes(name) ? 'double' : '';
    const written = args.map((argument) =>
      conversions.includes(name) ? ['convertible(', argument, `, "${name}")`] : [argument],
    );
    if (name === 'matches') this.#notePattern(args[1]);
    this.#write(`${wrapper}(${name}(`, ...withCommas(written), '))');
  }

  #writeMethod(name: string, receiver: ASTNode, args: ASTNode[]): void {
    const isBind = name === 'bind' && this.#textOf(receiver) === 'cel' && args.length === 3;
    const [variable, ...rest] = args;
    if (variable?.op === 'id' && (isBind || comprehensions.includes(name))) {
      this.mayBeSlow = true;
      const local = this.#textOf(variable);
      if (isBind) this.#write(`cel.bind(local_${local}, `, rest.shift()!, ', ');
      else this.#write('checked(', receiver, `).${name}(local_${local}, `);
      this.#locals.push(local);
      this.#write(...withCommas(rest.map((argument) => [argument])), ')');
      this.#locals.pop();
      return;
    }
    if (name === 'matches') this.#notePattern(args[0]);
    const wrapper = giveIntegers.includes(name) ? 'double' : 'checked';
    const method = standardMethods.includes(name) ? standardPrefix + name : name;
    this.#write(`${wrapper}(`, receiver, `.${method}(`, ...withCommas(args.map((argument) => [argument])), '))');
  }

  /** A pattern that is written out is checked before the run. */
  #notePattern(pattern: ASTNode | undefined): void {
    this.mayBeSlow = true;
    const text = pattern && textLiteral(pattern);
    try {
      if (text !== undefined) compilePattern(text);
    } catch (error) {
      throw new ExpressionMistake(pattern!, (error as EvaluationError).summary);
    }
  }

  #writeOperand(path: Operand['path'], use: Operand['use']): void {
    this.#write(`v${this.operands.length}`);
    this.operands.push({ path, use });
  }

  #sourcesOf(node: ASTNode): (number | undefined)[] {
    if (this.#pathOf(node)) return [this.operands.findIndex(({ path }) => path[0].start === node.start)];
    if (node.op === '?:') return node.args.slice(1).flatMap((branch) => this.#sourcesOf(branch));
    if (node.op === 'list') return node.args.flatMap((item) => this.#sourcesOf(item));
    if (node.op === '[]') return this.#sourcesOf(node.args[0]);
    return node.op === 'rcall' && node.args[0] === 'filter' ? this.#sourcesOf(node.args[1]) : [undefined];
  }

  /** Undefined unless the node is a name of the workflow's, with any fields that follow it. */
  #pathOf(node: ASTNode): Operand['path'] | undefined {
    const { start, end } = node;
    if (node.op === 'id') {
      const name = this.#textOf(node);
      return this.#locals.includes(name) ? undefined : [{ name, start, end }];
    }
    if (node.op !== '.' && node.op !== '[]') return undefined;
    const [owner, field] = node.args;
    const path = this.#pathOf(owner);
    if (typeof field === 'string') return path && [...path, { name: field, start: end - field.length, end }];
    const name = textLiteral(field);
    return path && name !== undefined ? [...path, { name, start: field.start, end: field.end }] : undefined;
  }

  #textOf({ start, end }: SourceRange): string {
    return this.#text.slice(start, end);
  }
}

function textLiteral(node: ASTNode): string | undefined {
  return node.op === 'value' && typeof node.args === 'string' ? node.args : undefined;
}

/** Undefined for a literal that stays as it was written. */
function literalOf(node: ASTNode): string | undefined {
  const value = node.args;
  if (typeof value === 'bigint' && value > Number.MAX_SAFE_INTEGER) throw new ExpressionMistake(node, inexact);
  if (typeof value === 'bigint') return `${value}.0`;
  // So that it can stand wherever a value of another type can.
  return value === null ? 'dyn(null)' : undefined;
}

function withCommas(items: (string | ASTNode)[][]): (string | ASTNode)[] {
  return items.flatMap((parts, at) => (at === 0 ? parts : [', ', ...parts]));
}
