// Clang's JSON compilation database: how the build compiles each file.
import { dirname, resolve } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import { perObject } from '@realbits/collections';
import { withSlashes } from '@realbits/files';
import { isRecord, type Settings } from '@realbits/settings';
import { split } from 'shlex';

export interface Build extends Pick<Settings, 'defines' | 'includes'> {
  /** Unset where the file's name decides. */
  isCpp?: boolean | undefined;
}

export type Builds = (path: string) => Build | undefined;

const OPTION = /^(?:-(D|U|I|x|isystem|iquote|idirafter)|--(language)(?:=|$))(.*)/s;
const MSVC = /(?:^|[\\/-])cl(?:\.exe)?$/i;
const CPP_VERSIONS: Partial<Record<string, string>> = {
  98: '199711L',
  '03': '199711L',
  11: '201103L',
  14: '201402L',
  17: '201703L',
  20: '202002L',
  23: '202302L',
};

function buildOf(words: readonly string[], folder: string): Build {
  const defines = new Map<string, string | false>();
  const includes: string[] = [];
  // The compiler may stand behind a launcher such as ccache.
  const programs = words.slice(0, 2).filter((word) => !word.startsWith('-'));
  const isMsvc = programs.some((word) => MSVC.test(word));
  let isCpp: boolean | undefined =
    programs.some((word) => /\+\+(?:-[\d.]+)?(?:\.exe)?$/.test(word)) || undefined;
  for (let at = 1; at < words.length; at++) {
    const word = (words[at] ?? '').replace(/^\//, isMsvc ? '-' : '/');
    const [, short, long, joined] = OPTION.exec(word) ?? [];
    const option = short ?? long;
    const value = joined || (option && words[++at]) || '';
    const [, head = '', body = '1'] = /^([^=]*)(?:=(.*))?/s.exec(value) ?? [];
    const version = CPP_VERSIONS[/^-std[=:](?:c|gnu)\+\+(\d\d)$/.exec(word)?.[1] ?? ''];
    if (option === 'D' || option === 'U') {
      defines.delete(head);
      defines.set(head, option === 'D' && body);
    } else if (option === 'x' || option === 'language')
      isCpp = value === 'none' ? undefined : /\+\+|cuda/.test(value);
    else if (option) includes.push(resolve(folder, withSlashes(value)));
    else if (isMsvc && /^-T[CP]$/.test(word)) isCpp = word === '-TP';
    else if (version) defines.set('__cplusplus', version);
  }
  return { defines, includes, isCpp };
}

/** In a command for Windows, a backslash escapes only a quote. */
const wordsOf = (command: string, directory: string): string[] =>
  split(/^[A-Za-z]:|\\/.test(directory) ? command.replace(/\\(?!")/g, '\\\\') : command);

/** Throws an error that says what is wrong with the database. A file's first entry counts. */
export const buildsIn = perObject(({ path, text }: SourceFile): Builds => {
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    throw new Error('it is not JSON', { cause: error });
  }
  if (!Array.isArray(entries)) throw new Error('it is not an array of compile commands');
  const builds = new Map<string, Build>();
  entries.forEach((entry: unknown, at) => {
    const { directory, file, command, arguments: list } = isRecord(entry) ? entry : {};
    if (
      typeof directory !== 'string' ||
      typeof file !== 'string' ||
      (typeof command !== 'string' && !Array.isArray(list))
    ) {
      throw new Error(
        `its entry ${at + 1} needs "directory", "file", and "command" or "arguments"`,
      );
    }
    const folder = resolve(dirname(path), withSlashes(directory));
    const source = resolve(folder, withSlashes(file));
    if (!builds.has(source))
      builds.set(
        source,
        buildOf(
          Array.isArray(list) ? list.map(String) : wordsOf(String(command), directory),
          folder,
        ),
      );
  });
  return (source) => builds.get(source);
});
