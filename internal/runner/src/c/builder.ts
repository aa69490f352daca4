// Links a C file with the files that define what it needs, and with traps for the rest.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Scratch } from '../scratch.js';
import { Compiler, firstError } from './compiler.js';
import { definersOf, unnamedFilesFor } from './definers.js';
import { isOfLibrary, mayBeOwn } from './library.js';
import type { CSite, Entry } from './shim.js';
import { BuildError, compileUnit, type Source, type Unit, type Variant } from './units.js';

export interface Executable {
  readonly path: string;
  /** The names that are traps, in the order of their numbers. */
  readonly traps: readonly string[];
  readonly hasFloats: boolean;
}

const LINK_FLAGS =
  process.platform === 'linux' ? ['-Wl,--allow-multiple-definition,--no-demangle', '-ldl'] : [];

/** Each trap is a page that the driver makes unreadable, so that neither a call nor a read gets through. */
function trapsSource(traps: readonly string[]): string {
  const prefix = process.platform === 'darwin' ? '_' : '';
  const pages = traps.map(
    (name, at) =>
      `char trap${at}[65536] __asm__("${prefix}${name}") __attribute__((aligned(65536))) = {0};`,
  );
  return `${pages.join('\n')}\nstatic char *all[] = {${traps.map((_, at) => `trap${at}, `).join('')}0};\nchar **realbits_traps = all;\n`;
}

export class Builder {
  private readonly units = new Map<string, Promise<Unit>>();
  private readonly executables = new Map<string, Promise<Executable>>();
  private driver: Promise<string> | undefined;

  constructor(
    private readonly compiler: Compiler,
    private readonly scratch: Scratch,
    /** By the path of the C file: the functions that are called, and the values that may be logged. */
    private readonly entriesIn: (path: string) => readonly Entry[],
    private readonly sitesIn: (path: string) => readonly CSite[],
  ) {}

  private unitOf(source: Source, wanted: Variant, entries: readonly Entry[]): Promise<Unit> {
    const sites = wanted === 'traced' ? this.sitesIn(source.file.path) : [];
    const variant = wanted === 'traced' && sites.length === 0 ? 'checked' : wanted;
    const key = JSON.stringify([
      source.file.path,
      source.settings.legacy,
      source.settings.via,
      variant,
      entries.map(({ id }) => id),
    ]);
    const compile = (): Promise<Unit> =>
      compileUnit(this.compiler, this.scratch.newFolder(), { source, variant, entries, sites });
    // A file that logging breaks still serves the others, without it.
    const unit =
      this.units.get(key) ??
      (variant === 'traced'
        ? compile().catch(() => this.unitOf(source, 'checked', entries))
        : compile());
    this.units.set(key, unit);
    return unit;
  }

  /** One function that cannot be called must not cost the others, so `needed` alone are the last resort. */
  private async usableUnitOf(
    source: Source,
    variant: Variant,
    needed: readonly Entry[],
  ): Promise<Unit> {
    const all = this.entriesIn(source.file.path);
    return this.unitOf(source, variant, all).catch(async () => {
      const bare = await this.unitOf(source, variant, []);
      return needed[0] ? this.unitOf(source, variant, needed) : bare;
    });
  }

  private async definerOf(
    symbol: string,
    source: Source,
    variant: Variant,
  ): Promise<Unit | undefined> {
    const {
      project,
      settings,
      file: { path },
    } = source;
    const named = definersOf(symbol, project.files(), path);
    for (const file of named[0]
      ? named
      : definersOf(symbol, unnamedFilesFor(symbol, project, path), path)) {
      const unit = await this.usableUnitOf({ file, project, settings }, variant, []).catch(
        () => undefined,
      );
      if (unit?.defined.includes(symbol)) return unit;
    }
    return undefined;
  }

  private async closureOf(first: Unit, source: Source, variant: Variant): Promise<Unit[]> {
    const units = new Set([first]);
    const sought = new Set<string>();
    for (let fresh = [first]; fresh.length > 0;) {
      for (const symbol of fresh.flatMap(({ defined }) => defined)) sought.add(symbol);
      const wanted = fresh
        .flatMap(({ needed }) => needed)
        .filter((symbol) => mayBeOwn(symbol) && !sought.has(symbol) && sought.add(symbol));
      const found = await Promise.all(
        wanted.map((symbol) => this.definerOf(symbol, source, variant)),
      );
      fresh = found.flatMap((unit) => (unit && !units.has(unit) && units.add(unit) ? unit : []));
    }
    return [...units];
  }

  private async compileDriver(): Promise<string> {
    const object = join(this.scratch.newFolder(), 'driver.o');
    const finished = await this.compiler.compile([
      '-std=gnu11',
      '-O1',
      '-w',
      '-fno-builtin',
      '-c',
      '-o',
      object,
      join(__dirname, 'driver.c'),
    ]);
    if (!finished.isOk)
      throw new Error(`the C compiler cannot build the driver: ${firstError(finished)}`);
    return object;
  }

  private async link(
    units: readonly Unit[],
    traps: readonly string[],
    mayRetry: boolean,
  ): Promise<Executable> {
    const folder = this.scratch.newFolder();
    const [path, trapsPath] = [join(folder, 'program'), join(folder, 'traps.c')];
    if (traps[0]) writeFileSync(trapsPath, trapsSource(traps));
    const inputs = [
      ...units.map(({ object }) => object),
      await (this.driver ??= this.compileDriver()),
      ...(traps[0] ? [trapsPath] : []),
    ];
    const libraries = [
      ...(units.some(({ isCpp }) => isCpp) ? ['-lstdc++'] : []),
      '-lm',
      ...LINK_FLAGS,
    ];
    const finished = await this.compiler.compile(['-w', '-o', path, ...inputs, ...libraries]);
    if (finished.isOk) return { path, traps, hasFloats: units.some(({ hasFloats }) => hasFloats) };
    // A name may look like the library's, and be none.
    const unknown = Array.from(
      finished.errors.matchAll(/undefined (?:reference to [`']|symbol: )(\w+)/g),
      ([, name = '']) => name,
    );
    if (mayRetry && unknown[0])
      return this.link(units, [...new Set([...traps, ...unknown])], false);
    throw new BuildError(`the C does not link: ${firstError(finished)}`);
  }

  /** Throws a `BuildError` if the function's own file cannot be built. */
  async build(source: Source, entry: Entry, variant: Variant): Promise<Executable> {
    const first = await this.usableUnitOf(source, variant, [entry]);
    const key = `${variant} ${first.object}`;
    const linkAll = async (): Promise<Executable> => {
      const units = await this.closureOf(first, source, variant);
      const defined = new Set(units.flatMap((unit) => unit.defined));
      const missing = units
        .flatMap(({ needed }) => needed)
        .filter((symbol) => !defined.has(symbol) && !isOfLibrary(symbol));
      return this.link(units, [...new Set(missing)], true);
    };
    const executable = this.executables.get(key) ?? linkAll();
    this.executables.set(key, executable);
    return executable;
  }
}
