// What the instrumented port calls: `reach` before each statement, and `value` at each site.

/** The global under which the port finds it. */
export const RUNTIME = '$$realbits';

/** Thrown again at each statement, so that no `catch` of the port's can go on. */
export const TOO_LONG = new Error('too many steps');

const RECENT = 64;

class Runtime {
  stepsLeft = Infinity;
  hasReachedNew = false;
  readonly reached = new Set<number>();
  private isReached = new Uint8Array(0);
  private readonly recent = new Int32Array(RECENT);
  private next = 0;
  /** Set while a cause is looked for. */
  observer: ((site: number, own: unknown) => unknown) | undefined;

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
    this.reached.add(statement);
    this.hasReachedNew = true;
  }

  value(site: number, own: unknown): unknown {
    return this.observer ? this.observer(site, own) : own;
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
    this.reached.clear();
  }
}

export const runtime = new Runtime();
