// Counts the findings by rule and by kind, in words.
import type { FileResult } from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import { groupBy } from '@realbits/utils';
import { withoutRepeats } from './run.js';

/** By message ID: the words for one finding, and for several where an `s` does not do. */
export const KIND_NAMES: Record<string, readonly [one: string, several?: string]> = {
  digits: ['other value'],
  exponent: ['other exponent'],
  sign: ['other sign'],
  droppedFloat: ['float left as a double', 'floats left as doubles'],
  addedFloat: ['double rounded to a float', 'doubles rounded to floats'],
  longDouble: ['long double'],
  conversion: ['other rounding'],
  truncation: ['missing truncation'],
  inexactInteger: ['inexact integer'],
  octal: ['octal number'],
  renumbered: ['renumbered enumeration'],
  missingEntries: ['gap in a table', 'gaps in tables'],
  extraEntries: ['addition to a table', 'additions to tables'],
  integerDivision: ['integer division'],
  integerConversion: ['missing truncation'],
  addedTruncation: ['added truncation'],
  grouping: ['other grouping'],
  operator: ['other operator'],
  function: ['other function'],
  arguments: ['swap of arguments', 'swaps of arguments'],
  comparison: ['other comparison'],
  loopBound: ['other loop bound'],
  index: ['other index', 'other indices'],
  variable: ['other variable'],
  imul: ['product without Math.imul', 'products without Math.imul'],
  roundsTwice: ['float rounded twice', 'floats rounded twice'],
  arithmetic: ['literal that old GCC got wrong', 'literals that old GCC got wrong'],
  twoRoundings: ['literal that GCC rounded twice', 'literals that GCC rounded twice'],
  overflow: ['overflow'],
  underflow: ['underflow'],
  wrongBits: ['wrong comment'],
  unchecked: ['literal too long to check', 'literals too long to check'],
  unreadable: ['unreadable C source'],
  noConstants: ['file whose C has no constants', 'files whose C has no constants'],
  nothingShared: ['file that shares nothing with its C', 'files that share nothing with their C'],
};

function describeKind(messageId: string, amount: number): string {
  const [one, several = `${one}s`] = KIND_NAMES[messageId] ?? ['other finding'];
  return `${withCommas(amount)} ${amount === 1 ? one : several}`;
}

/** One line for each rule, under the name that `accept --rule` takes. */
export function tallyLines(results: readonly FileResult[]): string[] {
  const messages = withoutRepeats(results).flatMap(({ findings }) =>
    findings.map(({ message }) => message),
  );
  const tally = (list: typeof messages, key: 'ruleId' | 'messageId'): [string, typeof messages][] =>
    [...groupBy(list, (message) => message[key] ?? '')].sort(([, a], [, b]) => b.length - a.length);
  if (messages.length < 2) return [];
  return tally(messages, 'ruleId').map(([rule, group]) => {
    const kinds = tally(group, 'messageId').map(([kind, { length }]) => describeKind(kind, length));
    const amount = String(group.length).padStart(String(messages.length).length);
    return `  ${amount} ${rule.replace('realbits/', '')}: ${kinds.join(', ')}`;
  });
}
