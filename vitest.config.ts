import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)).replace('*', '$1'),
}));

const project = (name, include, timeout, options = {}) => ({
  resolve: { alias },
  test: {
    name,
    include,
    setupFiles: ['test/support/setup.ts'],
    testTimeout: timeout,
    hookTimeout: timeout,
    ...options,
  },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['packages/*/test/**/*.test.ts'], 60_000),
      project('integration', ['test/*.test.ts'], 180_000),
      project('e2e', ['test/e2e/*.test.ts'], 900_000, { fileParallelism: false }),
    ],
  },
});
