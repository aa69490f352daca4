// Findings for a terminal: in full with both lines of code, or one to a line.
import { basename } from 'node:path';
import type { Excerpt, FileResult, Finding } from '@realbits/aligner';
import { colours, inert } from '../terminal.js';
import { cut, terminalWidth, wrap } from './layout.js';
import { locate, shownPath } from './run.js';

const shown = (text: string): string => inert(text.replaceAll('\t', ' '));

/** Cuts what stands around the place until the line fits. */
function fitted(parts: readonly [string, string, string], room: number): [string, string, string] {
  const [before, whole, after] = parts;
  if (parts.join('').length <= room) return [before, whole, after];
  const lead = Math.min(
    before.length,
    Math.max(8, room - whole.length - Math.min(after.length, 8)),
  );
  const head = lead < before.length ? `…${before.slice(1 - lead)}` : before;
  const rest =
    (whole + after).length > room - lead
      ? `${(whole + after).slice(0, room - lead - 1)}…`
      : whole + after;
  return [head, rest.slice(0, whole.length), rest.slice(whole.length)];
}

/** The line, with carets under the place. */
function frameOf(excerpt: Excerpt, label: string, paint: (text: string) => string): string[] {
  const { text, offset, start, end, isCutAtEnd } = excerpt;
  const gutter = (content: string): string => `  ${content.padStart(label.length)} │ `;
  const [before, marked, after] = fitted(
    [
      (offset > 0 ? '…' : '') + shown(text.slice(0, start - offset)).trimStart(),
      shown(text.slice(start - offset, end - offset)),
      shown(text.slice(end - offset)).trimEnd() + (isCutAtEnd ? '…' : ''),
    ],
    terminalWidth() - gutter('').length,
  );
  return [
    colours.dim(gutter(label)) + before + paint(marked) + after,
    colours.dim(gutter('')) +
      ' '.repeat([...before].length) +
      paint('^'.repeat([...marked].length)),
  ];
}

const pathsIn = (path: string, { origin }: Finding): string[] =>
  [path, origin?.path ?? path].map(shownPath);

function describeFinding(path: string, finding: Finding): string {
  const { message, excerpt, origin, expansion } = finding;
  const { line, column, ruleId, suggestions = [] } = message;
  const inC = [origin, expansion].flatMap((each) => each ?? []);
  const labelOf = (each: Excerpt): string =>
    each.path === origin?.path ? `C ${each.line}` : `${inert(basename(each.path))}:${each.line}`;
  const width = Math.max(String(line).length, ...inC.map((each) => labelOf(each).length));
  const paths = pathsIn(path, finding);
  return [
    wrap(`${colours.bold(inert(locate(path, line, column)))}  ${colours.red(ruleId)}`, paths),
    wrap(`  ${inert(message.message)}`, paths),
    // A report on the whole file has nothing to point at.
    ...(excerpt.end > excerpt.start
      ? frameOf(excerpt, String(line).padStart(width), colours.red)
      : []),
    ...inC.flatMap((each) => frameOf(each, labelOf(each).padStart(width), colours.green)),
    ...suggestions.map(({ desc }) => colours.dim(wrap(`  - ${inert(desc)}`))),
    '',
  ].join('\n');
}

export function describeFindings({ path, findings }: FileResult): string[] {
  return findings.map((finding) => describeFinding(path, finding));
}

export function describeCompactly({ path, findings }: FileResult): string[] {
  return findings.map((finding) => {
    const { line, column, ruleId, message } = finding.message;
    const place = colours.bold(inert(locate(path, line, column)));
    return cut(`${place}: ${inert(message)} ${colours.dim(`[${ruleId}]`)}`, pathsIn(path, finding));
  });
}
