import type { Explanation } from './explanation.js';
import { sectionsOf, VALUE_WIDTH, type Row, type Section } from './sections.js';

/** How to colour terminal text. */
export type Palette = Record<'bold' | 'dim' | 'green' | 'red', (text: string) => string>;

export const PLAIN: Palette = { bold: String, dim: String, green: String, red: String };
const LABEL_WIDTH = 10;

/** Breaks before a `×`, `÷`, `=` or bracket, or after a comma, and so never inside a number. */
function wrap(value: string): string[] {
  const lines: string[] = [];
  for (const piece of value.split(/ (?=[×÷=(])|(?<=,) /)) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= VALUE_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

function table(rows: readonly Row[], palette: Palette): string[] {
  return rows.flatMap(([label, value]) =>
    wrap(value).map((line, index) => palette.dim((index ? '' : label).padEnd(LABEL_WIDTH)) + line),
  );
}

const heading = (title: string, { detail }: Section): string =>
  detail ? `${title} ${detail}` : title;

/** Every number is inside a code fence, where Markdown leaves it alone. */
export function toMarkdown(explanation: Explanation): string {
  return sectionsOf(explanation)
    .map((section) => {
      const lines = table(section.rows, PLAIN);
      const block = lines.length > 0 ? ['', '```text', ...lines, '```'] : [];
      return [heading(`**${section.title}**`, section), ...block].join('\n');
    })
    .join('\n\n');
}

export function toText(explanation: Explanation, palette = PLAIN): string {
  const tones = { good: palette.green, bad: palette.red, plain: String };
  return sectionsOf(explanation)
    .map((section) => {
      const title = palette.bold(tones[section.tone ?? 'plain'](section.title));
      const lines = table(section.rows, palette).map((line) => `  ${line}`);
      return [heading(title, section), ...lines].join('\n');
    })
    .join('\n\n');
}
