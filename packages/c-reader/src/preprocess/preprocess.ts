// One reading of a file: its directives carried out, and its macros expanded.
import type { Format } from '@realbits/converter';
import { withCommas } from '@realbits/converter/internal';
import { LimitError, LIMITS } from '../limits.js';
import { evaluateCondition } from './condition.js';
import { Expander } from './expand.js';
import { builtInMacro, readMacro, type Macro } from './macro.js';
import { flatten, outlineOf } from './outline.js';
import type { Block, Branch, Conditional, Directive, Outline } from './outline.js';
import { standardHeader, standardMacros } from './standard.js';
import { copyToken, siteOf, spell, type SourceFile, type Token } from './token.js';

/** The truth of undecided conditions, by their text. */
export type Assumptions = ReadonlyMap<string, boolean>;

export interface Environment {
  readonly isCpp: boolean;
  readonly longDouble: Format;
  /** Bodies by macro head. `false` says that a macro is not defined. */
  readonly defines: ReadonlyMap<string, string | false>;
  include(name: string, from: SourceFile, isAngled: boolean): SourceFile | undefined;
}

/** A branch that some build could take. */
export interface Choice {
  readonly conditional: Conditional;
  readonly branch: Branch;
  readonly needs: Assumptions;
  readonly taken: boolean;
}

/** A macro of the file itself, with its body expanded as it last could be. */
export interface OwnMacro {
  readonly macro: Macro;
  readonly tokens: readonly Token[];
}

export interface Reading {
  readonly tokens: readonly Token[];
  readonly macros: readonly OwnMacro[];
  readonly choices: readonly Choice[];
  /** The macros that the file's own text leads to. */
  readonly usedMacros: ReadonlySet<string>;
}

const TOKENS_PER_WRITTEN = 8;
const MAX_PENDING = 10_000;
const MACRO_BODY_BUDGET = 20_000;
const headerOutlines = new WeakMap<SourceFile, Outline>();

