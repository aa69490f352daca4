import { join } from 'node:path';
import { HoverProvider } from '../../packages/vscode/src/hover-provider.js';
import { WRONG_AT_160 } from '../support/samples.js';
import { scratch } from '../support/tools.js';
import { pluginProject, startTsserver } from '../support/tsserver.js';
import { median, race } from './measure.js';

const LINES = 50_000;
const ROUNDS = 200;
const linesOf = (line: (index: number) => string, last: string) =>
  [...Array.from({ length: LINES - 1 }, (_, index) => line(index)), last].join('\n');

const lastLine = `export const last = Math.fround(${WRONG_AT_160});`;
const script = linesOf((index) => `export const k${index} = ${index}.25;`, lastLine);
const c = linesOf((index) => `double k${index} = ${index}.25;`, `float last = ${WRONG_AT_160};`);

function printAdded(name: string, added: number, detail = '') {
  console.log(
    `| ${name} | ${added.toFixed(2)} ms${detail} | 5 ms ${added < 5 ? 'met' : 'MISSED'} |`,
  );
}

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
  printAdded(
    'TypeScript plugin',
    withPlugin - without,
    ` (tsserver alone: ${without.toFixed(2)} ms)`,
  );
}

export async function benchHover() {
  await benchPlugin();
  const provider = new HoverProvider();
  for (const [languageId, text] of [
    ['typescript', script],
    ['c', c],
  ]) {
    const document = { languageId, version: 1, getText: () => text };
    const hover = () =>
      provider.hoverAt(document, text.length - 10, { float32: [], smallIntegers: false }).markdown;
    const [afterEdit] = race(3, [() => ++document.version && hover()]);
    const detail = ` (first after an edit: ${afterEdit.toFixed(0)} ms)`;
    printAdded(`VS Code extension, ${languageId}`, race(ROUNDS, [hover])[0], detail);
  }
}
