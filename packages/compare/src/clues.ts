// What the parts of a port can be looked for by, in C that has only been scanned and not parsed.
import type { Description, List } from './description.js';
import { weightOfDigits, weightOfName } from './evidence.js';
import { streamsOf } from './inline/match-routines.js';
import { baseName, hashName, mix } from './names.js';
import { hashSize, tellingDigits } from './numbers.js';
import { fingerprintOf, innerLists, outerLists, tableOf } from './tables/table.js';

/** Weights by feature. A feature is the hash of a name, a number, a run of numbers or a definition. */
export type Clues = ReadonlyMap<number, number>;

const SAMPLED_ENTRIES = 60;
const MAX_MEMBERS = 64;

/** The feature of a file that gives this name a value or a body. */
export const definitionFeature = (nameHash: number): number => mix(nameHash, 1);
export const fileFeature = (path: string): number => mix(hashName(baseName(path)).whole, 2);

function nameClues(name: string | undefined, weight: number): [number, number][] {
  if (!name) return [];
  const { whole, stem } = hashName(name);
  const own = weight * weightOfName(name);
  return [
    [definitionFeature(whole), own],
    ...(stem ? [[definitionFeature(stem), own / 3] as [number, number]] : []),
  ];
}

function tableClues([list, name]: [List, string | undefined]): Clues[] {
  const features = fingerprintOf(tableOf(list, name), SAMPLED_ENTRIES);
  const own = new Map([
    ...[...features].map((feature): [number, number] => [feature, 1.5]),
    ...nameClues(name, 3),
  ]);
  // The members of an object may each come from another file.
  return [
    own,
    ...(list.keyed && list.entries.length <= MAX_MEMBERS
      ? innerLists(list).flatMap(tableClues)
      : []),
  ];
}

/** One set for each function, table and named constant. */
export function cluesOf(port: Description): Clues[] {
  const routines = streamsOf(port).map(
    ({ routine, features }) => new Map([...features, ...nameClues(routine.name, 3)]),
  );
  const scalars = port.definitions.flatMap(({ name, value, fixed }) => {
    if (value.kind === 'list') return [];
    const digits = tellingDigits(value.written);
    if (!fixed && digits < 4) return [];
    return new Map([...nameClues(name, 4), [hashSize(value.written), weightOfDigits(digits)]]);
  });
  return [...routines, ...outerLists(port).flatMap(tableClues), ...scalars];
}
