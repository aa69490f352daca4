// The test cases of one function. They depend on nothing but the seed and the code, and none comes twice.
import { inputsOf, usesBigInts, type Binding, type InputSlot } from '../model/binding.js';
import { storedAs, type Value } from '../model/scalar.js';
import { isAllowed, withCall, type Call, type TestCase } from '../model/test-case.js';
import { domainOf, edgesOf } from './edges.js';
import type { Hints } from './hints.js';
import { NumberSource } from './numbers.js';
import { Random } from './random.js';

/** A function with few possible inputs is given up on after this many tries for each that is wanted. */
const TRIES_EACH = 4;

const keyOfValue = (value: Value): Value | string => (Object.is(value, -0) ? '-0' : value);

function keyOf(testCase: TestCase): Value | string {
  const [{ values }] = testCase;
  // Most functions take one number, which needs no string.
  return testCase.length === 1 && values.length === 1
    ? keyOfValue(values[0] as Value)
    : testCase.map((call) => call.values.map(keyOfValue).join()).join(';');
}

export class CaseGenerator {
  private readonly slots: readonly InputSlot[];
  private readonly random: Random;
  private readonly numbers: NumberSource;
  private readonly seen = new Set<Value | string>();

  constructor(
    private readonly binding: Binding,
    private readonly hints: Hints,
    seed: string,
  ) {
    this.slots = inputsOf(binding);
    this.random = new Random(`${seed} ${binding.port.name}`);
    this.numbers = new NumberSource(this.random, hints, usesBigInts(binding));
  }

  /** Whether it has not been seen yet. From now on it has. */
  readonly isFresh = (testCase: TestCase): boolean =>
    this.seen.size < this.seen.add(keyOf(testCase)).size;

  private callWith(valueOf: (slot: InputSlot) => Value): TestCase {
    return [{ binding: this.binding, values: this.slots.map(valueOf) }];
  }

  /** Small multiples of one number. Among them divisions come out even, where a rounding decides the whole part. */
  private multiples(): TestCase {
    const unit = 1 + Math.floor(this.random.next() * this.random.next() * 60);
    return this.callWith((slot) => {
      const value = storedAs(
        this.random.pick([1, unit, unit]) *
          Math.floor(this.random.next() * this.random.next() * 60),
        slot.type,
      );
      return isAllowed(value, slot) && !slot.named ? value : this.numbers.draw(slot);
    });
  }

  /** With one number of its last call changed. */
  private near(testCase: TestCase): TestCase {
    const { binding, values } = testCase.at(-1) as Call;
    const slots = inputsOf(binding);
    const changed = this.random.pick(slots);
    const moved = values.map((old, at) =>
      slots[at] === changed ? this.numbers.drawNear(old, values, changed) : old,
    );
    return withCall(testCase, testCase.length - 1, { binding, values: moved });
  }

  /** Every test case that there is, unless there are more than `most`. */
  all(most: number): TestCase[] | undefined {
    let rows: Value[][] = [[]];
    for (const slot of this.slots) {
      const domain = domainOf(slot, most);
      if (!domain || rows.length * domain.length > most) return undefined;
      rows = rows.flatMap((row) => domain.map((value) => [...row, value]));
    }
    return rows.map((values): TestCase => [{ binding: this.binding, values }]).filter(this.isFresh);
  }

  /** In each slot the edges of its type, and each constant with either sign: a bound may differ at one value alone. */
  bounds(most: number): TestCase[] {
    const cases = this.slots
      .flatMap((slot) =>
        edgesOf(slot)
          .filter(
            (value) =>
              usesBigInts(this.binding) ||
              typeof value === 'number' ||
              Number.isSafeInteger(Number(value)),
          )
          .map((value) =>
            this.callWith((each) => (each === slot ? value : this.numbers.draw(each))),
          ),
      )
      .slice(0, most >> 1);
    for (const size of this.hints.constants.slice(0, most))
      for (const constant of [size, -size])
        for (const slot of this.slots) {
          const value = storedAs(constant, slot.type);
          const isKept =
            slot.type.kind === 'floating' ? Number.isFinite(value) : Number(value) === constant;
          if (isKept && isAllowed(value, slot))
            cases.push(this.callWith((each) => (each === slot ? value : this.numbers.draw(each))));
        }
    return cases.slice(0, most).filter(this.isFresh);
  }

  /** Half of them are near those of `promising`. There are fewer if the function has few inputs. */
  next(count: number, promising: readonly TestCase[]): TestCase[] {
    const cases: TestCase[] = [];
    const draw = (slot: InputSlot): Value => this.numbers.draw(slot);
    for (let tries = 0; cases.length < count && tries < TRIES_EACH * count; tries++) {
      const testCase =
        promising[0] && tries % 2
          ? this.near(this.random.pick(promising))
          : tries % 4 === 2 && this.slots[1]
            ? this.multiples()
            : this.callWith(draw);
      if (this.isFresh(testCase)) cases.push(testCase);
    }
    return cases;
  }
}
