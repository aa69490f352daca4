// The one C function that each function of the port stands for. An alignment may match a function
// with several, by what they share. A call needs exactly one, and for that the name counts first.
import { stepsOf, type AlignedFunctions, type CFile, type FunctionMatch } from '@realbits/compare';
import type { Routine, Signature } from '@realbits/description';
import { groupBy, memoize } from '@realbits/utils';
import type { AlignedFile } from './align-port.js';
import { isHeader } from './sources/locate.js';
import {
  depthOfName,
  filesWithNamesake,
  hasLikeName,
  isNamedAfter,
  isNamesake,
  isRespelled,
  plainName,
  withoutVerb,
} from './sources/namesakes.js';

export interface CFunction {
  readonly c: Routine & { readonly signature: Signature };
  readonly cFile: CFile;
}

export interface Counterpart extends CFunction {
  readonly port: Routine;
  /** Its name or a setting has chosen it, and not only its statements. */
  readonly isNamed: boolean;
  readonly isSure: boolean;
}

/** A function of another name counts as C's if this share of both is identical. */
const MOSTLY = 0.8;

const isCallable = (routine: Routine): routine is CFunction['c'] => !!routine.signature;

const cFunctionsIn = memoize(({ cFiles }: AlignedFile): CFunction[] =>
  cFiles.flatMap((cFile) =>
    cFile.description.routines.filter(isCallable).map((c) => ({ c, cFile })),
  ),
);

const matchesByPort = memoize(({ comparison }: AlignedFile) =>
  groupBy(comparison.alignment.functions, ({ port }) => port),
);

function namesakesOf(file: AlignedFile, { name }: Routine): CFunction[] {
  const given = file.cNameOf?.(name);
  return cFunctionsIn(file).filter(({ c }) =>
    given ? c.name === given || c.signature.callee === given : isNamesake(name, c.name),
  );
}

function byName(
  file: AlignedFile,
  port: Routine,
  matches: readonly FunctionMatch[],
): CFunction | undefined {
  const isMatched = ({ c }: CFunction): boolean =>
    matches.some((each) => each.c === c && each.isSure);
  const closest = namesakesOf(file, port).sort(
    (a, b) =>
      a.c.name.length - b.c.name.length ||
      Number(isMatched(b)) - Number(isMatched(a)) ||
      Number(b.cFile.isNamed) - Number(a.cFile.isNamed),
  );
  if (!closest[0]) return undefined;
  const [likely] = filesWithNamesake(port.name, file.portFile.path, file.project?.files() ?? []);
  const isLikely = ({ c, cFile: { description } }: CFunction): boolean =>
    likely?.path === description.path &&
    (matches.some((each) => each.c === c) ||
      [file.portFile.path, description.path].every((path) => isNamedAfter(port.name, path)));
  const isExact = ({ c }: CFunction): boolean =>
    !!file.cNameOf?.(port.name) || plainName(c.name) === plainName(port.name);
  return closest.find(isLikely) ?? closest.find(isExact);
}

/** With a verb or its class's name before it, or spelled otherwise. Of several, the one in the likeliest file. */
function byOtherSpelling(file: AlignedFile, { name }: Routine): CFunction | undefined {
  const bare = withoutVerb(name);
  const isSame = ({ c }: CFunction): boolean =>
    [c.name, `${c.owner ?? ''}${c.name}`].some(
      (each) => plainName(withoutVerb(each)) === plainName(bare),
    ) || isRespelled(bare, c.name);
  const isTaken = ({ c }: CFunction): boolean =>
    file.portFile.routines.some(
      (each) => each.name !== name && plainName(each.name) === plainName(c.name),
    );
  const found = cFunctionsIn(file).filter((each) => isSame(each) && !isTaken(each));
  const files = filesWithNamesake(bare, file.portFile.path, file.project?.files() ?? []);
  // Many classes have a method of one name, so the port must name the class: in the function's name, or in its path.
  const isPlain = ({ c }: CFunction): boolean =>
    !c.owner || plainName(bare) === plainName(c.owner + c.name);
  if (files.length <= 1 && found.length === 1 && found.every(isPlain)) return found[0];
  const depthOf = ({ c, cFile }: CFunction): number =>
    depthOfName(file.portFile.path, c.owner ?? cFile.description.path);
  const [best, next] = found
    .filter((each) => depthOf(each) >= 0)
    .sort((a, b) => depthOf(b) - depthOf(a));
  const isSole = best && (!next || depthOf(next) < depthOf(best));
  // With one C file, there is no other class to mean.
  return isSole
    ? best
    : files.length <= 1 &&
        found.length === 1 &&
        file.project?.files().filter(({ path }) => !isHeader(path)).length === 1
      ? found[0]
      : undefined;
}

