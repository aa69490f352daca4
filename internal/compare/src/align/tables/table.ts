// A list as the flat sequence that is aligned. Nesting is left out, since ports change it freely.
import {
  childrenOf,
  walk,
  type Constant,
  type Description,
  type Expression,
  type List,
} from '@realbits/description';
import { firstIndexPast, memoize } from '@realbits/utils';
import { hashName, looseName, mix } from '../../names.js';
import { distinctiveDigits, hashSize, keyOf } from '../../numbers.js';

export interface Table {
  readonly list: List;
  readonly name: string | undefined;
  /** Unset where the entry is a string, a name or a computed value. */
  readonly constants: readonly (Constant | undefined)[];
  /** Equal where two entries agree. */
  readonly keys: readonly number[];
  /** For each entry, the entry of `list` that it stands in. */
  readonly rows: readonly number[];
  readonly fields: readonly (string | undefined)[];
  /** Names place some of its entries, so their order says little. */
  readonly keyed: boolean;
  /** Its length is not certain, or says nothing about a port's. */
  readonly loose: boolean;
  /** −1 if the keys are those of the negated entries. */
  readonly sign: number;
}

/** No constant has such a key: it is too large to be a word, and too precise to be a float. */
const keyOfWord = (text: string): number => 2 ** 40 + hashName(text).whole + 0.5;

export function tableOf(list: List, name: string | undefined): Table {
  const constants: (Constant | undefined)[] = [];
  const keys: number[] = [];
  const rows: number[] = [];
  const fields: (string | undefined)[] = [];
  let [keyed, loose] = [false, false];

  function add(entry: Expression, row: number, field: string | undefined): void {
    if (entry.kind === 'list' || entry.kind === 'call') return addAll(entry, row, field);
    if (field !== undefined) fields[keys.length] = looseName(field);
    constants.push(entry.kind === 'constant' ? entry : undefined);
    rows.push(row);
    if (entry.kind === 'constant') keys.push(keyOf(entry.value));
    else keys.push(keyOfWord('text' in entry ? entry.text : entry.operator));
  }

  function addAll(group: Expression, row: number | undefined, field?: string): void {
    const inner = group.kind === 'list' ? group : undefined;
    keyed ||= inner?.keyed ?? false;
    loose ||= inner?.loose ?? false;
    const entries = childrenOf(group);
    entries.forEach((entry, at) => {
      const key = inner?.keys?.[at];
      // An object names a row by its key, where C starts the row with a string.
      if (key && inner?.keyed && entry.kind === 'list')
        add({ kind: 'string', text: key }, row ?? at, undefined);
      add(entry, row ?? at, key ?? (entries.length === 1 ? field : undefined));
    });
  }
  addAll(list, undefined);
  return { list, name, constants, keys, rows, fields, keyed, loose, sign: 1 };
}

/** The row that an entry stands in, and how many entries that has. */
export function rowAt(
  { list, rows }: Table,
  at: number,
): { entry: Expression | undefined; length: number } {
  const row = rows[at] ?? -1;
  const length =
    firstIndexPast(rows, (each) => each > row) - firstIndexPast(rows, (each) => each >= row);
  return { entry: list.entries[row], length };
}

export function negated(table: Table): Table {
  const keys = table.keys.map((key, at) => {
    const value = table.constants[at]?.value;
    return value ? keyOf(-value) : key;
  });
  return { ...table, keys, sign: -1 };
}

/** The lists that stand in no other, with the names they are given. */
export const outerLists = memoize(
  ({ routines, definitions }: Description): [List, string | undefined][] => {
    const names = new Map<Expression, string>();
    for (const { name, value } of definitions) if (value.kind === 'list') names.set(value, name);
    const lists: [List, string | undefined][] = [];
    for (const { expression } of routines.flatMap(({ statements }) => statements)) {
      walk(expression, (each) => {
        if (each.kind === 'list') lists.push([each, names.get(each)]);
        return each.kind !== 'list';
      });
    }
    return lists;
  },
);

const labelOf = ({ entries: [first] }: List): string | undefined =>
  first?.kind === 'string' ? first.text : undefined;

/** The lists directly inside a list, each named by its key or by the string it starts with. */
export function innerLists({ entries, keys }: List): [List, string | undefined][] {
  const lists: [List, string | undefined][] = [];
  entries.forEach((entry, at) => {
    walk(entry, (each) => {
      if (each.kind === 'list') lists.push([each, (each === entry && keys?.[at]) || labelOf(each)]);
      return each.kind !== 'list';
    });
  });
  return lists;
}

const DISTINCTIVE = 3;

/**
 * What a sequence of numbers can be found by, in either direction: each distinctive number, and each
 * run of three that has none.
 */
export class Fingerprinter {
  private run = 0;
  private previous = 0;
  private beforeThat = 0;

  constructor(private readonly add: (feature: number) => void) {}

  take(value: number): void {
    const hash = hashSize(value);
    const isSmall = Math.abs(value) < 100 && Number.isInteger(value);
    if (!isSmall && distinctiveDigits(value) >= DISTINCTIVE) {
      this.add(mix(hash, 2));
      this.run = 0;
    } else if (++this.run >= 3) this.add(mix(this.previous, hash + this.beforeThat));
    [this.beforeThat, this.previous] = [this.previous, hash];
  }
}

/** A long table is known by its two ends and by stretches in between. */
export function fingerprintOf({ constants }: Table, most: number): Set<number> {
  const features = new Set<number>();
  const stretch = Math.min(constants.length, most);
  const parts = stretch < constants.length ? 4 : 1;
  for (let part = 0; part < parts; part++) {
    const fingerprinter = new Fingerprinter((feature) => features.add(feature));
    const length = Math.floor(stretch / parts);
    const start = Math.floor(((constants.length - length) * part) / Math.max(parts - 1, 1));
    for (const constant of constants.slice(start, start + length)) {
      if (constant) fingerprinter.take(constant.written);
    }
  }
  return features;
}
