import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['packages/*/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  // tsc checks the names in the scripts.
  { files: ['scripts/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['test/support/clocks/*.cjs'],
    languageOptions: { globals: { AbortController: false, AbortSignal: false } },
  },
  // The example's faults are there to be found.
  { files: ['docs/{demo,example}/*'], rules: { 'no-loss-of-precision': 'off' } },
);
