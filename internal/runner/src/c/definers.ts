// Which C files are worth compiling in search of a name. `nm` then says whether one defines it.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isCFile, isHeader, type Project } from '@realbits/aligner';
import { definedNamesOf, type SourceFile } from '@realbits/c-reader';
import { isFolder } from '@realbits/utils/files';

const MOST_CANDIDATES = 6;

function defines(file: SourceFile, name: string): boolean {
  if (isHeader(file.path) || !file.text.includes(name)) return false;
  const { functions, variables } = definedNamesOf(file);
  return functions.has(name) || variables.has(name);
}

/** The nearest to `user` first. */
export function definersOf(
  names: readonly string[],
  files: readonly SourceFile[],
  user: string,
): SourceFile[] {
  const distance = ({ path }: SourceFile): number =>
    relative(dirname(user), path).split(sep).length;
  return files
    .filter((file) => names.some((name) => defines(file, name)))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_CANDIDATES);
}

/** For a name that no named source defines: the C files beside its user, and beside the header that declares it. */
export function unnamedFilesFor(name: string, project: Project, user: string): SourceFile[] {
  const word = new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`);
  const headers = project.files().filter(({ path, text }) => isHeader(path) && word.test(text));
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
