import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startServer } from '../support/lsp.js';
import { WRONG_AT_160 } from '../support/samples.js';
import { scratch } from '../support/tools.js';
import { pluginProject, startTsserver } from '../support/tsserver.js';
import { median } from './measure.js';

const LINES = 50_000;
const ROUNDS = 200;
const linesOf = (line: (index: number) => string, last: string) =>
  [...Array.from({ length: LINES - 1 }, (_, index) => line(index)), last].join('\n');

const lastLine = `export const last = Math.fround(${WRONG_AT_160});`;
const script = linesOf((index) => `export const k${index} = ${index}.25;`, lastLine);
const c = linesOf((index) => `double k${index} = ${index}.25;`, `float last = ${WRONG_AT_160};`);

async function benchPlugin() {
  const folders = [
    pluginProject({ 'a.ts': script }),
    scratch({ 'a.ts': script, 'tsconfig.json': '{}' }),
  ];
  const sides = folders.map((folder) => ({
    file: join(folder, 'a.ts'),
    server: startTsserver(folder),
    times: [],
  }));
  for (const { server, file } of sides)
    await server.request('updateOpen', { openFiles: [{ file }] });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { server, file, times } of sides) {
      const start = performance.now();
      const { body } = await server.request('quickinfo', { file, line: LINES, offset: 40 });
      times.push(performance.now() - start);
      if (!body && server === sides[0].server) throw new Error('The plugin gave no hover.');
    }
  }
  for (const { server } of sides) server.stop();
  const [withPlugin, without] = sides.map(({ times }) => median(times));
  console.log(
    `| TypeScript plugin, beyond tsserver's own | ${(withPlugin - without).toFixed(2)} ms | |`,
  );
}

async function benchServer(name: string, text: string) {
  const server = await startServer(scratch(), { isVsCode: true });
  await server.open(name, text);
  const timedHover = async () => {
    const params = server.at(name, WRONG_AT_160);
    const start = performance.now();
    if (!(await server.connection.sendRequest('textDocument/hover', params)))
      throw new Error('No hover.');
    return performance.now() - start;
  };
  const [warm, afterEdit] = [[], []];
  for (let round = 0; round < ROUNDS; round++) warm.push(await timedHover());
  for (let round = 0; round < 20; round++) {
    await server.replace(name, `k${round} =`, `edited${round} =`);
    afterEdit.push(await timedHover());
    // Long enough for the analysis to start, so that the next edit meets it running.
    await setTimeout(250);
  }
  server.stop();
  const edits = `${median(afterEdit).toFixed(1)} ms (at worst ${Math.max(...afterEdit).toFixed(0)} ms)`;
  console.log(`| Language server, \`${name}\` | ${median(warm).toFixed(2)} ms | ${edits} |`);
}

export async function benchHover() {
  await benchPlugin();
  await benchServer('a.ts', script);
  await benchServer('a.c', c);
}
