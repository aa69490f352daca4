// What a part of a program is looked up by: the hashes of its names, numbers and runs of numbers.
import {
  constantPartsOf,
  walk,
  type Constant,
  type Description,
  type List,
  type Routine,
} from '@realbits/description';
import { memoize } from '@realbits/utils';
import { hashName, mix } from '../names.js';
import { hashSize, isTrivial, rareDigits } from '../numbers.js';
import { weightOfDigits, weightOfName } from '../thresholds.js';
import { isTable } from './steps.js';
import { fingerprintOf, innerLists, outerLists, tableOf } from './tables/table.js';

/** Weights by feature. */
export type Features = ReadonlyMap<number, number>;

/** A function, a table or a named constant of the port. */
export interface Part {
  readonly features: Features;
  /** Without anything to compare, it only helps to tell where the others came from. */
  readonly isCompared: boolean;
  /** The characters that it takes up, for a table. */
  readonly length?: number;
}

const SAMPLED_ENTRIES = 60;
const MAX_MEMBERS = 64;

/** The feature of a file that gives this name a value or a body. */
export const definitionFeature = (nameHash: number): number => mix(nameHash, 1);

export interface RoutineFeatures {
  readonly features: Features;
  readonly total: number;
  readonly hasConstants: boolean;
  readonly hasArithmetic: boolean;
}

export const featuresOf = memoize(({ statements }: Routine): RoutineFeatures => {
  const features = new Map<number, number>();
  let [hasConstants, hasArithmetic] = [false, false];
  const addName = (name: string): unknown =>
    name && features.set(hashName(name).whole, weightOfName(name));
  function addConstant(constant: Constant): void {
    if (constant.name) addName(constant.name);
    else constantPartsOf(constant).forEach(addConstant);
    if (isTrivial(constant)) return;
    hasConstants = true;
    features.set(hashSize(constant.written), weightOfDigits(rareDigits(constant.written)));
  }
  for (const { expression } of statements) {
    walk(expression, (each) => {
      if (each.kind === 'constant') addConstant(each);
      else if (each.kind === 'list') return !isTable(each);
      else if ('text' in each) addName(each.text);
      else if (each.kind === 'call') addName(each.operator);
      else hasArithmetic ||= /^[-+*/<>^&|]/.test(each.operator);
      return true;
    });
  }
  const total = [...features.values()].reduce((a, b) => a + b, 0);
  return { features, total, hasConstants, hasArithmetic };
});

function nameFeatures(name: string | undefined, weight: number): [number, number][] {
  if (!name) return [];
  const { whole, stem } = hashName(name);
  const own = weight * weightOfName(name);
  return [
    [definitionFeature(whole), own],
    ...(stem ? [[definitionFeature(stem), own / 3] as [number, number]] : []),
  ];
}

function tableParts([list, name]: [List, string | undefined]): Part[] {
  const fingerprint = fingerprintOf(tableOf(list, name), SAMPLED_ENTRIES);
  const features = new Map([
    ...[...fingerprint].map((feature): [number, number] => [feature, 1.5]),
    ...nameFeatures(name, 3),
  ]);
  // The members of an object may each come from another file.
  return [
    { features, isCompared: features.size > 2, length: list.end - list.start },
    ...(list.keyed && list.entries.length <= MAX_MEMBERS
      ? innerLists(list).flatMap(tableParts)
      : []),
  ];
}

/** What the port can be looked for by, in C that has only been scanned and not parsed. */
export function partsOf(portFile: Description, withArithmetic: boolean): Part[] {
  const routines = portFile.routines.map((routine) => {
    const { features, hasConstants, hasArithmetic } = featuresOf(routine);
    return {
      features: new Map([
        ...features,
        ...nameFeatures(routine.name, 3),
        ...(routine.owner ? [[hashName(routine.owner).whole, 3] as const] : []),
      ]),
      isCompared: hasConstants || (withArithmetic && hasArithmetic),
    };
  });
  const scalars = portFile.definitions.flatMap(({ name, value, fixed, scope }) => {
    if (value.kind === 'list') return [];
    const digits = rareDigits(value.written);
    if (!fixed && digits < 4) return [];
    const features = new Map([
      ...nameFeatures(name, 4),
      [hashSize(value.written), weightOfDigits(digits)],
    ]);
    return { features, isCompared: !scope || !isTrivial(value) };
  });
  return [...routines, ...outerLists(portFile).flatMap(tableParts), ...scalars];
}