/** `#ifdef A`, `#if defined(A)` and `#if !A` are all about the one unknown `A`. */
function unknownOf({ name, tokens }: Directive): { key: string; negated: boolean } {
  const text = tokens.map((token) => token.text).join(' ');
  const [, not, macro] = /^(?:\( )?(! )?(?:defined )?(?:\( )?(\w+)(?: \))*$/.exec(text) ?? [];
  return { key: macro ?? text, negated: name.endsWith('ndef') || not !== undefined };
}

const guards = new WeakMap<Branch, boolean>();

/** An include guard or a default: `#ifndef N`, with `N` defined or declared inside. */
function providesItself(branch: Branch): boolean {
  const { key, negated } = unknownOf(branch.head);
  const provides = (block: Exclude<Block, Conditional>): boolean =>
    block.kind === 'code'
      ? block.tokens.some(({ text }) => text === key)
      : block.name === 'define' && block.tokens[0]?.text === key;
  const answer = guards.get(branch) ?? (negated && flatten(branch.blocks).some(provides));
  guards.set(branch, answer);
  return answer;
}

const isError = ({ blocks }: Branch): boolean =>
  blocks.some((block) => block.kind === 'directive' && block.name === 'error');

class Preprocessor {
  private readonly macros = new Map<string, Macro | false>();
  /** Defined under an assumption, so a condition on one of them is undecided too. */
  private readonly tentative = new Set<string>();
  private readonly standard;
  private readonly standardHeaders = new Set<string>();
  private readonly expander;
  private readonly entered = new Set<SourceFile>();
  private readonly once = new Set<SourceFile>();
  private includes = 0;
  private pending: (readonly Token[])[] = [];
  private readonly output: Token[] = [];
  private readonly own: OwnMacro[] = [];
  private readonly choices: Choice[] = [];
  private readonly usedMacros = new Set<string>();

  constructor(
    private readonly main: SourceFile,
    private readonly environment: Environment,
    private readonly assumed: Assumptions,
  ) {
    this.standard = standardMacros(environment.longDouble);
    this.expander = new Expander(this.lookUp, LIMITS.expansion);
    const predefined = { __STDC__: '1', __cplusplus: environment.isCpp && '201703L' } as const;
    for (const [head, body] of [...Object.entries(predefined), ...environment.defines]) {
      const macro = builtInMacro(`${head} ${body || ''}`);
      if (macro) this.macros.set(macro.name.text, body !== false && macro);
    }
  }

  read(outline: Outline): Reading {
    this.enter(this.main, outline, new Map(), 0);
    this.flush();
    for (const macro of this.macros.values()) this.keepIfOwn(macro);
    const { output: tokens, own: macros, choices, usedMacros } = this;
    return { tokens, macros, choices, usedMacros };
  }

  /** A standard macro counts without its header, which a missing file may have included. */
  private readonly lookUp = (name: Token, next?: Token): Macro | undefined => {
    let macro = this.macros.get(name.text);
    if (macro === undefined) {
      macro = this.standard.get(name.text)?.macro;
      // The program declares the name for itself.
      if (macro && next?.text === '=') this.macros.set(name.text, (macro = false));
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

  private keepIfOwn(macro: Macro | false | undefined): void {
    if (!macro || macro.name.file !== this.main || macro.body.length === 0) return;
    const { name, parameters, body } = macro;
    const budget = MACRO_BODY_BUDGET + TOKENS_PER_WRITTEN * body.length;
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
    this.expander.spend(budget - expander.budget);
  }

  private enter(file: SourceFile, outline: Outline, needs: Assumptions, depth: number): void {
    if (!this.entered.has(file)) this.expander.budget += TOKENS_PER_WRITTEN * outline.tokenCount;
    this.entered.add(file);
    this.run(outline.blocks, file, needs, depth);
  }

  private run(blocks: readonly Block[], file: SourceFile, needs: Assumptions, depth: number): void {
    for (const block of blocks) {
      if (block.kind === 'conditional') {
        const choice = this.choose(block, needs);
        this.run(choice.branch.blocks, file, choice.needs, depth);
        continue;
      }
      this.expander.spend(block.tokens.length);
      if (block.kind === 'code') {
        if (this.pending.push(block.tokens) > MAX_PENDING) this.flush();
      } else if (/^(?:include|import)/.test(block.name)) this.include(block, file, needs, depth);
      else if (block.name === 'define' || block.name === 'undef') this.define(block, needs);
      else if (block.name === 'pragma' && block.tokens[0]?.text === 'once') this.once.add(file);
    }
  }

  private define({ name: directive, tokens }: Directive, needs: Assumptions): void {
    const name = tokens[0]?.text ?? '';
    this.flush();
    this.keepIfOwn(this.macros.get(name));
    this.macros.set(name, (directive === 'define' && readMacro(tokens)) || false);
    if (needs.size > 0) this.tentative.add(name);
    else this.tentative.delete(name);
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
    const file = header && angled ? undefined : this.environment.include(name, from, !quoted);
    if (header && !file) this.standardHeaders.add(header);
    if (!file || this.once.has(file)) return;
    if (depth >= LIMITS.includeDepth) {
      throw new LimitError(`its includes nest more than ${LIMITS.includeDepth} deep, at ${name}`);
    }
    if (++this.includes > LIMITS.includes) {
      throw new LimitError(`it has more than ${withCommas(LIMITS.includes)} includes`);
    }
    const outline = headerOutlines.get(file) ?? outlineOf(file);
    headerOutlines.set(file, outline);
    this.enter(file, outline, needs, depth + 1);
  }

  private isDefined(name: string): { holds: boolean; sure: boolean } {
    const macro = this.macros.get(name);
    if (macro !== undefined) return { holds: macro !== false, sure: !this.tentative.has(name) };
    const holds = this.standardHeaders.has(this.standard.get(name)?.header ?? '');
    return { holds, sure: holds };
  }

  private test(branch: Branch): { holds: boolean; sure: boolean } {
    const { name, tokens } = branch.head;
    if (name === 'else') return { holds: true, sure: true };
    const doubtful = new Set<Token>();
    const resolved: Token[] = [];
    const resolve = (macro: Token, negated = false): void => {
      const { holds, sure } = this.isDefined(macro.text);
      const token = copyToken(macro, { kind: 'number', text: holds === negated ? '0' : '1' });
      resolved.push(token);
      // A guard decides itself, whatever led to its header.
      if (!sure && !providesItself(branch)) doubtful.add(token);
    };
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      const bracket = tokens[at + 1]?.text === '(' ? 1 : 0;
      if (name.endsWith('def')) {
        resolve(token, name.endsWith('ndef'));
        break;
      } else if (token.text === 'defined') {
        resolve(tokens[at + 1 + bracket] ?? token);
        at += 1 + 2 * bracket;
      } else if (this.macros.get(token.text) === false) resolve(token);
      else resolved.push(token);
    }
    const isDoubtful = (token: Token): boolean =>
      doubtful.has(token) ||
      (token.from !== undefined &&
        (this.isTentative(token.from.use) || isDoubtful(token.from.use)));
    return evaluateCondition(this.expander.expand(resolved), isDoubtful);
  }

  /** Which C++ standard the compiler follows is not known either. */
  private isTentative({ text }: Token): boolean {
    return (
      this.tentative.has(text) || (text === '__cplusplus' && !this.environment.defines.has(text))
    );
  }

  /** Where the file has since changed a macro, the same condition is another unknown. */
  private unknownAt(head: Directive): { key: string; negated: boolean } {
    const { key, negated } = unknownOf(head);
    const changed = head.tokens.find(({ text }) => this.macros.has(text));
    return { key: changed ? `${key} at ${changed.file.path}:${changed.line}` : key, negated };
  }

  /** Takes one branch, and notes each other that a build could take. */
  private choose(conditional: Conditional, outer: Assumptions): Pick<Choice, 'branch' | 'needs'> {
    const options: (Pick<Choice, 'branch' | 'needs'> & { isLikely: boolean })[] = [];
    let needs = outer;
    for (const branch of conditional.branches) {
      const { holds, sure } = this.test(branch);
      if (sure && holds) {
        options.push({ branch, needs, isLikely: true });
        break;
      }
      if (sure) continue;
      const { key, negated } = this.unknownAt(branch.head);
      if (needs.get(key) !== negated) {
        const isLikely = (this.assumed.get(key) ?? holds !== negated) !== negated;
        options.push({ branch, needs: new Map(needs).set(key, !negated), isLikely });
        if (needs.has(key)) break;
      }
      needs = new Map(needs).set(key, negated);
    }
    const legal = options.filter(({ branch }) => !isError(branch));
    const viable = legal.length > 0 ? legal : options;
    const chosen = viable.find(({ isLikely }) => isLikely) ?? (viable[0] as (typeof viable)[0]);
    if (viable.length > 1) {
      for (const each of viable)
        this.choices.push({ ...each, conditional, taken: each === chosen });
    }
    return chosen;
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
