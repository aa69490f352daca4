// Makes a differing input simple enough to check by hand.
import { isAllowed } from './inputs.js';
import { Judge, type Sample } from './judge.js';
import { spell, storedAs, type Value } from './values.js';

const ROUNDS = 6;

const costOf = (value: Value): number =>
  spell(value).length +
  Math.min(0.9, Math.abs(Math.log2(Math.abs(Number(value)) || 1)) / 100) +
  (Number.isFinite(Number(value)) ? 0 : 9);

/** The shorter first. */
export const bySimplicity = (a: Sample, b: Sample): number =>
  a.input.reduce<number>((sum, value, at) => sum + costOf(value) - costOf(b.input[at] as Value), 0);

function simplerThan(value: Value): number[] {
  const size = Number(value);
  const rounded = [1, 2, 3, 5].map((digits) => Number(size.toPrecision(digits)));
  return [
    0,
    1,
    2,
    -1,
    3,
    0.5,
    10,
    -0.5,
    ...rounded,
    Math.round(size),
    Math.round(size * 8) / 8,
    Math.abs(size),
    Math.round(size / 10),
    Math.sign(size) * Math.round(Math.sqrt(Math.abs(size))),
  ];
}

/** `keeps` is asked of each simpler input that differs too. */
export async function shrink(
  judge: Judge,
  start: Sample,
  keeps: (sample: Sample) => Promise<boolean>,
): Promise<Sample> {
  let best = start;
  for (let round = 0; round < ROUNDS && best.port.status !== 'crashed'; round++) {
    const { input } = best;
    const candidates = judge.subject.parameters.flatMap((parameter, at) =>
      [...new Set(simplerThan(input[at] as Value).map((each) => storedAs(each, parameter.type)))]
        .filter(
          (value) =>
            isAllowed(value, parameter) &&
            costOf(value) < costOf(input[at] as Value) &&
            Number.isFinite(Number(value)),
        )
        .map((value) => input.with(at, value)),
    );
    const differing = (await judge.judge(candidates))
      .filter(({ verdict }) => verdict === start.verdict)
      .sort(bySimplicity);
    const before = best;
    for (const sample of differing.slice(0, 4))
      if (best === before && (await keeps(sample))) best = sample;
    if (best === before) break;
  }
  return best;
}
