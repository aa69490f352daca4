import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { escapeGlob, expandGlob, isGlob } from '@realbits/files';

/**
 * The files that a pattern names for the linted file. A plain path is returned even if it is
 * missing, so that reading it gives the cause.
 */
export function locateSources(
  pattern: string,
  lintedFile: string,
  folder = parse(lintedFile).dir,
): string[] {
  const { name } = parse(lintedFile);
  const parts = pattern.split('{name}');
  const path = resolve(folder, parts.join(name));
  if (existsSync(path) || !isGlob(parts.join('name'))) return [path];
  return expandGlob(parts.join(escapeGlob(name)), folder);
}
