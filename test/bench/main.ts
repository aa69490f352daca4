// npm run bench [-- rules converter cli scaling running hover]
// npm run bench -- port <port folder> <C folder> [file to change]
import { cpus } from 'node:os';
import { removeScratchFolders } from '../support/tools.js';
import { benchCli, benchScaling } from './cli.js';
import { benchConverter } from './converter.js';
import { copyCorpus } from './corpus.js';
import { benchHover } from './hover.js';
import { benchPort } from './port.js';
import { benchRules } from './rules.js';
import { benchRunning } from './running.js';

const RATIOS = {
  rules: benchRules,
  converter: benchConverter,
  cli: benchCli,
  scaling: benchScaling,
  running: benchRunning,
};
const PARTS = [...Object.keys(RATIOS), 'hover'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

const HEAD = '| Work | Ours | Beside | Ratio |\n| --- | --- | --- | --- |';

async function benchParts() {
  const unknown = chosen.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`No benchmark "${unknown}". There are: ${PARTS.join(', ')}, port.`);
  const corpus = copyCorpus();
  console.log(HEAD);
  for (const part of chosen) RATIOS[part]?.(corpus);
  if (!chosen.includes('hover')) return;
  console.log(
    '\n| Hover at the end of 50,000 lines | Warm | First after an edit |\n| --- | --- | --- |',
  );
  await benchHover();
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  if (chosen[0] === 'port' && chosen.length >= 3) {
    console.log(HEAD);
    benchPort(chosen[1], chosen[2], chosen[3]);
  } else await benchParts();
} finally {
  removeScratchFolders();
}
