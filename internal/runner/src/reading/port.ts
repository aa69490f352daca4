// The files of the port that a run has read.
import { basename } from 'node:path';
import { Sources } from '@realbits/aligner';
import { realPathOf } from '@realbits/utils/files';
import type { TestRequest } from '../request.js';
import { importsOf } from './imports.js';
import { readPortFile, type PortFile, type ReadFile } from './port-file.js';

const MOST_IMPORTS = 300;

export class Port {
  readonly sources = new Sources();
  /** Those that have a C source, in the order in which they were read. */
  readonly files: PortFile[] = [];
  private readonly byRealPath = new Map<string, ReadFile>();

  constructor(
    private readonly request: Pick<TestRequest, 'overrides' | 'configOf' | 'onProgress'>,
  ) {}

  async read(path: string): Promise<ReadFile> {
    const { overrides, configOf, onProgress } = this.request;
    const known = this.byRealPath.get(realPathOf(path));
    if (known) return known;
    onProgress(`Reading ${basename(path)}`);
    // Lets the progress line and Ctrl-C through.
    await new Promise(setImmediate);
    const read = readPortFile(path, configOf(path), overrides, this.sources);
    this.byRealPath.set(realPathOf(path), read);
    if (read.file) this.files.push(read.file);
    return read;
  }

  /** A cause may lie in a file that was not named. Gives the files that are new. */
  async readImportsOf(first: readonly string[]): Promise<PortFile[]> {
    const knownCount = this.files.length;
    const paths = new Set(first.map(realPathOf));
    for (const path of paths) {
      if (paths.size > MOST_IMPORTS) break;
      for (const each of importsOf(path, (await this.read(path)).nodes)) paths.add(each);
    }
    return this.files.slice(knownCount);
  }
}
