import { readVectors } from '../support/vectors.js';
import { literalsOf } from './corpus.js';
import { built, printRow, race } from './measure.js';

const { convert, toReal } = built('converter/dist/cjs/index.js');

function beside(work: string, texts: string[], measured: (text: string) => unknown) {
  // Fresh flat strings: the engine caches nothing for them, and neither side pays for slices.
  const inputs = JSON.parse(JSON.stringify(texts));
  const [mine, engine] = race(5, [
    () => inputs.map(measured),
    () => inputs.map((text) => Number(text)),
  ]);
  const nanoseconds = (ms: number) => (ms * 1e6) / inputs.length;
  printRow(`${work}, beside \`Number()\``, nanoseconds(mine), nanoseconds(engine), 'ns');
}

export function benchConverter({ files }) {
  const real = literalsOf(files);
  const long = readVectors('binary64')
    .map((row) => row.literal)
    .filter((text) => text.length > 40 && text.length <= 100);
  const legacy = (text: string) => convert(text, { legacy: 192 }).bits === 0n;
  const full = (text: string) => toReal(text, 192).exponent;
  const via = (text: string) => convert(text, { legacy: 192, via: 'x87' }).bits === 0n;

  beside('`convert`, `legacy: 192`, real literals', real, legacy);
  beside('`convert`, `legacy: 192`, hard literals', long, legacy);
  for (const [name, texts] of [
    ['real', real],
    ['hard', long],
  ] as const) {
    beside(`\`toReal\`, ${name} literals`, texts, full);
    beside(`\`convert\` via x87, ${name} literals`, texts, via);
  }
}
