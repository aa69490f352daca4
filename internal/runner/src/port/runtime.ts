// What the instrumented port calls: `reach` before each statement, and `value` at each watchpoint.
import { arithmetic } from './arithmetic.js';

/** The global under which the port finds it. */
export const RUNTIME = '$$realbits';

/** Thrown again at each statement, so that no `catch` of the port's can go on. */
export const TOO_LONG = new Error('too many steps');

const RECENT = 64;

class Runtime {
  readonly arithmetic = arithmetic;
  stepsLeft = Infinity;
  hasReachedNew = false;
  private unreported: number[] = [];
  private isReached = new Uint8Array(0);
  private readonly recent = new Int32Array(RECENT);
  private next = 0;
  /** Set while a cause is looked for. */
  observer: ((watchpoint: number, own: unknown) => unknown) | undefined;

  /** What each scope has handed over, so that a function in it can be called. */
  readonly offers = new Map<string, () => object>();

  offer(key: string, variables: () => object): void {
    this.offers.set(key, variables);
  }

  reach(statement: number): void {
    if (--this.stepsLeft < 0) throw TOO_LONG;
    this.recent[(this.next = (this.next + 1) % RECENT)] = statement;
    if (this.isReached[statement]) return;
    if (statement >= this.isReached.length) {
      const grown = new Uint8Array(2 * statement + 1);
      grown.set(this.isReached);
      this.isReached = grown;
    }
    this.isReached[statement] = 1;
    this.unreported.push(statement);
    this.hasReachedNew = true;
  }

  value(watchpoint: number, own: unknown): unknown {
    return this.observer ? this.observer(watchpoint, own) : own;
  }

  /** Forgets the statement that ran last, and gives it. */
  takeExit(): number {
    const exit = this.recent[this.next] as number;
    this.recent[this.next] = 0;
    return exit;
  }

  /** The statements that have run last, the latest first. */
  latest(): number[] {
    return Array.from(
      this.recent,
      (_, back) => this.recent[(this.next - back + RECENT) % RECENT] ?? 0,
    );
  }

  forgetReached(): void {
    this.isReached.fill(0);
    this.unreported = [];
  }

  /** The statements that were reached for the first time since the last call. */
  takeReached(): number[] {
    return this.unreported.splice(0);
  }
}

export const runtime = new Runtime();
