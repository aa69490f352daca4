import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { built, printRow } from './measure.js';

const CORE = 'no-loss-of-precision';

/** ESLint's own timing of each rule, with all of them on in one pass. */
export function benchRules({ folder, files }) {
  const { recommended } = built('eslint-plugin/dist/index.cjs').configs;
  const linter = new Linter({ cwd: folder });
  const totals: Record<string, number> = {};
  const config = [
    recommended,
    { rules: { [CORE]: 'error' }, linterOptions: { noInlineConfig: true } },
  ];
  for (const filename of files) {
    linter.verifyAndFix(readFileSync(filename, 'utf8'), config, {
      filename,
      stats: true,
      fix: false,
    });
    for (const [rule, { total }] of Object.entries(linter.getTimes().passes[0].rules ?? {})) {
      totals[rule] = (totals[rule] ?? 0) + total;
    }
  }
  const all = Object.keys(recommended.rules).reduce((sum, rule) => sum + totals[rule], 0);
  const legacy = totals['realbits/no-legacy-gcc-mismatch'];
  printRow(`\`no-legacy-gcc-mismatch\`, beside \`${CORE}\``, legacy, totals[CORE], 'ms');
  printRow(`All recommended rules, beside \`${CORE}\``, all, totals[CORE], 'ms');
}
