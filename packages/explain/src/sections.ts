// The layout with every row.
import { abbreviate, count } from '@realbits/utils';
import type { Breakdown, Explanation } from './explanation.js';
import { halfwayRows, stagesOf } from './halfway.js';
import { TYPE_NAMES } from './names.js';
import {
  alternativeRow,
  describeError,
  describeHosts,
  digitsOf,
  DOES,
  exactnessOf,
  fieldsRow,
  lossRow,
  realRow,
  VALUE_WIDTH,
  verdictOf,
  type Row,
  type Section,
} from './rows.js';

function verdictSection(explanation: Explanation): Section {
  const { legacy, cause, alternatives, real } = explanation;
  const verdict = real ? verdictOf(explanation) : exactnessOf(explanation);
  const rows = [...verdict.rows];
  const wrong = legacy.find((result) => !result.agrees);
  const reason = cause === 'two-roundings' ? 'any GCC rounds it twice' : 'its arithmetic lost bits';
  if (wrong) {
    rows.push(
      ['distance', `${count(wrong.ulps, 'ulp')}, because ${reason}`],
      ['affected', describeHosts(explanation)],
    );
  }
  rows.push(...alternatives.map(alternativeRow));
  if (real && !wrong && verdict.tone === 'bad') rows.push(['legacy', 'agrees with C']);
  return { ...verdict, rows };
}

function storedSection(explanation: Explanation): Section {
  const { stored, format, given } = explanation;
  const exact: Row = ['exact', abbreviate(stored.exact, VALUE_WIDTH)];
  const value: Row[] = given
    ? [['value', digitsOf(stored, format)], exact]
    : [exact, ['error', describeError(stored.errorUlps)]];
  return {
    title: `Stored as ${format}`,
    detail: `(${TYPE_NAMES[format]})`,
    rows: [...value, ['bits', `${stored.bits} = ${stored.hexFloat}`], fieldsRow(explanation)],
  };
}

function realSection(real: Breakdown, explanation: Explanation): Section {
  const split = halfwayRows(stagesOf(explanation), explanation.format);
  if (explanation.format === 'binary16') return { title: 'Rounding to a half', rows: split };
  const rows: Row[] = [[DOES, real.recipe], realRow(real)];
  if (real.rounding) rows.push(lossRow(real), ...split);
  return {
    title: `GCC's ${real.precision}-bit real`,
    detail: '(the wide number that it works in)',
    rows,
  };
}

export function sectionsOf(explanation: Explanation): Section[] {
  const { real, integer, given } = explanation;
  if (integer) return [verdictSection(explanation)];
  if (given) return [storedSection(explanation)];
  const breakdown = real ? [realSection(real, explanation)] : [];
  return [verdictSection(explanation), storedSection(explanation), ...breakdown];
}
