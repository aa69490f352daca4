// Types are names: `int32_t` and its like, `bool`, `float`, `double`. Any other is no known number.
import { memoizeByValue } from '@realbits/utils';

export interface NumberType {
  readonly kind: 'integer' | 'floating' | 'other';
  readonly bits: number;
  readonly signed: boolean;
}

const FLOAT_BITS: Partial<Record<string, number>> = { float: 32, double: 64, 'long double': 80 };

const parse = memoizeByValue((name: string): NumberType => {
  const [, unsigned, bits] = /^(u?)int(\d+)_t$/.exec(name === 'bool' ? 'uint1_t' : name) ?? [];
  if (bits) return { kind: 'integer', bits: Number(bits), signed: !unsigned };
  const floating = FLOAT_BITS[name];
  return { kind: floating ? 'floating' : 'other', bits: floating ?? 0, signed: true };
});

export const numberType = (name: string | undefined): NumberType => parse(name ?? '');
export const isInteger = (name: string | undefined): boolean => numberType(name).kind === 'integer';
export const isFloating = (name: string | undefined): boolean =>
  numberType(name).kind === 'floating';

/** The casts that round to a whole number and keep the type. */
export const isRounding = (cast: string): boolean =>
  cast === 'floor' || cast === 'ceil' || cast === 'trunc';

/** The type that a value has after its casts. */
export function resultType(node: {
  readonly type?: string | undefined;
  readonly casts?: readonly string[] | undefined;
}): string | undefined {
  return node.casts?.findLast((cast) => !isRounding(cast)) ?? node.type;
}

const promoted = (name: string | undefined): string | undefined =>
  isInteger(name) && numberType(name).bits < 32 ? 'int32_t' : name;

/** The type in which C works out an operator: the usual arithmetic conversions. */
export function workingTypeOf(
  operator: string,
  left: string | undefined,
  right: string | undefined,
): string | undefined {
  const [first, second] = [promoted(left), promoted(right)];
  if (operator === '<<' || operator === '>>') return first;
  const [a, b] = [numberType(first), numberType(second)];
  if (a.kind === 'other' || b.kind === 'other') return undefined;
  if (a.kind !== b.kind) return a.kind === 'floating' ? first : second;
  return a.bits > b.bits || (a.bits === b.bits && !a.signed) ? first : second;
}
