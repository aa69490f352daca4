// What a comparison shows beyond its findings: each constant's state, doubts, notes and matches.
import {
  placeIn,
  type AlignedFile,
  type AlignedStatement,
  type CPlaces,
  type FileResult,
  type Matches,
  type Place,
  type Remark,
} from '@realbits/aligner';
import { statementCoverageOf, type Comparison, type StepMatch } from '@realbits/compare';
import type { SourceCode } from '@realbits/port-reader';
import { abbreviate, groupBy, type Lines } from '@realbits/utils';
import { doubtText, faultDoubtText, noteText } from 'eslint-plugin-realbits';

export function remarksOf(
  { portFile, comparison, arithmetic }: AlignedFile,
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
    ...placeIn(lines, portFile.path, start, end),
    range: [start, end],
  });
  const inC = ({ functions }: StepMatch, range: { start: number; end: number }): Place =>
    places.placeAt(functions.cFile.description.path, range);
  const ofConstants = comparison.doubts.map((pair) => ({
    ...at(pair.port),
    text: doubtText(pair),
    kind: pair.why,
    origin: places.placeOf(pair.c),
  }));
  const ofStatements = (arithmetic?.doubts ?? []).map((fault) => ({
    ...at(fault.match.port.statement),
    text: faultDoubtText(fault, sourceCode),
    kind: fault.why,
    origin: inC(fault.match, fault.match.c.statement),
  }));
  const notes = arithmetic?.notes().map((note) => {
    const { start, end } = note.c.statement;
    const origin = inC(note.match, note.c.statement);
    const kind = noteText(note);
    const quoted = abbreviate(
      places.linesOf(origin.path).text.slice(start, end).replace(/\s+/g, ' '),
      80,
    );
    const text =
      note.kind === 'missingStatement' && quoted ? `${kind.slice(0, -1)}: ${quoted}` : kind;
    return { ...at(note.match.port.statement), text, kind, origin };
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

export function alignedIn(
  { alignment }: Comparison,
  lines: Lines,
  places: CPlaces,
): AlignedStatement[] {
  return alignment.steps.flatMap(({ port, c, functions, isCertain }) => {
    const { path } = functions.cFile.description;
    if (!isCertain || c.statement.end === 0) return [];
    const { line, column } = lines.positionAt(port.statement.start);
    return {
      line,
      start: column,
      origin: places.placeAt(path, c.statement),
      lastLineInC: places.linesOf(path).positionAt(c.statement.end).line,
    };
  });
}

function matchesOf({ comparison, cFiles }: AlignedFile, lines: Lines, places: CPlaces): Matches {
  const functions = comparison.alignment.functions.flatMap((match) => {
    const { port, c, cFile, hasSameName, sharedCount, steps } = match;
    const certain = [...steps.values()].filter(({ isCertain }) => isCertain);
    const linedUpCount = new Set(certain.map((each) => each.port.statement)).size;
    const { start, end } = c.name
      ? { start: c.start, end: c.start }
      : (certain[0]?.c.statement ?? { start: 0, end: 0 });
    if (linedUpCount === 0) return [];
    return {
      name: port.name,
      line: lines.positionAt(port.start).line,
      nameInC: c.name,
      origin: places.placeAt(cFile.description.path, { start, end }),
      hasSameName,
      sharedCount,
      linedUpCount,
      statementCount: port.statements.length,
    };
  });
  const byFile = groupBy(
    comparison.states().flatMap(({ pair }) => pair ?? []),
    ({ c }) => c.path,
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
  const passedOver = cFiles
    .map(({ description }) => description.path)
    .filter((path) => !byFile.has(path));
  return { files, functions: functions.sort((a, b) => a.line - b.line), passedOver };
}

export function detailsOf(
  file: AlignedFile,
  sourceCode: SourceCode,
  lines: Lines,
  places: CPlaces,
): Partial<FileResult> {
  const { portFile, comparison } = file;
  const floats = [...comparison.pairs.values()].filter(({ c }) => c.rounding === 'float');
  const { aligned, unaligned } = statementCoverageOf(portFile, comparison.alignment);
  const uncompared = file.arithmetic ? unaligned : [...aligned, ...unaligned];
  return {
    statements: {
      comparedCount: file.arithmetic ? aligned.length : 0,
      uncompared: uncompared.map(({ start, end }) => placeIn(lines, portFile.path, start, end)),
    },
    floats: {
      paired: floats.length,
      narrowed: floats.filter((pair) => pair.port.rounding === 'float').length,
    },
    constants: comparison
      .states()
      .filter(({ pair }) => pair || !file.isTest)
      .map(({ constant, state, pair }) => ({
        ...placeIn(lines, portFile.path, constant.start, constant.end),
        state,
        text: constant.text,
        origin: pair && places.placeOf(pair.c),
      })),
    lacking: comparison.lacking().map((each) => ({
      ...places.placeOf(each),
      state: 'unpaired',
      text: each.name ?? each.text,
    })),
    ...remarksOf(file, sourceCode, lines, places),
    aligned: alignedIn(comparison, lines, places),
    matches: matchesOf(file, lines, places),
  };
}
