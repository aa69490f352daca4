// A reading as runs of whole declarations. The run of a shared header is cut up once for all files.
import { addTo, memoize } from '@realbits/utils';
import { siteOf, type SourceFile, type Token } from '../preprocess/token.js';
import { declaredNames, splitDeclarations, typeNamesOf, type Declaration } from './split.js';

export interface Declared extends Declaration {
  readonly tokens: readonly Token[];
  readonly names: readonly string[];
  readonly namespace: readonly string[];
}

export interface Section {
  readonly declarations: readonly Declared[];
  readonly byName: ReadonlyMap<string, readonly Declared[]>;
  /** Those that begin or end in each file. */
  readonly byFile: ReadonlyMap<SourceFile, readonly Declared[]>;
  readonly typeNames: ReadonlySet<string>;
  /** Braces opened less braces closed. */
  readonly balance: number;
}

/** A name is looked for in each, so the rest of a reading with more pieces becomes one. */
const MAX_SECTIONS = 64;

const sectionOf = memoize((tokens: readonly Token[]): Section => {
  const declarations = splitDeclarations(tokens).map((each) => {
    const { start, end, body, isCutOff, namespace } = each;
    return { start, end, body, isCutOff, namespace, tokens, names: declaredNames(tokens, each) };
  });
  const byName = new Map<string, Declared[]>();
  const byFile = new Map<SourceFile, Declared[]>();
  for (const declaration of declarations) {
    for (const name of declaration.names) addTo(byName, name, declaration);
    const first = siteOf(tokens[declaration.start] as Token).file;
    const last = siteOf(tokens[declaration.end - 1] as Token).file;
    addTo(byFile, first, declaration);
    if (last !== first) addTo(byFile, last, declaration);
  }
  let balance = 0;
  for (const { text } of tokens) balance += text === '{' ? 1 : text === '}' ? -1 : 0;
  return { declarations, byName, byFile, typeNames: typeNamesOf(tokens), balance };
});

/** Whether a declaration or a namespace runs on into the next piece. */
const runsOn = ({ declarations, balance }: Section, next: readonly Token[]): boolean => {
  const last = declarations.at(-1);
  return (
    !!last?.isCutOff ||
    (balance > 0 && !!last?.namespace[0]) ||
    /^[,{;)]$/.test(next[0]?.text ?? '')
  );
};

export function sectionsOf(pieces: readonly (readonly Token[])[]): Section[] {
  const sections: Section[] = [];
  for (const [at, piece] of pieces.entries()) {
    const section = sectionOf(piece);
    const next = pieces[at + 1];
    if (next && (at === MAX_SECTIONS || runsOn(section, next)))
      return [...sections, sectionOf(piece.concat(...pieces.slice(at + 1)))];
    sections.push(section);
  }
  return sections;
}
