import { LiteralError, type Format } from '@realbits/converter';
import { DIGIT_LIMIT, roundedTo } from '@realbits/converter/internal';
import type { Settings } from '@realbits/settings';
import { abbreviate } from '@realbits/verdict';
import { besideFinding, briefOf } from './brief.js';
import { explain } from './explain.js';
import type { ExplainOptions, Explanation } from './explanation.js';
import { pictureOf } from './picture.js';
import { sectionToMarkdown, toMarkdown } from './render.js';
import { DOES, pattern, VALUE_WIDTH, type Section } from './rows.js';

/** How the code around a literal stores it. */
export type Storage = Pick<ExplainOptions, 'format' | 'via' | 'storedVia'>;

export type HoverStyle = Pick<Settings, 'legacy' | 'via' | 'smallIntegers' | 'allRows'> & {
  /** Whether the editor shows images. */
  readonly pictures?: boolean;
  /** Whether it shows a finding in the same box. */
  readonly sharesBox?: boolean;
  /** The lines that stand above this text in the box. */
  readonly linesAbove?: number;
  /** The target of a link to the page for a literal. */
  readonly pageLink?: (literal: string, options: Storage & Pick<Settings, 'legacy'>) => string;
};

/** JavaScript reads every literal as a double, also inside `Math.fround` and its like. */
export const storageIn = (format: Format): Storage =>
  format === 'binary64' ? {} : { format, storedVia: 'binary64' };

const LARGEST_SMALL_INTEGER = 2 ** 32;

function isSmallExactInteger(text: string, { format }: Storage): boolean {
  const digits = /^-?(0|[1-9][\d_']*)[ulzn]*$/i.exec(text)?.[1];
  const value = Number(digits?.replace(/[_']/g, ''));
  return value <= LARGEST_SMALL_INTEGER && roundedTo(value, format ?? 'binary64') === value;
}

/** The lines of VS Code's box, and as many as an ordinary literal is worth. */
const MOST_LINES = { mismatch: 11, ordinary: 6 };

/** The rows that give way to the picture, the first one first. */
const SPARE_ROWS = ['as float', DOES];

function withAtMost(section: Section, most: number): Section {
  let { rows } = section;
  for (const spare of SPARE_ROWS)
    if (rows.length > most) rows = rows.filter(([label]) => label !== spare);
  return { ...section, rows };
}

export function explanationToHover(explanation: Explanation, style: HoverStyle): string {
  const { allRows, sharesBox, linesAbove = 0, pictures, pageLink, legacy } = style;
  const { literal, format, via, integer, given } = explanation;
  const whole = (sharesBox ? besideFinding : briefOf)(explanation);
  const hasPicture = pictures && !integer && (allRows || !sharesBox);
  // The title and the picture take a line each.
  const room = MOST_LINES[whole.tone === 'bad' ? 'mismatch' : 'ordinary'] - linesAbove - 2;
  const section = hasPicture ? withAtMost(whole, room) : whole;
  const link =
    pageLink &&
    !given &&
    !integer &&
    ` · [Open the page](${pageLink(literal, { format, via: via ?? undefined, legacy })})`;
  const plain = allRows ? toMarkdown(explanation) : sectionToMarkdown(section, (value) => [value]);
  const text = link ? plain.replace(/$/m, () => link) : plain;
  return hasPicture && (allRows || section.rows.length <= room)
    ? `${text}\n\n${pictureOf(explanation)}`
    : text;
}

/** A wrong constant above its counterpart. An integer is given as its digits. */
export function comparedMarkdown(
  ours: Explanation | string,
  theirs: Explanation | string,
  style: HoverStyle,
): string {
  const shown = (each: Explanation | string): string =>
    abbreviate(typeof each === 'string' ? each : pattern(each.stored, each.format), VALUE_WIDTH);
  const isWhole =
    typeof theirs === 'string' && typeof ours !== 'string' && /^-?\d+$/.test(ours.stored.exact);
  const rows = [
    ['here', shown(isWhole ? ours.stored.exact : ours)],
    ['C', shown(theirs)],
  ] as const;
  const text = sectionToMarkdown({ title: '', rows });
  return style.pictures && typeof ours !== 'string' && !isWhole
    ? `${text}\n\n${pictureOf(ours)}`
    : text;
}

/** The Markdown for a number in an editor, or `undefined` if it gets no hover. */
export function hoverMarkdown(
  text: string,
  storage: Storage,
  style: HoverStyle,
): string | undefined {
  const { legacy, via, smallIntegers } = style;
  if (!smallIntegers && isSmallExactInteger(text, storage)) return undefined;
  try {
    return explanationToHover(explain(text, { legacy, via, ...storage }), style);
  } catch (error) {
    if (!(error instanceof LiteralError)) throw error;
    // Anything else is half typed, and the editor already says so.
    if (error.code !== 'too-many-digits') return undefined;
    return `**Not checked:** it has more than ${DIGIT_LIMIT}.`;
  }
}
