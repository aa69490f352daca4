import { withCommas } from '@realbits/converter/internal';
import { LimitError, LIMITS } from '../limits.js';
import { siteOf, type Token } from '../preprocess/token.js';
import type { Grammar } from './flat-tree.js';
import { depthOf, Syntax, type Tree } from './syntax.js';
import { askParser } from './thread.js';
import { tidy, type Tidied } from './tidy.js';

const CACHED_CHARACTERS = 2 ** 21;

interface Known {
  names?: Tree['names'];
  /** Numbers are left out of the text, so headers and readings mostly find their trees here. */
  readonly trees: Map<string, Int32Array | undefined>;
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
  readonly tree: Syntax | LimitError;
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

function treesOf(prepared: readonly (Tidied | LimitError)[], grammar: Grammar): Parsed['tree'][] {
  const cache = known[grammar];
  if (cache.characters > CACHED_CHARACTERS) {
    cache.trees.clear();
    cache.characters = 0;
  }
  const needed = new Set(prepared.flatMap((each) => ('text' in each ? each.text : [])));
  const texts = [...needed].filter((text) => !cache.trees.has(text));
  if (texts.length > 0) {
    const { trees, types, fields } = askParser({
      grammar,
      texts,
      withNames: !cache.names,
    });
    cache.names ??= { types, fields };
    texts.forEach((text, index) => {
      cache.trees.set(text, trees[index]);
      cache.characters += text.length;
    });
  }
  return prepared.map((each) => {
    if (each instanceof LimitError) return each;
    const { text, tokens, runs } = each;
    const cells = cache.trees.get(text);
    if (!cells || !cache.names) return beyondLimit(tokens, 'has too many syntax errors');
    if (depthOf(cells) > LIMITS.treeDepth) {
      return beyondLimit(tokens, `nests more than ${withCommas(LIMITS.treeDepth)} deep`);
    }
    return new Syntax({ cells, names: cache.names, tokens, runs });
  });
}
