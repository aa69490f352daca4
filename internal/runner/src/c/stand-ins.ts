// Headers for those that the compiler would miss, in a tree that has not been configured or installed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { StrayHeader } from '@realbits/aligner';
import { isWithin } from '@realbits/utils/files';
import type { Library } from './library.js';

/** No escape works in an `#include`. */
export const includeOf = (path: string): string =>
  path.includes('"') ? `#include <${path}>\n` : `#include "${path}"\n`;

/** What `configure` would say of this machine's headers and of the functions of its library. */
function configured(template: string, library: Library): string {
  const lines = Array.from(
    template.matchAll(/^#\s*(?:undef|cmakedefine(?:01)?)\s+(HAVE_(?:DECL_)?(\w+))/gm),
    ([, macro, name = '']) => {
      const definition = `#define ${macro} 1\n`;
      if (name.endsWith('_H'))
        return `#if __has_include(<${name.toLowerCase().replace(/_h$/, '.h').replace(/^sys_/, 'sys/')}>)\n${definition}#endif\n`;
      return library.allows(name.toLowerCase()) ? definition : '';
    },
  );
  return lines.join('');
}

/** Each leads to the real header, or is made from its template, or is empty. */
export function writeStandIns(
  headers: readonly StrayHeader[],
  folder: string,
  library: Library,
): void {
  for (const { name, path, template = '' } of headers) {
    const standIn = resolve(folder, name);
    if (!isWithin(standIn, folder)) continue;
    mkdirSync(dirname(standIn), { recursive: true });
    writeFileSync(standIn, path ? includeOf(path) : configured(template, library));
  }
}

export function assumptionOf({ name, path, template }: StrayHeader): string {
  if (path)
    return name.includes('/')
      ? `Headers under ${dirname(name)}/ are the sources' own of the same names`
      : 'Headers that are on no include path are found among the sources';
  return template
    ? `${name} is missing, and says what this machine's C library has`
    : `${name} is missing, and is taken to be empty`;
}
