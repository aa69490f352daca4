// The numeric macros of the standard headers, for IEEE 754 formats and a 32-bit int.
import type { Format } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import { builtInMacro, type Macro } from './macro.js';

type Definitions = Record<string, string | number>;

/** C17 5.2.4.2.2 derives all of these from the precision and the exponent range. */
function floatingLimits(prefix: string, format: Format, suffix: string): Definitions {
  const { precision, bias, lowestUnit } = layoutOf(format);
  const log2 = Math.log10(2);
  const ones = ((1n << BigInt(precision)) - 1n).toString(16);
  const limits = {
    MANT_DIG: precision,
    DIG: Math.floor((precision - 1) * log2),
    DECIMAL_DIG: Math.ceil(1 + precision * log2),
    MIN_EXP: `(${2 - bias})`,
    MAX_EXP: bias + 1,
    MIN_10_EXP: `(${Math.ceil((1 - bias) * log2)})`,
    MAX_10_EXP: Math.floor((bias + 1) * log2),
    MIN: `0x1p${1 - bias}${suffix}`,
    TRUE_MIN: `0x1p${lowestUnit}${suffix}`,
    MAX: `0x${ones}p${bias + 1 - precision}${suffix}`,
    EPSILON: `0x1p${1 - precision}${suffix}`,
  };
  return Object.fromEntries(
    Object.entries(limits).map(([key, text]) => [`${prefix}_${key}`, text]),
  );
}

function integerLimits(signed: string, unsigned: string, bits: number): Definitions {
  const [suffix, unsignedSuffix] = bits === 64 ? ['LL', 'ULL'] : ['', bits === 32 ? 'U' : ''];
  const max = (1n << BigInt(bits - 1)) - 1n;
  return {
    [`${signed}_MAX`]: `${max}${suffix}`,
    [`${signed}_MIN`]: `(-${max}${suffix} - 1)`,
    [`${unsigned}_MAX`]: `${2n * max + 1n}${unsignedSuffix}`,
  };
}

const LIMITS_H: Definitions = {
  CHAR_BIT: 8,
  ...integerLimits('SCHAR', 'UCHAR', 8),
  ...integerLimits('SHRT', 'USHRT', 16),
  ...integerLimits('INT', 'UINT', 32),
  ...integerLimits('LLONG', 'ULLONG', 64),
  // These follow the target. Their casts leave an `#if` on them undecided.
  CHAR_MAX: '((char)-1 < 0 ? 127 : 255)',
  CHAR_MIN: '((char)-1 < 0 ? -128 : 0)',
  LONG_MAX: '((long)(~0UL >> 1))',
  LONG_MIN: '(-LONG_MAX - 1)',
  ULONG_MAX: '((unsigned long)-1)',
};

const STDINT_H: Definitions = Object.assign(
  { SIZE_MAX: '((size_t)-1)', ...integerLimits('INTMAX', 'UINTMAX', 64) },
  ...[8, 16, 32, 64].map((bits) => ({
    ...integerLimits(`INT${bits}`, `UINT${bits}`, bits),
    ...integerLimits(`INT_LEAST${bits}`, `UINT_LEAST${bits}`, bits),
    [`INT${bits}_C(n)`]: bits === 64 ? 'n##LL' : 'n',
    [`UINT${bits}_C(n)`]: { 32: 'n##U', 64: 'n##ULL' }[bits] ?? 'n',
  })),
  { 'INTMAX_C(n)': 'n##LL', 'UINTMAX_C(n)': 'n##ULL' },
);

/** To 36 digits, which is enough for a quad. */
export const MATHEMATICAL = {
  E: '2.718281828459045235360287471352662498',
  LOG2E: '1.442695040888963407359924681001892137',
  LOG10E: '0.434294481903251827651128918916605082',
  LN2: '0.693147180559945309417232121458176568',
  LN10: '2.302585092994045684017991454684364208',
  PI: '3.141592653589793238462643383279502884',
  PI_2: '1.570796326794896619231321691639751442',
  PI_4: '0.785398163397448309615660845819875721',
  '1_PI': '0.318309886183790671537767526745028724',
  '2_PI': '0.636619772367581343075535053490057448',
  '2_SQRTPI': '1.128379167095512573896158903121545172',
  SQRT2: '1.414213562373095048801688724209698079',
  SQRT1_2: '0.707106781186547524400844362104849039',
};

const MATH_H: Definitions = Object.assign(
  { INFINITY: '1e999f', HUGE_VAL: '1e999', HUGE_VALF: '1e999f', HUGE_VALL: '1e9999L' },
  ...Object.entries(MATHEMATICAL).map(([name, digits]) => ({
    [`M_${name}`]: digits,
    [`M_${name}f`]: `${digits}f`,
    [`M_${name}l`]: `${digits}L`,
  })),
);

export interface StandardMacro {
  readonly macro: Macro;
  /** As `standardHeader` names it. */
  readonly header: string;
}

const tables = new Map<Format, Map<string, StandardMacro>>();

export function standardMacros(longDouble: Format): ReadonlyMap<string, StandardMacro> {
  const known = tables.get(longDouble);
  if (known) return known;
  const float = {
    FLT_RADIX: 2,
    ...floatingLimits('FLT', 'binary32', 'f'),
    ...floatingLimits('DBL', 'binary64', ''),
    ...floatingLimits('LDBL', longDouble, 'L'),
  };
  const table = new Map<string, StandardMacro>();
  const headers = { float, limits: LIMITS_H, stdint: STDINT_H, math: MATH_H };
  for (const [header, definitions] of Object.entries(headers)) {
    for (const [head, body] of Object.entries(definitions)) {
      const macro = builtInMacro(`${head} ${body}`);
      if (macro) table.set(macro.name.text, { macro, header });
    }
  }
  tables.set(longDouble, table);
  return table;
}

/** `math` for `math.h` and `cmath`, and so on. */
export function standardHeader(name: string): string | undefined {
  const [, c, cpp] = /^(?:(\w+)\.h|c(\w+))$/.exec(name) ?? [];
  const stem = (c ?? cpp)?.replace('inttypes', 'stdint').replace('tgmath', 'math');
  return stem && /^(?:float|limits|stdint|math)$/.test(stem) ? stem : undefined;
}
