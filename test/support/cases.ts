import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from './tools.js';

/** The lists of test/cases that `check` must pass, each with its flag. */
export const CHECKED_LISTS = [
  ['reading', '--no-arithmetic'],
  ['halves', '--arithmetic'],
  ['doubts', '--arithmetic'],
  ['tables', '--arithmetic'],
  ['pairing', '--no-arithmetic'],
  ['pairing', '--arithmetic'],
  ['arithmetic', '--arithmetic'],
];

export const readCases = (list) =>
  JSON.parse(readFileSync(join(ROOT, `test/cases/${list}.json`), 'utf8'));

/** A folder for each case, with its C and its ports as right0.js, wrong0.js and so on. */
export function writeCases(cases) {
  const files = cases.flatMap(({ name, c, right, wrong }) =>
    [
      ...Object.entries(c),
      ...right.map((text, index) => [`right${index}.js`, text]),
      ...wrong.map((text, index) => [`wrong${index}.js`, text]),
    ].map(([file, text]) => [join(name, file), text]),
  );
  return scratch(Object.fromEntries(files));
}

export const CASE_SOURCES = '*.{c,cpp,h}';
