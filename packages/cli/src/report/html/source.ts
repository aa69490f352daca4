// One port file beside its C, as a table.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { FileResult, Place, Spot } from '@realbits/aligner';
import { groupBy, Lines } from '@realbits/utils';
import { decodeSource } from '@realbits/utils/files';
import { locate, shownPath } from '../run.js';
import { escape } from './escape.js';
import { rowsOf, type CLine } from './side-by-side.js';

type Mark = Place & { readonly state: string };

/** Of a longer C line, only the stretch with the marks is shown. */
const LONG_LINE = 400;

const keyOf = ({ path, line }: CLine): string => `${line} ${path}`;

function marked(lines: Lines, line: number, marks: readonly Mark[] = [], mayCut = false): string {
  const text = lines.text.slice(lines.startOf(line), lines.endOf(line));
  const sorted = marks.toSorted(
    (a, b) =>
      a.start - b.start || Number(b.state === 'different') - Number(a.state === 'different'),
  );
  const isCut = mayCut && text.length > LONG_LINE;
  let at = isCut ? (sorted[0]?.start ?? 0) : 0;
  let html = at > 0 ? '…' : '';
  for (const { start, end, state } of sorted) {
    if (start < at || start === end) continue;
    html += `${escape(text.slice(at, start))}<mark class="${state}">${escape(text.slice(start, end))}</mark>`;
    at = end;
  }
  return html + (isCut ? '…' : escape(text.slice(at)));
}

const table = (rows: readonly string[]): string =>
  `<table><col class="line"><col><col class="place"><col>${rows.join('')}</table>`;

/** What is said under each line, and the state that this gives the line. */
function remarksOf({
  findings,
  doubts = [],
  notes = [],
  accepted,
}: FileResult): { line: number; state: string; text: string }[] {
  const at = ({ path, line }: Place): string => ` (${locate(path, line)})`;
  return [
    ...findings.map(({ message: { line, message } }) => ({
      line,
      state: 'different',
      text: message,
    })),
    ...doubts.map(({ line, text, origin }) => ({
      line,
      state: 'possible',
      text: `Possible difference: ${text}${at(origin)}`,
    })),
    ...notes.map(({ line, text, origin }) => ({
      line,
      state: 'note',
      text: `Note: ${text}${at(origin)}`,
    })),
    ...accepted.map(({ line, reason }) => ({
      line,
      state: 'accepted',
      text: reason ? `Accepted: ${reason}` : 'Accepted.',
    })),
  ];
}

export class SourceTables {
  private readonly files = new Map<string, Lines>();

  /** `lacking` are C's constants that no file of the port has. */
  constructor(private readonly lacking: ReadonlySet<Spot>) {}

  private linesOf(path: string, language: 'script' | 'c'): Lines {
    const lines = this.files.get(path) ?? new Lines(decodeSource(readFileSync(path)), language);
    this.files.set(path, lines);
    return lines;
  }

  private cCells(c: CLine | undefined, marks: ReadonlyMap<string, readonly Mark[]>): string {
    if (!c) return '<td><td>';
    const code = marked(this.linesOf(c.path, 'c'), c.line, marks.get(keyOf(c)), true);
    return `<td title="${escape(shownPath(c.path))}">${escape(basename(c.path))}:${c.line}<td>${code}`;
  }

  html(result: FileResult, id: number): string {
    const { path, constants = [], doubts = [], findings } = result;
    const lines = this.linesOf(path, 'script');
    const lacking = (result.lacking ?? []).filter((spot) => this.lacking.has(spot));
    const places = [
      ...findings
        .filter(({ message }) => message.ruleId?.endsWith('arithmetic'))
        .map(({ excerpt, origin }) => ({ ...excerpt, origin, state: 'different' })),
      ...doubts.map((doubt) => ({ ...doubt, state: 'possible' })),
      ...constants,
    ];
    const inPort = groupBy(places, ({ line }) => line);
    const inC = groupBy<Mark, string>(
      [...places.flatMap(({ origin, state }) => (origin ? { ...origin, state } : [])), ...lacking],
      keyOf,
    );
    const remarks = groupBy(remarksOf(result), ({ line }) => line);
    // Without the arithmetic, the mark would stand on every line.
    const uncompared = new Set(
      result.statementCount === undefined
        ? []
        : result.statements?.uncompared.map(({ line }) => line),
    );
    let states = '';
    const rows = rowsOf(result, lines.count).map(({ line, c, isAligned }) => {
      const own = inPort.get(line ?? 0) ?? [];
      const said = remarks.get(line ?? 0) ?? [];
      const ofConstants = own
        .map(({ state }) => state)
        .filter((state) => state === 'unpaired' || state === 'equal');
      const ofStatements = uncompared.has(line ?? 0) ? ['uncompared'] : [];
      // A further C line of one port line is filtered with it, and is no stop of its own.
      if (line || !isAligned)
        states = [
          ...new Set([...said.map(({ state }) => state), ...ofConstants, ...ofStatements]),
        ].join(' ');
      const classes = line ? states : states.replace(/\w+/g, 'with-$&');
      const attributes = `${said[0] ? ` id="f${id}-${line}"` : ''} class="${classes}${isAligned ? '' : ' loose'}"`;
      const below = said
        .map((each) => `<div class="${each.state}">${escape(each.text)}</div>`)
        .join('');
      return `<tr${attributes}><td>${line ?? ''}<td>${line ? marked(lines, line, inPort.get(line)) : ''}${below}${this.cCells(c, inC)}`;
    });
    const missing = [...groupBy(lacking, keyOf).values()].map(
      ([first]) => `<tr class="unpaired"><td><td>${this.cCells(first, inC)}`,
    );
    return (
      table(rows) +
      (missing[0]
        ? `<h2>In the matched C, with no counterpart in the port</h2>${table(missing)}`
        : '')
    );
  }
}
