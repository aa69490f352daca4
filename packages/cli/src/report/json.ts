import type { FileResult, Remark, Spot } from '@realbits/aligner';
import type { Run } from './run.js';
import { lackingIn } from './unpaired.js';

const placeOf = ({ line, start, text }: Spot): object => ({ line, column: start + 1, text });

const remarkOf = ({ line, start, text, origin }: Remark): object => ({
  line,
  column: start + 1,
  message: text,
  c: { filePath: origin.path, line: origin.line },
});

function matchesOf({ matches }: FileResult): object {
  const files = matches?.files.map(({ path, pairs }) => ({ filePath: path, pairs })) ?? [];
  const functions =
    matches?.functions.map(({ nameInC, origin, ...rest }) => ({
      ...rest,
      c: { name: nameInC, filePath: origin.path, line: origin.line },
    })) ?? [];
  return { matches: { files, functions } };
}

/** The shape of `eslint --format json`, which other tools already read. */
function toEslintResult({
  path,
  findings,
  suppressed,
  accepted,
  statementCount,
  literalCount,
  coverage,
  problem,
  functions,
  withoutCounterpart,
}: FileResult): object {
  const { cause, line = 0, column = 0 } = problem ?? {};
  const fatal = { ruleId: null, fatal: true, severity: 2, message: `Not checked: ${cause}` };
  const messages = [
    ...(problem ? [{ ...fatal, line, column }] : []),
    ...findings.map(({ message }) => message),
  ];
  const errorCount = messages.filter(({ severity }) => severity === 2).length;
  return {
    filePath: path,
    messages,
    suppressedMessages: suppressed,
    errorCount,
    fatalErrorCount: problem ? 1 : 0,
    warningCount: messages.length - errorCount,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    literalCount,
    coverage,
    acceptedCount: accepted.length,
    statementCount,
    functions,
    withoutCounterpart,
  };
}

export function toJson({ results, unpaired, matches }: Run): object[] {
  const plain = (result: FileResult): object => ({
    ...toEslintResult(result),
    ...(matches && matchesOf(result)),
  });
  if (!unpaired) return results.map(plain);
  const lacking = new Set(lackingIn(results));
  return results.map((result) => ({
    ...plain(result),
    possibleDifferences: (result.doubts ?? []).map(remarkOf),
    notes: (result.notes ?? []).map(remarkOf),
    unpaired: (result.constants ?? []).filter(({ state }) => state === 'unpaired').map(placeOf),
    lacking: (result.lacking ?? [])
      .filter((spot) => lacking.has(spot))
      .map((spot) => ({ filePath: spot.path, ...placeOf(spot) })),
  }));
}
