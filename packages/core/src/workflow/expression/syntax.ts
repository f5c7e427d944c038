import { grouped, unlessThrown } from '@ccsflow/base';
import { Environment, ParseError, type ASTNode, type SourceRange } from '@marcbachmann/cel-js';
import { limits } from '../limits.ts';

/** A mistake in a part of an expression's text. */
export class ExpressionMistake extends Error {
  readonly range: SourceRange;

  constructor({ start, end }: SourceRange, message: string) {
    super(message);
    this.range = { start, end };
  }
}

const parser = new Environment({ limits: { maxAstNodes: 1000, maxDepth: 50 } });

/** What people bring from other languages, by the text at which the parser stops. */
const habits: [RegExp, string][] = [
  [/^\$/, 'Inside an expression, write a name without $.'],
  [/^(and\b|&)/, 'Write && for "and".'],
  [/^(or\b|\|)/, 'Write || for "or".'],
  [/^(if|else)\b/, 'Write a choice as: condition ? this : that'],
  [/^for\b/, 'Write a loop as: list.map(item, ...)'],
  [/^=/, 'Write == to compare.'],
  [/^[*^]/, 'Write pow(x, y) for a power.'],
  [/^}}/, 'An expression is a whole value. Join text inside it: ${{ a + " " + b }}'],
  [/^[“”‘’]/, 'Use straight quotes.'],
];

/** `names` are those of the workflow. Read each name of the result from `text`, by its range. */
export function parseExpression(text: string, names: string[]): ASTNode {
  const whole = { start: 0, end: text.length };
  if (text.trim() === '') throw new ExpressionMistake(whole, 'The expression is empty.');
  if (text.length > limits.expressionCharacters) {
    const limit = grouped(limits.expressionCharacters);
    throw new ExpressionMistake(whole, `The expression is beyond the limit of ${limit} characters. Use a script.`);
  }
  try {
    return parser.parse(names.reduce(maskName, text)).ast;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const range = error.range ?? whole;
    throw new ExpressionMistake(range, explainSyntax(error, text.slice(range.start), text));
  }
}

function explainSyntax({ summary, code }: ParseError, rest: string, text: string): string {
  if (code === 'limit_exceeded') return `The expression is beyond a limit: ${summary}. Use a script.`;
  if (rest.trim() === '') return 'The expression ends too early. Is a value or a closing bracket missing?';
  const advice = /\bnot\s/.test(text) ? 'Write ! for "not".' : habits.find(([habit]) => habit.test(rest))?.[1];
  if (advice === undefined && !/token/.test(code)) return `${summary}.`;
  return `Unexpected "${/^(\w+|\S)/.exec(rest.trim())?.[0]}". ${advice ?? 'Is an operator, comma or bracket missing?'}`;
}

/** A node may be called `loop` or `re-rank`, which CEL would not take for a name. A stand-in keeps all ranges. */
function maskName(text: string, name: string): string {
  const isMaskable = /^[\p{L}\d_-]+$/u.test(name) && /\p{L}/u.test(name) && !/^(in|true|false|null)$/.test(name);
  if (!isMaskable || !text.includes(name) || isPlainName(name)) return text;
  const quotedOrName = new RegExp(String.raw`(["'])(?:\\.|.)*?\1|(?<![\p{L}\w.])${name}(?![\p{L}\w(])`, 'gu');
  return text.replace(quotedOrName, (found) => (found === name ? 'x'.repeat(name.length) : found));
}

function isPlainName(name: string): boolean {
  return unlessThrown(() => parser.parse(name).ast.op) === 'id';
}
