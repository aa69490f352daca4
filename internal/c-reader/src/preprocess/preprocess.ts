// One reading of a file: its directives carried out, and its macros expanded.
import type { Format } from '@realbits/converter';
import { withCommas } from '@realbits/converter/internal';
import { memoize } from '@realbits/utils';
import { LimitError, LIMITS } from '../limits.js';
import { Chooser, type Assumptions, type Choice } from './choose.js';
import { Expander } from './expand.js';
import { inclusionsOf, keepInclusion, type Inclusion, type Search } from './inclusions.js';
import { builtInMacro, readMacro, type Macro } from './macro.js';
import { outlineOf, type Block, type Directive, type Outline } from './outline.js';
import { standardHeader, standardMacros } from './standard.js';
import { State } from './state.js';
import { siteOf, spell, type SourceFile, type Token } from './token.js';

/** A header that the command line puts before the file. */
export interface ForcedHeader {
  readonly name: string;
  /** As with `-imacros`, which throws its code away. */
  readonly isMacrosOnly: boolean;
}

export interface Environment {
  /** `path` is where those headers count as included from. */
  readonly commandLine?:
    { readonly path: string; readonly headers: readonly ForcedHeader[] } | undefined;
  readonly isCpp: boolean;
  readonly longDouble: Format;
  /** Bodies by macro head. `false` says that a macro is not defined. */
  readonly defines: ReadonlyMap<string, string | false>;
  include(name: string, from: SourceFile, isAngled: boolean): SourceFile | undefined;
}

/** A macro of the file itself, with its body expanded as it last could be. */
export interface OwnMacro {
  readonly macro: Macro;
  readonly tokens: readonly Token[];
}

export interface Reading {
  /** Its tokens. Where a header gives what it gave to another reading, the piece is the same array. */
  readonly pieces: readonly (readonly Token[])[];
  readonly macros: readonly OwnMacro[];
  readonly choices: readonly Choice[];
  /** The macros that the file's own text leads to. */
  readonly usedMacros: ReadonlySet<string>;
}

const TOKENS_PER_WRITTEN = 8;
const MAX_PENDING = 10_000;
const MACRO_BODY_BUDGET = 20_000;

const headerOutline = memoize(outlineOf);
const macroOf = memoize(
  ({ name, tokens }: Directive) => (name === 'define' && readMacro(tokens)) || false,
);

class Preprocessor {
  private readonly state = new State();
  private readonly standard;
  private readonly expander;
  private readonly chooser;
  private readonly granted = new Set<SourceFile>();
  /** Every header that was entered, and every search for one, in order. */
  private readonly entered: SourceFile[] = [];
  private readonly searches: Search[] = [];
  private hasIncludedItself = false;
  /** What is left for the bodies of the file's own macros, which the program need not even use. */
  private bodyBudget: number = LIMITS.expansion;
  private pending: (readonly Token[])[] = [];
  private output: Token[] = [];
  private readonly pieces: (readonly Token[])[] = [];
  private readonly own: OwnMacro[] = [];
  private readonly usedMacros = new Set<string>();

  constructor(
    private readonly main: SourceFile,
    private readonly environment: Environment,
    assumed: Assumptions,
  ) {
    const { longDouble, defines, isCpp } = environment;
    this.standard = standardMacros(longDouble);
    this.expander = new Expander(this.lookUp, LIMITS.expansion);
    this.chooser = new Chooser(
      this.state,
      this.expander,
      this.standard,
      defines.has('__cplusplus'),
    );
    const predefined = { __STDC__: '1', __cplusplus: isCpp && '201703L' } as const;
    for (const [head, body] of [...Object.entries(predefined), ...defines]) {
      const macro = builtInMacro(`${head} ${body || ''}`);
      if (macro) this.state.define(macro.name.text, body !== false && macro);
    }
    for (const [key, truth] of assumed) this.state.assumed.set(key, truth);
  }

  read(outline: Outline): Reading {
    this.grant(this.main, outline);
    this.includeForced();
    this.run(outline.blocks, this.main, new Map(), 0);
    this.endPiece();
    for (const macro of this.state.macros.entries.values()) this.keepIfOwn(macro);
    const { pieces, own: macros, chooser, usedMacros } = this;
    return { pieces, macros, choices: chooser.choices, usedMacros };
  }

