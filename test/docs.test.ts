import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { PROVEN_DIGITS } from '@realbits/converter/shortcut';
import plugin from 'eslint-plugin-realbits';
import { describe, expect, it } from 'vitest';
import { lint } from './support/lint.js';
import { WRONG_AT_160 } from './support/samples.js';
import { mustRun, realbits, ROOT, run, scratch } from './support/tools.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (markdown, language) =>
  [...markdown.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md');

function projectWithRealbits(files) {
  const folder = scratch(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/realbits'));
  return folder;
}

describe.each(Object.keys(plugin.rules))('the page of %s', (name) => {
  const page = read(`docs/rules/${name}.md`);
  const folder = scratch({ 'original.c': blocksOf(page, 'c').join('') });
  const example = (heading) => blocksOf(page.split(`## ${heading}\n`)[1], 'js')[0];

  it('has one report on each incorrect line', () => {
    const code = example('Incorrect');
    const lines = code.split('\n').flatMap((line, index) => (/^const/.test(line) ? index + 1 : []));
    expect(lines.length).toBeGreaterThan(1);
    expect(lint(code, { folder })).toMatchObject(
      lines.map((line) => ({ line, ruleId: `realbits/${name}` })),
    );
  });

  it('has none on the correct ones', () => {
    expect(lint(example('Correct'), { folder })).toEqual([]);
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

it.each(['README.md', 'docs/installing.md'])('the ESLint configuration in %s works', (page) => {
  const cwd = projectWithRealbits({
    'eslint.config.mjs': blocksOf(read(page), 'js')[0],
    'src/a.js': `x = ${WRONG_AT_160};`,
    'c/a.c': '',
  });
  const { stdout } = run('node', [join(ROOT, 'node_modules/eslint/bin/eslint.js')], { cwd });
  expect(stdout.match(/realbits\/[a-z-]+/g)).toEqual(['realbits/no-legacy-gcc-mismatch']);
});

it('runs every `realbits explain` in the docs', () => {
  const commands = PAGES.flatMap((page) => read(page).match(/(?<=npx realbits )explain.*/g) ?? []);
  expect(commands.length).toBeGreaterThan(3);
  for (const command of commands) expect(realbits(command.split(' ')).status, command).toBe(0);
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
