import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { PROVEN_DIGITS } from '@realbits/converter/internal';
import { expandGlob } from '@realbits/utils/files';
import plugin from 'eslint-plugin-realbits';
import { describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { lint } from './support/lint.js';
import { WRONG_AT_160 } from './support/samples.js';
import { mustRun, ROOT, run, scratch, writeFiles } from './support/tools.js';

const globSync = (pattern) => expandGlob(pattern, ROOT).map((path) => relative(ROOT, path));
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (markdown, language) =>
  [...markdown.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md', globSync('packages/*/README.md'));

function projectWithRealbits(files) {
  const folder = scratch(files);
  mkdirSync(join(folder, 'node_modules'));
  for (const [name, target] of [
    ['realbits', '.'],
    ['typescript-eslint', 'node_modules/typescript-eslint'],
    ['@eslint', 'test/node_modules/@eslint'],
  ]) {
    symlinkSync(join(ROOT, target), join(folder, 'node_modules', name));
  }
  return folder;
}

describe.each(Object.keys(plugin.rules))('the page of %s', (name) => {
  const page = read(`docs/rules/${name}.md`);
  const folder = scratch({ 'source.c': blocksOf(page, 'c').join('') });
  const setup = {
    folder,
    only: !(`realbits/${name}` in plugin.configs.recommended.rules) ? name : undefined,
  };
  const example = (heading) => blocksOf(page.split(`## ${heading}\n`)[1], 'js')[0];

  it('has one report on each incorrect line', () => {
    const code = example('Incorrect');
    const lines = code.split('\n').flatMap((line, index) => (/^const/.test(line) ? index + 1 : []));
    expect(lines.length).toBeGreaterThan(1);
    expect(lint(code, setup)).toMatchObject(
      lines.map((line) => ({ line, ruleId: `realbits/${name}` })),
    );
  });

  it('has none on the correct ones', () => {
    expect(lint(example('Correct'), setup)).toEqual([]);
  });
});

it.each(PAGES)('%s links only to what exists', (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      const slug = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |`/g, '')
          .replaceAll(' ', '-');
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

const eslintIn = (cwd) =>
  run('node', [join(ROOT, 'node_modules/eslint/bin/eslint.js'), '.', '-f', 'json'], { cwd });
const [BASE_CONFIG] = blocksOf(read('README.md'), 'js');
const withEntry = (code) =>
  BASE_CONFIG.replace('export default', `${code}\n$&`).replace(/\];\s*$/, 'entry];');
const CONFIGS = [
  ['README.md', BASE_CONFIG],
  ...PAGES.flatMap((page) =>
    blocksOf(read(page), 'js')
      .filter((code) => code.includes('An entry of eslint.config.mjs'))
      .map((code) => [page, withEntry(code)]),
  ),
];

it.each(['realbits.configs.recommended,', '- id: realbits\n'])('has one home for %j', (text) => {
  expect(PAGES.filter((page) => read(page).includes(text))).toEqual(['README.md']);
});

it.each(PAGES)('%s has no table row with more or fewer cells than its head', (page) => {
  const tables =
    read(page)
      .replace(/```[^]*?```/g, '')
      .match(/^\|.*\n(?:.+\n)*/gm) ?? [];
  const cellsIn = (row) => row.replaceAll('\\|', '').split('|').length;
  for (const rows of tables.map((table) => table.trimEnd().split('\n')))
    expect(rows.filter((row) => cellsIn(row) !== cellsIn(rows[0]) || !row.endsWith('|'))).toEqual(
      [],
    );
});

it('shows the rule, the hover and the hook in the first 60 lines of the README', () => {
  expect(read('README.md').split('\n', 60).join('\n')).toMatch(
    /needs any C source[^]*npm start[^]*npm test[^]*no-legacy-gcc-mismatch[^]*hover\.png[^]*id: realbits/,
  );
});

it('shows the legacy mismatch first in the demonstration, as the README has it', () => {
  const demonstration = mustRun('node', ['scripts/start.js'], {
    cwd: ROOT,
    env: { COLUMNS: '100' },
  });
  expect(/realbits\/[\w-]+/.exec(demonstration)[0]).toBe('realbits/no-legacy-gcc-mismatch');
  expect(demonstration).toContain(blocksOf(read('README.md'), 'text')[0]);
});

it.each(CONFIGS)('an ESLint configuration in %s checks JavaScript and TypeScript', (_, config) => {
  const port = `export const GAIN = 0.7125, LOST = 1e400;`;
  const cwd = projectWithRealbits({
    'eslint.config.mjs': config,
    'src/a.js': port,
    'src/b.ts': `${port} type T = 1;`,
    'c/a.c': 'double GAIN = 0.7152;',
    'c/b.c': 'double GAIN = 0.7152;',
  });
  const expected = [...(config.includes('sources') ? ['digits'] : []), 'overflow'];
  const results = JSON.parse(eslintIn(cwd).stdout).filter(({ filePath }) => /src/.test(filePath));
  expect(results.map(({ messages }) => messages.map(({ messageId }) => messageId))).toEqual([
    expected,
    expected,
  ]);
});

