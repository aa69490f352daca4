// The values that the code of a function makes worth trying.
import {
  constantsOf,
  walk,
  type Description,
  type Expression,
  type Routine,
} from '@realbits/description';
import { memoize } from '@realbits/utils';
import type { FunctionPair } from '../reading/port-file.js';

export interface Hints {
  /** Without their signs. The function's own come first, and then those of both files. */
  readonly constants: readonly number[];
  /** NaN and the infinities, which are inputs only for a function that looks for them. */
  readonly specials: readonly number[];
}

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

const sizesInFile = memoize(({ routines }: Description) => sizesIn(routines));

/** The shift and the mask with which code takes a float's exponent from its bits. */
const EXPONENTS = [
  [23, 0xff],
  [52, 0x7ff],
  [20, 0x7ff],
];

function specialsOf(routine: Routine): number[] {
  const words: string[] = [];
  const visit = (each: Expression): void => {
    const [a, b] = each.kind === 'operator' && /^[!=]=$/.test(each.operator) ? each.operands : [];
    if (a?.kind === 'name' && b?.kind === 'name' && a.text === b.text) words.push('isnan');
    if ([a, b].some((side) => side?.kind === 'constant' && Math.abs(side.value) === Infinity))
      words.push('isinf');
    // Bits with a full exponent, to which a float's own are compared.
    if (
      each.kind === 'constant' &&
      floatsOfWord(each.value).some((value) => Math.abs(value) === Infinity)
    )
      words.push('isnan', 'isinf');
    words.push('operator' in each ? each.operator : 'text' in each ? each.text : '');
  };
  for (const { expression } of routine.statements) walk(expression, visit);
  const sizes = new Set(constantsOf({ routines: [routine] }).map(({ value }) => value));
  if (EXPONENTS.some((pair) => pair.every((each) => sizes.has(each)))) words.push('isnan', 'isinf');
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  return [
    ...(has(/is_?nanf?$/i) ? [NaN] : []),
    ...(has(/is_?(?:inf|infinite|finite)f?$/i) ? [Infinity, -Infinity] : []),
  ];
}

/** A string or a pattern may hold numbers too, as `\ufeff` does. */
const codesIn = (text: string): number[] =>
  Array.from(text.matchAll(/\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\})/g), ([, a, b, c]) =>
    parseInt(a ?? b ?? c ?? '', 16),
  ).filter(Number.isFinite);

export function hintsFor({ port, c, file, cFile, node }: FunctionPair): Hints {
  const sizes = [
    sizesIn([c, port]),
    codesIn(file.sourceCode.getText(node)),
    sizesInFile(cFile.description),
    sizesInFile(file.aligned.portFile),
  ];
  return {
    constants: [...new Set(sizes.flat())].slice(0, MOST_CONSTANTS),
    specials: [...new Set([...specialsOf(c), ...specialsOf(port)])],
  };
}
