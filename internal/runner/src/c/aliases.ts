// The names that a file's macros rename, as with `#define bratio Rf_bratio`.
import { groupBy } from '@realbits/utils';
import { inclusionOf, invocationOf, type Source } from './invocation.js';
import type { Toolchain } from './toolchain.js';

/** For each symbol, the names under which a source may define it. */
export async function aliasesIn(
  toolchain: Toolchain,
  source: Source,
): Promise<(symbol: string) => string[]> {
  const invocation = invocationOf(toolchain, source);
  const { output } = await toolchain.compiler.compile(
    ['-E', '-dM', ...invocation.readingFlags],
    Buffer.from(inclusionOf(invocation)),
  );
  // Each line is `#define name body`, or `#define name(a,b) body(a,b)`.
  const macros = output
    .split('\n')
    .map((line) => line.split(' ', 3).map((word) => word.split('(')[0]));
  const byBody = groupBy(macros, ([, , body]) => body);
  return (symbol) => byBody.get(symbol)?.flatMap(([, name]) => name ?? []) ?? [];
}
