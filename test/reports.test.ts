import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { ROOT, scratch } from './support/tools.js';

const FILES = {
  'a.js': 'export function luma(r, g, b) {\n\treturn 0.2126 * r + 0.7125 * g + b * 77;\n}\n',
  'c/a.c':
    '/* Rec. 709 */\ndouble luma(double r, double g, double b) {\n  return 0.2126 * r + 0.7152 * g + 0.0722 * b;\n}\n',
};
const check = (files, ...args) =>
  realbits(['check', '--c-source', 'c', ...args], { cwd: scratch({ ...FILES, ...files }) });

it("shows the port's line with C's under it, and the three counts", async () => {
  expect((await check({})).stdout).toBe(`a.js:2:22  realbits/match-c-source
  The digits differ: 0.71[25] here, 0.71[52] in C (c/a.c:3).
    2 │ return 0.2126 * r + 0.7125 * g + b * 77;
      │                     ^^^^^^
  C 3 │ return 0.2126 * r + 0.7152 * g + 0.0722 * b;
      │                     ^^^^^^
  - Write C's value: 0.7152.

Checked 3 constants in 1 file: 1 finding.
Against the C: 1 equal, 1 different, 1 unpaired (66% compared).
`);
});

it('cuts a minified line around the finding', async () => {
  const filler = 'f(x);'.repeat(5000);
  const [, , line, carets] = (await check({ 'a.js': `${filler}g(1e400);${filler}` })).stdout.split(
    '\n',
  );
  expect(line).toMatch(/^ {2}1 │ ….{90,100}…$/);
  expect(carets.indexOf('^^^^^')).toBe(line.indexOf('1e400'));
});

describe('coverage', () => {
  const right = { 'a.js': FILES['a.js'].replace('7125', '7152') };

  it('lists what has no counterpart, on either side', async () => {
    expect((await check(right, '--unpaired')).stdout).toMatch(
      /in the C:\n {2}a\.js:2:39 {2}77\n\n.*in the port:\n {2}c\/a\.c:3:36 {2}0\.0722\n/,
    );
    expect(JSON.parse((await check(right, '--unpaired', '--format', 'json')).stdout)).toMatchObject(
      [
        {
          coverage: { equal: 2, different: 0, unpaired: 1 },
          unpaired: [{ text: '77' }],
          lacking: [{ line: 3, text: '0.0722' }],
        },
      ],
    );
  });

  it('fails below a minimum, and only then', async () => {
    expect(
      await Promise.all(
        ['0', '66', '67'].map(
          async (least) => (await check(right, '--min-coverage', least)).status,
        ),
      ),
    ).toEqual([0, 0, 1]);
    expect((await check(right, '--min-coverage', '101')).status).toBe(2);
    const cwd = scratch(right);
    expect(await realbits(['check', '--min-coverage', '1'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('is 0%'),
    });
  });

  it('says plainly when nothing was compared', async () => {
    expect(await check({ 'c/a.c': 'int n = 77;' })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nothing was compared'),
    });
    expect(await check({ 'c/a.c': '' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('holds no constants'),
    });
  });

  it('mentions --floats once when dropped suffixes dominate', async () => {
    const lines = (line) => [...'ABCDEF'].map((name, n) => line(name, `0.${n}1`)).join('\n');
    const files = {
      'a.js': lines((name, value) => `const ${name} = ${value};`),
      'c/a.c': lines((name, value) => `#define ${name} ${value}f`),
    };
    expect((await check(files)).stdout.match(/--floats double/g)).toHaveLength(1);
    expect((await check(files, '--floats', 'double')).status).toBe(0);
  });
});

it('takes -D, -U and -I', async () => {
  const files = {
    'a.js': 'const N = 8;',
    'c/a.c': '#include <k.h>\n#ifdef BIG\nint N = SIZE;\n#else\nint N = 4;\n#endif',
    'inc/k.h': '#define SIZE (2 * HALF)',
  };
  const statusOf = async (...flags) => (await check(files, '-I', 'inc', ...flags)).status;
  expect([
    await statusOf('-DHALF=4'),
    await statusOf('-D', 'HALF=5', '-DBIG'),
    await statusOf('-DHALF=4', '-UBIG'),
  ]).toEqual([0, 1, 1]);
});

const HOSTILE = {
  'a%0A, b:[c]\n::error::d.js': '// @c-source [x](y){0}%0A::set-env.c\nconst K = 0.25;',
  'broken.js': 'const = ;',
  'quiet.js': 'x = 1e400; // eslint-disable-line',
};

it('writes SARIF that its schema accepts', async () => {
  const cwd = scratch({ ...FILES, ...HOSTILE });
  const log = JSON.parse(
    (await realbits(['check', '--c-source', 'c', '--format', 'sarif'], { cwd })).stdout,
  );
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const schema = join(
    ROOT,
    'test/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  expect(ajv.validate(JSON.parse(readFileSync(schema, 'utf8')), log), ajv.errorsText()).toBe(true);
  const [{ results, invocations, originalUriBaseIds }] = log.runs;
  const at = (uri, region) => [{ physicalLocation: { artifactLocation: { uri }, region } }];
  expect(results).toMatchObject([
    { message: { text: expect.stringContaining(String.raw`\[x\](y){{0}}`) } },
    {
      locations: at('a.js', { startLine: 2, startColumn: 22, endColumn: 28 }),
      relatedLocations: at('c/a.c', { startLine: 3, startColumn: 23 }),
    },
  ]);
  const { uri } = results[0].locations[0].physicalLocation.artifactLocation;
  expect(decodeURIComponent(new URL(uri, originalUriBaseIds.SRCROOT.uri).href)).toBe(
    decodeURIComponent(pathToFileURL(join(cwd, Object.keys(HOSTILE)[0])).href),
  );
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
  ]);
});

