import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startServer } from '../../../test/support/lsp.js';
import { WRONG_AT_160 } from '../../../test/support/samples.js';
import { scratch, writeFiles } from '../../../test/support/tools.js';

const ENDINGS = {
  javascript: 'js',
  javascriptreact: 'jsx',
  typescript: 'ts',
  typescriptreact: 'tsx',
};
let shared;
let documentCount = 0;
beforeAll(async () => void (shared = await startServer(scratch())));
afterAll(() => shared.stop());

/** Hovers the character after the `|`. */
async function hover(language, marked) {
  const name = `${documentCount++}.${ENDINGS[language] ?? language}`;
  const text = marked.replace('|', '');
  await shared.open(name, text);
  const found = await shared.connection.sendRequest(
    'textDocument/hover',
    shared.at(name, marked.indexOf('|')),
  );
  if (!found) return undefined;
  const { start, end } = found.range;
  return {
    covered: text.split('\n')[start.line].slice(start.character, end.character),
    markdown: found.contents.value,
  };
}

it.each([
  ['javascript', 'const |THIRD = 1 / 3;', 'THIRD', '0x3fd5555555555555 = 0.3333333333333333'],
  ['javascript', 'x = 1 |/ 3;', '1 / 3', '0x3fd5555555555555'],
  ['javascript', 'x = |Number.MIN_VALUE;', 'Number.MIN_VALUE', '0x0000000000000001'],
  ['javascript', 'f(Math.fround(|0.1), ; }', '0.1', 'float     0x3dcccccd'],
  ['c', '#define |THIRD (1.0f / 3)', 'THIRD', '0x3eaaaaab = 0.3333333432674408'],
  ['c', 'double a = |DBL_MIN;', 'DBL_MIN', '0x0010000000000000'],
  ['cu', '__global__ void f(float *a) { a[0] = |0.1; }', '0.1', 'float     0x3dcccccd'],
  [
    'vue',
    '<template>1.5</template>\n<script lang="ts">\nlet a: number = |2.5;</script>',
    '2.5',
    '0x4004000000000000',
  ],
  ['svelte', '<script>let a = |2.5;</script>{a < 3}', '2.5', '0x4004000000000000'],
  ['javascript', 'x = |-1.5', '-1.5', '0xbff8000000000000'],
  ['javascript', 'x = a - 1.|5', '1.5', '0x3ff8000000000000'],
  ['javascript', 'x = `${|1_0.5}`', '1_0.5', '0x4025000000000000'],
  ['javascriptreact', '<a b={|1.5} />', '1.5', '0x3ff8000000000000'],
  ['typescript', 'type T = -|1.5', '-1.5', '0xbff8000000000000'],
  ['typescript', 'Math.fround(<number>|0.1)', '0.1', '0x3dcccccd'],
  ['c', 'x = -|0.1f;', '-0.1f', '0xbdcccccd'],
  ['c', 'x = a -|0.1L;', '0.1L', '0x3ffbcccccccccccccccd'],
  ['c', 'float x = |7.038531e-26;', '7.038531e-26', 'legacy    0x15ae43fe'],
  ['c', '#define A |0x1.8p-3', '0x1.8p-3', '0.1875'],
  ['cpp', "auto a = |1'000.5;", "1'000.5", '1000.5'],
])('in %s explains %s', async (language, marked, covered, expected) => {
  expect(await hover(language, marked)).toEqual({
    covered,
    markdown: expect.stringContaining(expected),
  });
});

it.each([
  ['javascript', '"|1.5"'],
  ['javascript', '/* |1.5 */ 2.5'],
  ['javascript', '-/* |1.5 */ 2.5'],
  ['javascript', '/** @type {|1.5} */ x'],
  ['javascript', '/|1.5/'],
  ['javascript', 'a|1e5'],
  ['javascript', '1.5|;'],
  ['javascript', '|12n'],
  ['typescriptreact', '<a>|1.5</a>'],
  ['c', '"|1.5"; 2.5'],
  ['c', '// |1.5\n2.5'],
  ['cpp', '|1.5_km'],
])('in %s is silent at %s', async (language, marked) => {
  expect(await hover(language, marked)).toBeUndefined();
});

