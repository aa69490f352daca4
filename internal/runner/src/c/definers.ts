// Which C files may define a name, judged by their text alone. The compiler has the last word.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isCFile, isHeader, type Project } from '@realbits/aligner';
import type { SourceFile } from '@realbits/c-reader';
import { perObject } from '@realbits/utils';
import { isFolder } from '@realbits/utils/files';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
/** A name with a list of parameters that no semicolon ends, at the start of a line or after a type. */
const FUNCTION =
  /^(?![ \t]*(?:return|else|case)\b)(?:[ \t]*\w[\w \t*&:<>,]*?[ \t*&:])?(\w+)\s*\((?:[^(){};]|\([^()]*\))*\)\s*[\w{:]/gm;
const VARIABLES = /^(?!extern|typedef|static|return)[A-Za-z_][^\n(){}#]*[=;]/gm;

export const functionsIn = perObject(({ text }: SourceFile): string[] => [
  ...new Set(Array.from(text.replace(COMMENT, ' ').matchAll(FUNCTION), ([, name = '']) => name)),
]);

const namesIn = perObject((file: SourceFile): Set<string> => {
  const declarations = file.text.replace(COMMENT, ' ').match(VARIABLES) ?? [];
  return new Set([
    ...functionsIn(file),
    ...declarations.flatMap((line) => line.match(/\w+(?=\s*[=;,[])/g) ?? []),
  ]);
});

/** The name in the source: the last one of a mangled C++ name, before its parameters. */
export function sourceNameOf(symbol: string): string {
  const lengths = /^_Z(N[KVR]*)?L?/.exec(symbol);
  if (!lengths) return symbol;
  let [name, rest] = [symbol, symbol.slice(lengths[0].length)];
  for (let digits = /^\d+/.exec(rest); digits; digits = lengths[1] ? /^\d+/.exec(rest) : null) {
    const end = digits[0].length + Number(digits[0]);
    [name, rest] = [rest.slice(digits[0].length, end), rest.slice(end)];
  }
  return name;
}

const MOST_CANDIDATES = 6;

/** The nearest to `user` first. A header's macro may have put a prefix before the name, as in `Rf_bratio`. */
export function definersOf(
  symbol: string,
  files: readonly SourceFile[],
  user: string,
): SourceFile[] {
  const name = sourceNameOf(symbol);
  const distance = ({ path }: SourceFile): number =>
    relative(dirname(user), path).split(sep).length;
  const having = (each: string): SourceFile[] =>
    files
      .filter((file) => !isHeader(file.path) && file.text.includes(each) && namesIn(file).has(each))
      .sort((a, b) => distance(a) - distance(b));
  const found = having(name);
  return (found[0] ? found : having(name.replace(/^[A-Za-z]+_/, ''))).slice(0, MOST_CANDIDATES);
}

/** For a name that no named source defines: the C files beside its user, and beside the header that declares it. */
export function unnamedFilesFor(symbol: string, project: Project, user: string): SourceFile[] {
  const name = new RegExp(`\\b${sourceNameOf(symbol).replace(/\W/g, '.')}\\b`);
  const headers = project.files().filter(({ path, text }) => isHeader(path) && name.test(text));
  const folders = headers.flatMap(({ path }) => [
    dirname(path),
    path.replace(/([\\/])include[\\/](?!.*[\\/]include[\\/]).*$/, '$1src'),
  ]);
  return [...new Set([dirname(user), ...folders])].filter(isFolder).flatMap((folder) =>
    readdirSync(folder)
      .sort()
      .flatMap((each) => (isCFile(each) && project.fileAt(join(folder, each))) || []),
  );
}
