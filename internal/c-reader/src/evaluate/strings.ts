import type { Constant, Expression } from '@realbits/description';
import type { Syntax } from '../parse/syntax.js';
import { siteOf } from '../preprocess/token.js';
import type { Context } from './context.js';
import { rangeOf } from './operands.js';

const NUMBER = String.raw`[-+]?(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})(?:[eE][-+]?\d{1,3})?`;
const SETTING = new RegExp(String.raw`^(?:\+?(\w+)=)?(${NUMBER}(?:,${NUMBER}){0,63})$`);

/** A string, or the numbers in one that holds nothing but settings, such as `"a=6378137.0"`. */
export function stringAt(node: Syntax, context: Context): Expression {
  const text = node.words.map((word) => word.replace(/^\w*"|"$/g, '')).join('');
  const words = text.trim().split(/\s+/);
  const [start, end] = rangeOf(node, context);
  const { file, line } = siteOf(node.tokenAt(node.first));
  const entries: Constant[] = [];
  const keys: (string | undefined)[] = [];
  if (words.every((word) => word.includes('=') || SETTING.test(word))) {
    for (const [, key, numbers = ''] of words.map((word) => SETTING.exec(word) ?? [])) {
      for (const number of numbers ? numbers.split(',') : []) {
        // A program reads it with `strtod`, into a type that we do not see.
        const value = Number(number);
        const literal = number.replace(/^[-+]/, '');
        const spelling = { text: number, literal, start, end, path: file.path, line };
        const facts = { value, written: value, rounding: undefined, mayRound: true };
        entries.push({ kind: 'constant', ...facts, ...spelling });
        keys.push(key);
      }
    }
  }
  if (entries.length === 0) return { kind: 'string', text };
  return { kind: 'list', entries, keys, keyed: false, loose: true, start, end };
}
