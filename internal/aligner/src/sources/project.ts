// The C sources as a compiler needs them.
import type { SourceFile } from '@realbits/c-reader';
import type { Build } from './command-line.js';
import { HeaderFinder } from './headers.js';
import { Reader } from './reader.js';
import { Tree } from './tree.js';

/** A header that a compiler would not find by itself. */
export interface StrayHeader {
  /** As the `#include` has it. */
  readonly name: string;
  /** Unset if it is nowhere. */
  readonly path: string | undefined;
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
  function strayHeadersOf(file: SourceFile, build: Build): StrayHeader[] {
    const stray = new Map<string, StrayHeader>();
    const seen = new Set([file]);
    for (const { path: from, text } of seen) {
      for (const [, quoted, angled = ''] of text.matchAll(INCLUDE)) {
        const inclusion = { name: quoted ?? angled, from, isAngled: !quoted };
        const found = headers.find(inclusion, build);
        if (found) seen.add(found);
        if ((found || quoted) && !headers.asCompilerDoes(inclusion, build))
          stray.set(inclusion.name, { name: inclusion.name, path: found?.path });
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
