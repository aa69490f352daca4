// What a reading knows at one point. It can note what a header asks and changes, so that the same
// header need not be run again where it would get the same answers.
import type { Macro } from './macro.js';
import type { SourceFile } from './token.js';

interface Trace<Key, Value> {
  /** What was read before any change to it. */
  readonly asked: Map<Key, Value | undefined>;
  readonly changed: Map<Key, Value>;
}

class Table<Key, Value> {
  readonly entries = new Map<Key, Value>();
  trace: Trace<Key, Value> | undefined;

  get(key: Key): Value | undefined {
    const { trace } = this;
    const value = this.entries.get(key);
    if (trace && !trace.asked.has(key) && !trace.changed.has(key)) trace.asked.set(key, value);
    return value;
  }

  set(key: Key, value: Value): void {
    this.entries.set(key, value);
    this.trace?.changed.set(key, value);
  }
}

/** One trace for each table of a state. */
export type Traces = readonly Trace<unknown, unknown>[];

export class State {
  /** `false` for a name that is known not to be a macro. */
  readonly macros = new Table<string, Macro | false | undefined>();
  /** What `#pragma push_macro` has saved, the latest first. */
  readonly pushed = new Table<
    string,
    readonly { macro: Macro | false | undefined; isTentative: boolean }[]
  >();
  /** Apart from the macros, since two files that define a flag make two macros of it. */
  readonly defined = new Table<string, boolean | undefined>();
  /** Defined under an assumption, so a condition on one of them is undecided too. */
  readonly tentative = new Table<string, boolean>();
  readonly assumed = new Table<string, boolean>();
  readonly standardHeaders = new Table<string, true>();
  readonly once = new Table<SourceFile, true>();
  private readonly tables: readonly Table<unknown, unknown>[] = Object.values(this);

  define(name: string, macro: Macro | false | undefined): void {
    this.macros.set(name, macro);
    this.defined.set(name, macro === undefined ? undefined : macro !== false);
  }

  traced(work: () => void): Traces {
    const traces = this.tables.map(
      (table) => (table.trace = { asked: new Map(), changed: new Map() }),
    );
    work();
    for (const table of this.tables) table.trace = undefined;
    return traces;
  }

  /** Whether all that was asked would get the same answer now. */
  agreesWith(traces: Traces): boolean {
    return this.tables.every(({ entries }, at) => {
      for (const [key, value] of traces[at]?.asked ?? [])
        if (entries.get(key) !== value) return false;
      return true;
    });
  }

  repeat(traces: Traces): void {
    this.tables.forEach((table, at) => {
      traces[at]?.changed.forEach((value, key) => table.set(key, value));
    });
  }
}
