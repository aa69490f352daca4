// One reading of a file, from tokens to a description. The file's own declarations are all read.
// One from a header is parsed only when its name is looked up, which spares most of them.
import type { Description, Routine } from '@realbits/compare';
import { LimitError } from '../limits.js';
import type { Grammar } from '../parse/flat-tree.js';
import { parseAll } from '../parse/parser.js';
import {
  declaredNames,
  splitDeclarations,
  tokensOf,
  typeNamesOf,
  type Declaration,
} from '../parse/split.js';
import type { Syntax } from '../parse/syntax.js';
import type { OwnMacro, Reading } from '../preprocess/preprocess.js';
import { copyToken, siteOf, type SourceFile, type Token } from '../preprocess/token.js';
import type { Changes, Declared } from './changes.js';
import type { Context, Yield } from './context.js';
import { Scope } from './scope.js';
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
  private readonly typeNames: Set<string>;
  private readonly byName = new Map<string, Declaration[]>();
  private readonly own: Declaration[] = [];
  private readonly parsed = new Map<Declaration, Syntax | LimitError>();
  private readonly macros: (Syntax | LimitError)[];
  /** The declarations that are past a limit, and so left out. */
  readonly problems = new Set<string>();

  constructor(
    private readonly file: SourceFile,
    private readonly reading: Reading,
    private readonly grammar: Grammar,
    changes: Changes,
  ) {
    const { tokens, macros } = reading;
    this.typeNames = typeNamesOf(tokens);
    for (const name of STANDARD_TYPES) this.typeNames.add(name);
    const declarations = splitDeclarations(tokens).map((each) => ({
      ...each,
      tokens,
      names: declaredNames(tokens, each),
    }));
    const bodies = macros
      .map(asDeclaration)
      .flatMap((own) => (own[0] ? { tokens: own, start: 0, end: own.length, names: [] } : []));
    const changed = changes.among<Declared>([...declarations, ...bodies]);
    for (const declaration of declarations) {
      const ends = [tokens[declaration.start], tokens[declaration.end - 1]];
      const isOwn = ends.some((token) => token && siteOf(token).file === file);
      if (isOwn && changed.has(declaration)) this.own.push(declaration);
      for (const name of declaration.names) {
        const namesakes = this.byName.get(name);
        if (namesakes) namesakes.push(declaration);
        else this.byName.set(name, [declaration]);
      }
    }
    this.parse(this.own);
    const own = bodies.filter((body) => changed.has(body)).map((body) => body.tokens);
    this.macros = parseAll(own, grammar, this.typeNames);
  }

  private parse(declarations: readonly Declaration[]): void {
    const missing = declarations.filter((each) => !this.parsed.has(each));
    const tokens = missing.map((each) => tokensOf(this.reading.tokens, each));
    parseAll(tokens, this.grammar, this.typeNames).forEach((tree, index) => {
      this.parsed.set(missing[index] as Declaration, tree);
    });
  }

  describe(target: Target): Description {
    const { file } = this;
    const found = newYield();
    const top: Routine = { name: '', start: 0, statements: [] };
    const started = new Set<Declaration>();
    const own = new Set(this.own);
    const loaded = new Set<string>();

    const read = (tree: Syntax | LimitError | undefined, context: Context): void => {
      try {
        if (tree instanceof LimitError) throw tree;
        if (tree) readStatement(tree, context);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        if (context.found === found) this.problems.add(error.message);
      }
    };
    const readOnce = (declaration: Declaration): void => {
      if (started.has(declaration)) return;
      started.add(declaration);
      const elsewhere = { routine: { ...top, statements: [] }, found: newYield() };
      read(
        this.parsed.get(declaration),
        own.has(declaration) ? context : { ...context, ...elsewhere },
      );
    };
    const scope = new Scope(undefined, (name) => {
      const declarations = !loaded.has(name) && this.byName.get(name);
      if (!declarations) return;
      loaded.add(name);
      this.parse(declarations);
      declarations.forEach(readOnce);
    });
    scope.declare('__macro', { type: AUTO, isType: true });
    const context: Context = { file, target, scope, routine: top, returns: UNKNOWN, found };

    this.own.forEach(readOnce);
    for (const macro of this.macros) {
      // A body that is no expression, such as a type, is no constant either.
      const isWhole = macro instanceof LimitError || !macro.hasErrorInside;
      if (isWhole) read(macro, { ...context, scope: new Scope(scope) });
    }
    top.statements.sort((a, b) => a.start - b.start);
    for (const definition of found.definitions) {
      const { name, value } = definition;
      definition.fixed = !found.assigned.has(name);
      // A port may fairly round such a constant where it defines it.
      if (value.kind === 'constant' && found.narrowed.has(name)) value.mayRound = true;
    }
    return { path: file.path, routines: [top, ...found.routines], definitions: found.definitions };
  }
}