describe('with a C source', () => {
  const FILES = {
    'port/realbits.json': '{ "sources": ["../c"] }',
    'port/tone.ts':
      'export const WEIGHTS = [0.2126, 0.7125, 0.0722];\nexport const GAIN = 0.1;\nconst OWN = 0.3;\n',
    'c/tone.c':
      '#include "types.h"\nconst double WEIGHTS[] = {0.2126, 0.7152, 0.0722};\nconst real GAIN = 0.1;\n',
    'c/types.h': 'typedef double real;\n',
  };
  async function open(files = {}, options = {}, prepare = String) {
    const root = scratch({ ...FILES, ...files });
    prepare(root);
    const server = await startServer(join(root, 'port'), options);
    onTestFinished(server.stop);
    await server.open('tone.ts');
    const findings = () =>
      expect.poll(() => server.diagnosticsOf('tone.ts')?.map(({ message }) => message));
    return { root, server, findings };
  }
  const [DIGITS, FLOAT] = ['The digits differ', 'Only C rounds'].map((text) =>
    expect.stringContaining(text),
  );
  const range = (line, start, end) => ({
    start: { line, character: start },
    end: { line, character: end },
  });

  it('puts the counterpart first, and no tick above a wrong constant', async () => {
    const { server } = await open();
    const link = `[tone.c:2](${server.uriOf('../c/tone.c')}#L2)`;
    const wrong = await server.hover('tone.ts', '0.7125');
    expect(wrong.split('\n')[0]).toBe(`**✗ Differs** from C's \`0.7152\` at ${link}`);
    expect(wrong).not.toContain('✓');
    expect(await server.hover('tone.ts', '0.2126')).toContain(
      `**✓ Equal** to C's \`0.2126\` at ${link}`,
    );
    expect(await server.hover('tone.ts', '0.3')).toMatch(/^\*\*No counterpart[^✓]*GCC does/);
    await server.replace('tone.ts', 'const OWN', 'const (');
    expect(await server.hover('tone.ts', '0.7125')).toMatch(
      /^\*\*Not (yet )?compared[^✓]*GCC does/,
    );
  });

  it('gives a finding its C line, its fix and its jump', async () => {
    const { server, findings } = await open();
    await findings().toEqual([DIGITS]);
    const diagnostics = server.diagnosticsOf('tone.ts');
    const location = { uri: server.uriOf('../c/tone.c'), range: range(1, 34, 40) };
    expect(diagnostics).toMatchObject([
      {
        range: range(0, 32, 38),
        code: 'match-c-source',
        relatedInformation: [{ location, message: FILES['c/tone.c'].split('\n')[1] }],
      },
    ]);
    const { textDocument } = server.at('tone.ts', 0);
    const request = (method, params) =>
      server.connection.sendRequest(`textDocument/${method}`, params);
    expect(
      await request('codeAction', {
        textDocument,
        range: range(0, 34, 34),
        context: { diagnostics },
      }),
    ).toMatchObject([
      {
        kind: 'quickfix',
        edit: { changes: { [textDocument.uri]: [{ range: range(0, 32, 38), newText: '0.7152' }] } },
      },
      { kind: 'quickfix', title: 'Accept this difference' },
    ]);
    expect(await request('definition', server.at('tone.ts', '0.7125'))).toEqual(location);
    expect(await request('definition', server.at('tone.ts', '0.3'))).toBeNull();
    await server.replace('tone.ts', '];', ']; // eslint-disable-line realbits/match-c-source');
    await findings().toEqual([]);
  });

  it('follows the C, a header and realbits.json, saved or not', async () => {
    const { root, server, findings } = await open();
    await findings().toEqual([DIGITS]);
    writeFiles(root, { 'c/types.h': 'typedef float real;\n' });
    await findings().toEqual([DIGITS, FLOAT]);
    await server.open('../c/tone.c');
    await server.replace('../c/tone.c', '0.7152', '0.7125');
    await findings().toEqual([FLOAT]);
    writeFiles(root, { 'port/realbits.json': '{ "sources": ["../c"], "floats": "double" }' });
    await findings().toEqual([]);
    await server.open('realbits.json');
    await server.replace('realbits.json', '"double"', '"single"');
    await findings().toEqual([
      expect.stringMatching(/realbits\.json: "floats" must be one of "float", "double"/),
    ]);
  });

  it("lets the editor's settings win, and turn findings off", async () => {
    const { server, findings } = await open({
      'port/realbits.json': '{ "sources": ["../c"], "legacy": 192 }',
      'port/tone.ts': `const a = ${WRONG_AT_160};`,
    });
    await findings().toEqual([]);
    await server.configure({ legacy: 160 });
    await findings().toEqual([expect.stringContaining('GCC before 4.9')]);
    await server.configure({ legacy: 160, findings: false });
    await findings().toEqual([]);
    expect(await server.hover('tone.ts', '0.5')).toContain('Legacy GCC differs');
  });

  it('reads nothing outside an untrusted workspace', async () => {
    const sources = ['../c', 'link.c', '{..,x}/c/*.c', 'own.c'];
    const { server, findings } = await open(
      {
        'port/realbits.json': JSON.stringify({ sources }),
        'port/own.c': '#include "../c/tone.c"\nint n = 5;',
      },
      { isTrusted: false },
      (root) => symlinkSync('../c/tone.c', join(root, 'port/link.c')),
    );
    await findings().toEqual(Array(3).fill(expect.stringContaining('outside the workspace')));
    expect(await server.hover('tone.ts', '0.7125')).not.toContain('0.7152');
  });

  it("keeps C's text as text", async () => {
    const { server } = await open({
      'c/tone.c': 'double GAIN = 0.2 /* `[a](b)` */ * 1;',
      'c/types.h': '',
    });
    expect(await server.hover('tone.ts', '0.1;')).toContain("C's `` 0.2 /* `[a](b)` */ * 1 `` at");
  });

  it('outlives bad requests and hostile files', async () => {
    const { server } = await open();
    const { textDocument } = server.at('tone.ts', 0);
    for (const params of [
      {},
      { textDocument },
      { textDocument: { uri: 'x' }, position: { line: -1 } },
    ]) {
      for (const method of ['hover', 'definition', 'codeAction', 'nothing']) {
        await server.connection
          .sendRequest(`textDocument/${method}`, params)
          .catch(() => undefined);
      }
    }
    await server.open('deep.js', '['.repeat(2e6));
    await expect.poll(() => server.diagnosticsOf('deep.js')?.[0].message).toMatch(/^Not checked/);
    expect(await server.hover('tone.ts', '0.7125')).toContain('0x3fe6cccccccccccd');
  });
});
