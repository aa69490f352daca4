import type { Excerpt, FileResult, Finding, Remark, Spot } from '@realbits/linter/result';
import { abbreviate } from '@realbits/verdict';
import { colours, inert } from '../terminal.js';
import { locate } from './run.js';

const shown = (text: string): string => inert(text.replaceAll('\t', ' '));

/** The line, with carets under the place. */
function frameOf(
  excerpt: Excerpt,
  label: string,
  width: number,
  paint: (text: string) => string,
): string[] {
  const { text, offset, start, end, isCutAtEnd } = excerpt;
  const before = (offset > 0 ? '…' : '') + shown(text.slice(0, start - offset)).trimStart();
  const marked = shown(text.slice(start - offset, end - offset));
  const after = shown(text.slice(end - offset)).trimEnd() + (isCutAtEnd ? '…' : '');
  const gutter = (content: string): string => colours.dim(`  ${content.padStart(width)} │ `);
  return [
    gutter(label) + before + paint(marked) + after,
    gutter('') + ' '.repeat([...before].length) + paint('^'.repeat([...marked].length)),
  ];
}

function describeFinding(path: string, { message, excerpt, origin }: Finding): string {
  const { line, column, ruleId, suggestions = [] } = message;
  const labels = [String(line), origin ? `C ${origin.line}` : ''] as const;
  const width = Math.max(...labels.map(({ length }) => length));
  return [
    `${colours.bold(inert(locate(path, line, column)))}  ${colours.red(ruleId)}`,
    `  ${inert(message.message)}`,
    // A report on the whole file has nothing to point at.
    ...(excerpt.end > excerpt.start ? frameOf(excerpt, labels[0], width, colours.red) : []),
    ...(origin ? frameOf(origin, labels[1], width, colours.green) : []),
    ...suggestions.map(({ desc }) => colours.dim(`  - ${inert(desc)}`)),
    '',
  ].join('\n');
}

export function describeFindings({ path, findings }: FileResult): string[] {
  return findings.map((finding) => describeFinding(path, finding));
}

const describeSpot = ({ path, line, start, text }: Spot): string =>
  `  ${inert(locate(path, line, start + 1))}  ${inert(abbreviate(text.replace(/\s+/g, ' '), 60))}`;

const describeRemark = ({ path, line, start, text, origin }: Remark): string =>
  inert(`  ${locate(path, line, start + 1)}  ${text} (${locate(origin.path, origin.line)})`);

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

export function describeUnpaired(results: readonly FileResult[]): string[] {
  const unpaired = results.flatMap(({ constants = [] }) =>
    constants.filter(({ state }) => state === 'unpaired'),
  );
  const section = (title: string, lines: readonly string[]): string[] =>
    lines[0] ? [[colours.bold(title), ...lines, ''].join('\n')] : [];
  const remarks = (key: 'doubts' | 'notes'): string[] =>
    results.flatMap((result) => result[key] ?? []).map(describeRemark);
  return [
    ...section('Possible differences, where the counterpart is not certain:', remarks('doubts')),
    ...section('Notes on the arithmetic, which may not matter for your values:', remarks('notes')),
    ...section('In the port, with no counterpart in the C:', unpaired.map(describeSpot)),
    ...section(
      'In the matched C functions and tables, with no counterpart in the port:',
      lackingIn(results).map(describeSpot),
    ),
  ];
}
