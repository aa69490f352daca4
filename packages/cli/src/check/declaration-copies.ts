// A `.d.ts` file repeats the constants of its source, and so their findings.
import type { FileResult, Finding } from '@realbits/aligner';
import type { Difference } from '@realbits/settings';

const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/i.test(path);

/** The scope is left out, since a declaration has no function bodies. */
const keyOf = ({ rule, place, port, c }: Difference): string =>
  [rule, place.replace(/.*[:.] ?/, ''), port, c].join('\0');

/** Drops the findings of declaration files that another file has too. They go when that one is mended. */
export function withoutDeclarationCopies(results: readonly FileResult[]): FileResult[] {
  const inSources = new Set(
    results
      .filter(({ path }) => !isDeclarationFile(path))
      .flatMap(({ findings, accepted }) => [...findings, ...accepted])
      .flatMap(({ difference }) => (difference ? keyOf(difference) : [])),
  );
  const isOwn = ({ difference }: Finding): boolean =>
    !difference || !inSources.has(keyOf(difference));
  return results.map((result) =>
    isDeclarationFile(result.path)
      ? { ...result, findings: result.findings.filter(isOwn) }
      : result,
  );
}
