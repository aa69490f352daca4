import type { Explanation } from './explanation.js';
import { realStrip, storedStrip, type Part, type Segment } from './strips.js';

// Each segment brings its own dark ground, so white on it has a contrast over 5:1 in every theme.
const GROUNDS: Record<Part, string> = {
  sign: '#b3261e',
  exponent: '#1b7536',
  fraction: '#1d5fc2',
  kept: '#1d5fc2',
  round: '#a04e00',
  rest: '#6b4fb3',
};
const WIDTHS: Record<Part, number> = {
  sign: 28,
  exponent: 61,
  fraction: 162,
  kept: 112,
  round: 36,
  rest: 144,
};
const HEIGHT = 25;
const INSET = 3;
const SEGMENT_GAP = 1;
const STRIP_GAP = 10;

/** A tall bar for a one, and a low one for a zero. */
function drawSegment({ part, bits }: Segment, left: number): string {
  const width = WIDTHS[part];
  const pitch = Math.min((width - 2 * INSET) / bits.length, 6);
  const start = left + (width - pitch * bits.length) / 2;
  const thickness = (pitch >= 2.5 ? pitch - 1 : pitch).toFixed(2);
  const bars = [...bits].map((bit, index) => {
    const x = (start + index * pitch).toFixed(2);
    return `M${x} ${HEIGHT - 2}v-${bit === '1' ? 10 : 1}h${thickness}V${HEIGHT - 2}z`;
  });
  return (
    `<rect x="${left}" width="${width}" height="${HEIGHT}" rx="2" fill="${GROUNDS[part]}"/>` +
    `<text x="${left + width / 2}" y="10">${part}</text><path d="${bars.join('')}"/>`
  );
}

/** Both strips side by side, as a Markdown image that holds its own SVG. */
export function pictureOf(explanation: Explanation): string {
  const strips = [storedStrip(explanation), realStrip(explanation)].filter((strip) => strip[0]);
  let left = 0;
  let shapes = '';
  for (const strip of strips) {
    for (const segment of strip) {
      shapes += drawSegment(segment, left);
      left += WIDTHS[segment.part] + SEGMENT_GAP;
    }
    left += STRIP_GAP;
  }
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left - STRIP_GAP}" height="${HEIGHT}" ` +
    `fill="#fff" font-family="sans-serif" font-size="10" text-anchor="middle">${shapes}</svg>`;
  const parts = strips.flat().map(({ part }) => part);
  return `![Bits: ${parts.join(', ')}](data:image/svg+xml;base64,${btoa(svg)})`;
}
