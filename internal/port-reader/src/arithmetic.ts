// The operators and functions whose results ECMAScript fixes. The user's code is never run: these
// take values, and `undefined` means that engines may differ or would throw.

export type Numeric = number | bigint;

const MAX_BIGINT_BITS = 4096;

const MATH_CONSTANTS = ['E', 'LN2', 'LN10', 'LOG2E', 'LOG10E', 'PI', 'SQRT1_2', 'SQRT2'] as const;
const NUMBER_CONSTANTS = [
  'EPSILON',
  'MAX_SAFE_INTEGER',
  'MAX_VALUE',
  'MIN_SAFE_INTEGER',
  'MIN_VALUE',
  'NEGATIVE_INFINITY',
  'POSITIVE_INFINITY',
] as const;
const EXACT_FUNCTIONS = [
  'abs',
  'ceil',
  'clz32',
  'floor',
  'imul',
  'max',
  'min',
  'round',
  'sign',
  'sqrt',
  'trunc',
] as const;

export const BUILT_IN_CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['Infinity', Infinity],
  ...MATH_CONSTANTS.map((name): [string, number] => [`Math.${name}`, Math[name]]),
  ...NUMBER_CONSTANTS.map((name): [string, number] => [`Number.${name}`, Number[name]]),
]);

/** Whether engines may differ in the last bits of this power. */
export const isInexactPower = (base: Numeric, exponent: Numeric): boolean =>
  base === 10 && (exponent < 0 || exponent > 15);

/** Powers of two are worked out by doubling and halving, and those of ten as their literals. */
function power(base: number, exponent: number): number | undefined {
  if (base === 10 && Number.isSafeInteger(exponent)) return Number(`1e${exponent}`);
  const bits = Math.round(Math.log2(Math.abs(base)));
  const timesTwoTo = (count: number): number => {
    let result = 1;
    for (let step = Math.min(Math.abs(count), 1100); step > 0; step--)
      result *= count > 0 ? 2 : 0.5;
    return result;
  };
  if (!Number.isFinite(bits) || timesTwoTo(bits) !== Math.abs(base) || !Number.isInteger(exponent))
    return undefined;
  return (base < 0 && exponent % 2 !== 0 ? -1 : 1) * timesTwoTo(bits * exponent);
}

export function unary(operator: string, value: Numeric): Numeric | undefined {
  if (operator === '-') return -value;
  if (operator === '~') return ~value;
  return operator === '+' && typeof value === 'number' ? value : undefined;
}

function isTooLarge(operator: string, a: bigint, b: bigint): boolean {
  const length = a.toString(2).length;
  if (operator === '**') return b < 0n || length * Number(b) > MAX_BIGINT_BITS;
  return /<<|>>/.test(operator) ? Math.abs(Number(b)) > MAX_BIGINT_BITS : length > MAX_BIGINT_BITS;
}

export function binary(operator: string, left: Numeric, right: Numeric): Numeric | undefined {
  if (typeof left !== typeof right) return undefined;
  if (typeof left === 'bigint' && typeof right === 'bigint') {
    const throws = operator === '>>>' || (right === 0n && '/%'.includes(operator));
    if (throws || isTooLarge(operator, left, right)) return undefined;
    if (operator === '**') return left ** right;
  }
  // Both have one type, and each operator below is defined for either.
  const [a, b] = [left, right] as [number, number];
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    case '>>>':
      return a >>> b;
    case '**':
      return power(a, b);
    default:
      return undefined;
  }
}

/** `path` is the function's global name, such as `Math.floor`. */
export function call(path: string, values: readonly Numeric[]): Numeric | undefined {
  const [first, second] = values;
  if (first === undefined) return undefined;
  if (path === 'Number') return Number(first);
  if (path === 'BigInt')
    return typeof first === 'bigint' || Number.isInteger(first) ? BigInt(first) : undefined;
  if (path === 'BigInt.asIntN' || path === 'BigInt.asUintN') {
    const isValid =
      typeof first === 'number' &&
      first >= 0 &&
      first <= MAX_BIGINT_BITS &&
      typeof second === 'bigint';
    return isValid
      ? BigInt[path === 'BigInt.asIntN' ? 'asIntN' : 'asUintN'](first, second)
      : undefined;
  }
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length < values.length) return undefined;
  if (path === 'Math.pow')
    return second === undefined ? undefined : power(Number(first), Number(second));
  const name = EXACT_FUNCTIONS.find((each) => `Math.${each}` === path);
  return name && (Math[name] as (...numbers: number[]) => number)(...numbers);
}

const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};

export type TypedArrayName = keyof typeof TYPED_ARRAYS;

export const isTypedArray = (name: string): name is TypedArrayName =>
  Object.hasOwn(TYPED_ARRAYS, name);

/** Such an array of the values, unless it would throw for their type. */
export function typedArrayOf(
  name: TypedArrayName,
  values: readonly Numeric[],
): (ArrayLike<Numeric> & { buffer: ArrayBufferLike }) | undefined {
  const wanted = name.startsWith('Big') ? 'bigint' : 'number';
  if (values.some((value) => typeof value !== wanted)) return undefined;
  return new (TYPED_ARRAYS[name] as Float64ArrayConstructor)(values as number[]);
}

/** An element of another view of the same bytes, as on a little-endian machine, which ours is. */
export function reinterpret(
  buffer: ArrayBufferLike,
  name: TypedArrayName,
  index: Numeric,
): Numeric | undefined {
  const view = TYPED_ARRAYS[name] as Float64ArrayConstructor;
  return buffer.byteLength % view.BYTES_PER_ELEMENT === 0
    ? new view(buffer)[Number(index)]
    : undefined;
}
