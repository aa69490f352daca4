// One reading of a file, from tokens to a description. The file's own declarations are all read.
// One from a header is parsed only when its name is looked up, which spares most of them.
import type { Description, Routine } from '@realbits/description';
import { LimitError } from '../limits.js';
import type { Grammar } from '../parse/flat-tree.js';
import { parseAll, type Parsed } from '../parse/parser.js';
import type { Declared, Section } from '../parse/sections.js';
import { tokensOf } from '../parse/split.js';
import type { Syntax } from '../parse/syntax.js';
import type { OwnMacro } from '../preprocess/preprocess.js';
import { copyToken, type SourceFile, type Token } from '../preprocess/token.js';
import type { Changes } from './changes.js';
import type { Context, Yield } from './context.js';
import { Scope, SymbolTable } from './scope.js';
import { readStatement } from './statements.js';
import { AUTO, UNKNOWN, type Target } from './types.js';

const STANDARD_TYPES = [
  '_Float16',
  '_Float32',
  '_Float64',
  '_Float64x',
  '_Float128',
  '__float128',
  '__float80',
];

/** The trees of what headers declare, which many files ask for. */
const shared = new WeakMap<Declared, Parsed>();

const newYield = (): Yield => ({
  routines: [],
  definitions: [],
  assigned: new Set(),
  narrowed: new Set(),
});

/** A macro as the declaration or the function that it amounts to. */
function asDeclaration({ macro: { name, parameters }, tokens }: OwnMacro): Token[] {
  const words = (text: string): Token[] =>
    text
      .split(' ')
      .map((word) =>
        copyToken(name, { text: word, kind: /\w/.test(word) ? 'name' : 'punctuation' }),
      );
  const has = (text: string): boolean => tokens.some((token) => token.text === text);
  if (
    !tokens.some(({ kind }) => kind === 'number' || kind === 'character' || kind === 'name') ||
    has('#') ||
    has('##')
  )
    return [];
  if (parameters || has(';') || has('=')) {
    if (!tokens.some(({ kind }) => kind === 'number')) return [];
    const list = parameters?.map((each) => `auto ${each}`).join(' , ') || 'void';
    const opening = words(has(';') || has('{') ? `( ${list} ) {` : `( ${list} ) { return`);
    return [...words('__macro'), name, ...opening, ...tokens, ...words('; }')];
  }
  const isBareList = has(',') && !has('(') && !has('{');
  const value = isBareList ? [...words('{'), ...tokens, ...words('}')] : tokens;
  return [...words('__macro'), name, ...words('='), ...value, ...words(';')];
}

/** The parsed declarations of a reading, which can then be evaluated for any target. */
export class Unit {
  private readonly typeNames;
  private readonly own: Declared[];
  private readonly parsed = new Map<Declared, Parsed['tree']>();
  private readonly macros: Parsed['tree'][];
  /** The declarations that are past a limit, and so left out. */
  readonly problems = new Set<string>();

  constructor(
    private readonly file: SourceFile,
    private readonly sections: readonly Section[],
    macros: readonly OwnMacro[],
    private readonly grammar: Grammar,
    changes: Changes,
  ) {
    this.typeNames = new Set([
      ...STANDARD_TYPES,
      ...sections.flatMap(({ typeNames }) => [...typeNames]),
    ]);
    const bodies = macros
      .map(asDeclaration)
      .flatMap((own) => (own[0] ? { tokens: own, start: 0, end: own.length, names: [] } : []));
    const isChanged = changes.among([...sections.flatMap((each) => each.declarations), ...bodies]);
    this.own = sections.flatMap(({ byFile }) => byFile.get(file) ?? []).filter(isChanged);
    const tokens = this.own.map((each) => tokensOf(each.tokens, each));
    const own = bodies.filter(isChanged).map((body) => body.tokens);
    const trees = parseAll([...tokens, ...own], grammar, this.typeNames).map(({ tree }) => tree);
    this.own.forEach((each, at) => this.parsed.set(each, trees[at] as Parsed['tree']));
    this.macros = trees.slice(tokens.length);
  }

