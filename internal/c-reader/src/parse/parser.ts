import { withCommas } from '@realbits/converter/internal';
import { LimitError, LIMITS } from '../limits.js';
import { siteOf, type Token } from '../preprocess/token.js';
import type { Grammar } from './flat-tree.js';
import { depthOf, Syntax, type Tree } from './syntax.js';
import { askParser } from './thread.js';
import { tidy, type Tidied } from './tidy.js';

const CACHED_CHARACTERS = 2 ** 21;
/** A file goes to the parser in batches, so that its start is evaluated while the rest is parsed. */
const BATCH_CHARACTERS = 2000;

/** Waits for the parser. Gives nothing where that gave up. */
type Cells = () => Int32Array | undefined;

interface Known {
  names?: Tree['names'];
  /** Numbers are left out of the text, so headers and readings mostly find their trees here. */
  readonly trees: Map<string, Cells>;
  characters: number;
}

const known: Record<Grammar, Known> = {
  c: { trees: new Map(), characters: 0 },
  cpp: { trees: new Map(), characters: 0 },
};

function beyondLimit(tokens: readonly Token[], cause: string): LimitError {
  const site = tokens[0] && siteOf(tokens[0]);
  return new LimitError(`the declaration on line ${site?.line} ${cause}`);
}

function checkSize(tokens: readonly Token[]): LimitError | undefined {
  if (tokens.length > LIMITS.declaration) {
    return beyondLimit(tokens, `has more than ${withCommas(LIMITS.declaration)} tokens`);
  }
  return undefined;
}

export interface Parsed {
  /** Waits for the parser. */
  readonly tree: () => Syntax | LimitError;
  readonly grammar: Grammar;
  /** The tree holds wherever these names are types or not, as they were. */
  readonly isTypeName: ReadonlyMap<string, boolean>;
}

/** Parses each declaration alone, so that a syntax error spoils no other. */
export function parseAll(
  declarations: readonly (readonly Token[])[],
  grammar: Grammar,
  typeNames: ReadonlySet<string>,
): Parsed[] {
  const answers = declarations.map(() => new Map<string, boolean>());
  const prepared = declarations.map((written, at) => {
    const tidied = tidy(written, (name) => {
      answers[at]?.set(name, typeNames.has(name));
      return typeNames.has(name);
    });
    if (!tidied) return beyondLimit(written, `nests brackets more than ${LIMITS.nesting} deep`);
    return checkSize(tidied.tokens) ?? tidied;
  });
  return treesOf(prepared, grammar).map((tree, at) => ({
    tree,
    grammar,
    isTypeName: answers[at] as Map<string, boolean>,
  }));
}

function request(texts: readonly string[], grammar: Grammar): void {
  const cache = known[grammar];
  const reply = askParser({ grammar, texts, withNames: !cache.names });
  texts.forEach((text, at) => {
    cache.characters += text.length;
    cache.trees.set(text, () => {
      try {
        const { trees, types, fields } = reply();
        cache.names ??= { types, fields };
        return trees[at];
      } catch (error) {
        // The next file gets a new parser, and must ask that.
        for (const each of Object.values(known)) each.trees.clear();
        throw error;
      }
    });
  });
}

function treeOf(
  { tokens, runs }: Tidied,
  cells: Int32Array | undefined,
  { names }: Known,
): Syntax | LimitError {
  if (!cells || !names) return beyondLimit(tokens, 'has too many syntax errors');
  return depthOf(cells) > LIMITS.treeDepth
    ? beyondLimit(tokens, `nests more than ${withCommas(LIMITS.treeDepth)} deep`)
    : new Syntax({ cells, names, tokens, runs });
}

function treesOf(prepared: readonly (Tidied | LimitError)[], grammar: Grammar): Parsed['tree'][] {
  const cache = known[grammar];
  if (cache.characters > CACHED_CHARACTERS) {
    cache.trees.clear();
    cache.characters = 0;
  }
  let [batch, length]: [string[], number] = [[], 0];
  for (const text of new Set(prepared.flatMap((each) => ('text' in each ? each.text : [])))) {
    if (cache.trees.has(text)) continue;
    batch.push(text);
    if ((length += text.length) < BATCH_CHARACTERS) continue;
    request(batch, grammar);
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) request(batch, grammar);
  return prepared.map((each) => {
    if (each instanceof LimitError) return () => each;
    const cells = cache.trees.get(each.text) as Cells;
    let tree: Syntax | LimitError | undefined;
    return () => (tree ??= treeOf(each, cells(), cache));
  });
}
