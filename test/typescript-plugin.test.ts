import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import rpc from 'vscode-jsonrpc/node.js';
import { WRONG_AT_160 } from './support/samples.js';
import { ROOT, writeFiles } from './support/tools.js';
import { pluginProject, startTsserver, typescriptFolder } from './support/tsserver.js';

const LINES = [
  `export const wrong = -${WRONG_AT_160};`,
  'export const float = f32(0.1), one = 1;',
  'export const keyed = { 2.5: "3.5" }; // 4.5',
];
const text = LINES.join('\n');

describe.each([
  ['6.0', 'typescript'],
  ['5.9', 'typescript-5.9'],
])('in tsserver %s', (_, name) => {
  async function open(settings) {
    const folder = pluginProject({ 'a.ts': text }, settings);
    const server = startTsserver(folder, typescriptFolder(name));
    onTestFinished(server.stop);
    const file = join(folder, 'a.ts');
    await server.request('updateOpen', { openFiles: [{ file }] });
    const hover = async (line, needle) => {
      const offset = LINES[line - 1].indexOf(needle) + 1;
      return (await server.request('quickinfo', { file, line, offset })).body;
    };
    return { server, folder, file, hover };
  }

  it("explains numbers, keeps TypeScript's hover, and follows an unsaved edit", async () => {
    const { server, file, hover } = await open({ float32: ['f32'] });
    expect(await hover(1, '-')).toMatchObject({
      start: { line: 1, offset: 22 },
      end: { line: 1, offset: LINES[0].length },
      documentation: expect.stringMatching(/^\*\*✗ Legacy GCC differs[^]*0xbfe0000000000001/),
    });
    expect((await hover(2, '0.1')).documentation).toContain('float     0x3dcccccd');
    expect(await hover(3, '2.5')).toMatchObject({
      displayString: expect.stringContaining('(property) 2.5'),
      documentation: expect.stringContaining('0x4004000000000000'),
    });
    expect(await hover(2, 'one')).toMatchObject({
      displayString: 'const one: 1',
      documentation: '',
    });
    for (const [line, needle] of [
      [2, '1;'],
      [3, '3.5'],
      [3, '4.5'],
    ]) {
      expect(await hover(line, needle)).toBeUndefined();
    }

    const edit = { start: { line: 2, offset: 26 }, end: { line: 2, offset: 29 }, newText: '1.5' };
    await server.request('updateOpen', { changedFiles: [{ fileName: file, textChanges: [edit] }] });
    expect((await hover(2, '0.1')).documentation).toContain('0x3fc00000');
  });

  it('takes settings, and stands down for the extension', async () => {
    const { server, hover } = await open({ legacy: 192, smallIntegers: true });
    expect((await hover(1, '-')).documentation).toContain('agrees** at 192 bits');
    expect((await hover(2, '1;')).documentation).toContain('0x3ff0000000000000');
    const configuration = { handledByExtension: true };
    await server.request('configurePlugin', {
      pluginName: 'realbits/typescript-plugin',
      configuration,
    });
    expect(await hover(1, '-')).toBeUndefined();
  });

  it('follows each save of tsconfig.json with one hover, and none once it is removed', async () => {
    const { server, folder, hover } = await open({ legacy: 160 });
    const verdictsWith = async (...plugins) => {
      writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions: { plugins } }) });
      await server.request('reloadProjects');
      return (await hover(1, '-'))?.documentation.match(/Legacy GCC \w+/g);
    };
    const name = 'realbits/typescript-plugin';
    expect(await verdictsWith({ name, legacy: 192 })).toEqual(['Legacy GCC agrees']);
    writeFiles(folder, { 'tsconfig.json': '{}' });
    await expect.poll(() => hover(1, '-')).toBeUndefined();
    expect(await verdictsWith({ name }, { name })).toEqual(['Legacy GCC differs']);
  });

  it('logs bad settings, and leaves TypeScript to answer', async () => {
    const { folder, hover } = await open({ legacy: 128 });
    expect(await hover(1, '-')).toBeUndefined();
    expect((await hover(2, 'one')).displayString).toBe('const one: 1');
    expect(readFileSync(join(folder, 'tsserver.log'), 'utf8')).toContain('must be one of 160, 192');
  });
});

it('reaches other editors through typescript-language-server', async () => {
  const folder = pluginProject({ 'a.ts': text });
  const cli = join(ROOT, 'test/node_modules/typescript-language-server/lib/cli.mjs');
  const child = spawn(process.execPath, [cli, '--stdio']);
  onTestFinished(() => child.kill());
  const connection = rpc.createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
    initializationOptions: {
      disableAutomaticTypingAcquisition: true,
      plugins: [{ name: 'realbits/typescript-plugin', location: folder }],
      tsserver: { path: join(typescriptFolder(), 'lib'), useSyntaxServer: 'never' },
    },
  });
  const uri = pathToFileURL(join(folder, 'a.ts')).href;
  const hover = async () => {
    const at = { textDocument: { uri }, position: { line: 0, character: 23 } };
    return (await connection.sendRequest('textDocument/hover', at)).contents.value;
  };
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version: 1, text },
  });
  expect((await hover()).match(/Legacy GCC differs/g)).toHaveLength(1);
  await connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges: [{ text: 'export const wrong = -1.5;' }],
  });
  expect(await hover()).toContain('0xbff8000000000000');
});
