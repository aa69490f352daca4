import type { FileResult, Spot } from '@realbits/linter/result';
import type { Run } from './run.js';
import { lackingIn } from './text.js';

const placeOf = ({ line, start, text }: Spot): object => ({ line, column: start + 1, text });

/** The shape of `eslint --format json`, which other tools already read. */
function toEslintResult({
  path,
  findings,
  suppressed,
  literalCount,
  coverage,
  problem,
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
  };
}

export function toJson({ results, unpaired }: Run): object[] {
  if (!unpaired) return results.map(toEslintResult);
  const lacking = new Set(lackingIn(results));
  return results.map((result) => ({
    ...toEslintResult(result),
    unpaired: (result.constants ?? []).filter(({ state }) => state === 'unpaired').map(placeOf),
    lacking: (result.lacking ?? [])
      .filter((spot) => lacking.has(spot))
      .map((spot) => ({ filePath: spot.path, ...placeOf(spot) })),
  }));
}
