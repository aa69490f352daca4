// Finds the smallest set of watchpoints whose C values make the port's result agree.
//
// 0. Leave out the watchpoints whose iterations are not C's: the port runs them more often, less often, or in
//    another order. A value of C's would go to the wrong iteration there.
// 1. Give the port C's value at every watchpoint. Each watchpoint then works on the right inputs, so those that
//    still diverge are the suspects, and no fault hides another.
// 2. Pass over conditions that the port has merely negated, since C's value sends it astray there.
// 3. Drop each suspect that the agreement does not need. Those are code that the port arranges otherwise.
import { firstFarOutput } from '../compare/outcomes.js';
import { isNear, ULPS } from '../compare/tolerances.js';
import type { Divergence, Log, Recording, Replay } from './observer.js';

export interface Attribution {
  /** None if the difference is only rounding that has added up. */
  readonly causes: ReadonlyMap<number, Divergence>;
  /** Both sides' values at each watchpoint, with C's given at the causes. */
  readonly values: Replay['values'];
}

/** With more suspects than this, the two are not the same code. It bounds the runs for one input. */
const MOST_SUSPECTS = 40;

const MOST_PRUNINGS = 4;

export type Replayer = (recording: Recording, isGiven: (point: number) => boolean) => Replay;

function inStep(whole: Recording, replay: Replayer): Recording {
  let recording = whole;
  for (let round = 0; round < MOST_PRUNINGS; round++) {
    const { iterations, reordered, answer } = replay(recording, () => true);
    // One watchpoint that is out of step can put those after it out of step, so reordered calls go first.
    const isOut = ([point, { kind, routine, values }]: [number, Log]): boolean =>
      reordered.size > 0
        ? reordered.has(routine)
        : kind !== 'constant' &&
          answer !== undefined &&
          (iterations.get(point) ?? values.length) !== values.length;
    const kept = [...recording.watchpoints].filter((entry) => !isOut(entry));
    if (kept.length === recording.watchpoints.size) break;
    recording = { ...recording, watchpoints: new Map(kept) };
  }
  return recording;
}

export function findCauses(whole: Recording, replay: Replayer): Attribution | undefined {
  const recording = inStep(whole, replay);
  const attribution = smallestSet(recording, (isGiven) => replay(recording, isGiven));
  if (attribution || recording === whole) return attribution;
  // A condition that the port has negated also puts watchpoints out of step. A cause that holds alone is safe even so.
  const other = smallestSet(whole, (isGiven) => replay(whole, isGiven));
  return other?.causes.size === 1 ? other : undefined;
}

function smallestSet(
  recording: Recording,
  replay: (isGiven: (point: number) => boolean) => Replay,
): Attribution | undefined {
  const { outputs, spreads, watchpoints } = recording;
  const agrees = ({ answer }: Replay): boolean =>
    !!answer && firstFarOutput(outputs, answer, recording.values, spreads) < 0;
  const alone = replay(() => false);
  if (agrees(alone)) return { causes: new Map(), values: alone.values };

  /** How well a run has kept to C's path, apart from one condition. A run that strays also misses the faults on that path. */
  const inStepCount = ({ iterations }: Replay, test: number): number =>
    [...watchpoints].filter(
      ([point, { values }]) => point !== test && iterations.get(point) === values.length,
    ).length;
  const passedOver = new Set<number>();
  const tried = new Set<number>();
  let full = replay(() => true);
  for (;;) {
    const test = [...full.divergences.keys()].find(
      (point) => watchpoints.get(point)?.kind === 'test' && !tried.has(point),
    );
    if (test === undefined || tried.add(test).size > MOST_SUSPECTS) break;
    const without = replay((point) => point !== test && !passedOver.has(point));
    const gain = inStepCount(without, test) - inStepCount(full, test);
    const isNoWorse = gain === 0 && without.divergences.size <= full.divergences.size;
    if (gain <= 0 && !(agrees(without) && (isNoWorse || !agrees(full)))) continue;
    passedOver.add(test);
    full = without;
  }
  const kept = new Set([...full.divergences.keys()].filter((point) => !passedOver.has(point)));
  if (!agrees(full) || kept.size > MOST_SUSPECTS) return undefined;

  /** A later cause overwrites whatever reaches it, so it must still get the inputs that it got before. */
  const isUndisturbed = ({ divergences }: Replay, point: number): boolean => {
    const [before, now] = [full.divergences.get(point), divergences.get(point)];
    const { type } = watchpoints.get(point) as Log;
    return (
      !before ||
      !now ||
      (now.iteration === before.iteration && isNear(now.port, before.port, type, ULPS.ofResult))
    );
  };
  let best = full;
  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    for (const suspect of [...kept]) {
      const without = replay((point) => point !== suspect && kept.has(point));
      const others = [...kept].filter((point) => point !== suspect);
      if (!agrees(without) || !others.every((point) => isUndisturbed(without, point))) continue;
      kept.delete(suspect);
      best = without;
    }
  }
  const causes = new Map([...best.divergences].filter(([point]) => kept.has(point)));
  return causes.size > 0 ? { causes, values: best.values } : undefined;
}
