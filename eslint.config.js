import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const ENTRY_POINTS = Object.keys(tsconfig.compilerOptions.paths).join('|');
const message =
  'Import another package by one of its entry points, which tsconfig.base.json lists.';

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['{packages,internal,test}/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(?!(?:${ENTRY_POINTS})$)(?:@realbits|eslint-plugin-realbits)/`, message },
            // A path that climbs out of its own package, and into another.
            {
              regex: String.raw`^(?:\.\./)+(?:(?:packages|internal)/)?[\w-]+/(?:src|test)/`,
              message,
            },
          ],
        },
      ],
    },
  },
  {
    files: ['{packages,internal}/*/src/**/*.ts'],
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
