// npm run bench [-- rules converter cli scaling hover]
import { cpus } from 'node:os';
import { removeScratchFolders } from '../support/tools.js';
import { benchCli, benchScaling } from './cli.js';
import { benchConverter } from './converter.js';
import { copyCorpus } from './corpus.js';
import { benchHover } from './hover.js';
import { benchRules } from './rules.js';

const RATIOS = {
  rules: benchRules,
  converter: benchConverter,
  cli: benchCli,
  scaling: benchScaling,
};
const PARTS = [...Object.keys(RATIOS), 'hover'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

try {
  const unknown = chosen.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`No benchmark "${unknown}". There are: ${PARTS.join(', ')}.`);
  const corpus = copyCorpus();
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${corpus.files.length} files\n`,
  );
  console.log('| Work | Ours | Beside | Ratio | Target |\n| --- | --- | --- | --- | --- |');
  for (const part of chosen) RATIOS[part]?.(corpus);
  if (chosen.includes('hover')) {
    console.log('\n| Hover at the end of 50,000 lines | Adds | Target |\n| --- | --- | --- |');
    await benchHover();
  }
} finally {
  removeScratchFolders();
}
