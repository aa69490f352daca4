// Keeps C files read, for as long as they and the headers they include stay the same.
import { dirname, isAbsolute, resolve } from 'node:path';
import { readC, type CSource, type SourceFile } from '@realbits/c-reader';
import { withSlashes } from '@realbits/files';
import type { Settings } from '@realbits/settings';
import type { Store } from './store.js';
import type { Tree } from './tree.js';

export type BuildSettings = Pick<Settings, 'legacy' | 'via' | 'defines' | 'includes'>;

interface Lookup {
  readonly name: string;
  readonly from: string;
  readonly isAngled: boolean;
  readonly file: SourceFile | undefined;
}

export interface Read {
  readonly source: CSource;
  readonly headers: readonly SourceFile[];
}

interface Entry extends Read {
  readonly key: string;
  readonly lookups: readonly Lookup[];
}

const entries = new WeakMap<SourceFile, Entry[]>();
const KEPT_SETTINGS = 2;

/** Reads files under one set of settings. It looks at each header once, so it serves one check. */
export class Reader {
  private readonly found = new Map<string, SourceFile | undefined>();
  private readonly key: string;

  constructor(
    private readonly store: Store,
    private readonly tree: Tree,
    private readonly settings: BuildSettings,
  ) {
    const { legacy, via, defines } = settings;
    this.key = JSON.stringify([legacy, via, [...defines]]);
  }

  private find(path: string | undefined): SourceFile | undefined {
    if (path !== undefined && !this.found.has(path)) this.found.set(path, this.store.find(path));
    return this.found.get(path ?? '');
  }

  /** Beside the includer, then in the include folders, then among the named sources. */
  header(written: string, from: string, isAngled: boolean): SourceFile | undefined {
    const name = withSlashes(written);
    const folders = [
      ...(isAngled && !isAbsolute(name) ? [] : [dirname(from)]),
      ...this.settings.includes,
    ];
    for (const folder of folders) {
      const file = this.find(resolve(folder, name));
      if (file) return file;
    }
    return this.find(this.tree.headerNamed(name, from));
  }

  read(file: SourceFile): Read {
    const { key, settings } = this;
    const isCurrent = ({ name, from, isAngled, file: header }: Lookup): boolean =>
      this.header(name, from, isAngled) === header;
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
        lookups.set(id, { name, from, isAngled, file: this.header(name, from, isAngled) });
      return lookups.get(id)?.file;
    };
    const source = readC(file, {
      legacy: settings.legacy,
      via: settings.via,
      defines: settings.defines,
      include,
    });
    const headers = [...new Set([...lookups.values()].flatMap((lookup) => lookup.file ?? []))];
    const entry = { key, source, headers, lookups: [...lookups.values()] };
    entries.set(file, [entry, ...earlier].slice(0, KEPT_SETTINGS));
    return entry;
  }
}
