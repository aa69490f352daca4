// The report of `realbits test` as one page, for a reviewer: the totals, the conditions, every function, and the findings.
import { basename } from 'node:path';
import type { Excerpt, FileResult, Finding, TestedFunction, TraceRow } from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import { count } from '@realbits/utils';
import manifest from '../../package.json' with { type: 'json' };
import { commitOf } from '../git.js';
import { escape } from '../report/html/escape.js';
import { locate } from '../report/run.js';
import { STYLE } from './style.js';
import {
  droppedIn,
  functionsOf,
  remarksOn,
  STATE_NAMES,
  testSummary,
  whyNothingRan,
  type TestRun,
} from './summary.js';

type State = TestedFunction['state'];

const STATES: Readonly<Record<State, { sign: string; meaning: string }>> = {
  identical: { sign: '=', meaning: 'The same bits on each input' },
  close: { sign: '≈', meaning: 'Apart only by rounding' },
  partial: { sign: '◐', meaning: 'Some of it was not compared' },
  different: { sign: '≠', meaning: 'Another result than in C' },
  notRun: { sign: '○', meaning: 'Nothing is known of it' },
};
/** A longer list of statements is folded. */
const MOST_OPEN_ROWS = 12;

const stateOf = (state: State): string =>
  `<span class="state ${state}">${STATES[state].sign} ${STATE_NAMES[state]}</span>`;
const table = (name: string, heads: readonly string[], rows: readonly string[]): string =>
  `<div class="scrolls"><table class="${name}"><thead><tr>${heads.map((head) => `<th${/^Inputs/.test(head) ? ' class="number"' : ''}>${head}`).join('')}<tbody>${rows.join('\n')}</table></div>`;

/** Only a run in which all was seen to agree is green. */
function verdictOf(run: TestRun): string {
  const functions = functionsOf(run);
  const unseen = functions.filter(({ state }) => state === 'partial' || state === 'notRun').length;
  const unread = run.results.filter(({ problem }) => problem).length;
  const accepted = run.results.flatMap((result) => result.accepted).length;
  const limits = [
    accepted > 0 && `${withCommas(accepted)} accepted`,
    unseen > 0 && `${count(unseen, 'function')} not compared in full`,
    unread > 0 && `${count(unread, 'file')} not read`,
  ].filter(Boolean);
  const failure = whyNothingRan(run);
  const state = (failure ?? run.findings[0]) ? 'different' : limits[0] ? 'partial' : 'identical';
  const text =
    failure ??
    `${[run.findings[0] ? count(run.findings.length, 'finding') : 'No finding', ...limits].join(', ')}.`;
  return `<p class="verdict ${state}">${escape(text)}</p>`;
}

function totalsOf(run: TestRun): string {
  const functions = functionsOf(run);
  const amounts = (Object.keys(STATES) as State[]).map((state) => ({
    state,
    amount: functions.filter((each) => each.state === state).length,
  }));
  const bar = amounts.map(({ state, amount }) =>
    amount ? `<span class="${state}" style="flex:${amount}"></span>` : '',
  );
  const tiles = amounts.map(
    ({ state, amount }) =>
      `<div class="${state}${amount ? '' : ' none'}"><b>${withCommas(amount)}</b><span class="state">${STATE_NAMES[state]}</span><small>${STATES[state].meaning}</small></div>`,
  );
  const lines = testSummary(run).map((line) => `<p class="dim">${escape(line)}</p>`);
  return `${verdictOf(run)}<div class="bar" aria-hidden="true">${bar.join('')}</div><div class="totals">${tiles.join('')}</div>${lines.join('')}`;
}

function conditionsOf({
  compiler,
  assumptions,
  options: { seed, mostRuns, exact, strict, call },
}: TestRun): string {
  const commit = commitOf(process.cwd());
  const rows = {
    Compiler: compiler.version,
    Flags: [compiler.command, ...compiler.flags].join(' '),
    ...(assumptions[0] && { Assumed: `${assumptions.join('. ')}.` }),
    Node: `${process.version} on ${process.platform}, ${process.arch}`,
    Commit: commit
      ? `${commit.hash}${commit.hasChanges ? ', with changes that are not committed' : ''}`
      : 'None',
    Inputs: call ?? `Up to ${withCommas(mostRuns)} for each function`,
    Seed: seed,
    Command: `realbits test${strict ? ' --strict' : ''}${exact ? ' --exact' : ''}, version ${manifest.version}`,
  };
  return `<dl class="conditions">${Object.entries(rows)
    .map(([name, text]) => `<dt>${name}<dd>${escape(text)}`)
    .join('')}</dl>`;
}

/** As in "4, 7–9". */
function rangesOf(lines: readonly number[]): string {
  const starts = lines.filter((line) => !lines.includes(line - 1));
  const ends = lines.filter((line) => !lines.includes(line + 1));
  return starts
    .map((start, at) => (start === ends[at] ? start : `${start}–${ends[at]}`))
    .join(', ');
}

