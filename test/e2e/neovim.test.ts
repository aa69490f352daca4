import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, mustRun, need, onPath, ROOT, scratch } from '../support/tools.js';

const PROBE = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
vim.api.nvim_win_set_cursor(0, { 1, 13 })
local function ask(method)
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  return select(2, next(vim.lsp.buf_request_sync(0, method, params, 60000))).result
end
io.stdout:write(vim.json.encode({
  finding = vim.diagnostic.get(0)[1].message,
  hover = ask('textDocument/hover').contents.value,
  definition = ask('textDocument/definition').uri,
}))
`;

it('gives a real Neovim findings, hovers and jumps with the documented set-up', (context) => {
  need(context, onPath('nvim'), 'neovim');
  const [, setup] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'));
  const cwd = scratch({
    'init.lua': setup,
    'probe.lua': PROBE,
    'realbits.json': '{ "sources": ["c"] }',
    'c/a.c': 'double K = 0.7152;',
    'a.ts': 'const K = 0.7125;',
  });
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(CLI, join(cwd, 'node_modules/.bin/realbits'));
  const home = scratch();
  const env = { XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home };
  const args = [
    '--headless',
    '-n',
    '-u',
    'init.lua',
    'a.ts',
    '-c',
    'luafile probe.lua',
    '-c',
    'qall!',
  ];
  expect(JSON.parse(mustRun('nvim', args, { cwd, env, timeout: 120_000 }))).toEqual({
    finding: expect.stringContaining('0.71[25] here, 0.71[52] in C'),
    hover: expect.stringContaining("**✗ Differs** from C's `0.7152`"),
    definition: expect.stringMatching(/\/c\/a\.c$/),
  });
});
