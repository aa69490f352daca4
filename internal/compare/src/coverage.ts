import {
  constantPartsOf,
  constantsOf,
  type Constant,
  type Description,
} from '@realbits/description';
import type { Pair } from './doubts/settle.js';
import { isTrivial } from './numbers.js';
import { leavesOf } from './values/typos.js';

export type State = 'equal' | 'different' | 'unpaired';
export type Coverage = Record<State, number>;

export interface ConstantState {
  readonly constant: Constant;
  readonly state: State;
  readonly pair: Pair | undefined;
}

const stateOf = (pair: Pair | undefined): State =>
  pair ? (pair.difference ? 'different' : 'equal') : 'unpaired';

/** Whether it brings digits of its own. A use of a named constant counts where that is defined. */
export const isCounted = (constant: Constant): boolean =>
  !isTrivial(constant) && leavesOf(constant).some(({ definition }) => !definition);

/** A folded expression without a counterpart counts by those of its parts that have one. */
function statesOf(constant: Constant, pairs: ReadonlyMap<Constant, Pair>): ConstantState[] {
  const pair = pairs.get(constant);
  const parts = pair ? [] : constantPartsOf(constant).flatMap((part) => statesOf(part, pairs));
  if (parts.some(({ state }) => state !== 'unpaired')) return parts;
  const counts = isCounted(constant) || (pair?.difference && !constant.definition);
  return counts ? [{ constant, state: stateOf(pair), pair }] : [];
}

export function allStates(
  portFile: Description,
  pairs: ReadonlyMap<Constant, Pair>,
): ConstantState[] {
  return constantsOf(portFile)
    .flatMap((constant) => statesOf(constant, pairs))
    .sort((a, b) => a.constant.start - b.constant.start);
}

export function coverageOf(states: readonly { readonly state: State }[]): Coverage {
  const coverage = { equal: 0, different: 0, unpaired: 0 };
  for (const { state } of states) coverage[state]++;
  return coverage;
}

/** The share that has a counterpart, rounded down so that 100 means all. Unset if there are none. */
export function pairedPercent({ equal, different, unpaired }: Coverage): number | undefined {
  const all = equal + different + unpaired;
  return all > 0 ? Math.floor(((equal + different) * 100) / all) : undefined;
}
