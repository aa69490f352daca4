import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSettings, type Settings } from '@realbits/settings';
import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

export interface Options {
  readonly legacy?: unknown;
  readonly via?: unknown;
  readonly float32?: unknown;
  readonly sources?: readonly string[];
}

export type Context<MessageId extends string> = TSESLint.RuleContext<MessageId, [Options?]>;

interface Definition<MessageId extends string> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<MessageId, string>;
  readonly extraOptions?: Record<string, JSONSchema.JSONSchema4>;
  create(context: Context<MessageId>, settings: Settings): TSESLint.RuleListener;
}

// The values are checked by `readSettings`, whose messages list the choices. ESLint's do not.
const SHARED_OPTIONS: Record<string, JSONSchema.JSONSchema4> = {
  legacy: { type: ['number', 'string'] },
  via: { type: 'string' },
  float32: { type: 'array' },
};

function settingsOf<MessageId extends string>(context: Context<MessageId>): Settings {
  const shared = readSettings(context.settings.realbits, 'settings.realbits');
  const [options] = context.options;
  if (!options) return shared;
  const { legacy, via, float32 } = options;
  return readSettings({ legacy, via, float32 }, 'options', shared);
}

export function defineRule<MessageId extends string>(
  definition: Definition<MessageId>,
): TSESLint.RuleModule<MessageId, [Options?]> {
  const { name, description, messages, extraOptions } = definition;
  // The pages ship in the package, so the link fits the installed version and works offline.
  const url = pathToFileURL(join(__dirname, 'docs', 'rules', `${name}.md`)).href;
  const properties = { ...SHARED_OPTIONS, ...extraOptions };
  return {
    meta: {
      type: 'problem',
      docs: { description, url },
      hasSuggestions: true,
      messages,
      schema: [{ type: 'object', properties, additionalProperties: false }],
    },
    // A config without `files` also reaches the JSON, Markdown and CSS that other plugins add.
    create: (context) =>
      'getAllComments' in context.sourceCode ? definition.create(context, settingsOf(context)) : {},
  };
}
