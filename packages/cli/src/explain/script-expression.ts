// A constant as a port writes it, read as `check` reads it.
import { resolve } from 'node:path';
import { cast, toHexPattern } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import { explain, type ExplainOptions, type Explanation } from '@realbits/explain';
import { explainValue, storageIn } from '@realbits/explain/internal';
import {
  describePort,
  estreeSyntax,
  formatOfFunction,
  isConstant,
  isSign,
  placeOf,
  signedText,
  unwrapAll,
  type PlaceFormat,
  type PortConstant,
  type SourceCode,
} from '@realbits/port-reader';
import { ParseFailure, parseScript } from '@realbits/port-reader/parse';

/** What the outermost call rounds to. */
function formatOf(outer: PortConstant['node'], sourceCode: SourceCode): PlaceFormat {
  const node = unwrapAll(outer);
  if (isSign(node)) return formatOf(node.argument, sourceCode);
  return node.type === 'CallExpression'
    ? formatOfFunction(estreeSyntax(sourceCode), node.callee, [])
    : 'binary64';
}

/** `undefined` if the text is no constant expression of JavaScript. Nothing of it is run. */
export function explainScriptExpression(
  text: string,
  options: ExplainOptions,
): Explanation | undefined {
  const path = resolve('expression.ts');
  const sourceCode = parseScript(path, `(${text}\n)`);
  if (sourceCode instanceof ParseFailure) return undefined;
  const { routines } = describePort(sourceCode, path, [], () => true);
  const [first, second] = routines[0]?.statements ?? [];
  const constant = first?.expression;
  if (second || !isConstant(constant)) return undefined;
  if (constant.isApproximate)
    throw new RangeError('JavaScript engines differ in the last bits of its value');
  const given = { literal: text, given: 'expression' } as const;
  if (constant.integer !== undefined) return { ...explain(`${constant.integer}n`), ...given };

  const own = formatOf(constant.node, sourceCode);
  const float = cast(fromNumber(constant.value, 'binary64'), options.format ?? own);
  const place = constant.literalNode && placeOf(constant.literalNode, sourceCode, { float32: [] });
  const ofLiteral = place && explain(signedText(place), { ...options, ...storageIn(float.format) });
  // With a second rounding or a `| 0`, the literal's conversion is not the whole story.
  return ofLiteral && ofLiteral.stored.bits === toHexPattern(float)
    ? ofLiteral
    : explainValue(text, float, 'expression');
}
