// The file that an import means. It is no part of the index, so that few bundles hold the resolver.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import resolver from 'enhanced-resolve';
import { memoizeByValue } from '../collections.js';

const EXTENSIONS = ['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts', '.jsx', '.tsx'];

const configAbove: (folder: string) => string = memoizeByValue((folder: string) => {
  const own = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
  return (
    own.find(fs.existsSync) ?? (dirname(folder) === folder ? '' : configAbove(dirname(folder)))
  );
});

const resolverWith = memoizeByValue((configFile: string) =>
  resolver.create.sync({
    extensions: EXTENSIONS,
    // TypeScript has its imports name the files that it will write.
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
      '.cjs': ['.cjs', '.cts'],
    },
    conditionNames: ['node', 'import', 'require'],
    tsconfig: configFile ? { configFile, references: 'auto' } : false,
  }),
);

/** As Node and bundlers find it, with the `paths` of the nearest `tsconfig.json`. Links are resolved. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  const folder = dirname(importer);
  // A config that cannot be read, as when it extends a package that is not installed, costs only its paths.
  for (const config of new Set([configAbove(folder), ''])) {
    try {
      return resolverWith(config)(folder, specifier) || undefined;
    } catch {
      continue;
    }
  }
  return undefined;
}
