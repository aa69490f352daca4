// Builds the program for some functions: their files, and the files that define what those need.
import type { SourceFile } from '@realbits/c-reader';
import { memoize } from '@realbits/utils';
import { digestOf } from '@realbits/utils/cache';
import type { Binding } from '../model/binding.js';
import { aliasesIn } from './aliases.js';
import { BuildError } from './compiler.js';
import { definersOf, unnamedFilesFor } from './definers.js';
import type { Source } from './invocation.js';
import { LineFinder } from './lines.js';
import { link, type Executable } from './linker.js';
import type { LogPoint } from './logging.js';
import type { LeftOut, Repair } from './repairs.js';
import { baseNameOf, isMangled } from './symbols.js';
import { entryIdOf } from './thunks.js';
import type { Toolchain } from './toolchain.js';
import { compileUnit, type Unit, type Form } from './units.js';

/** What the run wants of the C. */
export interface BuildPlan {
  sourceOf(binding: Binding): Source;
  /** The functions of a C file that are called, and the values that may be logged. */
  bindingsIn(source: Source): readonly Binding[];
  watchpointsIn(path: string): readonly LogPoint[];
}

const keyOf = memoize((bindings: readonly Binding[]): string =>
  digestOf(bindings.map(entryIdOf).join()),
);

const leftOutOf = ({ leftOut }: Repair, { c }: Binding): LeftOut | undefined =>
  leftOut.find(({ start, end }) => start <= c.start && c.start < end);

export class Builder {
  private readonly units = new Map<string, Promise<Unit>>();
  private readonly executables = new Map<string, Promise<Executable>>();
  readonly lines: LineFinder;
  private readonly aliasesIn = memoize(({ source }: Unit) => aliasesIn(this.toolchain, source));

  constructor(
    private readonly toolchain: Toolchain,
    private readonly plan: BuildPlan,
  ) {
    this.lines = new LineFinder(toolchain);
  }

  private unitOf(source: Source, wanted: Form, bindings: readonly Binding[]): Promise<Unit> {
    const { file, settings } = source;
    const watchpoints = wanted.variant === 'traced' ? this.plan.watchpointsIn(file.path) : [];
    const checked = { ...wanted, variant: 'checked' } as const;
    const form = wanted.variant === 'traced' && watchpoints.length === 0 ? checked : wanted;
    const key = [
      file.path,
      source.entry,
      !!source.repair,
      settings.legacy,
      settings.via,
      form.variant,
      !!form.wraps,
      keyOf(bindings),
    ].join(' ');
    const unit =
      this.units.get(key) ??
      compileUnit(this.toolchain, { ...form, source, bindings, watchpoints }).catch(
        (error: unknown) => {
          // A file that logging breaks still serves the others, without it.
          if (form.variant === 'traced') return this.unitOf(source, checked, bindings);
          throw error;
        },
      );
    this.units.set(key, unit);
    return unit;
  }

  private readonly keptIn = memoize((repair: Repair) =>
    memoize((bindings: readonly Binding[]) => bindings.filter((each) => !leftOutOf(repair, each))),
  );

  /** One function that cannot be compiled or called must not cost the others, so `needed` alone are the last resort. */
  private usableUnitOf(source: Source, form: Form, needed: readonly Binding[]): Promise<Unit> {
    const { toolchain, plan } = this;
    const { repair } = source;
    const [broken] = needed.flatMap((each) => (repair && leftOutOf(repair, each)) ?? []);
    if (broken) return Promise.reject(new BuildError(`it does not compile: ${broken.error}`));
    const all = plan.bindingsIn(source);
    return this.unitOf(source, form, repair ? this.keptIn(repair)(all) : all).catch(async () => {
      const repaired = !repair && (await toolchain.repairs.of(toolchain, source));
      if (repaired) return this.usableUnitOf(repaired, form, needed);
      const bare = await this.unitOf(source, form, []);
      return needed[0] ? this.unitOf(source, form, needed) : bare;
    });
  }

  /** The named sources come first. */
  private async candidatesFor(symbol: string, user: Unit, root: Source): Promise<SourceFile[]> {
    const { project, file } = root;
    const name = baseNameOf(user.needed.get(symbol) ?? symbol);
    const direct = definersOf([name], project.files(), file.path);
    if (direct[0]) return direct;
    const mayBeRenamed = !isMangled(symbol) && !this.toolchain.library.allows(symbol);
    const aliases = mayBeRenamed ? (await this.aliasesIn(user))(symbol) : [];
    const renamed = definersOf(aliases, project.files(), file.path);
    if (renamed[0]) return renamed;
    return definersOf([name, ...aliases], unnamedFilesFor(name, project, file.path), file.path);
  }

  private async definerOf(
    symbol: string,
    user: Unit,
    root: Source,
    form: Form,
  ): Promise<Unit | undefined> {
    const { project, settings, entry } = root;
    for (const file of await this.candidatesFor(symbol, user, root)) {
      const unit = await this.usableUnitOf({ file, project, settings, entry }, form, []).catch(
        () => undefined,
      );
      if (unit?.defined.includes(symbol)) return unit;
    }
    return undefined;
  }

  private async closureOf(first: readonly Unit[], form: Form): Promise<Unit[]> {
    const { library } = this.toolchain;
    const { source: root } = first[0] as Unit;
    const units = new Set(first);
    const sought = new Set<string>();
    for (let fresh = first; fresh.length > 0;) {
      for (const symbol of fresh.flatMap(({ defined }) => defined)) sought.add(symbol);
      const searches = fresh.flatMap((user) =>
        [...user.needed]
          .filter(
            ([symbol, name]) =>
              library.mayBeOwn(symbol, name) && !sought.has(symbol) && sought.add(symbol),
          )
          .map(([symbol]) => this.definerOf(symbol, user, root, form)),
      );
      fresh = (await Promise.all(searches)).flatMap((unit) =>
        unit && !units.has(unit) && units.add(unit) ? unit : [],
      );
    }
    return [...units];
  }

  /** Throws a `BuildError` if a function's own file cannot be built. */
  async build(bindings: readonly Binding[], form: Form): Promise<Executable> {
    const unitFor = (binding: Binding): Promise<Unit> =>
      this.usableUnitOf(
        this.plan.sourceOf(binding),
        form,
        bindings.filter(({ c }) => c.path === binding.c.path),
      );
    const own = await Promise.all(bindings.map(unitFor));
    const first = [...new Set(own)];
    const key = [form.variant, ...first.map(({ object }) => object)].join(' ');
    const executable =
      this.executables.get(key) ??
      this.closureOf(first, form).then((units) => link(this.toolchain, units, form.variant));
    this.executables.set(key, executable);
    return executable;
  }
}
