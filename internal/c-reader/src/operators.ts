// The operators that `#if` and constant folding share.

/** `undefined` if the operator is no comparison. */
export function comparison<Each extends bigint | number>(
  operator: string,
  a: Each,
  b: Each,
): boolean | undefined {
  switch (operator) {
    case '==':
      return a === b;
    case '!=':
      return a !== b;
    case '<':
      return a < b;
    case '>':
      return a > b;
    case '<=':
      return a <= b;
    case '>=':
      return a >= b;
    default:
      return undefined;
  }
}

/** The result before it wraps, or `undefined` where C leaves it undefined. */
export function integerOperation(
  operator: string,
  a: bigint,
  b: bigint,
  bits: number,
): bigint | undefined {
  const canShift = b >= 0n && b < bits;
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : a / b;
    case '%':
      return b === 0n ? undefined : a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return canShift ? a << b : undefined;
    case '>>':
      return canShift ? a >> b : undefined;
    default:
      return undefined;
  }
}
