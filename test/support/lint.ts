import { join } from 'node:path';
import * as typescriptParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { Linter as Linter9 } from 'eslint-9';
import plugin from 'eslint-plugin-realbits';
import { expect } from 'vitest';
import { ROOT } from './tools.js';

function verify(Engine, parser, code, setup) {
  const {
    only,
    options,
    settings,
    sourceType = 'module',
    folder = ROOT,
    name = 'port.jsx',
  } = setup;
  const rules = only
    ? { [`realbits/${only}`]: ['error', ...(options ? [options] : [])] }
    : plugin.configs.recommended.rules;
  const config = {
    files: ['**/*.?s', '**/*.?sx'],
    plugins: { realbits: plugin },
    languageOptions: {
      sourceType,
      parserOptions: { ecmaFeatures: { jsx: true } },
      ...(parser && { parser }),
    },
    settings: settings === undefined ? {} : { realbits: settings },
    rules,
  };
  const messages = new Engine({ cwd: folder }).verify(code, config, join(folder, name));
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages;
}

/** Lints with ESLint 10 and the default parser. `only` names one rule; the default is all. */
export const lintOnce = (code, setup = {}) => verify(Linter, undefined, code, setup);

/** Lints with ESLint 9 and 10 and each parser that applies, which must all agree. */
export function lint(code, setup = {}) {
  const parsers = [
    ...(setup.name?.endsWith('.ts') ? [] : [undefined]),
    ...(setup.sourceType === 'script' ? [] : [typescriptParser]),
  ];
  const [first, ...others] = [Linter, Linter9].flatMap((Engine) =>
    parsers.map((parser) => verify(Engine, parser, code, setup)),
  );
  for (const other of others) expect(other).toMatchObject(first);
  return first;
}

/** The code after each of the message's suggestions. */
export const outputsOf = (code, message) =>
  (message.suggestions ?? []).map(
    ({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]),
  );

/** The one report that the code gets, with its suggestions applied. Each must clear it. */
export function soleReport(code, setup = {}) {
  const messages = lint(code, setup);
  expect(messages).toHaveLength(1);
  const outputs = outputsOf(code, messages[0]);
  for (const output of outputs) expect(lint(output, setup), output).toEqual([]);
  return { ...messages[0], outputs };
}
