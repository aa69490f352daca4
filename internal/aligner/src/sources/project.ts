// The C sources as a compiler needs them.
import { basename, dirname, join } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import type { Build } from './command-line.js';
import { HeaderFinder } from './headers.js';
import { Reader } from './reader.js';
import { Tree } from './tree.js';

/** A header that a compiler would find only if the system has it. */
export interface StrayHeader {
  /** As the `#include` has it. */
  readonly name: string;
  readonly isQuoted: boolean;
  /** Unset if the sources do not have it. */
  readonly path: string | undefined;
  /** Then, the text from which the build would make it, as `config.h.in`. */
  readonly template?: string | undefined;
}

export interface Project {
  /** The named sources, without their tests. */
  files(): readonly SourceFile[];
  fileAt(path: string): SourceFile | undefined;
  /** Each way in which the file is built. There is at least one. */
  buildsOf(path: string): readonly Build[];
  /** Those of a file and of all that it includes, under any `#if`. */
  strayHeadersOf(file: SourceFile, build: Build): StrayHeader[];
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(?:"([^"\n]+)"|<([^>\n]+)>)/gm;

export function projectOf(tree: Tree, headers: HeaderFinder, reader: Reader): Project {
  function templateOf(name: string, from: string): string | undefined {
    if (!name.includes('config')) return undefined;
    for (let folder = dirname(from); folder !== dirname(folder); folder = dirname(folder)) {
      const template = headers.fileAt(join(folder, `${basename(name)}.in`));
      if (template) return template.text;
    }
    return undefined;
  }
  function strayHeadersOf(file: SourceFile, build: Build): StrayHeader[] {
    const stray = new Map<string, StrayHeader>();
    const seen = new Set([file]);
    for (const { path: from, text } of seen) {
      for (const [, quoted, angled = ''] of text.matchAll(INCLUDE)) {
        const inclusion = { name: quoted ?? angled, from, isAngled: !quoted };
        const { name } = inclusion;
        // A library installs its headers under a prefix, as `gsl/gsl_math.h`.
        const found =
          headers.find(inclusion, build) ??
          (name.includes('/')
            ? headers.fileAt(tree.headerNamed(basename(name), from, false))
            : undefined);
        if (found) seen.add(found);
        const isOptional = !found && text.includes('__has_include');
        if (!isOptional && !stray.has(name) && !headers.asCompilerDoes(inclusion, build))
          stray.set(name, {
            name,
            isQuoted: !!quoted,
            path: found?.path,
            template: found ? undefined : templateOf(name, from),
          });
      }
    }
    return [...stray.values()];
  }
  return {
    files: () => tree.files.filter(({ path }) => !tree.tests.has(path)),
    fileAt: (path) => headers.fileAt(path),
    buildsOf: (path) => reader.buildsOf(path),
    strayHeadersOf,
  };
}
