// Finds the `<script>` elements of a Vue or Svelte component. An HTML parser cannot: the `<` of
// `{#if i<n}` opens no tag. The tests hold this to the two frameworks' own compilers.
import { tokenizer, tokTypes } from 'acorn';

export interface ScriptElement {
  /** Of its content. */
  readonly start: number;
  readonly end: number;
  readonly attributes: ReadonlyMap<string, string>;
}

const TAG = /<(\/?)([A-Za-z][^\s/>]*)/y;
const ATTRIBUTE_NAME = /[^\s=/>{]+/y;
const BLOCK_MARK = /\{\s*(?:\/\w+\s*(?=\})|[#:@]\w+)?/y;

class ComponentScanner {
  readonly scripts: ScriptElement[] = [];
  private at = 0;
  /** How many of Vue's `<template>`s are open. Outside them, every element is plain text. */
  private templates = 0;

  constructor(
    private readonly text: string,
    private readonly isSvelte: boolean,
  ) {
    while (this.at < text.length) {
      if (text.startsWith('<!--', this.at)) this.skipPast('-->', 'a comment');
      else if (isSvelte && text[this.at] === '{') this.skipExpression();
      else if (this.templates > 0 && text.startsWith('{{', this.at)) this.skipInterpolation();
      else if (text[this.at] !== '<' || !this.element()) this.at++;
    }
    if (this.templates > 0) throw new Error('its <template> is never closed');
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skipPast(closing: string, what: string): void {
    const end = this.text.indexOf(closing, this.at);
    if (end < 0) throw new Error(`${what} in it is never closed`);
    this.at = end + closing.length;
  }

  /** Under `v-pre` the braces need not close, so they never reach past the template's end. */
  private skipInterpolation(): void {
    const end = this.text.indexOf('}}', this.at);
    this.at = end < 0 || /\n<\/template/.test(this.text.slice(this.at, end)) ? this.at + 2 : end;
  }

  /** A brace may also stand in a string, a comment or a regular expression. */
  private skipExpression(): void {
    this.match(BLOCK_MARK);
    let depth = 1;
    try {
      for (const { type, end } of tokenizer(this.text.slice(this.at), { ecmaVersion: 'latest' })) {
        if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth++;
        else if (type === tokTypes.braceR && --depth === 0) return void (this.at += end);
      }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    throw new Error('an expression in its markup does not parse');
  }

  private attributeValue(hasExpressions: boolean): string {
    const { text } = this;
    const quote = this.match(/["']/y)?.[0];
    const start = this.at;
    const isEnd = (): boolean =>
      quote ? text[this.at] === quote : /^(?:[\s>]|\/>)/.test(text.slice(this.at, this.at + 2));
    while (this.at < text.length && !isEnd()) {
      if (hasExpressions && text[this.at] === '{') this.skipExpression();
      else this.at++;
    }
    return text.slice(start, quote ? this.at++ : this.at);
  }

  private attributes(hasExpressions: boolean): Map<string, string> {
    const attributes = new Map<string, string>();
    while (this.text[this.at] !== '>') {
      if (this.at >= this.text.length) throw new Error('a tag in it is never closed');
      const name = this.match(ATTRIBUTE_NAME)?.[0];
      if (name)
        attributes.set(name, this.match(/\s*=\s*/y) ? this.attributeValue(hasExpressions) : '');
      else if (hasExpressions && this.text[this.at] === '{') this.skipExpression();
      else this.at++;
    }
    this.at++;
    return attributes;
  }

  private element(): boolean {
    const [, closes, name] = this.match(TAG) ?? [];
    if (!name) return false;
    const isText = name === 'script' || name === 'style';
    const attributes = this.attributes(this.isSvelte && !isText);
    if (this.text[this.at - 2] === '/') return true;
    const isMarkup =
      !this.isSvelte &&
      name === 'template' &&
      (this.templates > 0 || (attributes.get('lang') || 'html') === 'html');
    if (isMarkup) this.templates = Math.max(0, this.templates + (closes ? -1 : 1));
    else if (
      !closes &&
      (isText || name === 'textarea' || (!this.isSvelte && this.templates === 0))
    ) {
      const start = this.at;
      this.skipPast(`</${name}`, `a <${name}>`);
      if (name === 'script')
        this.scripts.push({ start, end: this.at - '</script'.length, attributes });
    }
    return true;
  }
}

/** Throws where the markup is so broken that a script could hide in it. */
export const scriptElementsOf = (text: string, isSvelte: boolean): ScriptElement[] =>
  new ComponentScanner(text, isSvelte).scripts;
