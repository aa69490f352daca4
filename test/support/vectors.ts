import { readFileSync } from 'node:fs';

/** The rows of a file in test/vectors, keyed by its header. */
export function readVectors(name: string): Record<string, string>[] {
  const text = readFileSync(new URL(`../vectors/${name}.tsv`, import.meta.url), 'utf8');
  const [header, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}