  private parse(declarations: readonly Declared[]): void {
    const { grammar, typeNames, parsed } = this;
    const holds = (known: Parsed | undefined): boolean =>
      known?.grammar === grammar &&
      [...known.isTypeName].every(([name, isType]) => typeNames.has(name) === isType);
    const needed = declarations.filter((each) => !parsed.has(each));
    const missing = needed.filter((each) => !holds(shared.get(each)));
    if (missing.length > 0) {
      const tokens = missing.map((each) => tokensOf(each.tokens, each));
      parseAll(tokens, grammar, typeNames).forEach((each, at) =>
        shared.set(missing[at] as Declared, each),
      );
    }
    for (const each of needed) parsed.set(each, (shared.get(each) as Parsed).tree);
  }

  private declarationsOf(name: string): Declared[] {
    const all: Declared[] = [];
    for (const { byName } of this.sections)
      for (const each of byName.get(name) ?? []) all.push(each);
    return all;
  }

  describe(target: Target): Description {
    const { file } = this;
    const found = newYield();
    const top: Routine = { name: '', start: 0, parameters: [], statements: [] };
    const started = new Set<Declared>();
    const own = new Set(this.own);
    const unread = new Map<string, Declared[]>();
    const positionOf = ({ tokens, start }: Declared): number =>
      this.sections.findIndex(({ declarations }) => declarations[0]?.tokens === tokens) * 2 ** 32 +
      start;

    const read = (tree: Syntax | LimitError | undefined, context: Context): void => {
      try {
        if (tree instanceof LimitError) throw tree;
        if (tree) readStatement(tree, context);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        if (context.found === found) this.problems.add(error.message);
      }
    };
    const readOnce = (declaration: Declared): void => {
      if (started.has(declaration)) return;
      started.add(declaration);
      const elsewhere = { routine: { ...top, statements: [] }, found: newYield() };
      const outermost = Scope.ofFile(table, positionOf(declaration));
      const scope = declaration.namespace.reduce(
        (outer, name) => outer.enter(name, false),
        outermost,
      );
      read(this.parsed.get(declaration)?.(), {
        ...context,
        ...(!own.has(declaration) && elsewhere),
        scope,
      });
    };
    const table = new SymbolTable((name, position) => {
      const all = unread.get(name) ?? this.declarationsOf(name);
      unread.set(name, all);
      if (all.length === 0) return;
      // Further down, only a global can be the definition of what has been declared so far.
      const due = all.filter(
        (each) =>
          positionOf(each) <= position ||
          (!each.namespace[0] && !/^(?:struct|class)$/.test(each.tokens[each.start]?.text ?? '')),
      );
      if (due.length === 0) return;
      this.parse(due);
      due.forEach(readOnce);
      unread.set(
        name,
        all.filter((each) => !started.has(each)),
      );
    });
    const scope = Scope.ofFile(table, Infinity);
    scope.declare('__macro', { type: AUTO, isType: true });
    const context: Context = {
      file,
      target,
      isCpp: this.grammar === 'cpp',
      scope,
      routine: top,
      block: { outer: undefined, isLoop: false },
      returns: UNKNOWN,
      found,
    };

    this.own.forEach(readOnce);
    for (const tree of this.macros) {
      const macro = tree();
      // A body that is no expression, such as a type, is no constant either.
      // Nor is one past a limit. If the program uses that macro, the use is reported.
      const isWhole = !(macro instanceof LimitError) && !macro.hasErrorInside;
      if (isWhole) read(macro, { ...context, scope: scope.block() });
    }
    top.statements.sort((a, b) => a.start - b.start);
    for (const definition of found.definitions) {
      const { name, value } = definition;
      definition.fixed &&= !found.assigned.has(name);
      // A port may fairly round such a constant where it defines it.
      if (value.kind === 'constant' && found.narrowed.has(name)) value.mayRound = true;
    }
    return { path: file.path, routines: [top, ...found.routines], definitions: found.definitions };
  }
}