/** A digit, or the `f` or `l` of another precision, may be all that tells two siblings apart. */
function isSurelySame(file: AlignedFile, { port, c, steps }: FunctionMatch): boolean {
  const identicalCount = [...steps.values()].filter(({ isIdentical }) => isIdentical).length / 2;
  return (
    !file.portFile.routines.some(({ name }) => name && isNamesake(name, c.name)) &&
    !namesakesOf(file, port)[0] &&
    identicalCount >= MOSTLY * Math.max(stepsOf(port).length, stepsOf(c).length) &&
    !/\d|[fl]$/.test(c.name + port.name)
  );
}

function counterpartOf(file: AlignedFile, port: Routine): Counterpart | undefined {
  const matches =
    matchesByPort(file)
      .get(port)
      ?.filter(({ c }) => isCallable(c)) ?? [];
  const named =
    byName(file, port, matches) ??
    (file.cNameOf?.(port.name) ? undefined : byOtherSpelling(file, port));
  if (named) return { ...named, port, isNamed: true, isSure: true };
  const match = matches.find(({ isFirst, isSure }) => isFirst && isSure);
  if (!match || !isCallable(match.c) || file.cNameOf?.(port.name)) return undefined;
  return {
    port,
    c: match.c,
    cFile: match.cFile,
    isNamed: false,
    isSure: isSurelySame(file, match),
  };
}

/** By the port's function, in the order of the file. The file must be aligned at the level of functions. */
export const counterpartsIn = memoize(
  (file: AlignedFile): ReadonlyMap<Routine, Counterpart> =>
    new Map(
      file.portFile.routines.flatMap((port) => {
        const counterpart = port.name && counterpartOf(file, port);
        return counterpart ? [[port, counterpart] as const] : [];
      }),
    ),
);

const MOST_CANDIDATES = 4;

/** For a function without a sure counterpart: those of like names and as many parameters. Only running can tell. */
export function candidatesFor(
  file: AlignedFile,
  port: Routine,
  parameterCount: number,
): Counterpart[] {
  const own = counterpartsIn(file).get(port);
  if (!port.name || own?.isSure || file.cNameOf?.(port.name)) return [];
  const taken = new Set(
    [...counterpartsIn(file).values()]
      .filter((each) => each.isSure || each === own)
      .map(({ c }) => c),
  );
  return cFunctionsIn(file)
    .filter(
      ({ c }) =>
        !taken.has(c) && c.parameters.length === parameterCount && hasLikeName(port.name, c.name),
    )
    .sort((a, b) => a.c.name.length - b.c.name.length)
    .slice(0, MOST_CANDIDATES)
    .map((each) => ({ ...each, port, isNamed: true, isSure: false }));
}

export type AlignedFunction = AlignedFunctions & Pick<FunctionMatch, 'cFile' | 'hasSameName'>;

/** How a function is aligned with its counterpart. A short one may be paired by name, with no step aligned. */
function alignedFunctionOf(file: AlignedFile, port: Routine): AlignedFunction | undefined {
  const matches = matchesByPort(file).get(port) ?? [];
  const sure = matches.find(({ isFirst, isSure }) => isFirst && isSure);
  const named = counterpartsIn(file).get(port);
  if (!named?.isNamed || sure?.c === named.c) return sure;
  const bare = { ...named, steps: new Map(), renames: new Map() };
  return { ...(matches.find(({ c }) => c === named.c) ?? bare), hasSameName: true };
}

export const alignedFunctionsIn = (file: AlignedFile): AlignedFunction[] =>
  file.portFile.routines.flatMap((port) => (port.name && alignedFunctionOf(file, port)) || []);
