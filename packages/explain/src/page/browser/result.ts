// Everything under the input.
import type { Float } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import { readBitPattern } from '../../bit-pattern.js';
import { explain, explainValue } from '../../explain.js';
import type { Explanation } from '../../explanation.js';
import { halfwayRows, stagesOf, type Stage } from '../../halfway.js';
import {
  describeHosts,
  DOES,
  exactnessOf,
  GETS,
  pattern,
  realRow,
  verdictOf,
  type Row,
} from '../../rows.js';
import type { PageState } from '../state.js';
import { element, facts } from './dom.js';
import { numberLine } from './number-line.js';
import { conversionSteps } from './steps.js';
import { storedBits } from './stored-bits.js';

function explanationOf({ literal, format, via, precision, bits }: PageState): Explanation {
  if (bits) return explainValue(literal, readBitPattern(bits, format), 'bits');
  const explanation = explain(literal.trim(), { format, via, precision });
  if (via && layoutOf(via).precision < layoutOf(explanation.format).precision) {
    throw new RangeError(
      `A constant cannot go through ${via}, which is narrower than ${explanation.format}`,
    );
  }
  return explanation;
}

function keyTo(precision: number | undefined): HTMLElement {
  const terms = [
    [
      DOES,
      'Old GCC read the digits as a whole number, and multiplied or divided it by powers of ten.',
    ],
    [GETS, `The result in hex, in its “real”: the ${precision}-bit number that it worked in.`],
    [
      '│',
      'Where the format ends. The hex digits to its left fit, and those to its right are cut off.',
    ],
    ['Scale', 'The power of two by which each of those rows is multiplied.'],
    ['[19×0]', 'A run that is left out, here of 19 zeros.'],
  ] as const;
  return element('div', { id: 'key', role: 'group', 'aria-label': 'Key' }, facts(terms));
}

function verdict(explanation: Explanation, stages: readonly Stage[]): HTMLElement {
  const { real, correct, legacy, format, cause } = explanation;
  const { title, detail, tone = '' } = (real ? verdictOf : exactnessOf)(explanation);
  const rows: Row[] = [
    ['correct', pattern(correct, format)],
    ...legacy.map((each): Row => [`GCC, ${each.precision} bits`, pattern(each, format)]),
    ...(real && legacy[0] ? [[DOES, real.recipe] as const, realRow(real)] : []),
  ];
  const split = halfwayRows(stages, format).map(([label, text]) => label.padEnd(10) + text);
  return element(
    'section',
    { id: 'verdict' },
    element(
      'h2',
      { 'aria-live': 'polite' },
      element('span', { class: tone }, title),
      detail && ` ${detail}`,
    ),
    !!cause &&
      element(
        'p',
        {},
        `GCC before 4.9 stored other bits than the correct ones (${describeHosts(explanation)}).`,
      ),
    facts(rows),
    split.length > 0 &&
      element(
        'pre',
        { tabindex: 0, role: 'group', 'aria-label': 'Where the format ends' },
        split.join('\n'),
      ),
    !!legacy[0] && keyTo(real?.precision),
  );
}

/** Throws a `LiteralError` or a `RangeError` that says what is wrong. */
export function resultOf(
  state: PageState,
  onFlip: (float: Float, id: string) => void,
): HTMLElement[] {
  const explanation = explanationOf(state);
  const { literal, real, format, stored, given } = explanation;
  const stages = stagesOf(explanation);
  return [
    given ? undefined : verdict(explanation, stages),
    numberLine(stages, format, stored.sign === 1),
    storedBits(explanation, onFlip),
    real ? conversionSteps(literal, real.precision) : undefined,
  ].filter((each) => each !== undefined);
}
