import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

// A timeout only ends a test that hangs, so it is many times what a busy machine needs.
const project = (name, include, timeout, options = {}) => ({
  resolve: { alias },
  test: {
    name,
    include,
    setupFiles: ['test/support/setup.ts'],
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { poll: { timeout: timeout / 2 } },
    ...options,
  },
});

const inPackages = (pattern) => `{packages,internal}/*/test/**/${pattern}`;
const STRESS = ['test/*.stress.test.ts', inPackages('*.stress.test.ts')];
const E2E = ['test/e2e/*.test.ts', inPackages('*.e2e.test.ts')];
const quick = { exclude: [...configDefaults.exclude, ...STRESS, ...E2E] };

export default defineConfig({
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      project('unit', [inPackages('*.test.ts')], 300_000, quick),
      project('integration', ['test/*.test.ts'], 300_000, quick),
      project('stress', STRESS, 900_000),
      project('e2e', E2E, 900_000, { fileParallelism: false }),
    ],
  },
});
