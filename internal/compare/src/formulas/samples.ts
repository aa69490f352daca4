// The inputs on which two formulas are tried. They depend on nothing but the formulas.
import { fits, isFloating, isInteger, numberType, type Numeric } from '@realbits/description';
import { hashText, mix } from '../names.js';
import { isComparison, replaced, type Term, type Terms } from './terms.js';

export interface Sample {
  readonly values: ReadonlyMap<string, number>;
  /** Small and not negative. Elsewhere `>>>`, `Math.floor` or a mask may part two sides that agree in use. */
  readonly isOrdinary: boolean;
}

/** The inputs of a formula, without those inside an index or an argument. */
export function inputsOf(term: Term): Term[] {
  if (term.kind === 'input') return term.value === undefined ? [term] : [];
  return term.operands.flatMap(inputsOf);
}

const comparisonsIn = (term: Term): Term[] =>
  term.kind === 'input'
    ? []
    : [...(isComparison(term) ? [term] : []), ...term.operands.flatMap(comparisonsIn)];

export const fitsType = (value: number, type: string | undefined): boolean =>
  type && isInteger(type) ? Number.isInteger(value) && fits(value, type) : Number.isFinite(value);

type Draw = (random: number) => number;
const upTo =
  (least: number, most: number): Draw =>
  (random) =>
    least + (random % (most - least + 1));
const eighths: Draw = (random) => (1 + (random % 7)) / 8;
const quarters: Draw = (random) => (5 + (random % 31)) / 4;

/** For integers, and for floats. Functions such as `acos` need fractions, and masks need many bits. */
const ORDINARY: readonly (readonly [Draw, Draw])[] = [
  [upTo(2, 9), quarters],
  [upTo(1, 5), eighths],
  [upTo(0, 2), upTo(0, 2)],
  [upTo(10, 99), (random) => (1 + (random % 63)) / 1024],
  [upTo(3, 30), upTo(10, 999)],
];
const LARGE: readonly Draw[] = [
  upTo(256, 65_535),
  upTo(2 ** 16, 2 ** 24),
  (random) => 4 * random + 3,
];
const ROUNDS = 3;
const MOST_SOLVED = 4;

/** Moves one input at a time to where a comparison tips, since random inputs never land there. */
function* boundaries(
  base: Sample,
  formulas: readonly Term[],
  types: ReadonlyMap<string, string | undefined>,
  valueOf: (term: Term, values: Sample['values']) => Numeric | undefined,
): Generator<Sample> {
  for (const comparison of formulas.flatMap((each) => comparisonsIn(each).slice(0, MOST_SOLVED))) {
    for (const { key } of inputsOf(comparison).slice(0, MOST_SOLVED)) {
      const withInput = (value: number): Map<string, number> =>
        new Map(base.values).set(key, value);
      const sidesAt = (value: number): number[] =>
        comparison.operands.map((each) => Number(valueOf(each, withInput(value))));
      const start = base.values.get(key) ?? 0;
      const [[a = NaN, b = NaN], [c = NaN, d = NaN]] = [sidesAt(start), sidesAt(start + 1)];
      const root = start - (a - b) / (c - d - (a - b));
      for (const value of new Set([
        b,
        a,
        root,
        Math.floor(root) + 1,
        Math.ceil(root) - 1,
        2 * root,
        root / 2,
      ]))
        if (types.has(key) && fitsType(value, types.get(key)))
          yield { values: withInput(value + 0), isOrdinary: false };
    }
  }
}

/** `types` has every input. One of unknown type may be an integer, so it gets whole numbers. */
export function* samplesFor(
  formulas: readonly Term[],
  types: ReadonlyMap<string, string | undefined>,
  valueOf: (term: Term, values: Sample['values']) => Numeric | undefined,
): Generator<Sample> {
  let count = 0;
  const draw = ([whole, fraction]: readonly [Draw, Draw], isOrdinary: boolean): Sample => {
    count++;
    const values = [...types].map(([key, type]): [string, number] => {
      const random = (mix(mix(hashText(key), count), count) >>> 1) & (2 ** 29 - 1);
      const { kind, bits, signed } = numberType(type);
      if (isFloating(type)) return [key, fraction(random)];
      return [
        key,
        kind === 'integer' ? whole(random) % 2 ** (bits - Number(signed)) : whole(random),
      ];
    });
    return { values: new Map(values), isOrdinary };
  };
  // With zeros for the rest, a sum reaches its bound without any rounding.
  yield* boundaries(draw([() => 0, () => 0], false), formulas, types, valueOf);
  for (let round = 0; round < ROUNDS; round++) {
    for (const draws of ORDINARY) {
      const sample = draw(draws, true);
      yield sample;
      if (round === 0) yield* boundaries(sample, formulas, types, valueOf);
    }
    for (const whole of LARGE) yield draw([whole, quarters], false);
  }
}

/** Inputs that only one side has, such as `w[12 + 3]` and `w[3]`, are taken for one another in order. */
export function withSameInputs({ port, c }: Terms): Term {
  const keysOf = (term: Term): Set<string> => new Set(inputsOf(term).map(({ key }) => key));
  const [own, other] = [keysOf(port), keysOf(c)];
  const [left, right] = [
    [...own].filter((key) => !other.has(key)),
    [...other].filter((key) => !own.has(key)),
  ];
  if (left.length !== right.length) return port;
  return replaced(port, (term) =>
    term.kind === 'input' ? { ...term, key: right[left.indexOf(term.key)] ?? term.key } : undefined,
  );
}
