// The report of `realbits test` as one page: each counterexample with both sides' values, and every function.
import { basename } from 'node:path';
import type { Excerpt, Finding, TraceRow } from '@realbits/aligner';
import { escape } from '../report/html/escape.js';
import { STYLE } from '../report/html/style.js';
import { locate } from '../report/run.js';
import { remarkOn, STATE_NAMES, type TestRun } from './report.js';

const OWN_STYLE = `
table.values { border-collapse: collapse; width: 100%; table-layout: auto; margin-bottom: 2em; }
section h2, body > h2 { padding: 0; }
table.values th, table.values td { color: var(--text); background: none; user-select: text; text-align: left; vertical-align: top; padding: 2px 8px; border-bottom: 1px solid #8884; white-space: normal; width: auto; }
.values code { white-space: pre-wrap; overflow-wrap: anywhere; }
.values .value { font-family: monospace; white-space: nowrap; }
.values small { opacity: .7; white-space: nowrap; }
.values .cause { background: #e5484d33; font-weight: bold; }`;

const placeCell = ({ path, line }: Excerpt): string =>
  `<td><small>${escape(basename(path))}:${line}</small>`;

function rowOf({ port, c, name, portValue, cValue, isCause }: TraceRow): string {
  const code = ({ text }: Excerpt): string =>
    `<td><code>${escape(name ? `parameter ${name}` : text.trim())}</code>`;
  const value = (text: string): string => `<td class="value">${escape(text)}`;
  return `<tr${isCause ? ' class="cause"' : ''}><td>${isCause ? 'Cause' : ''}${placeCell(port)}${code(port)}${value(portValue)}${value(cValue)}${code(c)}${placeCell(c)}`;
}

function sectionOf({ excerpt, message, trace = [] }: Finding): string {
  const head = '<tr><th><th><th>The port<th>Its value<th>C’s value<th>The C<th>';
  const table = trace[0] ? `<table class="values">${head}${trace.map(rowOf).join('')}</table>` : '';
  return `<section><h2>${escape(locate(excerpt.path, excerpt.line))}</h2><p>${escape(message.message)}</p>${table}</section>`;
}

export function toTestHtml({ results, findings }: TestRun, summary: readonly string[]): string {
  const rows = results.flatMap(({ path, problem, functions = [] }) => [
    ...(problem ? [[locate(path), '', 'not read', problem.cause]] : []),
    ...functions.map((each) => [
      locate(path, each.line),
      each.name,
      STATE_NAMES[each.state],
      remarkOn(each),
    ]),
  ]);
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>realbits: the port run beside its C</title><style>${STYLE}${OWN_STYLE}</style><h1>The port run beside its C</h1>`,
    ...summary.map((line) => `<p>${escape(line)}</p>`),
    findings[0]
      ? '<p>The statements stand in the order in which they first ran. After a cause, the port goes on with C’s value.</p>'
      : '',
    ...findings.map(sectionOf),
    '<h2>Functions</h2><table class="values"><tr><th>Place<th>Function<th>State<th>',
    ...rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escape(cell)}`).join('')}`),
    '</table></html>',
  ].join('\n');
}
