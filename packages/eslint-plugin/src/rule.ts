import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSettings, RULE_SETTINGS, type Config, type Settings } from '@realbits/settings';
import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { DESCRIPTIONS } from './descriptions.js';
import { hostOf } from './host.js';
import { beginLintRecord, type LintRecord } from './lint-record.js';
import { reporterFor, type Report } from './reporter.js';

export type Options = Partial<Record<(typeof RULE_SETTINGS)[number], unknown>> & {
  readonly sources?: readonly string[];
};

export type Context<MessageId extends string> = TSESLint.RuleContext<MessageId, [Options?]>;

/** The file that a rule runs on. */
export interface LintedFile<MessageId extends string> {
  readonly path: string;
  /** What relative paths mean, in options and in messages. */
  readonly cwd: string;
  readonly config: Config | undefined;
  readonly lintRecord: LintRecord;
  /** For differences, which a team can accept. `context.report` is for what could not be checked. */
  readonly report: Report<MessageId>;
  /** Whether a difference is accepted. If not, nothing is reported. */
  readonly accept: (...args: Parameters<Report<MessageId>>) => boolean;
}

interface Definition<MessageId extends string> {
  readonly name: keyof typeof DESCRIPTIONS;
  readonly messages: Record<MessageId, string>;
  readonly extraOptions?: Record<string, JSONSchema.JSONSchema4>;
  create(
    context: Context<MessageId>,
    settings: Settings,
    file: LintedFile<MessageId>,
  ): TSESLint.RuleListener;
}

// The values are checked by `readSettings`, whose messages list the choices. ESLint's do not.
const SHARED_OPTIONS: Record<string, JSONSchema.JSONSchema4> = {
  legacy: { type: ['number', 'string'] },
  via: { type: 'string' },
  float32: { type: 'array' },
};

// One look at the disk serves all rules. oxlint reuses its context, but not its tree.
const configs = new WeakMap<object, Config | undefined>();

function listenersOf<MessageId extends string>(
  definition: Definition<MessageId>,
  context: Context<MessageId>,
): TSESLint.RuleListener {
  const { sourceCode, settings: shared, options } = context;
  // A config without `files` also reaches the JSON, Markdown and CSS that other plugins add.
  if (!('getAllComments' in sourceCode)) return {};
  const host = hostOf(shared);
  const folder = host.cwd ?? context.cwd;
  const path = resolve(folder, context.physicalFilename);
  if (!configs.has(sourceCode.ast)) configs.set(sourceCode.ast, host.configOf(path));
  const config = configs.get(sourceCode.ast);
  if (config?.ignores(path)) return {};
  const base = readSettings(
    shared.realbits,
    { origin: 'settings.realbits', keys: RULE_SETTINGS, folder },
    config?.settings,
  );
  const settings = readSettings(
    options[0],
    { origin: 'options', keys: [...RULE_SETTINGS, 'sources'], folder },
    base,
  );
  const lintRecord = beginLintRecord(sourceCode.ast);
  const reporter = reporterFor(context, definition.name, path, config, lintRecord);
  return {
    ...definition.create(context, settings, { path, cwd: folder, config, lintRecord, ...reporter }),
    'Program:exit': () => void (lintRecord.isComplete = true),
  };
}

export function defineRule<MessageId extends string>(
  definition: Definition<MessageId>,
): TSESLint.RuleModule<MessageId, [Options?]> {
  const { name, messages, extraOptions } = definition;
  // The pages ship in the package, so the link fits the installed version and works offline.
  const url = pathToFileURL(join(__dirname, 'docs', 'rules', `${name}.md`)).href;
  const properties = { ...SHARED_OPTIONS, ...extraOptions };
  return {
    meta: {
      type: 'problem',
      docs: { description: DESCRIPTIONS[name].summary, url },
      hasSuggestions: true,
      messages,
      schema: [{ type: 'object', properties, additionalProperties: false }],
    },
    create: (context) => listenersOf(definition, context),
  };
}
