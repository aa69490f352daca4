// Links object files with the driver, and with a trap for each name that they lack.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Trap } from '../model/outcome.js';
import { tellingFlagsOf } from './build-flags.js';
import { BuildError, firstError } from './compiler.js';
import { isOfTheDriver, touchesOutside } from './library.js';
import { PLATFORM } from './platform.js';
import { baseNameOf } from './symbols.js';
import type { Toolchain } from './toolchain.js';
import type { Unit, Variant } from './units.js';

export interface Executable {
  readonly path: string;
  /** The names that are traps, as the source has them, in the order of their numbers. */
  readonly traps: readonly Trap[];
  /** The names that none of the user's files defines. */
  readonly lacking: readonly string[];
  readonly assumptions: readonly string[];
  readonly hasFloats: boolean;
  /** The flags of the user's build that let the compiler change a result. */
  readonly optimising: readonly string[];
  readonly unfollowed: readonly string[];
}

/** Each trap is a page that the driver makes unreadable, so that neither a call nor a read gets through. */
function trapsSource(traps: readonly string[]): string {
  const pages = traps.map(
    (name, at) =>
      `char trap${at}[65536] __asm__("${PLATFORM.symbolPrefix}${name}") __attribute__((aligned(65536))) = {0};`,
  );
  return `${pages.join('\n')}\nstatic char *all[] = {${traps.map((_, at) => `trap${at}, `).join('')}0};\nchar **realbits_traps = all;\n`;
}

export async function link(
  { scratch, compiler, library, driver, bounds }: Toolchain,
  units: readonly Unit[],
  variant: Variant,
): Promise<Executable> {
  const defined = new Set(units.flatMap((unit) => unit.defined));
  const needed = new Map(units.flatMap((unit) => [...unit.needed]));
  const lacking = [...needed.keys()].filter(
    (symbol) => !defined.has(symbol) && !isOfTheDriver(symbol),
  );
  const traps = lacking.filter((symbol) => !library.allows(symbol));
  const folder = scratch.newFolder();
  const [path, trapsPath] = [join(folder, 'program'), join(folder, 'traps.c')];
  for (;;) {
    if (traps[0]) writeFileSync(trapsPath, trapsSource(traps));
    const finished = await compiler.compile([
      ...['-w', '-o', path, await driver, ...units.map(({ object }) => object)],
      ...(variant === 'bounded' ? [await bounds()] : []),
      ...(traps[0] ? [trapsPath] : []),
      ...(units.some(({ isCpp }) => isCpp) ? ['-lstdc++'] : []),
      ...['-lm', ...PLATFORM.linkFlags],
    ]);
    if (finished.isOk)
      return {
        path,
        traps: traps.map((symbol) => ({
          name: baseNameOf(needed.get(symbol) ?? symbol),
          isOutside: touchesOutside(symbol),
        })),
        lacking,
        assumptions: [...new Set(units.flatMap((unit) => unit.assumptions))],
        hasFloats: units.some(({ hasFloats }) => hasFloats),
        optimising: [
          ...new Set(units.flatMap(({ following }) => tellingFlagsOf(following.optimising))),
        ],
        unfollowed: [...new Set(units.flatMap(({ following }) => following.unfollowed))],
      };
    // Only the linker knows what the system's libraries lack. Each words it in its own way, but all name it.
    const words = new Set(finished.errors.split(/[\s`'",]+/));
    const unknown = lacking.filter(
      (symbol) => (words.has(symbol) || words.has(`_${symbol}`)) && !traps.includes(symbol),
    );
    // The variant `bounded` is of no use if bounds.c lacks something.
    if (unknown.length === 0 || unknown.some((symbol) => symbol.startsWith('__asan_')))
      throw new BuildError(`the C does not link: ${firstError(finished)}`);
    traps.push(...unknown);
  }
}