  private includeForced(): void {
    const { path = '', headers = [] } = this.environment.commandLine ?? {};
    for (const { name, isMacrosOnly } of headers) {
      const header = this.search(name, { path, text: '' }, false);
      const pieceCount = this.pieces.length;
      if (header && !this.state.once.get(header)) this.enterShared(header, new Map());
      if (isMacrosOnly) this.pieces.length = pieceCount;
    }
  }

  /** A standard macro counts without its header, which a missing file may have included. */
  private readonly lookUp = (name: Token, next?: Token): Macro | undefined => {
    let macro = this.state.macros.get(name.text);
    if (macro === undefined) {
      macro = this.standard.get(name.text)?.macro;
      // The program declares the name for itself.
      if (macro && next?.text === '=') this.state.define(name.text, (macro = false));
    }
    if (macro && siteOf(name).file === this.main) this.usedMacros.add(name.text);
    return macro || undefined;
  };

  /** A call may span an `#if`, so code waits until a macro changes. */
  private flush(): void {
    const [only, second] = this.pending;
    if (only)
      this.expander.expand(second ? only.concat(...this.pending.slice(1)) : only, this.output);
    this.pending = [];
  }

  private endPiece(): readonly Token[] {
    this.flush();
    const piece = this.output;
    if (piece.length > 0) this.pieces.push(piece);
    this.output = [];
    return piece;
  }

  private keepIfOwn(macro: Macro | false | undefined): void {
    if (!macro || macro.name.file !== this.main || macro.body.length === 0) return;
    const { name, parameters, body } = macro;
    const written = TOKENS_PER_WRITTEN * body.length;
    const budget = Math.min(MACRO_BODY_BUDGET, Math.max(this.bodyBudget, 0)) + written;
    const isPlain = ({ text }: Token): boolean =>
      text === name.text || !!parameters?.includes(text);
    const expander = new Expander(
      (each) => (isPlain(each) ? undefined : this.lookUp(each)),
      budget,
    );
    try {
      this.own.push({ macro, tokens: expander.expand(body) });
    } catch (error) {
      // Unused, it is no fault, and that large it is no constant.
      if (!(error instanceof LimitError)) throw error;
    }
    this.bodyBudget -= Math.max(expander.spent - written, 0);
  }

  private grant(file: SourceFile, { tokenCount }: Outline): void {
    if (!this.granted.has(file)) this.expander.budget += TOKENS_PER_WRITTEN * tokenCount;
    this.granted.add(file);
  }

  private run(blocks: readonly Block[], file: SourceFile, needs: Assumptions, depth: number): void {
    for (const block of blocks) {
      if (block.kind === 'conditional') {
        const choice = this.chooser.choose(block, needs);
        this.run(choice.branch.blocks, file, choice.needs, depth);
        continue;
      }
      this.expander.spend(block.tokens.length);
      if (block.kind === 'code') {
        if (this.pending.push(block.tokens) > MAX_PENDING) this.flush();
      } else if (/^(?:include|import)/.test(block.name)) this.include(block, file, needs, depth);
      else if (block.name === 'define' || block.name === 'undef') this.define(block, needs);
      else if (block.name === 'pragma') this.pragma(block, file);
    }
  }

  private pragma({ tokens: [word, , argument] }: Directive, file: SourceFile): void {
    const { state } = this;
    if (word?.text === 'once') state.once.set(file, true);
    if (argument?.kind !== 'string' || !word?.text.endsWith('_macro')) return;
    const name = argument.text.slice(1, -1);
    const saved = state.pushed.get(name) ?? [];
    if (word.text === 'push_macro') {
      state.pushed.set(
        name,
        [
          { macro: state.macros.get(name), isTentative: !!state.tentative.get(name) },
          ...saved,
        ].slice(0, LIMITS.nesting),
      );
    } else if (word.text === 'pop_macro' && saved[0]) {
      this.flush();
      this.keepIfOwn(state.macros.get(name));
      state.define(name, saved[0].macro);
      state.tentative.set(name, saved[0].isTentative);
      state.pushed.set(name, saved.slice(1));
    }
  }

