// Keeps C files read, for as long as they and the headers they include stay the same.
import { dirname, isAbsolute, resolve } from 'node:path';
import { readC, type CSource, type SourceFile } from '@realbits/c-reader';
import { withSlashes } from '@realbits/files';
import type { Settings } from '@realbits/settings';
import type { Build, Builds } from './compile-commands.js';
import type { Store } from './store.js';
import type { Tree } from './tree.js';

export type BuildSettings = Pick<
  Settings,
  'legacy' | 'via' | 'defines' | 'includes' | 'compileCommands'
>;

interface Lookup {
  readonly name: string;
  readonly from: string;
  readonly isAngled: boolean;
  readonly file: SourceFile | undefined;
}

export interface Read {
  readonly source: CSource;
  readonly headers: readonly SourceFile[];
  /** The quoted includes that could not be read, each with the cause unless it is absent. */
  readonly missing: readonly string[];
  readonly build: Build;
}

interface Entry extends Read {
  readonly key: string;
  readonly lookups: readonly Lookup[];
}

const entries = new WeakMap<SourceFile, Entry[]>();
const KEPT_SETTINGS = 3;
const SYSTEM_HEADER =
  /^(?:assert|ctype|errno|fenv|float|inttypes|limits|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time)\.h$/;

/** Reads files under one set of settings. It looks at each header once, so it serves one check. */
export class Reader {
  private readonly found = new Map<string, SourceFile | undefined>();
  constructor(
    private readonly store: Store,
    private readonly tree: Tree,
    private readonly settings: BuildSettings,
    private readonly builds?: Builds,
  ) {}

  /** What the user has set wins over what the build says. */
  private buildOf({ path }: SourceFile): Build {
    const { defines, includes } = this.settings;
    const build = this.builds?.(path);
    return {
      isCpp: build?.isCpp,
      defines: new Map([...(build?.defines ?? []), ...defines]),
      includes: [...includes, ...(build?.includes ?? [])],
    };
  }

  private find(path: string | undefined): SourceFile | undefined {
    if (path !== undefined && !this.found.has(path)) this.found.set(path, this.store.find(path));
    return this.found.get(path ?? '');
  }

  /** Beside the includer, then in the include folders, then among the named sources. */
  private header(
    written: string,
    from: string,
    isAngled: boolean,
    { includes }: Build,
  ): SourceFile | undefined {
    const name = withSlashes(written);
    const folders = [...(isAngled && !isAbsolute(name) ? [] : [dirname(from)]), ...includes];
    for (const folder of folders) {
      const file = this.find(resolve(folder, name));
      if (file) return file;
    }
    return this.find(this.tree.headerNamed(name, from));
  }

  private describeMissing({ name, from }: Lookup, { includes }: Build): string {
    const causes = [dirname(from), ...includes].map((folder) =>
      this.store.whyUnreadable(resolve(folder, withSlashes(name))),
    );
    const cause = causes.find(Boolean);
    return cause ? `${name} (${cause})` : name;
  }

  /** A header takes the language and the build of a file that includes it. */
  read(file: SourceFile, includer?: Read): Read {
    const { settings } = this;
    const build = includer
      ? { ...includer.build, isCpp: includer.source.isCpp }
      : this.buildOf(file);
    build.isCpp ??= this.tree.isCppHeader(file.path) || undefined;
    const key = JSON.stringify([settings.legacy, settings.via, build.isCpp, [...build.defines]]);
    const isCurrent = ({ name, from, isAngled, file: header }: Lookup): boolean =>
      this.header(name, from, isAngled, build) === header;
    const earlier = entries.get(file) ?? [];
    const known = earlier.find((entry) => entry.key === key && entry.lookups.every(isCurrent));
    if (known) return known;

    const lookups = new Map<string, Lookup>();
    const include = (
      name: string,
      { path: from }: SourceFile,
      isAngled: boolean,
    ): SourceFile | undefined => {
      const id = `${isAngled} ${dirname(from)} ${name}`;
      if (!lookups.has(id))
        lookups.set(id, { name, from, isAngled, file: this.header(name, from, isAngled, build) });
      return lookups.get(id)?.file;
    };
    const source = readC(file, {
      legacy: settings.legacy,
      via: settings.via,
      defines: build.defines,
      isCpp: build.isCpp,
      include,
    });
    const headers = [...new Set([...lookups.values()].flatMap((lookup) => lookup.file ?? []))];
    const missing = [...lookups.values()]
      .filter((lookup) => !lookup.file && !lookup.isAngled && !SYSTEM_HEADER.test(lookup.name))
      .map((lookup) => this.describeMissing(lookup, build));
    const entry = { key, source, headers, missing, build, lookups: [...lookups.values()] };
    entries.set(file, [entry, ...earlier].slice(0, KEPT_SETTINGS));
    return entry;
  }
}
