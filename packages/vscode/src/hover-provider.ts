import type { HoverSettings } from '@realbits/settings';
import { hoverMarkdown } from '@realbits/explain/hover';
import { cFinder } from './c-finder.js';
import type { Finder } from './finder.js';
import { scriptFinder } from './script-finder.js';

/** The part of VS Code's `TextDocument` that is needed. */
export interface Document {
  readonly languageId: string;
  readonly version: number;
  getText(): string;
}

const SCRIPT_EXTENSIONS: Partial<Record<string, string>> = {
  javascript: 'js',
  javascriptreact: 'jsx',
  typescript: 'ts',
  typescriptreact: 'tsx',
};

export const SCRIPT_LANGUAGES = Object.keys(SCRIPT_EXTENSIONS);
export const LANGUAGES = [...SCRIPT_LANGUAGES, 'c', 'cpp'];

/** Parses a document on the first hover after each edit. */
export class HoverProvider {
  private readonly parsed = new WeakMap<Document, { version: number; find: Finder }>();

  hoverAt(
    document: Document,
    offset: number,
    settings: HoverSettings,
  ): { markdown: string; start: number; end: number } | undefined {
    const found = this.finderFor(document)(offset, settings);
    const markdown =
      found && hoverMarkdown(found.text, found.storage, { ...settings, pictures: true });
    return markdown ? { markdown, start: found.start, end: found.end } : undefined;
  }

  /** A change of language keeps the version, but closes the document first. */
  forget(document: Document): void {
    this.parsed.delete(document);
  }

  private finderFor(document: Document): Finder {
    const { version, languageId } = document;
    const known = this.parsed.get(document);
    if (known?.version === version) return known.find;
    const extension = SCRIPT_EXTENSIONS[languageId];
    const text = document.getText();
    const find = extension ? scriptFinder(text, extension) : cFinder(text);
    this.parsed.set(document, { version, find });
    return find;
  }
}
