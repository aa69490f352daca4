// Keeps C files read, for as long as they and the headers they include stay the same.
import { basename, dirname, join } from 'node:path';
import { mergeBuilds, readC, type CSource, type SourceFile } from '@realbits/c-reader';
import type { Settings } from '@realbits/settings';
import { isCaching, load, store } from '@realbits/utils/cache';
import type { Build } from './command-line.js';
import { keyOfBuild, type Builds } from './compile-commands.js';
import { HeaderFinder, type Inclusion } from './headers.js';
import { digestOfFile } from './store.js';
import { Tree } from './tree.js';

export type BuildSettings = Pick<
  Settings,
  'legacy' | 'via' | 'defines' | 'includes' | 'compileCommands'
>;

interface Lookup extends Inclusion {
  /** The index of the build that asked. */
  readonly build: number;
  readonly file: SourceFile | undefined;
}

export interface Read {
  readonly source: CSource;
  readonly headers: readonly SourceFile[];
  /** The quoted includes that could not be read, each with the cause unless it is absent. */
  readonly missing: readonly string[];
  /** Each way in which the file is built. A port may follow any. */
  readonly builds: readonly Build[];
}

interface Entry {
  readonly key: string;
  readonly source: CSource;
  readonly lookups: readonly Lookup[];
}

/** An entry on disk. Each header that was found is known by its path and its content. */
interface StoredEntry {
  readonly source: CSource;
  readonly lookups: readonly (Omit<Lookup, 'file'> & { readonly found: string | undefined })[];
}

const identityOf = (file: SourceFile | undefined): string | undefined =>
  file && `${digestOfFile(file)} ${file.path}`;

const entries = new WeakMap<SourceFile, Entry[]>();
const KEPT_SETTINGS = 3;

/** Reads files under one set of settings. */
export class Reader {
  constructor(
    private readonly headers: HeaderFinder,
    private readonly tree: Tree,
    private readonly settings: BuildSettings,
    private readonly database?: Builds,
  ) {}

  /** What the user has set wins over what the build says. */
  buildsOf(path: string): Build[] {
    const { defines, includes } = this.settings;
    const builds = this.database?.(path) ?? [];
    return (builds[0] ? builds : [undefined]).map((build) => ({
      ...build,
      isCpp: build?.isCpp ?? (this.tree.isCppHeader(path) || undefined),
      defines: new Map([...(build?.defines ?? []), ...defines]),
      includes: [...includes, ...(build?.includes ?? [])],
    }));
  }

  private readAfresh(file: SourceFile, builds: readonly Build[], key: string): Entry {
    const { legacy, via } = this.settings;
    const lookups = new Map<string, Lookup>();
    const sources = builds.map((build, at) => {
      const include = (
        name: string,
        { path: from }: SourceFile,
        isAngled: boolean,
      ): SourceFile | undefined => {
        const id = `${at} ${isAngled} ${dirname(from)} ${name}`;
        const inclusion = { name, from, isAngled };
        if (!lookups.has(id))
          lookups.set(id, { ...inclusion, build: at, file: this.headers.find(inclusion, build) });
        return lookups.get(id)?.file;
      };
      const { defines, isCpp, forced = [], directory = '' } = build;
      const commandLine = { path: join(directory, '<command line>'), headers: forced };
      return readC(file, { legacy, via, defines, isCpp, include, commandLine });
    });
    return { key, source: sources.reduce(mergeBuilds), lookups: [...lookups.values()] };
  }

  private loadOrRead(file: SourceFile, builds: readonly Build[], key: string): Entry {
    if (!isCaching()) return this.readAfresh(file, builds, key);
    const name = ['description', identityOf(file), key];
    const stored = load<StoredEntry>(name);
    const lookups = stored?.lookups.map((lookup) => ({
      ...lookup,
      file: this.headers.find(lookup, builds[lookup.build] as Build),
    }));
    if (stored && lookups?.every((lookup) => identityOf(lookup.file) === lookup.found))
      return { key, source: stored.source, lookups };
    const entry = this.readAfresh(file, builds, key);
    store(name, {
      source: entry.source,
      lookups: entry.lookups.map(({ file: found, ...rest }) => ({
        ...rest,
        found: identityOf(found),
      })),
    } satisfies StoredEntry);
    return entry;
  }

  /** A header takes the language and the builds of a file that includes it. */
  read(file: SourceFile, includer?: Read): Read {
    const { settings, headers } = this;
    const builds =
      includer?.builds.map((build) => ({
        ...build,
        isCpp: includer.source.isCpp,
        forced: build.forced?.filter(({ name }) => basename(name) !== basename(file.path)) ?? [],
      })) ?? this.buildsOf(file.path);
    const key = JSON.stringify([settings.legacy, settings.via, builds.map(keyOfBuild)]);
    const buildOf = (lookup: Lookup): Build => builds[lookup.build] as Build;
    const isCurrent = (lookup: Lookup): boolean =>
      headers.find(lookup, buildOf(lookup)) === lookup.file;
    const earlier = entries.get(file) ?? [];
    const known = earlier.find((entry) => entry.key === key && entry.lookups.every(isCurrent));
    const entry = known ?? this.loadOrRead(file, builds, key);
    if (!known) entries.set(file, [entry, ...earlier].slice(0, KEPT_SETTINGS));
    const { source, lookups } = entry;
    return {
      source,
      builds,
      headers: [...new Set(lookups.flatMap((lookup) => lookup.file ?? []))],
      missing: lookups.flatMap((lookup) =>
        lookup.file ? [] : headers.describeMissing(lookup, buildOf(lookup)),
      ),
    };
  }
}
