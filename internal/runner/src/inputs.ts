// The inputs of one function. They depend on the seed and its name alone.
import { createHash } from 'node:crypto';
import { constantsOf, walk, type Description, type Routine } from '@realbits/description';
import { perObject } from '@realbits/utils';
import type { Parameter } from './plan/parameters.js';
import type { Subject } from './plan/subjects.js';
import { storedAs, ulpOf, type Input, type Value } from './values.js';

const SMALL = [0, 1, 2, 0.5, 3, 0.25, 10, 4, 5, 1.5, 0.1, 0.75, 7, 20, 100, 0.9, 40, 1000, 0.01];
const MOST_CONSTANTS = 400;

/** A word that the code compares with the bits of a float stands for that float. */
function floatsOfWord(word: number): number[] {
  if (!Number.isInteger(word) || word < 2 ** 20 || word >= 2 ** 32) return [];
  const view = new DataView(new ArrayBuffer(8));
  view.setUint32(0, word);
  return [view.getFloat32(0), view.getFloat64(0)];
}

function sizesIn(routines: readonly Routine[]): number[] {
  const values = constantsOf({ routines }).flatMap(({ value }) => [
    Math.abs(value),
    ...floatsOfWord(value).map(Math.abs),
  ]);
  return [...new Set(values.filter(Number.isFinite))].slice(0, MOST_CONSTANTS);
}

const sizesInFile = perObject(({ routines }: Description) => sizesIn(routines));

const constantsIn = perObject(({ ours, theirs, file, original }: Subject): number[] =>
  [
    ...new Set([
      ...sizesIn([theirs, ours]),
      ...sizesInFile(original),
      ...sizesInFile(file.compared.port),
    ]),
  ].slice(0, MOST_CONSTANTS),
);

/** NaN and the infinities are inputs only for C that looks for them. */
function specialsOf({ theirs }: Subject): number[] {
  const words: string[] = [];
  for (const { expression } of theirs.statements)
    walk(
      expression,
      (each) =>
        void words.push('operator' in each ? each.operator : 'text' in each ? each.text : ''),
    );
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  return [
    ...(has(/is_?nanf?$/i) ? [NaN] : []),
    ...(has(/is_?(?:inf|infinite|finite)f?$/i) ? [Infinity, -Infinity] : []),
  ];
}

export function isAllowed(value: Value, { type, range }: Parameter): boolean {
  if (!Object.is(storedAs(value, type), value)) return false;
  return (
    (!range || (value >= range[0] && value <= range[1])) &&
    (type.enumerators?.includes(Number(value)) ?? true)
  );
}

export class Inputs {
  private state: number;
  private readonly constants: readonly number[];
  private readonly specials: readonly number[];
  private readonly seen = new Set<Value | string | undefined>();

  /** Without `hasBigInts`, a 64-bit integer gets no value that a double cannot hold. */
  constructor(
    private readonly subject: Subject,
    seed: string,
    private readonly hasBigInts: boolean,
  ) {
    this.state =
      createHash('sha256').update(`${seed} ${subject.ours.name}`).digest().readUInt32LE() || 1;
    this.constants = constantsIn(subject);
    this.specials = specialsOf(subject);
  }

  /** Xorshift, from 0 up to 1. */
  private random(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  private readonly pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(this.random() * items.length)] as Item;

  private size({ type }: Parameter): number {
    const [kind, share] = [this.random(), this.random()];
    const isWhole = type.kind === 'integer';
    if (kind < 0.25) return this.pick(SMALL);
    if (kind < 0.45 && this.constants.length > 0) {
      // The function's own constants come first, and are drawn most often.
      const constant = this.constants[Math.floor(share ** 2 * this.constants.length)] as number;
      return (
        constant +
        (constant === 0 && !isWhole ? 0 : this.pick([0, 0, 1, -1]) * ulpOf(constant, type))
      );
    }
    if (kind < 0.6) return isWhole ? share * 40 : share;
    if (kind < 0.85)
      return isWhole
        ? 2 ** (share * 12)
        : Number((10 ** (share * 6 - 2.5)).toPrecision(this.pick([2, 3, 17])));
    if (isWhole)
      return this.pick([
        2 ** (share * type.bits),
        share * 2 ** type.bits,
        2 ** Math.round(share * type.bits) - this.pick([0, 1]),
      ]);
    return 2 ** ((share * 2 - 1) * this.pick([64, type.bits === 32 ? 127 : 1023]));
  }

  private value(parameter: Parameter): Value {
    const { type, range } = parameter;
    if (type.kind === 'floating' && !range && this.specials.length > 0 && this.random() < 0.02)
      return this.pick(this.specials);
    const drawn = type.enumerators
      ? this.pick(type.enumerators)
      : this.size(parameter) * (type.signed && this.random() < 0.3 ? -1 : 1);
    let value = storedAs(drawn, type);
    if (typeof value === 'bigint' && !Number.isSafeInteger(Number(value)))
      value = this.hasBigInts
        ? value ^ BigInt(Math.floor(this.random() * 2 ** 32))
        : value % 2n ** 53n;
    if (!range || (value >= range[0] && value <= range[1] && range[1] - range[0] !== 1))
      return value;
    const inside = range[0] + this.random() * (range[1] - range[0]);
    return storedAs(
      this.pick(
        [...range, inside, inside, inside, inside].map((each) =>
          type.kind === 'integer' ? Math.round(each) : each,
        ),
      ),
      type,
    );
  }

  private near(input: Input): Input {
    const { parameters } = this.subject;
    const changed = this.pick(parameters);
    return parameters.map((parameter, at) => {
      const old = input[at] as Value;
      if (parameter !== changed) return old;
      const moved = this.pick([
        Number(old) * (0.5 + this.random()),
        Number(old) + this.pick([1, -1]),
        -Number(old),
        Math.round(Number(old)),
        Number(this.pick(input)),
      ]);
      const value = storedAs(moved, parameter.type);
      return this.random() < 0.5 &&
        Number.isFinite(Number(value)) &&
        Math.abs(moved) < 2 ** 53 &&
        isAllowed(value, parameter)
        ? value
        : this.value(parameter);
    });
  }

  /** Each constant as it is, with either sign, at each parameter: a bound may differ at one value alone. */
  bounds(most: number): Input[] {
    const { parameters } = this.subject;
    const inputs = this.constants.slice(0, most).flatMap((size) =>
      [size, -size].flatMap((constant) =>
        parameters.flatMap((parameter) => {
          const value = storedAs(constant, parameter.type);
          const fits =
            isAllowed(value, parameter) &&
            (parameter.type.kind === 'floating'
              ? Number.isFinite(value)
              : Number(value) === constant);
          return fits
            ? [parameters.map((each) => (each === parameter ? value : this.value(each)))]
            : [];
        }),
      ),
    );
    return inputs.slice(0, most).filter(this.isFresh);
  }

  readonly isFresh = (input: Input): boolean => {
    const keys = input.map((value) => (Object.is(value, -0) ? '-0' : value));
    const key = keys.length > 1 ? keys.join() : keys[0];
    return this.seen.size < this.seen.add(key).size;
  };

  /** Half of them are near those of `promising`. There are fewer if the function has few inputs. */
  next(count: number, promising: readonly Input[]): Input[] {
    const inputs: Input[] = [];
    for (let tries = 0; inputs.length < count && tries < 4 * count; tries++) {
      const input =
        promising[0] && tries % 2
          ? this.near(this.pick(promising))
          : this.subject.parameters.map((each) => this.value(each));
      if (this.isFresh(input)) inputs.push(input);
    }
    return inputs;
  }
}
