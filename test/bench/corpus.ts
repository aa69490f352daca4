import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { realPackages } from '../support/downloads.js';
import { scratch } from '../support/tools.js';

const SCRIPT = /\.[cm]?js$/;

/** The JavaScript of the real packages, copied out of node_modules, which `eslint` ignores. */
export function copyCorpus() {
  const folder = scratch();
  const files: string[] = [];
  for (const name of ['astronomia', '@stdlib/math']) {
    for (const path of readdirSync(join(realPackages(), name), { recursive: true }) as string[]) {
      if (!SCRIPT.test(path) || path.includes('node_modules')) continue;
      files.push(join(folder, name, path));
      cpSync(join(realPackages(), name, path), files.at(-1));
    }
  }
  return { folder, files };
}

/** The distinct floating literals of the files. */
export function literalsOf(files: string[]): string[] {
  const literal = /(?<![\w.])(?:0|[1-9]\d*)(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)(?![\w.])/g;
  return [...new Set(files.flatMap((file) => readFileSync(file, 'utf8').match(literal) ?? []))];
}
