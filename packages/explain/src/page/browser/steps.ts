// GCC's conversion, one operation a row, and its long division one bit a step.
import { trace, type Step } from '@realbits/converter';
import { count } from '@realbits/utils';
import { binaryReal, describeStep, hexSignificand } from '../../real-notation.js';
import { divisionTable, type TraceTable } from '../../trace.js';
import { button, element, facts, section, slider } from './dom.js';

/** A real of up to this width is short enough to show in binary. */
const BINARY_WIDTH = 32;
const MOST_DIGIT_ROWS = 100;
const FEW_DIGITS = 4;

function divisionStepper(rows: TraceTable['division']): HTMLElement {
  const shown = element('div', { 'aria-live': 'polite' });
  const show = (at: number): void => {
    const { divisor = '', dividend = '', quotient = '', operations = '' } = rows[at] ?? {};
    const newest = Math.max(at - 1, 0);
    const marked = element(
      'span',
      {},
      quotient.slice(0, newest),
      element('mark', {}, quotient.slice(newest, at)),
      element('span', { class: 'dim' }, quotient.slice(at)),
    );
    shown.replaceChildren(
      facts([
        ['step', `${at} of ${rows.length - 1}`],
        ['divisor', divisor],
        ['dividend', dividend],
        ['quotient', marked],
        ['operations', operations],
      ]),
    );
  };
  const range = slider('Step of the division', rows.length - 1, 0, show);
  const move = (label: string, by: number): HTMLElement =>
    button(label, () => {
      range.valueAsNumber += by;
      show(range.valueAsNumber);
    });
  return element(
    'div',
    { id: 'division' },
    element('h3', {}, 'The long division, in binary'),
    element(
      'p',
      {},
      'Each step shifts the dividend left, and subtracts the divisor if it fits. That gives one bit of the quotient.',
    ),
    element('div', { class: 'controls' }, move('Back', -1), move('Next', 1), range),
    shown,
  );
}

export function conversionSteps(literal: string, precision: number): HTMLElement | undefined {
  const { steps, firstLoss } = trace(literal, precision);
  if (steps.length === 0) return undefined;
  const row = (step: Step): HTMLElement => {
    const { significand, exponent, lostBits } = step.result;
    const value =
      precision <= BINARY_WIDTH
        ? `0b${binaryReal(step.result, precision)}`
        : `0x0.${hexSignificand(significand, precision)} × 2^${exponent}`;
    const loss = step === firstLoss ? 'first loss' : lostBits ? 'lost bits' : 'exact';
    return element(
      'tr',
      { class: step === firstLoss ? 'first-loss' : '' },
      ...[describeStep(step), value, loss].map((text) => element('td', {}, text)),
    );
  };
  const digits = steps.filter(({ kind }) => kind === 'digit');
  const scaling = steps.slice(digits.length);
  const listed = digits.filter(
    (step, at) => at < MOST_DIGIT_ROWS || step === firstLoss || at === digits.length - 1,
  );
  const outcome =
    firstLoss?.kind === 'digit' ? `first loses bits at digit ${firstLoss.count}` : 'is exact';
  const division = divisionTable(steps, precision);

  return section(
    'steps',
    `How GCC converted it, at ${precision} bits`,
    element(
      'p',
      {},
      'GCC reads the digits as a whole number n. It gets the powers of ten by squaring, and multiplies n by them, or divides n by their product d. When a result does not fit, GCC cuts it and sets its last bit.',
    ),
    element(
      'details',
      digits.length <= FEW_DIGITS ? { open: '' } : {},
      element('summary', {}, `Reading ${count(digits.length, 'digit')} ${outcome}`),
      element('table', {}, ...listed.map(row)),
      listed.length < digits.length &&
        element(
          'p',
          { class: 'dim' },
          `${count(digits.length - listed.length, 'row')} after digit ${MOST_DIGIT_ROWS} are left out.`,
        ),
    ),
    scaling.length > 0 && element('h3', {}, 'Applying the power of ten'),
    element('table', {}, ...scaling.map(row)),
    division.length > 0 && divisionStepper(division),
  );
}
