import { LiteralError, type Format } from '@realbits/converter';
import { DIGIT_LIMIT, parseLiteral, roundedTo } from '@realbits/converter/internal';
import type { Settings } from '@realbits/settings';
import { abbreviate } from '@realbits/utils';
import { besideFinding, briefOf, makingRows } from './brief.js';
import { explain } from './explain.js';
import type { ExplainOptions, Explanation } from './explanation.js';
import { pictureOf } from './picture.js';
import { sectionToMarkdown, toMarkdown } from './render.js';
import { DOES, fieldsRow, pattern, VALUE_WIDTH, type Row, type Section } from './rows.js';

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

/** The one row that gives way to the bits. Any other says more than they do. */
const SPARE_ROW = 'as float';

/** The section with a line kept free for the bits, or `undefined` if it has no room for them. */
function withRoomForBits(section: Section, linesAbove: number): Section | undefined {
  // The title and the bits take a line each.
  const room = MOST_LINES[section.tone === 'bad' ? 'mismatch' : 'ordinary'] - linesAbove - 2;
  const { rows } = section;
  const kept = rows.length > room ? rows.filter(([label]) => label !== SPARE_ROW) : rows;
  return kept.length <= room ? { ...section, rows: kept } : undefined;
}

/** Under the values, and above how they came about. */
function withFields(section: Section, explanation: Explanation): Section {
  const at = section.rows.findIndex(([label]) => label === DOES || label === '');
  const row = fieldsRow(explanation, VALUE_WIDTH);
  const place = section.tone === 'bad' && at >= 0 ? at : 1;
  return { ...section, rows: section.rows.toSpliced(place, 0, row) };
}

function briefMarkdown(explanation: Explanation, style: HoverStyle): string {
  const { sharesBox, linesAbove = 0, pictures } = style;
  const unwrapped = (section: Section): string => sectionToMarkdown(section, (value) => [value]);
  if (sharesBox) return unwrapped(besideFinding(explanation));
  const whole = briefOf(explanation);
  const section = !explanation.integer && withRoomForBits(whole, linesAbove);
  if (!section) return unwrapped(whole);
  if (pictures) return `${unwrapped(section)}\n\n${pictureOf(explanation)}`;
  return unwrapped(section.rows[0] ? withFields(section, explanation) : section);
}

export function explanationToHover(explanation: Explanation, style: HoverStyle): string {
  const { allRows, pictures, pageLink, legacy } = style;
  const { literal, format, via, integer, given } = explanation;
  const plain = allRows
    ? toMarkdown(explanation) + (pictures && !integer ? `\n\n${pictureOf(explanation)}` : '')
    : briefMarkdown(explanation, style);
  if (!pageLink || given || integer) return plain;
  const link = pageLink(literal, { format, via: via ?? undefined, legacy });
  return plain.replace(/$/m, () => ` · [Open the page](${link})`);
}

/**
 * A wrong constant above its counterpart. An integer is given as its digits.
 * `literal` is the port's, if the constant is a lone one.
 */
export function comparedMarkdown(
  port: Explanation | string,
  c: Explanation | string,
  style: HoverStyle,
  literal?: string,
): string {
  const shown = (each: Explanation | string): string =>
    abbreviate(typeof each === 'string' ? each : pattern(each.stored, each.format), VALUE_WIDTH);
  const isWhole =
    typeof c === 'string' && typeof port !== 'string' && /^-?\d+$/.test(port.stored.exact);
  const hasBits = typeof port !== 'string' && !isWhole;
  const hasMaking = hasBits && literal && !parseLiteral(literal).integer;
  const rows: Row[] = [
    ['here', shown(isWhole ? port.stored.exact : port)],
    ['C', shown(c)],
    ...(hasBits && !style.pictures ? [fieldsRow(port, VALUE_WIDTH)] : []),
    ...(hasMaking
      ? makingRows(explain(literal, { format: port.format, legacy: style.legacy }))
      : []),
  ];
  const text = sectionToMarkdown({ title: '', rows }, (value) => [value]);
  return hasBits && style.pictures ? `${text}\n\n${pictureOf(port)}` : text;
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
