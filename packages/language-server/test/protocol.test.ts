// What the language server protocol demands, whatever the client.
import { expect, it, onTestFinished } from 'vitest';
import { connectToServer, startServer } from '../../../test/support/lsp.js';
import { scratch } from '../../../test/support/tools.js';

const range = (start, end) => ({
  start: { line: 0, character: start },
  end: { line: 0, character: end },
});

async function open(text, capabilities?) {
  const server = await startServer(scratch(), {}, { textDocument: capabilities });
  onTestFinished(server.stop);
  await server.open('a.js', text);
  await expect.poll(() => server.diagnosticsOf('a.js')).toHaveLength(1);
  const diagnostics = server.diagnosticsOf('a.js');
  const actions = (only?) =>
    server.connection.sendRequest('textDocument/codeAction', {
      ...server.at('a.js', 0),
      range: diagnostics[0].range,
      context: { diagnostics, only },
    });
  return { server, diagnostics, actions };
}

it('counts a byte order mark as the client does', async () => {
  const { server, diagnostics, actions } = await open('\uFEFFx = 1e400;');
  const hover = await server.connection.sendRequest(
    'textDocument/hover',
    server.at('a.js', '1e400'),
  );
  const [{ edit }] = await actions();
  expect([diagnostics[0].range, hover.range, Object.values(edit.changes)[0][0].range]).toEqual(
    Array(3).fill(range(5, 10)),
  );
  expect([
    await actions(['refactor', 'quickfix.other']),
    (await actions(['quickfix'])).length,
  ]).toEqual([[], 1]);
});

it('gives a plain client plain text, and commands for quick fixes', async () => {
  const { server, actions } = await open('x = 1e400 * 0.1;', {});
  const { contents } = await server.connection.sendRequest(
    'textDocument/hover',
    server.at('a.js', '0.1'),
  );
  expect(contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^✓ Legacy GCC agrees[^*`]*0x3fb999999999999a[^*`]*$/),
  });
  const edits = [];
  server.connection.onRequest('workspace/applyEdit', ({ edit }) => ({
    applied: edits.push(edit) > 0,
  }));
  const [command] = await actions();
  await server.connection.sendRequest('workspace/executeCommand', command);
  expect(edits).toEqual([
    { changes: { [server.uriOf('a.js')]: [{ range: range(4, 9), newText: 'Infinity' }] } },
  ]);
});

it('refuses requests before initialize and after shutdown', async () => {
  const { child, connection } = connectToServer();
  connection.listen();
  const codeOf = (method, params = {}) =>
    connection.sendRequest(method, params).then(
      () => 0,
      ({ code }) => code,
    );
  const initialize = () =>
    codeOf('initialize', { processId: null, rootUri: null, capabilities: {} });
  expect([
    await codeOf('textDocument/hover'),
    await initialize(),
    await initialize(),
    await codeOf('shutdown'),
    await codeOf('textDocument/hover'),
  ]).toEqual([-32002, 0, -32600, 0, -32600]);
  const exit = new Promise((resolve) => child.on('exit', resolve));
  await connection.sendNotification('exit');
  expect(await exit).toBe(0);
});
