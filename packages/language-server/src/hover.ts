import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Place } from '@realbits/aligner';
import type { Explanation } from '@realbits/explain';
import {
  comparedMarkdown,
  explainValue,
  explanationToHover,
  hoverMarkdown,
  type HoverStyle,
} from '@realbits/explain/internal';
import { abbreviate } from '@realbits/utils';
import type { Analysis, Counterpart, Facts, Shown } from './analysis.js';
import { PAGE_COMMAND } from './protocol.js';

/** How far the comparison with C has got. */
export type Standing = 'no source' | 'compared' | 'pending' | 'not checked';

const NOTES: Partial<Record<Standing, string>> = {
  compared: '**No counterpart** in the C',
  pending: '**Not yet compared** with the C',
  'not checked': '**Not compared** with the C: this file was not checked',
};

/** Whatever the text holds, it stays text. */
function code(text: string, most = 36): string {
  const line = abbreviate(text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' '), most);
  const fence = '`'.repeat(
    Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)) + 1,
  );
  return line.includes('`') ? `${fence} ${line} ${fence}` : fence + line + fence;
}

const inLink = (uri: string): string =>
  uri.replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export const pageLink: NonNullable<HoverStyle['pageLink']> = (literal, { format, via, legacy }) =>
  inLink(
    `command:${PAGE_COMMAND}?${encodeURIComponent(JSON.stringify([{ literal, format, via, precision: legacy }]))}`,
  );

function linkTo({ path, line }: Place): string {
  const label = `${abbreviate(basename(path), 30)
    .replace(/[^\p{L}\p{N}._ -]/gu, '?')
    .replaceAll('_', '\\_')}:${line}`;
  return `[${label}](${inLink(pathToFileURL(path).href)}#L${line})`;
}

function counterpartLine({ state, spelling, place }: Counterpart): string {
  const verdict = state === 'equal' ? "**✓ Equal** to C's" : "**✗ Differs** from C's";
  return `${verdict} ${code(spelling)} at ${linkTo(place)}`;
}

/** A remark quotes the user's code, in which Markdown must find no marks. */
const asText = (text: string): string =>
  text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').replace(/[\\`*_[\]<>&~$]|:(?=\/\/)/g, '\\$&');

const LONGEST_REASON = 300;
const MOST_REMARKS = 3;

/** What is said of an offset and is no finding: why it is accepted, a doubt, a note. */
export function remarksAt({ accepted, remarks }: Analysis, offset: number): string[] {
  const isHere = ({
    range: [start, end],
  }: {
    readonly range: readonly [number, number];
  }): boolean => start <= offset && offset < end;
  return [
    ...accepted
      .filter(isHere)
      .map(({ reason }) =>
        reason
          ? `**Accepted:** ${code(reason, LONGEST_REASON)}`
          : '**Accepted**, with no reason given',
      ),
    ...remarks
      .filter(isHere)
      .map(({ title, text, origin }) => `**${title}:** ${asText(text)} See ${linkTo(origin)}`),
  ].slice(0, MOST_REMARKS);
}

const explained = (shown: Shown): Explanation | string =>
  'integer' in shown
    ? shown.integer
    : explainValue('', { format: shown.format, bits: BigInt(shown.bits) }, 'expression');

function bodyOf(
  { literal, storage = {}, value, counterpart }: Facts,
  style: HoverStyle,
): string | undefined {
  if (counterpart?.state === 'different' && !style.allRows) {
    return comparedMarkdown(explained(counterpart.port), explained(counterpart.c), style, literal);
  }
  if (literal) return hoverMarkdown(literal, storage, style);
  const shown = value && explained(value);
  if (typeof shown === 'string')
    return `**Integer** \`${shown}\` = \`${BigInt(shown).toString(16).replace(/^-?/, '$&0x')}\``;
  return shown && explanationToHover(shown, style);
}

const withoutTick = (text: string | undefined): string | undefined => text?.replace('**✓ ', '**');

/** The counterpart comes first. A tick stands only where neither the C nor a rule may object. */
export function hoverOf(
  facts: Facts,
  standing: Standing,
  hasFinding: boolean,
  style: HoverStyle,
): string | undefined {
  const { counterpart } = facts;
  const isSound =
    !hasFinding &&
    (standing === 'no source' || (standing === 'compared' && counterpart?.state === 'equal'));
  const linesAbove = (style.linesAbove ?? 0) + (standing === 'no source' ? 0 : 1);
  const shown = bodyOf(facts, { ...style, linesAbove });
  const body = isSound ? shown : withoutTick(shown);
  const line = counterpart ? counterpartLine(counterpart) : body && NOTES[standing];
  const first = hasFinding ? withoutTick(line) : line;
  if (!first || !body) return first ?? body;
  // A line break takes less room than a paragraph.
  return first + (body.startsWith('**') ? '  \n' : '\n\n') + body;
}

/** For a client without Markdown. It undoes only the marks that this server writes. */
export function toPlainText(markdown: string): string {
  const MARK =
    /^```.*\n?|(`+) ?(.+?) ?\1(?!`)|\[([^\]\n]*)\]\(file:[^)]*\)|\\([^\w\s]|_)|\*\*| +$/gm;
  return markdown
    .replace(
      MARK,
      (_, __, spelled?: string, label?: string, escaped?: string) =>
        spelled ?? label?.replaceAll('\\_', '_') ?? escaped ?? '',
    )
    .trimEnd();
}
