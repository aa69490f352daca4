// What a comparison shows beyond its findings: each constant's state, doubts, notes and matches.
import {
  placeIn,
  type CPlaces,
  type FileResult,
  type LinedUp,
  type Matches,
  type Place,
  type Remark,
} from '@realbits/aligner';
import { statementCoverageOf, type Comparison, type StepMatch } from '@realbits/compare';
import type { SourceCode } from '@realbits/port-reader';
import { abbreviate, groupBy, type Lines } from '@realbits/utils';
import { doubtText, faultDoubtText, noteText, type Compared } from 'eslint-plugin-realbits';

export function remarksOf(
  { port, comparison, arithmetic }: Compared,
  sourceCode: SourceCode,
  lines: Lines,
  places: CPlaces,
): Pick<FileResult, 'doubts' | 'notes'> {
  const at = ({
    start,
    end,
  }: {
    start: number;
    end: number;
  }): Omit<Remark, 'text' | 'kind' | 'origin'> => ({
    ...placeIn(lines, port.path, start, end),
    range: [start, end],
  });
  const inC = ({ functions }: StepMatch, range: { start: number; end: number }): Place =>
    places.placeAt(functions.original.description.path, range);
  const ofConstants = comparison.doubts.map((pair) => ({
    ...at(pair.port),
    text: doubtText(pair),
    kind: pair.why,
    origin: places.placeOf(pair.original),
  }));
  const ofStatements = (arithmetic?.doubts ?? []).map((fault) => ({
    ...at(fault.match.ours.statement),
    text: faultDoubtText(fault, sourceCode),
    kind: fault.why,
    origin: inC(fault.match, fault.match.theirs.statement),
  }));
  const notes = arithmetic?.notes().map((note) => {
    const { start, end } = note.theirs.statement;
    const origin = inC(note.match, note.theirs.statement);
    const kind = noteText(note);
    const quoted = abbreviate(
      places.linesOf(origin.path).text.slice(start, end).replace(/\s+/g, ' '),
      80,
    );
    const text =
      note.kind === 'missingStatement' && quoted ? `${kind.slice(0, -1)}: ${quoted}` : kind;
    return { ...at(note.match.ours.statement), text, kind, origin };
  });
  // A macro's statements all have the place of its use.
  const unique = notes && [
    ...new Map(
      notes.map((each) => [[each.range, each.text, each.origin.line].join(), each]),
    ).values(),
  ];
  return {
    doubts: [...ofConstants, ...ofStatements].sort((a, b) => a.range[0] - b.range[0]),
    notes: unique,
  };
}

export function linedUpIn({ alignment }: Comparison, lines: Lines, places: CPlaces): LinedUp[] {
  return alignment.steps.flatMap(({ ours, theirs, functions, isCertain }) => {
    const { path } = functions.original.description;
    if (!isCertain || theirs.statement.end === 0) return [];
    const { line, column } = lines.positionAt(ours.statement.start);
    return {
      line,
      start: column,
      origin: places.placeAt(path, theirs.statement),
      lastLineInC: places.linesOf(path).positionAt(theirs.statement.end).line,
    };
  });
}

function matchesOf({ comparison, originals }: Compared, lines: Lines, places: CPlaces): Matches {
  const functions = comparison.alignment.functions.flatMap((match) => {
    const { ours, theirs, original, hasSameName, sharedCount, steps } = match;
    const certain = [...steps.values()].filter(({ isCertain }) => isCertain);
    const linedUpCount = new Set(certain.map((each) => each.ours.statement)).size;
    const { start, end } = theirs.name
      ? { start: theirs.start, end: theirs.start }
      : (certain[0]?.theirs.statement ?? { start: 0, end: 0 });
    if (linedUpCount === 0) return [];
    return {
      name: ours.name,
      line: lines.positionAt(ours.start).line,
      nameInC: theirs.name,
      origin: places.placeAt(original.description.path, { start, end }),
      hasSameName,
      sharedCount,
      linedUpCount,
      statementCount: ours.statements.length,
    };
  });
  const byFile = groupBy(
    comparison.outcomes().flatMap(({ pair }) => pair ?? []),
    ({ original }) => original.path,
  );
  for (const { origin } of functions) if (!byFile.has(origin.path)) byFile.set(origin.path, []);
  const files = [...byFile]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([path, pairs]) => ({
      path,
      pairs: Object.fromEntries(
        [...groupBy(pairs, ({ reason }) => reason)].map(([reason, { length }]) => [reason, length]),
      ),
    }));
  const passedOver = originals
    .map(({ description }) => description.path)
    .filter((path) => !byFile.has(path));
  return { files, functions: functions.sort((a, b) => a.line - b.line), passedOver };
}

export function detailsOf(
  compared: Compared,
  sourceCode: SourceCode,
  lines: Lines,
  places: CPlaces,
): Partial<FileResult> {
  const { port, comparison } = compared;
  const floats = [...comparison.pairs.values()].filter(
    ({ original }) => original.rounding === 'float',
  );
  const { aligned, unaligned } = statementCoverageOf(port, comparison.alignment);
  const uncompared = compared.arithmetic ? unaligned : [...aligned, ...unaligned];
  return {
    statements: {
      comparedCount: compared.arithmetic ? aligned.length : 0,
      uncompared: uncompared.map(({ start, end }) => placeIn(lines, port.path, start, end)),
    },
    floats: {
      paired: floats.length,
      narrowed: floats.filter((pair) => pair.port.rounding === 'float').length,
    },
    constants: comparison
      .outcomes()
      .filter(({ pair }) => pair || !compared.isTest)
      .map(({ constant, state, pair }) => ({
        ...placeIn(lines, port.path, constant.start, constant.end),
        state,
        text: constant.text,
        origin: pair && places.placeOf(pair.original),
      })),
    lacking: comparison.lacking().map((each) => ({
      ...places.placeOf(each),
      state: 'unpaired',
      text: each.name ?? each.text,
    })),
    ...remarksOf(compared, sourceCode, lines, places),
    linedUp: linedUpIn(comparison, lines, places),
    matches: matchesOf(compared, lines, places),
  };
}