it('writes SARIF as GitHub reads it, from a subfolder too', async () => {
  const root = scratch({ '.git/HEAD': '', 'js/a.js': FILES['a.js'], 'c/a.c': FILES['c/a.c'] });
  const log = JSON.parse(
    (
      await realbits(['check', '--c-source', '../c', '--format', 'sarif'], {
        cwd: join(root, 'js'),
      })
    ).stdout,
  );
  const [{ results, tool }] = log.runs;
  const at = (uri) => [{ physicalLocation: { artifactLocation: { uri } } }];
  expect(log.$schema).toContain('sarif-2.1.0');
  expect(results).toMatchObject([
    {
      locations: at('js/a.js'),
      relatedLocations: at('c/a.c'),
      message: { text: expect.stringMatching(/0\.71\\\[25\\\].* See \[a\.c:3\]\(1\)\.$/) },
    },
  ]);
  const text = { text: expect.stringMatching(/\w/) };
  for (const rule of tool.driver.rules)
    expect(rule).toMatchObject({ fullDescription: text, help: text });
});

it('writes one workflow command for each finding, whatever the names hold', async () => {
  const { stdout, stderr } = await realbits(['check', '--c-source', 'c', '--format', 'github'], {
    cwd: scratch({ ...FILES, ...HOSTILE }),
    env: { GITHUB_WORKSPACE: '' },
  });
  expect([stderr, stdout.split('\n').filter((line) => line.startsWith('::'))]).toEqual([
    '',
    [
      expect.stringMatching(
        /^::error file=a%250A%2C b%3A\[c\]\\u000a%3A%3Aerror%3A%3Ad\.js,line=1,[^:]*::.*\{0\}%250A::set-env/,
      ),
      '::error file=a.js,line=2,endLine=2,col=22,endColumn=28,title=realbits/match-c-source::The digits differ: 0.71[25] here, 0.71[52] in C (c/a.c:3).',
      expect.stringMatching(
        /^::error file=broken\.js,line=1,title=realbits::Not checked: it does not parse/,
      ),
    ],
  ]);
});

it('checks the scripts of Vue and Svelte components in their places', async () => {
  const cwd = scratch({
    'a.vue':
      '<template><p>{{ 1e400 }}</p><!-- <script>1e400</script> --></template>\n<script>const a = 1e400;</script>\n<script setup lang="ts" generic="T extends A<B>">\nconst a: number = 1e-400;\n</script>',
    'b.svelte':
      '<script type="application/ld+json">{"a": 1e400}</script>\n{#if a < 3}é{/if}<script lang="ts">let b = <number>1e400;</script>',
    'c.vue': '<script lang="coffee">a = 1e400</script>',
  });
  const results = JSON.parse((await realbits(['check', '--format', 'json'], { cwd })).stdout);
  expect(
    results.map(({ messages }) =>
      messages.map(({ line, column, fatal, message }) => (fatal ? message : `${line}:${column}`)),
    ),
  ).toEqual([
    ['2:19', '4:19'],
    ['2:52'],
    ['Not checked: its script is in coffee, not in JavaScript or TypeScript'],
  ]);
});