function rowOfFunction(each: TestedFunction, { options }: TestRun): string {
  const { name, line, c, state, inputCount, unreachedLines } = each;
  const remarks = remarksOn(each, !!options.call).join(' ');
  const cells = [
    `<td><span class="name">${escape(name)}</span><small>line ${line}</small>`,
    `<td><span class="name">${escape(c.name)}</span><small>${escape(basename(c.filePath))}:${c.line}</small>`,
    `<td>${stateOf(state)}`,
    `<td class="number">${inputCount === undefined ? '–' : withCommas(inputCount)}${droppedIn([
      each,
    ])
      .map((text) => `<small>+ ${escape(text)}</small>`)
      .join('')}`,
    `<td>${unreachedLines && !options.call ? rangesOf(unreachedLines.toSorted((a, b) => a - b)) || '<span class="dim">none</span>' : '–'}`,
    `<td>${escape(remarks.replace(/^(?:the|it|its|another|doubles|rounding)\b/, (word) => word.charAt(0).toUpperCase() + word.slice(1)))}`,
  ];
  return `<tr>${cells.join('')}`;
}

function rowsOfFile(
  { path, problem, functions = [], withoutCounterpart = [] }: FileResult,
  run: TestRun,
): string[] {
  const rows = [
    ...(problem
      ? [
          `<tr><td colspan="6"><span class="state different">Not read:</span> ${escape(problem.cause)}`,
        ]
      : []),
    ...functions.map((each) => rowOfFunction(each, run)),
    ...withoutCounterpart.map(
      ({ name, line }) =>
        `<tr><td><span class="name">${escape(name)}</span><small>line ${line}</small><td class="dim" colspan="5">No counterpart in the C`,
    ),
  ];
  return rows[0] ? [`<tr><th colspan="6">${escape(locate(path))}`, ...rows] : [];
}

const placeOf = ({ path, line }: Excerpt): string =>
  `<small>${escape(basename(path))}:${line}</small>`;

function sideOf(excerpt: Excerpt): string {
  const { text, start, end, offset } = excerpt;
  const [before, marked, after] = [
    text.slice(0, start - offset).trimStart(),
    text.slice(start - offset, end - offset),
    text.slice(end - offset),
  ];
  return `<div>${placeOf(excerpt)}<pre>${escape(before)}<mark>${escape(marked)}</mark>${escape(after)}</pre></div>`;
}

function rowOfTrace({ port, c, name, portValue, cValue, isCause }: TraceRow): string {
  const code = ({ text }: Excerpt): string =>
    `<td><code>${escape(name ? `parameter ${name}` : text.trim())}</code>`;
  const value = (text: string): string => `<td class="value">${escape(text)}`;
  return `<tr${isCause ? ' class="cause"' : ''}><td>${placeOf(port)}${code(port)}${value(portValue)}${value(cValue)}${code(c)}<td>${placeOf(c)}`;
}

function articleOf({ excerpt, origin, message, trace = [] }: Finding, at: number): string {
  const state = Object.hasOwn(STATES, message.messageId ?? '') ? message.messageId : 'different';
  const values = trace[0]
    ? `<details${trace.length > MOST_OPEN_ROWS ? '' : ' open'}><summary>Both sides’ values, in the order in which the statements first ran. After the marked cause, the port goes on with C’s value.</summary>${table('values', ['', 'The port', 'Its value', 'C’s value', 'The C', ''], trace.map(rowOfTrace))}</details>`
    : '';
  return `<article id="finding-${at + 1}" class="${state}"><h3>${at + 1}. ${escape(locate(excerpt.path, excerpt.line))}</h3><p>${escape(message.message)}</p><div class="sides">${[excerpt, origin].map((each) => (each ? sideOf(each) : '')).join('')}</div>${values}</article>`;
}

function acceptedOf({ results }: TestRun): string[] {
  const rows = results.flatMap(({ path, accepted }) =>
    accepted.map(({ line, difference: { port, c }, reason }) => {
      const what = port.includes('(') ? `${port} here, and ${c} in C` : port;
      return `<tr><td>${escape(locate(path, line))}<td>${escape(what)}<td>${reason ? escape(reason) : '<span class="dim">None is given</span>'}`;
    }),
  );
  return rows[0]
    ? [
        '<h2 id="accepted">Accepted</h2>',
        table('accepted', ['Place', 'Difference', 'Reason'], rows),
      ]
    : [];
}

export function toTestHtml(run: TestRun): string {
  const heads = ['Function', 'Counterpart', 'State', 'Inputs counted', 'Unreached lines', 'Why'];
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>realbits: the port run beside its C</title><style>${STYLE}</style><h1>The port run beside its C</h1>`,
    totalsOf(run),
    run.findings[0] ? '<p><a href="#findings">Go to the findings</a></p>' : '',
    '<h2 id="conditions">Conditions</h2>',
    conditionsOf(run),
    '<h2 id="functions">Functions</h2>',
    table(
      'functions',
      heads,
      run.results.flatMap((result) => rowsOfFile(result, run)),
    ),
    '<h2 id="findings">Findings</h2>',
    ...(run.findings[0] ? run.findings.map(articleOf) : ['<p class="dim">None.</p>']),
    ...acceptedOf(run),
    '</html>',
  ].join('\n');
}
