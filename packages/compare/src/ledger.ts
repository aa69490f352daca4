import type { Constant, Description } from './description.js';
import { FILES } from './evidence.js';
import { isProven, isSameNumber, judge, type Floats, type Pair } from './judge.js';

/** A C file to compare with. */
export interface Original {
  readonly description: Description;
  /** The user has said that this very file is the port's source. */
  readonly isNamed: boolean;
  /** The paths of the headers that it includes. */
  readonly includes: ReadonlySet<string>;
}

/** What the steps of the pairing have found so far. */
export class Ledger {
  readonly pairs = new Map<Constant, Pair>();
  /** The C constants that have a counterpart. */
  readonly taken = new Set<Constant>();
  /** Those of them that only a variable's name has paired, which it may share with other values. */
  readonly borrowed = new Set<Constant>();
  private readonly evidence = new Map<Original, number>();

  constructor(private readonly floats: Floats) {}

  judge(port: Constant, original: Constant, sign = 1): Pair {
    return judge(port, original, this.floats, sign);
  }

  /** A use of a named constant also pairs that constant, if nothing else has. */
  record(pair: Pair): void {
    const { port, original, difference, sign } = pair;
    if (!isProven(pair)) return;
    this.pairs.set(port, pair);
    this.taken.add(original);
    if (original.definition) this.taken.add(original.definition);
    const { definition } = port;
    if (!definition || this.pairs.has(definition)) return;
    // The use may round the constant, so the verdict on the use stands if it is good.
    const direct = this.judge(definition, original, sign);
    this.record(difference || !isSameNumber(direct) ? direct : { ...direct, difference });
  }

  credit(original: Original, weight: number): void {
    this.evidence.set(original, this.evidenceFor(original) + weight);
  }

  /** How much says that the port file came from this C file. */
  evidenceFor(original: Original): number {
    return this.evidence.get(original) ?? 0;
  }

  isKin(original: Original, least: number = FILES.kin): boolean {
    return original.isNamed || this.evidenceFor(original) >= least;
  }
}
