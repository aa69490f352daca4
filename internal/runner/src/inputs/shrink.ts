// Makes a test case simple enough to check by hand: fewer calls first, and then shorter numbers.
import { memoize } from '@realbits/utils';
import { inputsOf, type InputSlot } from '../model/binding.js';
import { spell, storedAs, type Value } from '../model/scalar.js';
import { isAllowed, withCall, type TestCase } from '../model/test-case.js';

const ROUNDS = 6;
/** More than all the numbers of a call could save. */
const COST_OF_A_CALL = 1e6;

/** Its length as text. Of two as long, the one nearer to 1 is simpler, and a finite one beats all others. */
const costOf = (value: Value): number =>
  spell(value).length +
  Math.min(0.9, Math.abs(Math.log2(Math.abs(Number(value)) || 1)) / 100) +
  (Number.isFinite(Number(value)) ? 0 : 9);

const costOfCase = memoize((testCase: TestCase): number =>
  testCase.reduce(
    (sum, { values }) => values.reduce<number>((own, value) => own + costOf(value), sum),
    COST_OF_A_CALL * (testCase.length - 1),
  ),
);

/** The simpler first. */
export const bySimplicity = (a: TestCase, b: TestCase): number => costOfCase(a) - costOfCase(b);

function simplerValues(value: Value, slot: InputSlot): Value[] {
  const size = Number(value);
  const guesses = [
    ...[0, 1, 2, -1, 3, 0.5, 10, -0.5],
    ...[1, 2, 3, 5].map((digits) => Number(size.toPrecision(digits))),
    Math.round(size),
    Math.round(size * 8) / 8,
    Math.abs(size),
    Math.round(size / 10),
    Math.sign(size) * Math.round(Math.sqrt(Math.abs(size))),
  ];
  return [...new Set(guesses.map((guess) => storedAs(guess, slot.type)))].filter(
    (each) =>
      isAllowed(each, slot) && costOf(each) < costOf(value) && Number.isFinite(Number(each)),
  );
}

/** Each with one call left out, or with one simpler number. */
function simplerCases(testCase: TestCase): TestCase[] {
  const shorter = testCase[1]
    ? testCase.map((_, at) => testCase.toSpliced(at, 1) as unknown as TestCase)
    : [];
  const smaller = testCase.flatMap(({ binding, values }, callAt) =>
    inputsOf(binding).flatMap((slot, at) =>
      simplerValues(values[at] as Value, slot).map((value) =>
        withCall(testCase, callAt, { binding, values: values.with(at, value) }),
      ),
    ),
  );
  return [...shorter, ...smaller].sort(bySimplicity);
}

/** `firstFailing` is given candidates, the simplest first, and picks one that still shows the fault. */
export async function shrink<Failing extends { readonly testCase: TestCase }>(
  start: Failing,
  firstFailing: (candidates: readonly TestCase[]) => Promise<Failing | undefined>,
): Promise<Failing> {
  let best = start;
  for (let round = 0; round < ROUNDS + start.testCase.length - 1; round++) {
    const simpler = await firstFailing(simplerCases(best.testCase));
    if (!simpler) break;
    best = simpler;
  }
  return best;
}
