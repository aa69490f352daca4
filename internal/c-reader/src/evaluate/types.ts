import type { Format, LegacyPrecision } from '@realbits/converter';

export interface IntegerType {
  readonly kind: 'integer';
  readonly name: string;
  readonly bits: number;
  readonly signed: boolean;
  /** For `long` and plain `char`: the bits that hold the same values under every compiler. */
  readonly safeBits?: number;
  /** The values that an enumeration names. */
  readonly enumerators?: readonly number[];
}

export interface FloatingType {
  readonly kind: 'floating';
  readonly name: string;
  readonly format: Format;
}

export interface RecordType {
  readonly kind: 'record';
  readonly name: string;
  readonly members: { readonly name: string | undefined; readonly type: Type }[];
  /** Whether braces fill its members in order, which a constructor or a base class rules out. */
  isAggregate: boolean;
  readonly isUnion?: boolean;
  /** A member that braces leave out may then be other than zero. */
  hasDefaults?: boolean;
  /** In C++, what the full names of its members start with. */
  readonly prefix?: string | undefined;
}

export type Type =
  | IntegerType
  | FloatingType
  | RecordType
  | {
      readonly kind: 'array';
      readonly name: string;
      readonly element: Type;
      readonly length?: number | undefined;
    }
  | {
      readonly kind: 'function';
      readonly name: string;
      readonly returns: Type;
      readonly parameters: readonly Type[];
    }
  /** `auto` takes the type of its value. */
  | { readonly kind: 'auto' | 'unknown'; readonly name: string };

export const UNKNOWN: Type = { kind: 'unknown', name: 'unknown' };
export const AUTO: Type = { kind: 'auto', name: 'auto' };

const integers = new Map<number, IntegerType>();

export function integerType(bits: number, signed: boolean): IntegerType {
  const key = signed ? -bits : bits;
  const name = bits === 1 ? 'bool' : `${signed ? '' : 'u'}int${bits}_t`;
  if (!integers.has(key)) integers.set(key, { kind: 'integer', name, bits, signed });
  return integers.get(key) as IntegerType;
}

export const bitFieldType = (bits: number, signed: boolean): IntegerType => ({
  kind: 'integer',
  name: `${signed ? '' : 'u'}int${bits}_t`,
  bits,
  signed,
});

/** The member of that name, with its place through any unnamed structs and unions. */
export function memberOf(type: Type, name: string): { path: number[]; type: Type } | undefined {
  for (const [index, member] of type.kind === 'record' ? type.members.entries() : []) {
    if (member.name === name) return { path: [index], type: member.type };
    const inner = member.name === undefined && memberOf(member.type, name);
    if (inner) return { path: [index, ...inner.path], type: inner.type };
  }
  return undefined;
}

export const INT = integerType(32, true);

const floating = (name: string, format: Format): FloatingType => ({
  kind: 'floating',
  name,
  format,
});

export const FLOATING: Record<Format, FloatingType> = {
  binary16: floating('_Float16', 'binary16'),
  binary32: floating('float', 'binary32'),
  binary64: floating('double', 'binary64'),
  x87: floating('long double', 'x87'),
  binary128: floating('_Float128', 'binary128'),
};

/** A pointer is an array of length 0: it can be indexed, and braces do not fill it. */
export const arrayOf = (element: Type, length?: number): Type => ({
  kind: 'array',
  name: length === 0 ? `${element.name} *` : `${element.name}[]`,
  element,
  length,
});

/** What the user says of the compiler. */
export interface Toolchain {
  readonly legacy?: LegacyPrecision | undefined;
  /** The format of `long double`, when every constant goes through it. */
  readonly via?: 'x87' | 'binary128' | undefined;
}

/** One answer to all that the source leaves to the compiler. */
export interface Target extends Toolchain {
  /** With 32 bits for `long` and `size_t`, and an unsigned `char`. */
  readonly isSmall: boolean;
  /** Constants keep the precision of `via` until a cast or an assignment. */
  readonly hasExcess: boolean;
  /** An `f16` literal is rounded to float first, as GCC 12 does on x86-64. */
  readonly roundsHalvesTwice?: boolean;
  /** Set by the evaluation when another answer could give another value. */
  readonly doubts: { model: boolean; legacy: boolean; halves?: boolean };
}

export function longType(target: Target, signed: boolean): IntegerType {
  return { ...integerType(target.isSmall ? 32 : 64, signed), safeBits: signed ? 31 : 32 };
}

export const longDoubleType = ({ via }: Toolchain): FloatingType => FLOATING[via ?? 'x87'];

const NAMED_FORMATS: Partial<Record<string, Format>> = {
  _Float16: 'binary16',
  __fp16: 'binary16',
  float16_t: 'binary16',
  _Float32: 'binary32',
  float32_t: 'binary32',
  _Float64: 'binary64',
  _Float32x: 'binary64',
  float64_t: 'binary64',
  __float80: 'x87',
  __float128: 'binary128',
  _Float128: 'binary128',
  float128_t: 'binary128',
};

/** A type of the standard headers or of the compiler. */
export function standardType(name: string, target: Target): Type | undefined {
  if (Object.hasOwn(NAMED_FORMATS, name)) return FLOATING[NAMED_FORMATS[name] as Format];
  if (name === '_Float64x') return longDoubleType(target);
  const [, unsigned, bits] = /^(u_?)?int(?:_least)?(8|16|32|64|max)_t$/.exec(name) ?? [];
  if (bits) return integerType(Number(bits) || 64, !unsigned);
  if (/^(?:size|uintptr)_t$/.test(name)) return longType(target, false);
  return /^(?:ssize|ptrdiff|intptr)_t$/.test(name) ? longType(target, true) : undefined;
}

/** The type that keywords such as `unsigned long` name. */
export function keywordType(words: readonly string[], target: Target): Type | undefined {
  const has = (word: string): boolean => words.includes(word);
  if (has('_Complex') || has('complex') || has('void')) return UNKNOWN;
  if (has('double')) return has('long') ? longDoubleType(target) : FLOATING.binary64;
  if (has('float')) return FLOATING.binary32;
  if (has('bool') || has('_Bool')) return integerType(1, false);
  const signed = !has('unsigned');
  if (has('char')) {
    const isPlain = signed && !has('signed');
    return isPlain ? { ...integerType(8, !target.isSmall), safeBits: 7 } : integerType(8, signed);
  }
  if (has('short')) return integerType(16, signed);
  if (has('__int128')) return integerType(128, signed);
  if (has('__int64') || words.indexOf('long') !== words.lastIndexOf('long')) {
    return integerType(64, signed);
  }
  if (has('long')) return longType(target, signed);
  return has('int') || has('signed') || !signed ? integerType(32, signed) : undefined;
}

/** Notes it if a compiler with another `long` or `char` could give this value otherwise. */
export function noteDoubt({ safeBits }: IntegerType, value: bigint, target: Target): void {
  if (safeBits === undefined) return;
  const size = value < 0n && safeBits > 7 ? ~value : value;
  target.doubts.model ||= size >> BigInt(safeBits) !== 0n;
}
