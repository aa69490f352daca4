import { fieldsOf, trace, type Format, type Real, type Step } from '@realbits/converter';
import { realToDyadic, round, splitAt, type Literal } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/utils';
import type { Breakdown, Rounding } from './explanation.js';
import { hexSignificand } from './real-notation.js';

const RECIPE_DIGITS = 36;

function recipeOf({ digits, exponent, radix }: Literal, steps: readonly Step[]): string {
  if (radix === 16) return `0x${abbreviate(digits || '0', RECIPE_DIGITS)} × 2^${exponent}`;
  const integer = abbreviate(digits || '0', RECIPE_DIGITS);
  const factors = steps.flatMap((step) =>
    step.kind === 'scale-value' || step.kind === 'scale-divisor' ? `10^${step.power}` : [],
  );
  if (exponent >= 0 || factors.length === 0) return [integer, ...factors].join(' × ');
  const divisor = factors.join(' × ');
  return `${integer} ÷ ${factors.length > 1 ? `(${divisor})` : divisor}`;
}

function describeLoss(step: Step): string {
  switch (step.kind) {
    case 'digit':
      return `reading digit ${step.count}`;
    case 'square':
      return `squaring 10^${step.power / 2} to get 10^${step.power}`;
    case 'scale-value':
      return `multiplying by 10^${step.power}`;
    case 'scale-divisor':
      return `multiplying the divisor by 10^${step.power}`;
    case 'divide':
      return `dividing by 10^${step.power}`;
  }
}

function roundingOf(real: Real, format: Format): Rounding {
  const value = realToDyadic(real);
  const { kept, keptWidth, roundingBit, rest, restWidth, roundsUp } = splitAt(value, format);
  let decision: Rounding['decision'] = roundsUp ? 'up' : 'down';
  if (rest === 0n) decision = roundingBit ? `tie-${decision}` : 'exact';
  if (fieldsOf(round(value, format)).kind === 'infinity') decision = 'overflow';
  const shownRestWidth = Math.max(restWidth, 0);
  return {
    format,
    kept: `0x${kept.toString(16)}`,
    keptWidth: Math.max(keptWidth, 0),
    roundingBit: roundingBit ? 1 : 0,
    rest: `0x${rest.toString(16).padStart(Math.ceil(shownRestWidth / 4), '0')}`,
    restWidth: shownRestWidth,
    decision,
  };
}

export function breakdownOf(
  text: string,
  literal: Literal,
  precision: number,
  format: Format,
): Breakdown {
  const { real, steps, firstLoss } = trace(text, precision);
  const gaveUp = real.kind !== 'finite' && real.inexact;
  return {
    precision,
    recipe: gaveUp ? 'none: the exponent is out of range' : recipeOf(literal, steps),
    kind: real.kind,
    significand: hexSignificand(real.significand, precision),
    exponent: real.exponent,
    inexact: real.inexact,
    firstLoss: firstLoss ? describeLoss(firstLoss) : null,
    rounding: real.kind === 'finite' ? roundingOf(real, format) : null,
  };
}
