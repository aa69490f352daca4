// What the parts of a port can be looked for by, in C that has only been scanned and not parsed.
import type { Description, List } from './description.js';
import { weightOfDigits, weightOfName } from './evidence.js';
import { streamsOf } from './inline/match-routines.js';
import { hashName, mix } from './names.js';
import { hashSize, isTrivial, rareDigits } from './numbers.js';
import { fingerprintOf, innerLists, outerLists, tableOf } from './tables/table.js';

/** Weights by feature. A feature is the hash of a name, a number, a run of numbers or a definition. */
type Clues = ReadonlyMap<number, number>;

/** A function, a table or a named constant of the port. */
export interface Part {
  readonly clues: Clues;
  /** Without any that are worth comparing, it only helps to tell where the others came from. */
  readonly hasConstants: boolean;
  /** The characters that it takes up, for a table. */
  readonly length?: number;
}

const SAMPLED_ENTRIES = 60;
const MAX_MEMBERS = 64;

/** The feature of a file that gives this name a value or a body. */
export const definitionFeature = (nameHash: number): number => mix(nameHash, 1);

function nameClues(name: string | undefined, weight: number): [number, number][] {
  if (!name) return [];
  const { whole, stem } = hashName(name);
  const own = weight * weightOfName(name);
  return [
    [definitionFeature(whole), own],
    ...(stem ? [[definitionFeature(stem), own / 3] as [number, number]] : []),
  ];
}

function tableParts([list, name]: [List, string | undefined]): Part[] {
  const features = fingerprintOf(tableOf(list, name), SAMPLED_ENTRIES);
  const own = new Map([
    ...[...features].map((feature): [number, number] => [feature, 1.5]),
    ...nameClues(name, 3),
  ]);
  // The members of an object may each come from another file.
  return [
    { clues: own, hasConstants: own.size > 2, length: list.end - list.start },
    ...(list.keyed && list.entries.length <= MAX_MEMBERS
      ? innerLists(list).flatMap(tableParts)
      : []),
  ];
}

export function partsOf(port: Description): Part[] {
  const routines = streamsOf(port).map(({ routine, features, occurrences }) => ({
    clues: new Map([...features, ...nameClues(routine.name, 3)]),
    hasConstants: occurrences.some(({ constant }) => !isTrivial(constant)),
  }));
  const tables = outerLists(port).flatMap(tableParts);
  const scalars = port.definitions.flatMap(({ name, value, fixed, scope }) => {
    if (value.kind === 'list') return [];
    const digits = rareDigits(value.written);
    if (!fixed && digits < 4) return [];
    const clues = new Map([
      ...nameClues(name, 4),
      [hashSize(value.written), weightOfDigits(digits)],
    ]);
    return { clues, hasConstants: !scope || !isTrivial(value) };
  });
  return [...routines, ...tables, ...scalars];
}
