// One page with nothing to fetch: a list of the port's files, each of which opens beside its C.
import { createHash } from 'node:crypto';
import type { FileResult } from '@realbits/aligner';
import { pairedPercent } from '@realbits/compare';
import { withCommas } from '@realbits/converter/internal';
import { shownPath, withoutRepeats, type Run } from '../run.js';
import { summaryOf } from '../summary.js';
import { lackingIn } from '../unpaired.js';
import { escape } from './escape.js';
import { SCRIPT } from './script.js';
import { SourceTables } from './source.js';
import { STYLE } from './style.js';

const STATES = ['equal', 'different', 'unpaired'] as const;
const COLUMNS = {
  name: 'File',
  findings: 'Findings',
  compared: 'Compared',
  equal: 'Equal',
  different: 'Different',
  unpaired: 'Unpaired',
};
const FILTERS = {
  all: 'All lines',
  different: 'Findings',
  possible: 'Possible differences',
  note: 'Notes',
  accepted: 'Accepted',
  unpaired: 'Unpaired constants',
  equal: 'Equal constants',
  uncompared: 'Statements not compared',
};
const WORDS: Partial<Record<string, string>> = { uncompared: 'not compared' };

/** Each state takes its share of the width. */
function bar(amounts: Readonly<Record<string, number>>, noun: string): string {
  const parts = Object.entries(amounts).filter(([, amount]) => amount > 0);
  const title = parts.map(([state, amount]) => `${withCommas(amount)} ${WORDS[state] ?? state}`);
  const spans = parts.map(
    ([state, amount]) => `<span class="${state}" style="flex:${amount}"></span>`,
  );
  return `<span class="bar" title="${noun}: ${title.join(', ') || 'none'}">${spans.join('')}</span>`;
}

function statementBar({ statements, findings }: FileResult): string {
  const { comparedCount = 0, uncompared = [] } = statements ?? {};
  const different = findings.filter(({ message }) => message.ruleId?.endsWith('arithmetic')).length;
  const compared = Math.max(comparedCount - different, 0);
  return bar({ compared, different, uncompared: uncompared.length }, 'Statements');
}

function fileSection(
  result: FileResult,
  id: number,
  tables: SourceTables,
  isOpen: boolean,
): string {
  const { path, coverage, findings, problem } = result;
  const percent = pairedPercent(coverage);
  const cell = (amount: number, isAlert = false): string =>
    `<span${isAlert && amount ? ' class="alert"' : ''}>${withCommas(amount)}</span>`;
  const name = `${escape(shownPath(path))}${problem ? ' <span class="alert">not checked</span>' : ''}`;
  const listed = findings.map(
    ({ message: { line, message } }) =>
      `<li><a href="#f${id}-${line}">Line ${line}</a>: ${escape(message)}`,
  );
  const body = problem
    ? `<ul><li>Not checked: ${escape(problem.cause)}</ul>`
    : (listed[0] ? `<ul>${listed.join('')}</ul>` : '') + tables.html(result, id);
  const cells = [
    `<span>${name}</span>${bar(coverage, 'Constants')}${statementBar(result)}`,
    cell(findings.length, true),
    `<span>${percent === undefined ? '–' : `${percent}%`}</span>`,
    ...STATES.map((state) => cell(coverage[state], state === 'different')),
  ];
  const keys = Object.entries({
    name: escape(shownPath(path)),
    findings: findings.length,
    compared: percent ?? -1,
    ...coverage,
  });
  return `<details${keys.map(([key, value]) => ` data-${key}="${value}"`).join('')}${isOpen ? ' open' : ''}><summary>${cells.join('')}</summary>${body}</details>`;
}

export function toHtml(run: Run): string {
  const tables = new SourceTables(new Set(lackingIn(run.results)));
  const urgency = ({ problem, findings }: FileResult): number =>
    problem ? 2 : findings[0] ? 1 : 0;
  const [first, ...heads] = Object.entries(COLUMNS).map(
    ([key, title]) => `<button data-key="${key}">${title}</button>`,
  );
  const options = Object.entries(FILTERS).map(
    ([state, title]) => `<option value="${state}">${title}</option>`,
  );
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">`,
    `<title>realbits: the port beside its C</title><style>${STYLE}</style><h1>The port beside its C</h1>`,
    ...summaryOf(run).map((line) => `<p>${escape(line)}</p>`),
    '<p>A constant is <mark class="equal">equal</mark>, <mark class="different">different</mark>, <mark class="possible">possibly different</mark> or <mark class="unpaired">unpaired</mark>. 0, 1 and 2 count only where they differ. Grey C lines are not aligned with the port.</p>',
    run.results.some(({ statementCount }) => statementCount !== undefined)
      ? '<p>A statement with <span class="stripes">stripes beside it</span> has no certain counterpart, so its arithmetic was not compared.</p>'
      : '<p>No statement was compared, only constants. To compare statements too, add --arithmetic.</p>',
    `<div class="tools" hidden><label>Show <select id="filter">${options.join('')}</select></label>`,
    '<button id="previous">Previous <kbd>p</kbd></button><button id="next">Next <kbd>n</kbd></button><span id="status" role="status"></span></div>',
    `<div class="files"><div class="head">${first}<span>Constants</span><span>Statements</span>${heads.join('')}</div>`,
    ...withoutRepeats(run.results)
      .sort((a, b) => urgency(b) - urgency(a))
      .map((result, id) => fileSection(result, id, tables, run.results.length === 1)),
    `</div><script>${SCRIPT}</script></html>`,
  ].join('\n');
}
