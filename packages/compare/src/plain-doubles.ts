/** What an operator gives a port that copies it as it stands. `undefined` if it is no arithmetic. */
export function inPlainDoubles(operator: string, operands: readonly number[]): number | undefined {
  const [a = NaN, b] = operands;
  if (b === undefined) return { '-': -a, '+': a, sqrt: Math.sqrt(a) }[operator];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
}
