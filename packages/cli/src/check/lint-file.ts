import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeSource, describeFailure, readLimited } from '@realbits/files';
import type { Linter as LinterTypes, Rule } from 'eslint';
import plugin from 'eslint-plugin-realbits';
import { Linter } from 'eslint/universal';
import { dialectsOf } from './dialects.js';
import { notChecked, type FileResult, type Job, type Problem } from './result.js';

type Message = LinterTypes.LintMessage;
// The method is documented, but missing from ESLint's types.
type FullLinter = LinterTypes & { getSuppressedMessages(): Message[] };

const MAX_MEBIBYTES = 32;
const PARSING_ERROR = 'Parsing error: ';
const OWN_RULES = new Set(Object.keys(plugin.configs.recommended.rules ?? {}));

let literalCount = 0;
const counter: Rule.RuleModule = {
  meta: { schema: false },
  create: () => ({
    Literal(node) {
      if (typeof node.value === 'number') literalCount++;
    },
  }),
};

/** As in the rule, a source is relative to the file. Failing that, it is what the shell saw. */
function anchored(pattern: string, path: string): string[] {
  if (locateSources(pattern, path).some(existsSync)) return [pattern];
  const fromShell = locateSources(pattern, path, process.cwd()).filter(existsSync);
  return fromShell.length > 0 ? fromShell : [pattern];
}

function configFor(path: string, { settings, sources }: Job): LinterTypes.Config {
  const options = { sources: sources };
  return {
    // Any name. ESLint does not count a bare `*` as a match.
    files: ['?*'],
    plugins: { realbits: plugin, count: { rules: { literals: counter } } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: { realbits: settings },
    rules: {
      ...plugin.configs.recommended.rules,
      // Any option makes ESLint load its schema validator.
      ...(sources.length > 0 && { 'realbits/match-c-source': ['error', options] }),
      'count/literals': 'error',
    },
  };
}

/** What ESLint says about other rules and their comments is not ours to report. */
const isOurs = ({ ruleId }: Message): boolean => OWN_RULES.has(ruleId ?? '');
const isFinding = (message: Message): boolean => isOurs(message) && Boolean(message.messageId);

function problemOf({ message, line, column }: Message): Problem {
  const cause = message.replace(PARSING_ERROR, 'it does not parse: ').replace(/\s*\n\s*/g, ' ');
  return { cause: cause.trim(), line, column };
}

function lintText(path: string, text: string, job: Job): FileResult {
  // Starting from the file's own folder, ESLint never finds it outside the project or ignored.
  const linter = new Linter({ cwd: dirname(path) }) as FullLinter;
  const config = configFor(path, job);
  const failures: Message[] = [];
  for (const languageOptions of dialectsOf(path)) {
    literalCount = 0;
    const messages = linter.verify(text, { ...config, languageOptions }, path);
    const failure = messages.find(
      ({ fatal, message }) => fatal && message.startsWith(PARSING_ERROR),
    );
    if (failure) {
      if (text.includes('\0')) return notChecked(path, { cause: 'it is a binary file' });
      failures.push(failure);
      continue;
    }
    const misconfigured = messages.find((message) => isOurs(message) && !isFinding(message));
    return {
      path,
      findings: messages.filter(isFinding),
      suppressed: linter.getSuppressedMessages().filter(isFinding),
      literalCount,
      problem: misconfigured && problemOf(misconfigured),
    };
  }
  // The dialect that got furthest is most likely the file's own.
  const furthest = failures.reduce((best, next) => (next.line > best.line ? next : best));
  return notChecked(path, problemOf(furthest));
}

export function lintFile(path: string, job: Job): FileResult {
  try {
    return lintText(path, decodeSource(readLimited(path, MAX_MEBIBYTES)), job);
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) {
      return notChecked(path, { cause: 'it is nested too deeply' });
    }
    return notChecked(path, { cause: describeFailure(error).replace(/\n[^]*/, '') });
  }
}
