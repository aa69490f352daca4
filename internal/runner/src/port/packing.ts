// Test cases and outcomes as a few long lists, which cross to another process far faster than many objects.
import { inputsOf, type Binding } from '../model/binding.js';
import type { PortOutcome } from '../model/outcome.js';
import type { Value } from '../model/scalar.js';
import type { Call, TestCase } from '../model/test-case.js';

export interface PackedCases {
  readonly bindings: readonly Binding[];
  /** For each test case its count of calls, and then for each call the place of its binding and its inputs. */
  readonly words: readonly Value[];
}

/** For a plain answer `isNew`, its exit, the count of its values, and those. For any other outcome, itself. */
export type PackedOutcomes = readonly (Value | boolean | PortOutcome)[];

export function packCases(testCases: readonly TestCase[]): PackedCases {
  const bindings: Binding[] = [];
  const words: Value[] = [];
  for (const calls of testCases) {
    words.push(calls.length);
    for (const { binding, values } of calls) {
      if (!bindings.includes(binding)) bindings.push(binding);
      words.push(bindings.indexOf(binding));
      for (const value of values) words.push(value);
    }
  }
  return { bindings, words };
}

export function unpackCases({ bindings, words }: PackedCases): TestCase[] {
  const testCases: TestCase[] = [];
  for (let at = 0; at < words.length;) {
    const calls: Call[] = [];
    for (let left = words[at++] as number; left > 0; left--) {
      const binding = bindings[words[at++] as number] as Binding;
      calls.push({ binding, values: words.slice(at, (at += inputsOf(binding).length)) });
    }
    testCases.push(calls as unknown as TestCase);
  }
  return testCases;
}

export function packOutcomes(outcomes: readonly PortOutcome[]): PackedOutcomes {
  const words: PackedOutcomes[number][] = [];
  for (const outcome of outcomes) {
    if (outcome.status !== 'answered' || outcome.replaced) words.push(outcome);
    else {
      words.push(outcome.isNew, outcome.exit, outcome.values.length);
      for (const value of outcome.values) words.push(value);
    }
  }
  return words;
}

export function unpackOutcomes(words: PackedOutcomes): PortOutcome[] {
  const outcomes: PortOutcome[] = [];
  for (let at = 0; at < words.length;) {
    const first = words[at++] as boolean | PortOutcome;
    if (typeof first !== 'boolean') outcomes.push(first);
    else {
      const exit = words[at++] as number;
      const count = words[at++] as number;
      outcomes.push({
        status: 'answered',
        isNew: first,
        exit,
        values: words.slice(at, (at += count)) as Value[],
      });
    }
  }
  return outcomes;
}