  private define(directive: Directive, needs: Assumptions): void {
    const name = directive.tokens[0]?.text ?? '';
    this.flush();
    this.keepIfOwn(this.state.macros.get(name));
    this.state.define(name, macroOf(directive));
    this.state.tentative.set(name, needs.size > 0);
  }

  private include(
    { tokens }: Directive,
    from: SourceFile,
    needs: Assumptions,
    depth: number,
  ): void {
    const written = spell(tokens[0]?.kind === 'name' ? this.expander.expand(tokens) : tokens);
    const [, quoted, angled] = /^"([^"]+)"|^<([^>]+)>/.exec(written) ?? [];
    const name = quoted ?? angled;
    if (name === undefined) return;
    const header = standardHeader(name);
    const file = header && angled ? undefined : this.search(name, from, !quoted);
    if (header && !file) this.state.standardHeaders.set(header, true);
    if (!file || this.state.once.get(file)) return;
    if (depth >= LIMITS.includeDepth) {
      throw new LimitError(`its includes nest more than ${LIMITS.includeDepth} deep, at ${name}`);
    }
    if (depth === 0) this.enterShared(file, needs);
    else this.enter(file, needs, depth + 1);
  }

  private search(name: string, from: SourceFile, isAngled: boolean): SourceFile | undefined {
    const found = this.environment.include(name, from, isAngled);
    this.searches.push({ name, from, isAngled, found });
    return found;
  }

  private count(header: SourceFile): void {
    if (this.entered.push(header) > LIMITS.includes) {
      throw new LimitError(`it has more than ${withCommas(LIMITS.includes)} includes`);
    }
    this.hasIncludedItself ||= header === this.main;
    this.grant(header, headerOutline(header));
  }

  private enter(header: SourceFile, needs: Assumptions, depth: number): void {
    this.count(header);
    this.run(headerOutline(header).blocks, header, needs, depth);
  }

  /** The files of a project mostly begin with the same headers, which are far longer than they. */
  private enterShared(header: SourceFile, needs: Assumptions): void {
    const { environment, expander, chooser, entered, searches, own } = this;
    const key = [environment.longDouble, environment.defines.has('__cplusplus'), ...needs].join();
    this.endPiece();
    const known = inclusionsOf(header).find((each) => each.key === key && this.canRepeat(each));
    if (known) return this.repeat(known);

    const before = {
      own: own.length,
      choices: chooser.choices.length,
      headers: entered.length,
      searches: searches.length,
      spent: expander.spent,
    };
    const traces = this.state.traced(() => {
      this.enter(header, needs, 1);
      this.flush();
    });
    const tokens = this.endPiece();
    // What touches the file's own text or macros holds for no other file.
    if (this.hasIncludedItself || own.length > before.own) return;
    keepInclusion(header, {
      key,
      traces,
      tokens,
      choices: chooser.choices.slice(before.choices),
      headers: entered.slice(before.headers),
      searches: searches.slice(before.searches),
      spent: expander.spent - before.spent,
    });
  }

  /** The searches come last and in order, so that none is made which a fresh run would not make. */
  private canRepeat({ headers, traces, searches }: Inclusion): boolean {
    return (
      !this.hasIncludedItself &&
      !headers.includes(this.main) &&
      this.state.agreesWith(traces) &&
      searches.every(
        ({ name, from, isAngled, found }) =>
          this.environment.include(name, from, isAngled) === found,
      )
    );
  }

  private repeat({ traces, tokens, choices, headers, spent }: Inclusion): void {
    for (const header of headers) this.count(header);
    this.expander.spend(spent);
    this.state.repeat(traces);
    for (const choice of choices) this.chooser.choices.push(choice);
    if (tokens.length > 0) this.pieces.push(tokens);
  }
}

/** Conditions that the assumptions leave open go as they would in a compiler. */
export function preprocess(
  file: SourceFile,
  environment: Environment,
  assumptions: Assumptions = new Map(),
  outline = outlineOf(file),
): Reading {
  return new Preprocessor(file, environment, assumptions).read(outline);
}
