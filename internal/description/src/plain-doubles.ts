/** What an operator gives a port that copies it as it stands. `undefined` if it is no arithmetic. */
export function inPlainDoubles(operator: string, operands: readonly number[]): number | undefined {
  const [a = NaN, b] = operands;
  if (b === undefined) return { '-': -a, '+': a, sqrt: Math.sqrt(a) }[operator];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
}

/** What the engine makes of a number's text. A parser's `value` is wrong for long hex and octal. */
export function valueOfText(raw: string): number {
  const text = raw.includes('_') ? raw.replaceAll('_', '') : raw;
  return Number(text[0] === '0' && /^0[0-7]+$/.test(text) ? `0o${text}` : text);
}
