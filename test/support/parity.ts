import * as typescriptParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-realbits';
import { expect } from 'vitest';
import { realbits } from './command.js';

const byFile = (results) =>
  Object.fromEntries(
    results.map(({ filePath, messages }) => [
      filePath,
      messages.filter(({ ruleId }) => ruleId?.startsWith('realbits/')),
    ]),
  );

/** Holds the command against real ESLint with its usual parsers. Gives the number of findings. */
export async function expectSameAsEslint(cwd, paths, settings = {}) {
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const ofCommand = byFile(
    JSON.parse((await realbits(['check', '--format', 'json', ...flags, ...paths], { cwd })).stdout),
  );
  const overrideConfig = [
    plugin.configs.recommended,
    { ignores: ['!**/node_modules/'] },
    { settings: { realbits: settings } },
    { files: ['**/*.ts'], languageOptions: { parser: typescriptParser } },
  ];
  const ofEslint = byFile(
    await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(paths),
  );
  expect(ofCommand).toEqual(ofEslint);
  return Object.values(ofCommand).flat().length;
}
