// What of a file is script, and the ways it may be meant.

import type { Dialect } from './acorn.js';
import { scriptElementsOf } from './component.js';

export interface Script {
  /** As long as the file, so that positions hold. */
  readonly text: string;
  /** Most likely first. A file's name does not say if it is a module. */
  readonly dialects: readonly [Dialect, ...Dialect[]];
}

/** A larger script is refused unread. */
export const MAX_MEBIBYTES = 32;

const COMPONENT = /\.(?:vue|svelte)$/i;
const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:javascript|typescript|babel))$/;

function dialectsOf(name: string): Script['dialects'] {
  if (/\.[cm]?tsx?$/i.test(name)) {
    const language = /x$/i.test(name) ? 'tsx' : /\.d\.[cm]?ts$/i.test(name) ? 'dts' : 'ts';
    return [{ language, sourceType: 'module' }];
  }
  const [module, commonjs] = (['module', 'commonjs'] as const).map((sourceType): Dialect => ({
    language: 'js',
    sourceType,
  })) as [Dialect, Dialect];
  return /\.cjs$/i.test(name) ? [commonjs, module] : [module, commonjs];
}

/** The `<script>` elements of a Vue or Svelte component, with all else blanked out. */
function componentScript(text: string, isSvelte: boolean): Script {
  let [script, language] = ['', 'js'];
  const blankUpTo = (end: number): string =>
    text.slice(script.length, end).replace(/[^\r\n]/g, ' ');
  for (const { start, end, attributes } of scriptElementsOf(text, isSvelte)) {
    const type = attributes.get('type') || 'module';
    if (!SCRIPT_TYPE.test(type)) continue;
    const own =
      attributes.get('lang')?.replace('typescript', 'ts') ??
      (type.includes('typescript') ? 'ts' : 'js');
    if (!/^(?:[jt]sx?|javascript)$/.test(own))
      throw new Error(`its script is in ${own}, not in JavaScript or TypeScript`);
    if (own.startsWith('ts') && language !== 'tsx') language = own;
    script += blankUpTo(start) + text.slice(start, end);
  }
  return { text: script + blankUpTo(text.length), dialects: dialectsOf(`.${language}`) };
}

/** `name` is the file's, or any that ends as its language demands. */
export function scriptOf(name: string, text: string): Script {
  return COMPONENT.test(name)
    ? componentScript(text, /\.svelte$/i.test(name))
    : { text, dialects: dialectsOf(name) };
}
