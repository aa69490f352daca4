// The two neighbouring floats, and between them halfway, the exact value and GCC's.
import { shortestSpelling, type Format } from '@realbits/converter';
import { round } from '@realbits/converter/internal';
import { binadeOf, timesTwoTo, type Ratio } from '../../cut.js';
import { describeSide, type Stage } from '../../halfway.js';
import { element, section, slider } from './dom.js';

const HALFWAY: Ratio = { numerator: 1n, denominator: 2n };

const minus = (a: Ratio, b: Ratio): Ratio => ({
  numerator: a.numerator * b.denominator - b.numerator * a.denominator,
  denominator: a.denominator * b.denominator,
});

const binadeOfSize = ({ numerator, denominator }: Ratio): number =>
  numerator === 0n
    ? -Infinity
    : binadeOf({ numerator: numerator < 0n ? -numerator : numerator, denominator });

/** From 0 to 1 across a line that has `centre` in its middle and is 2^-zoom ulp long. */
function placeOf(value: Ratio, centre: Ratio, zoom: number): number {
  const { numerator, denominator } = timesTwoTo(minus(value, centre), zoom);
  return 0.5 + Number((numerator * 10_000n) / denominator) / 10_000;
}

function point(label: string, kind: string, place: number): HTMLElement {
  const shown = Math.max(0, Math.min(place, 1));
  const text =
    place < 0 ? `← ${label}, off the line` : place > 1 ? `${label}, off the line →` : label;
  return element(
    'div',
    { class: `point ${kind}${shown > 0.6 ? ' flipped' : ''}`, style: `left:${shown * 100}%` },
    text,
  );
}

const KINDS = ['exact', 'gcc', 'wide'];

export function numberLine(
  stages: readonly Stage[],
  format: Format,
  isNegative: boolean,
): HTMLElement | undefined {
  const [first] = stages;
  if (!first) return undefined;
  const { kept, unit } = first.cut;
  const neighbours = [kept, kept + 1n].map((significand) =>
    shortestSpelling(round({ negative: isNegative, significand, scale: unit }, format)),
  );
  if (neighbours[0] === neighbours[1]) return undefined;
  // In ulps past the neighbour that is nearer to zero.
  const places = stages.map(({ value }) =>
    minus(timesTwoTo(value, -unit), { numerator: kept, denominator: 1n }),
  );
  const [exact = HALFWAY, held = exact] = places;
  const points = (centre: Ratio, zoom: number): HTMLElement[] => [
    point('halfway', 'tick', placeOf(HALFWAY, centre, zoom)),
    ...stages.map(({ label }, at) =>
      point(label, KINDS[at] ?? '', placeOf(places[at] ?? centre, centre, zoom)),
    ),
  ];

  // Where the sides differ, halfway is what to look at. Otherwise it is the gap.
  const isSplit = stages.some(({ cut }) => cut.side !== first.cut.side);
  const centre = isSplit && first.cut.side !== 'exact' ? HALFWAY : exact;
  const reach = Math.max(...places.map((place) => binadeOfSize(minus(place, centre))));
  const fitting = Number.isFinite(reach) ? Math.max(0, -reach - 1) : 0;
  const gap = binadeOfSize(minus(held, exact));
  const [zoomed, caption] = [element('div', { class: 'line' }), element('output', { id: 'zoom' })];
  const zoomer = slider('Zoom, as a power of two', fitting + 4, fitting, (zoom) => {
    zoomed.replaceChildren(...points(centre, zoom));
    caption.textContent = `Zoomed in 2^${zoom} times, on ${centre === HALFWAY ? 'halfway' : 'the exact value'}`;
  });
  const distance = Number.isFinite(gap) ? `lie about 2^${gap - 1} ulp apart` : 'are the same';

  return section(
    'line',
    'Between two neighbours',
    element(
      'p',
      {},
      `The line is one step of the format, or ulp. The exact value and ${stages[1]?.label === 'GCC' ? "GCC's real" : 'the wider value'} ${distance}.`,
    ),
    element(
      'div',
      { class: 'line' },
      point('', 'tick', 0),
      point('', 'tick', 1),
      ...points(HALFWAY, 0),
    ),
    element(
      'div',
      { class: 'ends' },
      ...neighbours.map((text) => element('span', { class: 'end' }, text)),
    ),
    fitting > 0 && element('div', { class: 'controls' }, caption, zoomer),
    fitting > 0 && zoomed,
    element(
      'p',
      {},
      ...stages.map((stage, at) =>
        element(
          'span',
          { class: KINDS[at] ?? '' },
          `${stage.label}: ${describeSide(stage).replace(': ', ', so ')}. `,
        ),
      ),
    ),
  );
}
