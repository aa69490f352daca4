import type { Explanation } from './explanation.js';
import { VALUE_WIDTH, type Row, type Section } from './rows.js';
import { sectionsOf } from './sections.js';
import { realStrip, storedStrip, type Part, type Segment } from './strips.js';

type Paint = (text: string) => string;

/** How to colour terminal text. With `bits`, the bits are drawn too. */
export type Palette = Record<'bold' | 'dim' | 'green' | 'red', Paint> & {
  readonly bits?: Record<Part, Paint> | undefined;
};

export const PLAIN: Palette = { bold: String, dim: String, green: String, red: String };
const LABEL_WIDTH = 10;
/** What the indent and the label leave of 80 columns. */
const TERMINAL_VALUE_WIDTH = 68;
const BITS_PER_LINE = 64;

/** Breaks before a `×`, `÷`, `=` or bracket, or after a comma, and so never inside a number. */
function wrap(value: string, width = VALUE_WIDTH): string[] {
  // The columns of a split must stay under each other.
  if (value.includes('│')) return [value];
  const lines: string[] = [];
  for (const piece of value.split(/ (?=[×÷=(])|(?<=,) /)) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= width) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

function table(rows: readonly Row[], palette: Palette, split = wrap): string[] {
  return rows.flatMap(([label, value]) =>
    split(value).map((line, index) => palette.dim((index ? '' : label).padEnd(LABEL_WIDTH)) + line),
  );
}

const heading = (title: string, { detail }: Section): string =>
  detail ? `${title} ${detail}` : title;

/** Every number is inside code, where Markdown leaves it alone. */
export function sectionToMarkdown(section: Section, split = wrap): string {
  const lines = table(section.rows, PLAIN, split);
  const title = section.title ? [heading(`**${section.title}**`, section)] : [];
  const block = lines.length > 0 ? [['```text', ...lines, '```'].join('\n')] : [];
  return [...title, ...block].join('\n\n');
}

export function toMarkdown(explanation: Explanation): string {
  return sectionsOf(explanation)
    .map((section) => sectionToMarkdown(section))
    .join('\n\n');
}

/** The bits in colour, and under them the names of the colours. */
function drawStrip(strip: readonly Segment[], paints: Record<Part, Paint>): string[] {
  if (strip.length === 0) return [];
  const lines = [''];
  let column = 0;
  for (const { part, bits } of strip) {
    for (let rest = bits; rest;) {
      if (column === BITS_PER_LINE) [column, lines[lines.length]] = [0, ''];
      const piece = rest.slice(0, BITS_PER_LINE - column);
      lines[lines.length - 1] += paints[part](piece);
      column += piece.length;
      rest = rest.slice(piece.length);
    }
  }
  const legend = strip.map(({ part }) => paints[part](` ${part} `)).join(' ');
  return [...lines, legend].map((line) => ' '.repeat(LABEL_WIDTH) + line);
}

function stripUnder({ rows }: Section, explanation: Explanation): Segment[] {
  if (rows.some(([label]) => label === 'fields')) return storedStrip(explanation);
  return rows.some(([label]) => label === 'lost bits') ? realStrip(explanation) : [];
}

export function toText(explanation: Explanation, palette = PLAIN): string {
  const tones = { good: palette.green, bad: palette.red, plain: String };
  return sectionsOf(explanation)
    .map((section) => {
      const title = palette.bold(tones[section.tone ?? 'plain'](section.title));
      const strip = palette.bits ? drawStrip(stripUnder(section, explanation), palette.bits) : [];
      const lines = [
        ...table(section.rows, palette, (value) => wrap(value, TERMINAL_VALUE_WIDTH)),
        ...strip,
      ].map((line) => `  ${line}`);
      return [heading(title, section), ...lines].join('\n');
    })
    .join('\n\n');
}
