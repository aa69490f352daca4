import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import rpc from 'vscode-jsonrpc/node.js';
import { CLI, ROOT, userEnvironment } from './tools.js';

const LANGUAGES = {
  js: 'javascript',
  jsx: 'javascriptreact',
  ts: 'typescript',
  tsx: 'typescriptreact',
  cu: 'cuda-cpp',
  h: 'c',
};

const CAPABILITIES = {
  hover: { contentFormat: ['markdown', 'plaintext'] },
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
};

const clock = (name) => join(ROOT, 'test/support/clocks', `${name}.cjs`);
/** No wait ever ends, so an edit is analysed only when a request asks for that. */
export const STOPPED_CLOCK = clock('stopped');

export function connectToServer(preload = clock('patient')) {
  const child = spawn(process.execPath, ['--require', preload, CLI, 'lsp', '--stdio'], {
    env: userEnvironment(),
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return { child, connection: rpc.createMessageConnection(child.stdout, child.stdin) };
}

/** `realbits lsp` on the folder, behind a real JSON-RPC connection. */
export async function startServer(
  folder,
  initializationOptions = {},
  { textDocument = CAPABILITIES, preload = undefined } = {},
) {
  const { child, connection } = connectToServer(preload);
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const texts = new Map();
  const published = new Map();
  let [settings, version] = [{}, 0];
  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => settings));
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    published.set(uri, diagnostics),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    capabilities: { workspace: { configuration: true, applyEdit: true }, textDocument },
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  function positionOf(name, place) {
    const text = texts.get(name);
    const before = text
      .slice(0, typeof place === 'number' ? place : text.indexOf(place))
      .split('\n');
    return { line: before.length - 1, character: before.at(-1).length };
  }
  /** `place` is an offset, or the text that starts there. */
  const at = (name, place) => ({
    textDocument: { uri: uriOf(name) },
    position: positionOf(name, place),
  });
  return {
    connection,
    uriOf,
    at,
    stop: () => child.kill(),
    diagnosticsOf: (name) => published.get(uriOf(name)),
    hover: async (name, place) =>
      (await connection.sendRequest('textDocument/hover', at(name, place)))?.contents.value,
    open(name, text = readFileSync(join(folder, name), 'utf8')) {
      const ending = extname(name).slice(1);
      texts.set(name, text);
      const textDocument = {
        uri: uriOf(name),
        languageId: LANGUAGES[ending] ?? ending,
        version: ++version,
        text,
      };
      return connection.sendNotification('textDocument/didOpen', { textDocument });
    },
    replace(name, old, text) {
      const start = texts.get(name).indexOf(old);
      const range = { start: positionOf(name, start), end: positionOf(name, start + old.length) };
      texts.set(
        name,
        texts.get(name).replace(old, () => text),
      );
      const textDocument = { uri: uriOf(name), version: ++version };
      return connection.sendNotification('textDocument/didChange', {
        textDocument,
        contentChanges: [{ range, text }],
      });
    },
    configure(values) {
      settings = values;
      return connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    },
  };
}
