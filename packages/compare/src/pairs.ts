import type { Constant } from '@realbits/description';
import { isProven, isSameNumber, judge, type Floats, type Verdict } from './judge/bits.js';

/** What shows that two constants are counterparts. */
export type Reason = 'name' | 'table' | 'statement' | 'digits';

export interface Pair extends Verdict {
  readonly reason: Reason;
}

/** The constants that have a counterpart so far. The first pair of a constant stands. */
export class Pairs {
  readonly byPort = new Map<Constant, Pair>();
  /** The C constants that have a counterpart. */
  readonly taken = new Set<Constant>();
  /** The constants of either side that a table or a trial has judged, and that no later stage may pair anew. */
  readonly setAside = new Set<Constant | undefined>();
  private readonly portedNames = new Set<string>();
  private readonly likely = new Map<Constant, Pair>();

  constructor(private readonly floats: Floats) {}

  judge(port: Constant, original: Constant, sign = 1): Verdict {
    return judge(port, original, this.floats, sign);
  }

  /** For places at which a minus may as well be a subtraction. */
  judgeSizes(port: Constant, original: Constant): Verdict {
    // The same bits may also be signed on one side alone.
    const direct = this.judge(port, original);
    return direct.difference && port.value * original.value < 0
      ? this.judge(port, original, -1)
      : direct;
  }

  has(port: Constant): boolean {
    return this.byPort.has(port);
  }

  /** Whether the port has a constant that equals C's of this name. Any other of that name is then its own. */
  isPorted({ path }: Constant, name: string | undefined): boolean {
    return this.portedNames.has(`${path} ${name}`);
  }

  notePorted({ path }: Constant, name: string): void {
    this.portedNames.add(`${path} ${name}`);
  }

  /** A use of a named constant also pairs that constant, if nothing else has. */
  add(verdict: Verdict, reason: Reason): void {
    const { port, original, difference, sign } = verdict;
    if (!isProven(verdict)) return this.doubt(verdict, reason);
    this.taken.add(original);
    if (original.definition) this.taken.add(original.definition);
    if (this.has(port)) return;
    this.byPort.set(port, { port, original, difference, sign, reason });
    if (!port.definition || this.has(port.definition)) return;
    // The use may round the constant, so the verdict on the use stands if it is good.
    const direct = this.judge(port.definition, original, sign);
    this.add(difference || !isSameNumber(direct) ? direct : { ...direct, difference }, reason);
  }

  /** A likely counterpart with another value. It is shown, and is no finding. */
  doubt(verdict: Verdict, reason: Reason): void {
    if (verdict.difference && !this.likely.has(verdict.port))
      this.likely.set(verdict.port, { ...verdict, reason });
  }

  doubts(): Pair[] {
    return [...this.likely.values()]
      .filter(({ port }) => !this.has(port) && !(port.definition && this.has(port.definition)))
      .sort((a, b) => a.port.start - b.port.start);
  }
}
