// The layout for a hover, which VS Code caps at about 11 lines. No row of it wraps.
import { parseLiteral } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/utils';
import { breakdownOf } from './breakdown.js';
import { restDigits } from './cut.js';
import type { Breakdown, Explanation } from './explanation.js';
import { halfwayRows, stagesOf } from './halfway.js';
import { TYPE_NAMES } from './names.js';
import {
  alternativeRow,
  describeHosts,
  digitsOf,
  DOES,
  exactnessOf,
  GETS,
  lossRow,
  pattern,
  realRow,
  VALUE_WIDTH,
  verdictOf,
  type Row,
  type Section,
} from './rows.js';

/** Shortens the digits, and multiplies out a long chain of powers. */
function recipeRow({ recipe }: Breakdown): Row {
  const [, digits = recipe, sign = '', powers = ''] = /^(\S+) ([×÷]) (.*)/.exec(recipe) ?? [];
  const total = [...powers.matchAll(/\^(\d+)/g)].reduce((sum, [, each]) => sum + Number(each), 0);
  const shown = powers.length > VALUE_WIDTH - 20 ? `10^${total}` : powers;
  const tail = sign && ` ${sign} ${shown}`;
  return [DOES, abbreviate(digits, VALUE_WIDTH - tail.length) + tail];
}

/** A hex float has no `real` in its explanation, since it never goes wrong. GCC makes one all the same. */
function hexRealOf({ literal, format, given }: Explanation): Breakdown | undefined {
  const parsed = given ? undefined : parseLiteral(literal);
  return parsed && !parsed.integer ? breakdownOf(literal, parsed, 192, format) : undefined;
}

/** What old GCC does with a literal, and what it gets. It had no 16-bit literals. */
export function makingRows(explanation: Explanation): Row[] {
  const real = explanation.format !== 'binary16' && (explanation.real ?? hexRealOf(explanation));
  return real ? [recipeRow(real), realRow(real)] : [];
}

/** The leading digits of the exact value, which show the error that the shortest ones hide. */
function storedRow({ stored, format, given }: Explanation): Row {
  const label = format === 'x87' ? format : TYPE_NAMES[format];
  if (given) return [label, pattern(stored, format)];
  const [digits = '', exponent] = stored.exact.split('e');
  const tail = exponent ? `e${exponent}` : '';
  const room = Math.min(26, VALUE_WIDTH - stored.bits.length - tail.length - 4);
  const shown = digits.length > room ? `${digits.slice(0, room)}…` : digits;
  return [label, `${stored.bits} = ${shown}${tail}`];
}

/** There is room for one, and a rounding in two steps is the rarer news. */
function alternativeRows({ alternatives }: Explanation): Row[] {
  const chosen = alternatives.findLast(({ via }) => via) ?? alternatives[0];
  return chosen ? [alternativeRow(chosen)] : [];
}

/** Where the exact value lies so close to halfway that the side is worth a line. */
function closeCallRows(explanation: Explanation): Row[] {
  const exact = stagesOf(explanation).slice(0, 1);
  const isClose = exact.some(({ cut }) => /^(?:8$|800|7ff)/.test(restDigits(cut, 3).digits));
  return isClose ? halfwayRows(exact, explanation.format).slice(1) : [];
}

function agreeingSection(explanation: Explanation, verdict: Section): Section {
  const { literal, stored, format, alternatives } = explanation;
  const isExact = stored.errorUlps === 0;
  const type = `as a ${TYPE_NAMES[format]}`;
  if (isExact && alternatives.length === 0 && parseLiteral(literal).integer) {
    const detail = `${type}: \`${stored.bits}\` = \`${digitsOf(stored, format)}\``;
    return { title: '✓ Exact', detail, tone: 'good', rows: [] };
  }
  const heading = isExact
    ? { ...verdict, title: '✓ Exact', detail: `${type}. Legacy GCC agrees ${verdict.detail}` }
    : verdict;
  const making = makingRows(explanation);
  const [close] = closeCallRows(explanation);
  const rows = close ? [...making, close] : [...alternativeRows(explanation), ...making];
  return { ...heading, rows: [storedRow(explanation), ...rows] };
}

function decimalSection(explanation: Explanation, real: Breakdown): Section {
  const { stored, format } = explanation;
  const verdict = verdictOf(explanation);
  if (verdict.tone === 'good') return agreeingSection(explanation, verdict);
  if (format === 'binary16')
    return {
      ...verdict,
      rows: [
        storedRow(explanation),
        ...alternativeRows(explanation),
        ...closeCallRows(explanation),
      ],
    };
  const making = makingRows(explanation);
  const split = halfwayRows(stagesOf(explanation), format);
  if (!explanation.cause)
    return {
      ...verdict,
      rows: [...verdict.rows, ['here', pattern(stored, format)], ...making, ...split],
    };
  const detail = `${verdict.detail?.replace(/, and agrees.*/, '')} (${describeHosts(explanation)})`;
  return { ...verdict, detail, rows: [...verdict.rows, ...making, lossRow(real), ...split] };
}

function sectionOf(explanation: Explanation): Section {
  const { real, integer, given } = explanation;
  if (real) return decimalSection(explanation, real);
  if (given && !integer) return { title: '', rows: [storedRow(explanation)] };
  const exactness = exactnessOf(explanation);
  if (integer) return exactness;
  return {
    ...exactness,
    rows: [storedRow(explanation), ...alternativeRows(explanation), ...makingRows(explanation)],
  };
}

export function briefOf(explanation: Explanation): Section {
  const section = sectionOf(explanation);
  const fit = ([label, value]: Row): Row =>
    label === GETS || value.includes('│')
      ? [label, value]
      : [label, abbreviate(value, VALUE_WIDTH)];
  return { ...section, rows: section.rows.map(fit) };
}

/** Under a finding, which gives both values: only how they came about. */
export function besideFinding(explanation: Explanation): Section {
  const brief = briefOf(explanation);
  if (brief.tone !== 'bad' || !explanation.real) return brief;
  // With `via`, the wider value is the one that went astray, and there is no room for both.
  const isLeftOut = (label: string): boolean =>
    /^(?:correct|legacy|C|here)$/.test(label) || (label === 'GCC' && !!explanation.via);
  const rows = brief.rows.filter(([label]) => !isLeftOut(label));
  return { ...brief, rows };
}
