// A bundle of its own, so that a plain literal never loads the C reader.
import { bitsOf, readExpression } from '@realbits/c-reader';
import { cast, type Format } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import { explain, type ExplainOptions, type Explanation } from '@realbits/explain';
import { explainValue } from '@realbits/explain/explain';
import { BUILT_IN_CONSTANTS } from '@realbits/port-reader';

const isLongDouble = (format?: Format): format is 'x87' | 'binary128' =>
  format === 'x87' || format === 'binary128';

/** A C expression, or a constant such as `Number.MIN_VALUE`. `undefined` if the text is neither. */
export function explainExpression(
  text: string,
  { format, via, legacy }: ExplainOptions,
): Explanation | undefined {
  const builtIn = BUILT_IN_CONSTANTS.get(text);
  const constant =
    builtIn === undefined
      ? readExpression(text, { legacy, via: isLongDouble(via) ? via : undefined })
      : undefined;
  if (constant?.others?.some(({ value }) => value !== constant.value) && constant.width) {
    throw new RangeError('its value depends on the width of long, or on the sign of char');
  }
  const float =
    builtIn === undefined ? constant && bitsOf(constant) : fromNumber(builtIn, 'binary64');
  if (float) return explainValue(text, cast(float, format ?? float.format), 'expression');
  if (!constant) return undefined;
  return {
    ...explain(`${constant.integer ?? constant.value}LL`, { format }),
    literal: text,
    given: 'expression',
  };
}
