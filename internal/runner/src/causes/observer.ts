// Watches one run of the port beside what C has logged, and gives it C's values.
import type { NumberType } from '@realbits/description';
import type { CSite } from '../c/shim.js';
import { isNear, type Value } from '../values.js';

export interface Log {
  readonly kind: CSite['kind'] | 'constant';
  readonly type: NumberType;
  readonly values: readonly Value[];
  /** The same for all the sites of a function. */
  readonly routine: number;
}

/** What C did on one input, by the sites of the port. */
export interface Script {
  /** The values of each lined-up site in their order. A constant's one value holds for every turn. */
  readonly sites: ReadonlyMap<number, Log>;
  readonly result: { readonly value: Value; readonly type: NumberType; readonly spread: number };
}

/** The first turn on which a site has worked out another value than C's. */
export interface Departure {
  readonly turn: number;
  readonly ours: Value;
  readonly theirs: Value;
  /** The sites and the statements that ran before it, the latest first. */
  readonly earlierSites: readonly number[];
  readonly earlierStatements: readonly number[];
}

/** One statement rounds a few times. */
export const ULPS_OF_A_SITE = 8;

const NEAR_TURNS = 8;

export class Observer {
  /** In the order in which they came. */
  readonly departures = new Map<number, Departure>();
  /** For each site, both values on its first turn, or on the first that departs. */
  readonly firstValues = new Map<number, readonly [Value, Value]>();
  readonly turns = new Map<number, number>();
  /** The functions that the port calls with C's arguments in another order, which C leaves open. */
  readonly reordered = new Set<number>();
  private readonly lastRun = new Map<number, number>();
  private clock = 0;

  /** A site that `isGiven` gets C's value where it departs. Every site gets it where only rounding parts the two. */
  constructor(
    private readonly script: Script,
    private readonly isGiven: (site: number) => boolean,
    private readonly latestStatements: () => number[],
  ) {}

  private depart(site: number, turn: number, ours: Value, theirs: Value): void {
    const earlierSites = [...this.lastRun].sort(([, a], [, b]) => b - a).map(([each]) => each);
    this.departures.set(site, {
      turn,
      ours,
      theirs,
      earlierSites,
      earlierStatements: this.latestStatements(),
    });
    this.firstValues.set(site, [ours, theirs]);
  }

  private valueAt(site: number, own: unknown): unknown {
    const logged = this.script.sites.get(site);
    if (!logged) return own;
    const turn = this.turns.get(site) ?? 0;
    this.turns.set(site, turn + 1);
    const { type, kind, values } = logged;
    const [isTest, isConstant] = [kind === 'test', kind === 'constant'];
    const theirs = values[isConstant ? 0 : turn];
    const isScalar =
      isTest || own === undefined || ['number', 'bigint', 'boolean'].includes(typeof own);
    if (theirs === undefined || !isScalar) return own;
    const isTruth = isTest || typeof own === 'boolean';
    const ours = isTruth ? Number(Boolean(own)) : typeof own === 'bigint' ? own : Number(own);
    if (turn === 0) this.firstValues.set(site, [ours, theirs]);
    if (isTruth ? !!ours === !!theirs : isNear(ours, theirs, type, ULPS_OF_A_SITE))
      return type.kind === 'floating' && !isTruth && typeof own === 'number' ? theirs : own;
    if (
      kind === 'parameter' &&
      !isTruth &&
      values
        .slice(Math.max(0, turn - NEAR_TURNS), turn + NEAR_TURNS)
        .some((each) => isNear(ours, each, type, ULPS_OF_A_SITE))
    )
      this.reordered.add(logged.routine);
    if (!this.departures.has(site)) this.depart(site, turn, ours, theirs);
    if (!this.isGiven(site)) return own;
    if (isTruth) return Boolean(theirs);
    return typeof own === 'bigint' && type.kind === 'integer' ? BigInt(theirs) : Number(theirs);
  }

  readonly observe = (site: number, own: unknown): unknown => {
    const value = this.valueAt(site, own);
    this.lastRun.set(site, this.clock++);
    return value;
  };
}
