// Finds the smallest set of sites whose C values make the port's result agree.
//
// 0. Leave out the sites whose turns are not C's: the port runs them more often, less often, or in
//    another order. A value of C's would go to the wrong turn there.
// 1. Give the port C's value at every site. Each site then works on the right inputs, so those that
//    still depart are the suspects, and no fault hides another.
// 2. Pass over conditions that the port has merely negated, since C's value sends it astray there.
// 3. Drop each suspect that the agreement does not need. Those are code that the port arranges otherwise.
import { isNear, type Value } from '../values.js';
import type { Departure, Log, Script } from './observer.js';

export interface Replay {
  /** Unset if the port gave no number. */
  readonly value: Value | undefined;
  readonly departures: ReadonlyMap<number, Departure>;
  readonly values: ReadonlyMap<number, readonly [Value, Value]>;
  readonly turns: ReadonlyMap<number, number>;
  readonly reordered: ReadonlySet<number>;
}

export interface Proof {
  /** None if the difference is only rounding that has added up. */
  readonly causes: ReadonlyMap<number, Departure>;
  /** Both sides' values at each site, with C's given at the causes. */
  readonly values: Replay['values'];
}

/** With more suspects than this, the two are not the same code. It bounds the runs for one input. */
const MOST_SUSPECTS = 40;
export const ULPS_OF_A_RESULT = 16;

const MOST_PRUNINGS = 4;

type Replayer = (script: Script, isGiven: (site: number) => boolean) => Replay;

function inStep(whole: Script, replay: Replayer): Script {
  let script = whole;
  for (let round = 0; round < MOST_PRUNINGS; round++) {
    const { turns, reordered, value } = replay(script, () => true);
    // One site that is out of step can put those after it out of step, so reordered calls go first.
    const isOut = ([site, { kind, routine, values }]: [number, Log]): boolean =>
      reordered.size > 0
        ? reordered.has(routine)
        : kind !== 'constant' &&
          value !== undefined &&
          (turns.get(site) ?? values.length) !== values.length;
    const kept = [...script.sites].filter((entry) => !isOut(entry));
    if (kept.length === script.sites.size) break;
    script = { ...script, sites: new Map(kept) };
  }
  return script;
}

export function findCauses(whole: Script, replay: Replayer): Proof | undefined {
  const script = inStep(whole, replay);
  const proof = smallestSet(script, (isGiven) => replay(script, isGiven));
  if (proof || script === whole) return proof;
  // A condition that the port has negated also puts sites out of step. A cause that holds alone is safe even so.
  const other = smallestSet(whole, (isGiven) => replay(whole, isGiven));
  return other?.causes.size === 1 ? other : undefined;
}

function smallestSet(
  script: Script,
  replay: (isGiven: (site: number) => boolean) => Replay,
): Proof | undefined {
  const { result, sites } = script;
  const agrees = ({ value }: Replay): boolean =>
    value !== undefined &&
    isNear(value, result.value, result.type, ULPS_OF_A_RESULT, result.spread);
  const alone = replay(() => false);
  if (agrees(alone)) return { causes: new Map(), values: alone.values };

  /** How well a run has kept to C's path, apart from one condition. A run that strays also misses the faults on that path. */
  const inStepCount = ({ turns }: Replay, test: number): number =>
    [...sites].filter(([site, { values }]) => site !== test && turns.get(site) === values.length)
      .length;
  const passedOver = new Set<number>();
  const tried = new Set<number>();
  let full = replay(() => true);
  for (;;) {
    const test = [...full.departures.keys()].find(
      (site) => sites.get(site)?.kind === 'test' && !tried.has(site),
    );
    if (test === undefined || tried.add(test).size > MOST_SUSPECTS) break;
    const without = replay((site) => site !== test && !passedOver.has(site));
    const gain = inStepCount(without, test) - inStepCount(full, test);
    const isNoWorse = gain === 0 && without.departures.size <= full.departures.size;
    if (gain <= 0 && !(agrees(without) && (isNoWorse || !agrees(full)))) continue;
    passedOver.add(test);
    full = without;
  }
  const kept = new Set([...full.departures.keys()].filter((site) => !passedOver.has(site)));
  if (!agrees(full) || kept.size > MOST_SUSPECTS) return undefined;

  /** A later cause overwrites whatever reaches it, so it must still get the inputs that it got before. */
  const isUndisturbed = ({ departures }: Replay, site: number): boolean => {
    const [before, now] = [full.departures.get(site), departures.get(site)];
    const { type } = sites.get(site) ?? result;
    return (
      !before ||
      !now ||
      (now.turn === before.turn && isNear(now.ours, before.ours, type, ULPS_OF_A_RESULT))
    );
  };
  let best = full;
  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    for (const suspect of [...kept]) {
      const without = replay((site) => site !== suspect && kept.has(site));
      const others = [...kept].filter((site) => site !== suspect);
      if (!agrees(without) || !others.every((site) => isUndisturbed(without, site))) continue;
      kept.delete(suspect);
      best = without;
    }
  }
  const causes = new Map([...best.departures].filter(([site]) => kept.has(site)));
  return causes.size > 0 ? { causes, values: best.values } : undefined;
}
