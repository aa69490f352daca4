// `--unpaired`: what is no finding, and may still be worth a look.
import type { FileResult, Remark, Spot } from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import { abbreviate, count, groupBy } from '@realbits/utils';
import { colours, inert } from '../terminal.js';
import { cut, listed, MOST_ROWS, wrap } from './layout.js';
import { locate, shownPath } from './run.js';

const MOST_PLACES = 6;

/** A C constant that one port file lacks may be in another. */
export function lackingIn(results: readonly FileResult[]): Spot[] {
  const keyOf = ({ path, line, start }: Pick<Spot, 'path' | 'line' | 'start'>): string =>
    `${line}:${start}:${path}`;
  const lacking = new Map(
    results.flatMap((result) => result.lacking ?? []).map((spot) => [keyOf(spot), spot]),
  );
  for (const { origin } of results.flatMap(({ constants = [] }) => constants))
    if (origin) lacking.delete(keyOf(origin));
  return [...lacking.values()].sort((a, b) =>
    a.path === b.path ? a.line - b.line || a.start - b.start : a.path < b.path ? -1 : 1,
  );
}

const valueOf = ({ text }: Spot): string => abbreviate(text.replace(/\s+/g, ' '), 60);

/** The constants of lines that follow one another, such as a table's. */
function runsOf(spots: readonly Spot[]): Spot[][] {
  const runs: Spot[][] = [];
  for (const spot of spots) {
    const last = runs.at(-1)?.at(-1);
    if (last?.path === spot.path && spot.line <= last.line + 1) runs.at(-1)?.push(spot);
    else runs.push([spot]);
  }
  return runs;
}

function describeGroup(spots: readonly Spot[]): string {
  const [first, last] = [spots[0], spots.at(-1)] as [Spot, Spot];
  const { path, line, start } = first;
  if (first === last) return `  ${inert(locate(path, line, start + 1))}  ${inert(valueOf(first))}`;
  const lines = last.line > line ? `${locate(path, line)}-${last.line}` : locate(path, line);
  const values = [...new Set(spots.slice(0, 50).map(valueOf))];
  const sample = inert(values.slice(0, 4).join(', ')) + (values[4] ? ', …' : '');
  return cut(`  ${inert(lines)}  ${count(spots.length, 'constant')}: ${sample}`, [shownPath(path)]);
}

/** One row for each constant, for each run of lines or for each file: the finest that stays short. */
function describeSpots(spots: readonly Spot[], isOneFile: boolean): string[] {
  if (spots.length <= MOST_ROWS) return spots.map((spot) => describeGroup([spot]));
  const runs = runsOf(spots);
  if (runs.length <= MOST_ROWS || isOneFile) return runs.map(describeGroup);
  const byFile = [...groupBy(spots, ({ path }) => path).values()];
  return [...byFile.sort((a, b) => b.length - a.length).map(describeGroup), ONE_FILE_HINT];
}

const ONE_FILE_HINT = '  To see each place, name one file of the port.';

const describeRemark = ({ path, line, start, text, origin }: Remark): string =>
  wrap(
    inert(`  ${locate(path, line, start + 1)}  ${text} (${locate(origin.path, origin.line)})`),
    [path, origin.path].map(shownPath),
  );

/** Of many, each kind is said once, with the files that have most. */
function describeRemarks(remarks: readonly Remark[], isOneFile: boolean): string[] {
  if (remarks.length <= MOST_ROWS || isOneFile) return remarks.map(describeRemark);
  const kinds = [...groupBy(remarks, ({ kind }) => kind)].flatMap(([kind, group]) => {
    const files = [...groupBy(group, ({ path }) => shownPath(path))].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const names = files.map(([path, { length }]) => `${path} (${length})`);
    return [
      wrap(`  ${withCommas(group.length)} × ${kind}`),
      wrap(`      in ${listed(names, MOST_PLACES)}`, names),
    ];
  });
  return [...kinds, ONE_FILE_HINT];
}

export function describeUnpaired(results: readonly FileResult[]): string[] {
  const isOneFile = results.length === 1;
  const unpaired = results.flatMap(({ constants = [] }) =>
    constants.filter(({ state }) => state === 'unpaired'),
  );
  const section = (title: string, lines: readonly string[]): string[] =>
    lines[0] ? [[colours.bold(title), ...lines, ''].join('\n')] : [];
  const remarks = (key: 'doubts' | 'notes'): string[] =>
    describeRemarks(
      results.flatMap((result) => result[key] ?? []),
      isOneFile,
    );
  return [
    ...section('Possible differences, where the counterpart is not certain:', remarks('doubts')),
    ...section('Notes on the arithmetic, which may not matter for your values:', remarks('notes')),
    ...section('In the port, with no counterpart in the C:', describeSpots(unpaired, isOneFile)),
    ...section(
      'In the matched C functions and tables, with no counterpart in the port:',
      describeSpots(lackingIn(results), isOneFile),
    ),
  ];
}
