// C's own spelling of a constant, in JavaScript.
import { inPlainDoubles, valueOfText, type Constant } from '@realbits/description';

export interface Spelling {
  readonly text: string;
  /** What JavaScript makes of the text. */
  readonly value: number;
  /** 0 for a sum, 1 for a product, and 2 for a literal with its sign. */
  readonly level: number;
}

/** A longer literal could be one that legacy GCC converts wrongly, and so draw another report. */
const MAX_DIGITS = 26;
const MAX_LENGTH = 80;

function spellLiteral(
  literal: string,
  isNegative: boolean,
  inExpression: boolean,
): Spelling | undefined {
  const plain = literal.replaceAll("'", '');
  const [integer] = /^(?:0x[\da-f]+|0b[01]+|\d+)(?=[ulz]*$)/i.exec(plain) ?? [];
  const [decimal] = /^[\d.]+(?:e[-+]?\d+)?(?=(?:f\w*|[lq])?$)/i.exec(plain) ?? [];
  let text =
    integer?.replace(/^0(?=\d)/, '0o') ??
    decimal
      ?.replace(/^0+(?=\d)/, '')
      .replace(/^\./, '0.')
      .replace(/\.(?!\d)/, '');
  if (text === undefined || text.replace(/e.*|\D/gi, '').replace(/^0+/, '').length > MAX_DIGITS)
    return undefined;
  // C needs the point of `691.0 / 2730`, and JavaScript does not.
  if (inExpression) text = text.replace(/\.0+$/, '');
  const size = valueOfText(text);
  return { text: isNegative ? `-${text}` : text, value: isNegative ? -size : size, level: 2 };
}

/** `undefined` if it has anything but literals and the four operators. */
export function spellInJavaScript(
  { literal, written, parts }: Constant,
  inExpression = false,
): Spelling | undefined {
  if (literal !== undefined)
    return spellLiteral(literal, written < 0 || Object.is(written, -0), inExpression);
  if (parts?.kind !== 'operator') return undefined;
  const operands = parts.operands.flatMap(
    (each) => (each.kind === 'constant' && spellInJavaScript(each, true)) || [],
  );
  const [left, right] = operands;
  const value = inPlainDoubles(
    parts.operator,
    operands.map((each) => each.value),
  );
  if (!left || operands.length < parts.operands.length || value === undefined) return undefined;
  const level = right && '+-'.includes(parts.operator) ? 0 : 1;
  const inside = (each: Spelling, least: number): string =>
    each.level < least ? `(${each.text})` : each.text;
  const text = right
    ? `${inside(left, level)} ${parts.operator} ${inside(right, level + 1)}`
    : `${parts.operator}(${left.text})`;
  return text.length <= MAX_LENGTH ? { text, value, level } : undefined;
}
