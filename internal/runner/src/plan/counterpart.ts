// The C function that a function of the port stands for.
import { stepsOf } from '@realbits/compare';
import type { Description, Routine } from '@realbits/description';
import { filesWithNamesake, isNamedAfter, isNamesake, plainName } from './namesakes.js';
import type { PortFile } from './port-file.js';

/** A function of another name counts as C's if so much of both is lined up. */
const MOSTLY = 0.8;

export function counterpartOf(
  { compared, config }: PortFile,
  ours: Routine,
): { theirs: Routine; original: Description; isNamed: boolean; isSure: boolean } | undefined {
  const named = config?.test?.functions?.[ours.name]?.c;
  const matches = compared.comparison.alignment.functions.filter(
    (each) => each.ours === ours && each.theirs.signature,
  );
  const all = compared.originals.flatMap(({ description: original, isNamed }) =>
    original.routines.flatMap((theirs) =>
      theirs.signature ? { theirs, original, isOwnFile: isNamed } : [],
    ),
  );
  const namesakes = all.filter(({ theirs }) =>
    named
      ? theirs.name === named || theirs.signature?.callee === named
      : isNamesake(ours.name, theirs.name),
  );
  const isMatched = ({ theirs }: { theirs: Routine }): boolean =>
    matches.some((each) => each.theirs === theirs && each.isSure);
  const closest = namesakes.sort(
    (a, b) =>
      a.theirs.name.length - b.theirs.name.length ||
      Number(isMatched(b)) - Number(isMatched(a)) ||
      Number(b.isOwnFile) - Number(a.isOwnFile),
  );
  const isExact = ({ theirs }: { theirs: Routine }): boolean =>
    !!named || plainName(theirs.name) === plainName(ours.name);
  const likely = filesWithNamesake(
    ours.name,
    compared.port.path,
    compared.project?.files() ?? [],
  ).map(({ path }) => path);
  const isLikely = ({ theirs, original }: (typeof all)[number]): boolean =>
    likely[0] === original.path &&
    (matches.some((each) => each.theirs === theirs) ||
      [compared.port.path, original.path].every((path) => isNamedAfter(ours.name, path)));
  const found = closest.find(isLikely) ?? closest.find(isExact);
  if (found) return { ...found, isNamed: true, isSure: true };
  const match = matches.find(({ isFirst, isSure }) => isFirst && isSure);
  if (!match || named) return undefined;
  const { theirs, steps } = match;
  const same = [...steps.values()].filter(({ isIdentical }) => isIdentical).length / 2;
  const isTaken = compared.port.routines.some(({ name }) => name && isNamesake(name, theirs.name));
  const isSure =
    !isTaken &&
    !namesakes[0] &&
    ours.name.length > 0 &&
    same >= MOSTLY * Math.max(stepsOf(ours).length, stepsOf(theirs).length) &&
    !/\d|[fl]$/.test(theirs.name + ours.name);
  return { theirs, original: match.original.description, isNamed: false, isSure };
}
