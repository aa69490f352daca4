// What makes a file compile that does not as it lies. A declaration that is broken costs only what uses it.
import { declarationsOf, type SourceFile } from '@realbits/c-reader';
import { Lines } from '@realbits/utils';
import { firstError, type Finished } from './compiler.js';
import { inclusionOf, invocationOf, type Invocation, type Source } from './invocation.js';
import type { Toolchain } from './toolchain.js';

export interface LeftOut {
  readonly start: number;
  readonly end: number;
  /** In the compiler's words. */
  readonly error: string;
}

export interface Repair {
  /** The sources have a `math.h` or its like, and mean that one. */
  readonly prefersOwnHeaders: boolean;
  readonly leftOut: readonly LeftOut[];
}

export const NO_REPAIR: Repair = { prefersOwnHeaders: false, leftOut: [] };
/** Each round may break the callers of what the last has left out. */
const MOST_ROUNDS = 8;

function brokenIn(file: SourceFile, { path }: Invocation, { errors }: Finished): LeftOut[] {
  const lines = new Lines(file.text);
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const rows = errors.split('\n');
  return rows.flatMap((row, at) => {
    if (!/\berror:/.test(row)) return [];
    // An error in a macro or a template stands in its header, and the next rows say who has used it.
    const end = rows.findIndex((each, index) => index > at && /\b(?:error|warning):/.test(each));
    const own = rows
      .slice(at, end < 0 ? undefined : end)
      .find((each) => each.startsWith(`${path}:`) && parseInt(each.slice(path.length + 1)));
    const line = parseInt(own?.slice(path.length + 1) ?? '');
    const error = firstError({ errors: row });
    return declarationsOf(file).flatMap(([start, stop]) =>
      lineOf(start) <= line && line <= lineOf(stop) ? { start, end: stop, error } : [],
    );
  });
}

/** Unset if the file needs none, or none helps. */
export async function repairOf(toolchain: Toolchain, source: Source): Promise<Repair | undefined> {
  const check = async (repair: Repair): Promise<[Invocation, Finished]> => {
    const invocation = invocationOf(toolchain, { ...source, repair });
    const flags = [
      '-fsyntax-only',
      ...(toolchain.compiler.isClang ? ['-ferror-limit=0'] : []),
      ...invocation.readingFlags,
    ];
    return [
      invocation,
      await toolchain.compiler.compile(flags, Buffer.from(inclusionOf(invocation))),
    ];
  };
  let repair = NO_REPAIR;
  let [invocation, finished] = await check(repair);
  if (finished.isOk) return undefined;
  const withOwn = { ...repair, prefersOwnHeaders: true };
  if (invocation.strayHeaders.some(({ path }) => path) && (await check(withOwn))[1].isOk)
    return withOwn;
  for (let round = 0; round < MOST_ROUNDS && !finished.isOk; round++) {
    const broken = brokenIn(source.file, invocation, finished);
    if (!broken[0]) return undefined;
    repair = { ...repair, leftOut: [...repair.leftOut, ...broken] };
    [invocation, finished] = await check(repair);
  }
  return finished.isOk ? repair : undefined;
}

/** Works each repair out once. */
export class Repairs {
  private readonly known = new Map<string, Promise<Repair | undefined>>();

  /** Unset if the source needs none, or none helps. */
  async of(toolchain: Toolchain, source: Source): Promise<Source | undefined> {
    const key = `${source.entry} ${source.file.path}`;
    if (!this.known.has(key)) this.known.set(key, repairOf(toolchain, source));
    const repair = await this.known.get(key);
    return repair && { ...source, repair };
  }
}
