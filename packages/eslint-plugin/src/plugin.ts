import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import matchCArithmetic from './rules/match-c-arithmetic.js';
import matchCSource from './rules/match-c-source.js';
import noDoubleRounding from './rules/no-double-rounding.js';
import noLegacyGccMismatch from './rules/no-legacy-gcc-mismatch.js';
import noLossyLiteral from './rules/no-lossy-literal.js';
import validBitsComment from './rules/valid-bits-comment.js';

type RuleName =
  | 'match-c-arithmetic'
  | 'match-c-source'
  | 'no-double-rounding'
  | 'no-legacy-gcc-mismatch'
  | 'no-lossy-literal'
  | 'valid-bits-comment';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: { recommended: Linter.Config; strict: Linter.Config };
}

const rules = {
  'match-c-arithmetic': matchCArithmetic,
  'match-c-source': matchCSource,
  'no-double-rounding': noDoubleRounding,
  'no-legacy-gcc-mismatch': noLegacyGccMismatch,
  'no-lossy-literal': noLossyLiteral,
  'valid-bits-comment': validBitsComment,
} satisfies Record<RuleName, unknown>;

const configWith = (name: string, names: readonly string[]): Linter.Config => ({
  name: `realbits/${name}`,
  rules: Object.fromEntries(names.map((rule) => [`realbits/${rule}`, 'error'])),
});

const strict = configWith('strict', Object.keys(rules));
const recommended = configWith(
  'recommended',
  Object.keys(rules).filter((name) => name !== 'match-c-arithmetic'),
);

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: 'realbits' },
  // typescript-eslint's rule type and ESLint's describe the same object, but do not unify.
  rules: rules as unknown as Plugin['rules'],
  configs: { recommended, strict },
};
recommended.plugins = strict.plugins = { realbits: plugin };

export default plugin;
