import {
  integerWidth,
  roundingsOf,
  valueOf,
  type Constant,
  type CSource,
  type Toolchain,
} from '@realbits/c-reader';
import { groupBy } from '@realbits/collections';
import { convert, LiteralError, toNumber, type Format } from '@realbits/converter';
import {
  digitsValue,
  LEGACY_PRECISIONS,
  parseLiteral,
  provenDigits,
  type Literal,
} from '@realbits/converter/internal';
import { looseName, type Named } from './names.js';

/** A constant of the C source, with the value the compiler gave it. */
export interface CNumber {
  readonly path: string;
  readonly constant: Constant;
  readonly literal: Literal;
  readonly roundings: readonly Format[];
  /** Under the configured compiler, or a correct one if none is configured. */
  readonly value: number;
  /** The same, then any other value it could have had when no `legacy` is configured. */
  readonly values: readonly number[];
  /** Its digits as a double, without sign or suffix. */
  readonly written: number;
  /** Set if it stays an integer. */
  readonly integer: bigint | undefined;
  readonly width: number | undefined;
  /** It goes somewhere of unknown type, so it may end as a float. */
  readonly mayNarrow: boolean;
}

/** One C file, indexed for pairing. Values are indexed without their sign. */
export interface Original {
  readonly byName: ReadonlyMap<string, readonly Named<CNumber>[]>;
  readonly byValue: ReadonlyMap<number, readonly CNumber[]>;
  readonly byFloat: ReadonlyMap<number, readonly CNumber[]>;
  readonly octalsByDigits: ReadonlyMap<string, readonly CNumber[]>;
  readonly ascending: readonly CNumber[];
  /** The line of a constant past the digit limit. */
  readonly uncheckedLine: number | undefined;
}

function isProvenCorrect({ digits }: Literal, [format]: readonly Format[]): boolean {
  return !format || digits.length <= provenDigits(format, 160);
}

function evaluate(path: string, constant: Constant, toolchain: Toolchain): CNumber {
  const { text, conversions, negative } = constant;
  const literal = parseLiteral(text);
  const roundings = roundingsOf(literal, conversions, toolchain.via);
  const value = valueOf(constant, literal, toolchain);
  const isCertain = toolchain.legacy || (!toolchain.via && isProvenCorrect(literal, roundings));
  const others = (isCertain ? [] : LEGACY_PRECISIONS)
    .map((legacy) => valueOf(constant, literal, { legacy, via: toolchain.via }))
    .filter((other) => other !== value);
  const staysInteger = literal.integer && roundings.length === 0 && Number.isFinite(value);
  return {
    path,
    constant,
    literal,
    roundings,
    value,
    values: [value].concat(others),
    written: toNumber(convert(text)),
    integer: staysInteger ? digitsValue(literal) * (negative ? -1n : 1n) : undefined,
    width: conversions.map(integerWidth).findLast(Boolean),
    mayNarrow: staysInteger || conversions.at(-1) === 'unknown',
  };
}

function index(path: string, source: CSource, toolchain: Toolchain): Original {
  const numbers = new Map<Constant | undefined, CNumber>();
  let uncheckedLine: number | undefined;
  for (const constant of source.constants) {
    try {
      numbers.set(constant, evaluate(path, constant, toolchain));
    } catch (error) {
      // Others are no binary constants: imaginary, decimal or user-defined ones, or pasted tokens.
      if (!(error instanceof LiteralError)) throw error;
      if (error.code === 'too-many-digits') uncheckedLine ??= constant.line;
    }
  }
  const all = [...numbers.values()];
  const definitions = source.definitions.map((definition) => ({
    ...definition,
    entries: definition.entries.map((entry) => numbers.get(entry)),
  }));
  const octals = all.filter(({ literal }) => literal.radix === 8);
  return {
    byName: groupBy(definitions, ({ name }) => looseName(name)),
    byValue: groupBy(all, ({ value }) => Math.abs(value)),
    byFloat: groupBy(all, ({ written }) => Math.fround(written)),
    octalsByDigits: groupBy(octals, ({ literal }) => literal.digits),
    ascending: all.sort((a, b) => a.written - b.written),
    uncheckedLine,
  };
}

const cache = new WeakMap<CSource, { key: string; original: Original }>();

export function originalOf(path: string, source: CSource, toolchain: Toolchain): Original {
  const key = `${toolchain.legacy} ${toolchain.via}`;
  const known = cache.get(source);
  const original = known?.key === key ? known.original : index(path, source, toolchain);
  cache.set(source, { key, original });
  return original;
}
