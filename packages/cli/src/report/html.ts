// One page with no script and nothing to fetch: each line of the port beside the C lines it came from.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { groupBy } from '@realbits/collections';
import type { State } from '@realbits/compare';
import { pairedPercent } from '@realbits/compare/coverage';
import { withCommas } from '@realbits/converter/internal';
import { decodeSource } from '@realbits/files';
import { Lines } from '@realbits/linter/lines';
import type { FileResult, Place, Spot } from '@realbits/linter/result';
import { inert } from '../terminal.js';
import { STYLE } from './html-style.js';
import { shownPath, type Run } from './run.js';
import { summaryOf } from './summary.js';
import { lackingIn } from './text.js';

type Mark = Place & { readonly state: State };

const STATES = ['equal', 'different', 'unpaired'] as const;
const ENTITIES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
/** Of a longer C line, only the stretch with the marks is shown. */
const LONG_LINE = 400;

const escape = (text: string): string =>
  text
    .split('\t')
    .map(inert)
    .join('\t')
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? '');

class Page {
  private readonly files = new Map<string, Lines>();
  private readonly lacking: ReadonlySet<Spot>;

  constructor(private readonly run: Run) {
    this.lacking = new Set(lackingIn(run.results));
  }

  private linesOf(path: string, language: 'script' | 'c'): Lines {
    const lines = this.files.get(path) ?? new Lines(decodeSource(readFileSync(path)), language);
    this.files.set(path, lines);
    return lines;
  }

  private marked(lines: Lines, line: number, marks: readonly Mark[], mayCut = false): string {
    const text = lines.text.slice(lines.startOf(line), lines.endOf(line));
    const sorted = marks.toSorted(
      (a, b) =>
        a.start - b.start || Number(b.state === 'different') - Number(a.state === 'different'),
    );
    const isCut = mayCut && text.length > LONG_LINE;
    let at = isCut ? (sorted[0]?.start ?? 0) : 0;
    let html = at > 0 ? '…' : '';
    for (const { start, end, state } of sorted) {
      if (start < at) continue;
      html += `${escape(text.slice(at, start))}<mark class="${state}">${escape(text.slice(start, end))}</mark>`;
      at = end;
    }
    return html + (isCut ? '…' : escape(text.slice(at)));
  }

  /** The two cells of each C line that these marks are in. */
  private cCells(marks: readonly Mark[]): string[] {
    return [...groupBy(marks, ({ path, line }) => `${line} ${path}`).values()].map((group) => {
      const { path, line } = group[0] as Mark;
      const code = this.marked(this.linesOf(path, 'c'), line, group, true);
      return `<td title="${escape(shownPath(path))}">${escape(basename(path))}:${line}<td>${code}`;
    });
  }

  private table(rows: readonly string[]): string {
    return `<table><col class="line"><col><col class="place"><col>${rows.join('')}</table>`;
  }

  private source({ path, constants = [], lacking = [], findings }: FileResult, id: number): string {
    const lines = this.linesOf(path, 'script');
    const byLine = groupBy(constants, ({ line }) => line);
    const linked = new Set(findings.map(({ message }) => message.line));
    const rows = Array.from({ length: lines.count }, (_, index) => {
      const line = index + 1;
      const spots = byLine.get(line) ?? [];
      const [first = '<td><td>', ...more] = this.cCells(
        spots.flatMap(({ origin, state }) => (origin ? { ...origin, state } : [])),
      );
      const anchor = linked.has(line) ? ` id="f${id}-${line}"` : '';
      return `<tr${anchor}><td>${line}<td>${this.marked(lines, line, spots)}${first}${more.map((cells) => `<tr><td><td>${cells}`).join('')}`;
    });
    const missing = this.cCells(lacking.filter((spot) => this.lacking.has(spot))).map(
      (cells) => `<tr><td><td>${cells}`,
    );
    return (
      this.table(rows) +
      (missing[0]
        ? `<h2>In the matched C, with no counterpart in the port</h2>${this.table(missing)}`
        : '')
    );
  }

  private file(result: FileResult, id: number): string {
    const { path, coverage, findings, problem } = result;
    const percent = pairedPercent(coverage);
    const bar = STATES.map((state) =>
      coverage[state] ? `<span class="${state}" style="flex:${coverage[state]}"></span>` : '',
    );
    const counts = STATES.map(
      (state) =>
        `<span${state === 'different' && coverage[state] ? ' class="alert"' : ''}>${withCommas(coverage[state])}</span>`,
    );
    const note = problem ? 'not checked' : findings[0] ? `${findings.length} ✗` : '';
    const name = `${escape(shownPath(path))}${note && ` <span class="alert">${note}</span>`}`;
    const listed = findings.map(
      ({ message: { line, message } }) =>
        `<li><a href="#f${id}-${line}">Line ${line}</a>: ${escape(message)}`,
    );
    const body = problem
      ? `<ul><li>Not checked: ${escape(problem.cause)}</ul>`
      : (listed[0] ? `<ul>${listed.join('')}</ul>` : '') + this.source(result, id);
    const cells = `<span>${name}</span><span class="bar">${bar.join('')}</span><span>${percent === undefined ? '–' : `${percent}%`}</span>${counts.join('')}`;
    return `<details><summary>${cells}</summary>${body}</details>`;
  }

  html(): string {
    const { results } = this.run;
    const urgency = ({ problem, findings }: FileResult): number =>
      problem ? 2 : findings[0] ? 1 : 0;
    const heads = ['File', '', 'Compared', 'Equal', 'Different', 'Unpaired'];
    return [
      '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
      `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
      `<title>realbits: the port beside its C</title><style>${STYLE}</style><h1>The port beside its C</h1>`,
      ...summaryOf(this.run).map((line) => `<p>${escape(line)}</p>`),
      `<p>A constant is ${STATES.map((state) => `<mark class="${state}">${state}</mark>`).join(', ')}. 0, 1 and 2 count only where they differ.</p>`,
      `<div class="files"><div class="head">${heads.map((head) => `<span>${head}</span>`).join('')}</div>`,
      ...results
        .toSorted((a, b) => urgency(b) - urgency(a))
        .map((result, id) => this.file(result, id)),
      '</div></html>',
    ].join('\n');
  }
}

export const toHtml = (run: Run): string => new Page(run).html();
