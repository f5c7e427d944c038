import type { ASTNode, EvaluationError, ParseError, TypeError as CelTypeError } from '@marcbachmann/cel-js';
import { suggest } from '@ccsflow/base';
import { typeName } from '../../schema/types.ts';
import type { CelTypes } from './cel-types.ts';
import { environmentWithFunctions } from './functions.ts';
import { ExpressionMistake } from './syntax.ts';
import type { Translation } from './translate.ts';

type CelError = ParseError | CelTypeError | EvaluationError;

/** Functions of other languages, and what CEL calls them. */
const synonyms = new Map(
  Object.entries({ len: 'size', length: 'size', str: 'string', float: 'double', ln: 'log', sorted: 'sort' }),
);

/** The library's error about a translation, as a mistake in the author's text. */
export function explain(error: CelError, translation: Translation, types: CelTypes): ExpressionMistake {
  const node = translation.originOf(error.node);
  const summary = types.reword(error.summary).replace(/\.?$/, '.');
  switch (error.code) {
    case 'unknown_variable': {
      const text = node.input.slice(node.start, node.end);
      return new ExpressionMistake(node, `This has no value. To allow for that, test it first: has(${text})`);
    }
    case 'no_such_overload': {
      const mixesText = /string/.test(summary) && /number/.test(summary);
      const advice = mixesText ? ' Convert one of them, with string(x) or double(x).' : '';
      return new ExpressionMistake(node, `${summary.replace('no such overload:', 'Cannot work out')}${advice}`);
    }
    case 'no_matching_overload':
      return explainCall(node, summary);
    case 'cannot_index_type':
    case 'no_such_key':
      return explainField(node, error, types);
    case 'evaluation_error':
      return new ExpressionMistake(node, error.summary);
    default:
      return new ExpressionMistake(node, summary.replace('Ternary condition', 'The condition before "?"'));
  }
}

function explainCall(node: ASTNode, summary: string): ExpressionMistake {
  if (node.op !== 'call' && node.op !== 'rcall') return new ExpressionMistake(node, summary);
  const [name] = node.args;
  const start = node.op === 'call' ? node.start : node.input.indexOf(name, node.args[1].end);
  const range = { start, end: start + name.length };
  const known = new Set(
    environmentWithFunctions()
      .getDefinitions()
      .functions.map((each) => each.name),
  );
  if (known.has(name)) {
    return new ExpressionMistake(range, summary.replace(/found no matching overload for '(.*)'/, 'Cannot work out $1'));
  }
  const nearest = suggest(synonyms.get(name) ?? name, [...known, 'position']);
  const advice = nearest.startsWith('Did') ? nearest : 'The manual lists them under "Expressions".';
  return new ExpressionMistake(range, `Unknown function "${name}". ${advice}`);
}

function explainField(node: ASTNode, error: CelError, types: CelTypes): ExpressionMistake {
  if (node.op !== '.') return new ExpressionMistake(node, `${types.reword(error.summary)}.`);
  const [, field] = node.args;
  const range = { start: node.end - field.length, end: node.end };
  // The checker leaves the type that it found on each node.
  const [owner] = error.node!.args as unknown as [{ checkedType?: { name: string } }];
  const type = types.fromCel(owner.checkedType?.name ?? 'dyn');
  if (type.type === undefined) return new ExpressionMistake(range, `This value has no field "${field}".`);
  const advice = type.properties ? ` ${suggest(field, Object.keys(type.properties))}` : '';
  return new ExpressionMistake(range, `Unknown field "${field}" of ${typeName(type)}.${advice}`);
}
