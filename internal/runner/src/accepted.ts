// Which findings the accepted entries of `test` stand for, and which entries stand for none.
import type { Finding } from '@realbits/aligner';
import { TEST_RULE, type AcceptedEntry, type Config, type Difference } from '@realbits/settings';
import { isNear, ULPS } from './compare/tolerances.js';
import { scalarOf, type Scalar } from './model/scalar.js';
import type { PortFile } from './reading/port-file.js';
import { CLOSE_PLACES } from './wording/findings.js';

export interface Found {
  readonly file: PortFile;
  readonly finding: Finding;
}

const DOUBLE = scalarOf('double') as Scalar;
/** Engines differ in the last bits of these, and so do C libraries. */
const USES_LIBRARY =
  /\bMath\b(?!\.(?:abs|min|max|floor|ceil|round|trunc|sqrt|sign|fround|imul|clz32)\b)|[^/*]\*\*[^/*]/;

/** A flag may have been written as a boolean or as a number. */
const plain = (text: string): string =>
  text.replace(/\b(?:true|false)\b(?=[,)])/g, (word) => String(Number(word === 'true')));

function isSameText(stored: string, now: string, mayDrift: boolean): boolean {
  const [a, b] = [stored, now].map((text) => /^(.*?)(-?\d[\d.e-]*)$/s.exec(plain(text)));
  if (plain(stored) === plain(now)) return true;
  return (
    mayDrift &&
    !!a &&
    !!b &&
    a[1] === b[1] &&
    isNear(Number(a[2]), Number(b[2]), DOUBLE, ULPS.ofResult)
  );
}

function hasSameResults(entry: Difference, { file, finding: { difference } }: Found): boolean {
  const mayDrift = USES_LIBRARY.test(file.sourceCode.text);
  const isEdited = !!entry.code && entry.code !== difference?.code;
  return (
    !!difference &&
    !isEdited &&
    isSameText(entry.port, difference.port, mayDrift) &&
    isSameText(entry.c, difference.c, mayDrift)
  );
}

export const isOfLibrary = ({ place }: Difference): boolean => place.endsWith(CLOSE_PLACES.library);

function isInPlace(entry: Difference, found: Found): boolean {
  const { file, place, shortPlace } = found.finding.difference ?? {};
  if (entry.file !== file || (entry.place !== place && entry.place !== shortPlace)) return false;
  // Under another version of Node, the library's last bit differs on other inputs.
  return isOfLibrary(entry) || hasSameResults(entry, found);
}

export const entriesOfTest = (config: Config | undefined): AcceptedEntry[] =>
  config?.accepted.filter(({ rule }) => rule === TEST_RULE) ?? [];

/** An entry whose statement is no longer blamed stands for the finding that has its call and its results. */
export function matchAccepted(all: readonly Found[]): Map<Found, AcceptedEntry> {
  const matched = new Map<Found, AcceptedEntry>();
  const left = new Map<AcceptedEntry, number>();
  const isMoved = (entry: AcceptedEntry, found: Found): boolean =>
    entry.port.includes('(') &&
    found.finding.message.messageId !== 'close' &&
    hasSameResults(entry, found);
  for (const holds of [isInPlace, isMoved])
    for (const found of all.filter((each) => !matched.has(each))) {
      const entry = entriesOfTest(found.file.config).find(
        (each) => left.get(each) !== 0 && holds(each, found),
      );
      if (entry) matched.set(found, entry);
      if (entry) left.set(entry, (left.get(entry) ?? entry.count) - 1);
    }
  return matched;
}
