// The layout for a hover, which VS Code caps at about 11 lines. No row of it wraps.
import { abbreviate } from '@realbits/verdict';
import type { Breakdown, Explanation } from './explanation.js';
import {
  alternativeRow,
  digitsOf,
  exactnessOf,
  keptText,
  pattern,
  realRow,
  roundingRows,
  TYPE_NAMES,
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
  return ['recipe', abbreviate(digits, VALUE_WIDTH - tail.length) + tail];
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

function decimalSection(explanation: Explanation, real: Breakdown): Section {
  const { stored, format, alternatives } = explanation;
  const verdict = verdictOf(explanation);
  if (verdict.tone === 'good' && stored.errorUlps === 0 && alternatives.length === 0) {
    const detail = `as a ${TYPE_NAMES[format]}: \`${stored.bits}\` = \`${digitsOf(stored, format)}\``;
    return { title: '✓ Exact', detail, tone: 'good', rows: [] };
  }
  const making = [recipeRow(real), realRow(real)];
  if (verdict.tone === 'good') {
    const rows = [storedRow(explanation), ...alternativeRows(explanation), ...making];
    return { ...verdict, rows };
  }
  const { rounding } = real;
  const here: Row[] = explanation.cause ? [] : [['here', pattern(stored, format)]];
  const split: Row[] = rounding
    ? [
        ['kept', `${keptText(rounding)}, round bit ${rounding.roundingBit}`],
        ...roundingRows(real, rounding, format),
      ]
    : [];
  return { ...verdict, rows: [...verdict.rows, ...here, ...making, ...split] };
}

function sectionOf(explanation: Explanation): Section {
  const { real, integer, given } = explanation;
  if (real) return decimalSection(explanation, real);
  if (given && !integer) return { title: '', rows: [storedRow(explanation)] };
  const exactness = exactnessOf(explanation);
  if (integer) return exactness;
  return { ...exactness, rows: [storedRow(explanation), ...alternativeRows(explanation)] };
}

export function briefOf(explanation: Explanation): Section {
  const section = sectionOf(explanation);
  const fit = ([label, value]: Row): Row =>
    label === 'real' ? [label, value] : [label, abbreviate(value, VALUE_WIDTH)];
  return { ...section, rows: section.rows.map(fit) };
}

/** Under a finding, which gives the verdict and both values: only how the bits came about. */
export function besideFinding(explanation: Explanation): Section {
  const brief = briefOf(explanation);
  if (brief.tone !== 'bad') return brief;
  const rows = brief.rows.slice(brief.rows.findIndex(([label]) => label === 'recipe'));
  const decision = rows.find(([label]) => label === 'rounding');
  // The finding makes the box wide, and leaves it a line short.
  const joined = rows.flatMap((row): Row[] => {
    if (row === decision) return [];
    return [row[0] === 'rest' && decision ? ['rest', `${row[1]}, so ${decision[1]}`] : row];
  });
  return { title: '', rows: rows.some(([label]) => label === 'rest') ? joined : rows };
}
