// A bundle of its own, so that a plain literal never loads the C reader.
import { bitsOf, readExpression } from '@realbits/c-reader';
import { cast, type Format } from '@realbits/converter';
import { explain, type ExplainOptions, type Explanation } from '@realbits/explain';
import { explainValue } from '@realbits/explain/internal';
import { explainScriptExpression } from './script-expression.js';

const isLongDouble = (format?: Format): format is 'x87' | 'binary128' =>
  format === 'x87' || format === 'binary128';

function explainCExpression(
  text: string,
  { format, via, legacy }: ExplainOptions,
): Explanation | undefined {
  const constant = readExpression(text, { legacy, via: isLongDouble(via) ? via : undefined });
  if (constant?.others?.some(({ value }) => value !== constant.value) && constant.width) {
    throw new RangeError('its value depends on the width of long, or on the sign of char');
  }
  const float = constant && bitsOf(constant);
  if (float) return explainValue(text, cast(float, format ?? float.format), 'expression');
  if (!constant) return undefined;
  return {
    ...explain(`${constant.integer ?? constant.value}LL`, { format }),
    literal: text,
    given: 'expression',
  };
}

/** What both languages can read, such as `1/3`, is C. `undefined` if it is a constant in neither. */
export const explainExpression = (text: string, options: ExplainOptions): Explanation | undefined =>
  explainCExpression(text, options) ?? explainScriptExpression(text, options);