it("silences ESLint's own objection to C's long literals, in the README's configuration", () => {
  const [config] = blocksOf(read('README.md'), 'js');
  const withRecommended = (text) =>
    `import js from '${pathToFileURL(createRequire(import.meta.url).resolve('@eslint/js'))}';
    ${text.replace('export default [', '$& js.configs.recommended,')}`;
  const rulesReported = (text) => {
    const files = { 'a.js': 'export const PI = 3.14159265358979323846;' };
    const cwd = projectWithRealbits({ ...files, 'eslint.config.mjs': withRecommended(text) });
    return JSON.parse(eslintIn(cwd).stdout).flatMap(({ messages }) =>
      messages.map(({ ruleId }) => ruleId),
    );
  };
  expect(rulesReported('export default [];')).toEqual(['no-loss-of-precision']);
  expect(rulesReported(config)).toEqual([]);
});

it('leaves the files of other languages alone', () => {
  const cwd = projectWithRealbits({
    'eslint.config.mjs': `import json from '@eslint/json';
      import markdown from '@eslint/markdown';
      import realbits from 'realbits/eslint-plugin';
      export default [
        realbits.configs.recommended,
        { files: ['*.json'], plugins: { json }, language: 'json/json' },
        ...markdown.configs.recommended,
      ];`,
    'a.js': `x = ${WRONG_AT_160};`,
    'b.json': '[1e400]',
    'c.md': '# 1e400',
  });
  expect(JSON.parse(eslintIn(cwd).stdout).map(({ errorCount }) => errorCount)).toEqual([
    1, 0, 0, 0,
  ]);
});

it('pairs the example as its page says', async () => {
  const page = read('docs/pairing.md');
  const cwd = scratch({ 'a.c': blocksOf(page, 'c')[0], 'a.js': blocksOf(page, 'js')[0] });
  const stated = (state) =>
    page
      .match(new RegExp(`^\\|.*?(?=\\| ${state} )`, 'gm'))
      .join()
      .match(/-?\d\.?[\d.]+/g);
  const { stdout } = await realbits(['check', 'a.js', '--c-source', 'a.c', '--format', 'json'], {
    cwd,
  });
  const [{ coverage, messages }] = JSON.parse(stdout);
  expect(coverage).toEqual({
    equal: stated('equal').length,
    different: stated('different').length,
    unpaired: stated('unpaired').length,
  });
  expect(messages.map(({ line }) => line)).toEqual([2, 4]);
  expect(
    (await realbits(['check', 'a.js', '--c-source', 'a.c', '--unpaired'], { cwd })).stdout,
  ).toMatch(/not certain:\n.* 100 here, and 48 .*\n\n/);
});

function examplePort() {
  const cwd = scratch();
  cpSync(join(ROOT, 'docs/example'), cwd, { recursive: true });
  return cwd;
}

it('prints what the README shows', async () => {
  const { stdout } = await realbits(['check', '--arithmetic'], { cwd: examplePort() });
  const findings = blocksOf(read('README.md'), 'text')[1].split('\n\n');
  expect(findings).toHaveLength(2);
  for (const finding of findings) expect(stdout).toContain(finding);
});

it("takes the guide's steps on the example port, with the output that it shows", async () => {
  const cwd = examplePort();
  let [printed, status] = ['', undefined];
  for (const [, language, block] of read('docs/checking-a-port.md').matchAll(
    /```(sh|text|diff)\n([^]*?)```/g,
  )) {
    const lines = block.trimEnd().split('\n');
    if (language === 'sh') printed = '';
    for (const [at, line] of lines.entries()) {
      if (language === 'text') expect(printed.split('\n')).toContain(line);
      else if (language === 'sh') {
        const result = await realbits(line.match(/"[^"]*"|\S+/g).slice(2), { cwd });
        [printed, status] = [printed + result.stdout, result.status];
        expect(status, line).toBeLessThan(2);
      } else if (line[0] === '-') {
        writeFiles(cwd, {
          'tone.ts': readFileSync(join(cwd, 'tone.ts'), 'utf8').replace(
            line.slice(1),
            lines[at + 1].slice(1),
          ),
        });
      }
    }
  }
  expect(status).toBe(0);
});

it('runs every `realbits explain` in the docs', async () => {
  const commands = PAGES.flatMap((page) => read(page).match(/(?<=npx realbits )explain.*/g) ?? []);
  expect(commands.length).toBeGreaterThan(3);
  for (const command of commands)
    expect((await realbits(command.replaceAll("'", '').split(' '))).status, command).toBe(0);
});

it('prints what the library page says', () => {
  const [code] = blocksOf(read('docs/library.md'), 'js');
  const printed = mustRun('node', ['a.mjs'], { cwd: projectWithRealbits({ 'a.mjs': code }) });
  expect(printed.trim().split('\n')).toEqual(code.match(/(?<=\/\/ ).*/g));
});

it("runs the converter with nothing but the language's own globals, as in a browser", () => {
  const context = { module: {} };
  runInNewContext(read('packages/converter/dist/cjs/index.js'), context);
  expect(context.module.exports.convert(WRONG_AT_160, { legacy: 160 }).bits).toBe(
    0x3fe0000000000001n,
  );
});

it('states the proven digits that the code uses', () => {
  for (const [format, digits] of Object.entries(PROVEN_DIGITS)) {
    expect(read('docs/shortcut.md')).toMatch(
      new RegExp(`${format} +\\| ${digits[160]} +\\| ${digits[192]} `),
    );
  }
});
