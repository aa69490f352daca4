// Which accepted entries of a file have lost their finding. One that was not looked for has not.
import { parse } from 'node:path';
import { storedValueOf, type AlignedFile, type FileResult } from '@realbits/aligner';
import { leavesOf } from '@realbits/compare';
import { constantsOf } from '@realbits/description';
import { nodesOf, placesOf, type PortConstant } from '@realbits/port-reader';
import { Allowance, TEST_RULE, type AcceptedEntry } from '@realbits/settings';

interface Comparable {
  readonly rule: string;
  readonly places: readonly string[];
  /** Unset for a statement. */
  readonly value?: string;
  readonly isCompared: boolean;
}

/** Each constant and statement of the port, and whether its counterpart was certain. */
function comparablesOf({ portFile, comparison }: AlignedFile): Comparable[] {
  const fileName = parse(portFile.path).name;
  const constants = constantsOf(portFile).flatMap((whole) =>
    [...new Set([whole, ...leavesOf(whole)])].map((constant) => ({
      rule: 'match-c-source',
      places: placesOf((constant as PortConstant).node, fileName),
      value: storedValueOf(constant),
      isCompared: comparison.pairs.has(constant) || comparison.pairs.has(whole),
    })),
  );
  const aligned = new Set(
    comparison.alignment.steps.flatMap(({ port, isCertain }) => (isCertain ? port.statement : [])),
  );
  const statements = portFile.routines
    .flatMap((routine) => routine.statements)
    .flatMap((statement) => {
      const node = nodesOf(statement.expression)?.node;
      return node
        ? {
            rule: 'match-c-arithmetic',
            places: placesOf(node, fileName),
            isCompared: aligned.has(statement),
          }
        : [];
    });
  return [...constants, ...statements];
}

function wasCompared(
  { rule, place, port }: AcceptedEntry,
  aligned: AlignedFile,
  comparables: readonly Comparable[],
): boolean {
  const here = comparables.filter(
    (comparable) => comparable.rule === rule && comparable.places.includes(place),
  );
  const withItsValue = here.filter(
    ({ value }) => value === undefined || port.split(/,? /, 1)[0] === value,
  );
  // A header that is absent today may be what gave the C its value or its type.
  const isCIncomplete =
    aligned.missingHeaders.length + aligned.missingFolders.length + aligned.unbuilt.length > 0;
  if (withItsValue[0] && isCIncomplete) return false;
  return !here[0] || (withItsValue[0] ? withItsValue : here).some(({ isCompared }) => isCompared);
}

/** `compared` is unset if the file has no C source. */
export function staleIn(
  entries: readonly AcceptedEntry[],
  { problem, findings, accepted }: Pick<FileResult, 'problem' | 'findings' | 'accepted'>,
  aligned: AlignedFile | undefined,
): NonNullable<FileResult['stale']> {
  if (!entries[0] || problem || findings.some(({ difference }) => !difference)) return [];
  const allowance = new Allowance(entries);
  for (const { difference } of accepted) allowance.take(difference);
  let comparables: Comparable[] | undefined;
  function wasLookedFor(entry: AcceptedEntry): boolean {
    if (entry.rule === TEST_RULE) return false;
    if (!entry.rule.startsWith('match-c-')) return true;
    if (!aligned || (entry.rule === 'match-c-arithmetic' && !aligned.arithmetic)) return false;
    return wasCompared(entry, aligned, (comparables ??= comparablesOf(aligned)));
  }
  return [...allowance.unused()].flatMap(([entry, count]) =>
    wasLookedFor(entry) ? { entry, count } : [],
  );
}
