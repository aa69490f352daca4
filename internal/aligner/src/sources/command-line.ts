// From a compiler's command line to what it means for the preprocessor.
import { isAbsolute } from 'node:path';
import type { ForcedHeader } from '@realbits/c-reader';
import type { Settings } from '@realbits/settings';
import { addTo } from '@realbits/utils';
import { split } from 'shlex';

export interface Build extends Pick<Settings, 'defines' | 'includes'> {
  /** Unset where the file's name decides. */
  readonly isCpp?: boolean | undefined;
  /** Searched before `includes`, and only for `#include "…"`. */
  readonly quoteIncludes?: readonly string[];
  /** The headers that are read before the file, and where they are looked for first. */
  readonly forced?: readonly ForcedHeader[];
  readonly directory?: string;
  /** The flags that say what the language means, such as `-std=c99`. Only a compiler needs them. */
  readonly dialect?: readonly string[];
  /** The flags that say how it is optimised, and for which processor. Unset without a compile command. */
  readonly codeFlags?: readonly string[];
  /** What says that it is built for some particular system: a flag, a target or the compiler's name. */
  readonly target?: string | undefined;
  /** The flags that change what the C means in a way that realbits does not follow. */
  readonly unknownFlags?: readonly string[];
}

/** The kinds of include folder, in the order in which GCC searches them. */
const FOLDER_KINDS = ['iquote', 'I', 'isystem', 'idirafter'] as const;
const OPTION =
  /^-(D|U|I|x|isystem|iquote|idirafter|imacros|include(?!-)|iprefix|iwithprefixbefore|iwithprefix)(.*)/s;
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^--define-macro(?:=|$)/, '-D'],
  [/^--undefine-macro(?:=|$)/, '-U'],
  [/^--include-directory-after(?:=|$)/, '-idirafter'],
  [/^--include-directory(?:=|$)/, '-I'],
  [/^--include(?:=|$)/, '-include'],
  [/^--imacros(?:=|$)/, '-imacros'],
  [/^--language(?:=|$)/, '-x'],
];
const MSVC_NAMES: typeof OTHER_NAMES = [
  [/^-FI/, '-include'],
  [/^-(?:external:I|imsvc)/, '-isystem'],
  [/^-(?:TP$|Tp.*)/, '-xc++'],
  [/^-(?:TC$|Tc.*)/, '-xc'],
  [/(?<=^-D[^=]*)#/, '='],
];
const NOT_FOLLOWED =
  /^(?:-I-|-(?:I|isystem|iquote|idirafter)=.*|-fsingle-precision-constant|-cl-single-precision-constant|-fshort-double|-mlong-double-(?:64|128)|-traditional(?:-cpp)?|--config(?:=.*)?|-wrapper|-iwithsysroot.*|-ivfsoverlay.*)$/;
const MSVC = /(?:^|[\\/-])cl(?:\.exe)?$|^--driver-mode=cl$/i;
const CPP_VERSIONS: Partial<Record<string, string>> = {
  98: '199711L',
  '03': '199711L',
  11: '201103L',
  14: '201402L',
  17: '201703L',
  20: '202002L',
  23: '202302L',
};
const DIALECT =
  /^-(?:std=[\w+:]+|f(?:no-)?(?:(?:un)?signed-(?:char|bitfields)|wrapv|strict-overflow|short-enums|short-wchar|ms-extensions|single-precision-constant|gnu89-inline)|fexcess-precision=\w+)$/;
const CODE_FLAG =
  /^-(?:O\w*|m(?!llvm|64|long-double)[\w.,=+-]+|ffp-[\w=-]+|f(?:no-)?(?:[\w-]*math[\w-]*|signed-zeros|honor-\w+))$/;
const CROSS_COMPILER =
  /^(?:(?:\w+-)+(?:gcc|g\+\+|cc|c\+\+|clang(?:\+\+)?)(?:-[\d.]+)?|em(?:cc|\+\+))(?:\.exe)?$/;
const MAX_RESPONSE_FILES = 64;

/**
 * Clang's format has only `"` and `\` as special characters. Meson and Bear write a shell's single
 * quotes all the same, so those count around a whole flag, and around a value that is no character.
 * In a command for Windows, a backslash escapes only a quote.
 */
export function wordsOfCommand(command: string, isWindows: boolean): string[] {
  const escape = isWindows ? String.raw`\\"` : String.raw`\\[^]`;
  const inSingleQuotes = String.raw`(?<=^|\s)'[^']*'(?=\s|$)|(?<==)'(?!(?:\\[^']+|[^'])')[^']*'(?=\s|$)`;
  const piece = String.raw`${inSingleQuotes}|"(?:${escape}|[^"])*"|${escape}|\S`;
  const words: string[] = [];
  let end = -1;
  for (const { 0: text, index } of command.matchAll(new RegExp(piece, 'g'))) {
    const inner = text.length > 1 && text[0] !== '\\' ? text.slice(1, -1) : text;
    const plain =
      text[0] === "'" ? inner : inner.replace(new RegExp(escape, 'g'), (pair) => pair.slice(1));
    words.push((index === end ? words.pop() : '') + plain);
    end = index + text.length;
  }
  return words;
}

export interface Invocation {
  readonly words: readonly string[];
  /** A path of the command as it is on this machine. */
  pathOf(written: string): string;
  /** `undefined` if the file cannot be read. */
  textOf(path: string): string | undefined;
}

/** The words with response files read, and with what is handed on to the preprocessor in its place. */
function plainWords({ words, pathOf, textOf }: Invocation, isMsvc: boolean): string[] {
  let responseFiles = 0;
  const expand = (word: string): string[] => {
    if (/^-X(?:clang|preprocessor)$/.test(word)) return [];
    if (word.startsWith('-Wp,')) return word.split(',').slice(1);
    const text =
      word[0] === '@' && responseFiles++ < MAX_RESPONSE_FILES
        ? textOf(pathOf(word.slice(1)))
        : undefined;
    return text === undefined
      ? [word]
      : (isMsvc ? wordsOfCommand(text, true) : split(text)).flatMap(expand);
  };
  return words.slice(1).flatMap(expand);
}

function targetOf(programs: readonly string[], words: readonly string[]): string | undefined {
  const names = programs.map((path) => path.replace(/.*[\\/]/, ''));
  return (
    words.find((word) => /^-m(?:x?32|16)$/.test(word)) ??
    /(?:^| )--?target[= ](\S+)/.exec(words.join(' '))?.[1] ??
    names.find((name) => MSVC.test(name) || CROSS_COMPILER.test(name))
  );
}

export function buildOf(invocation: Invocation): Build {
  const { pathOf } = invocation;
  // The compiler may stand behind a launcher such as ccache.
  const programs = invocation.words.slice(0, 2).filter((word) => !/^-(?!-driver)/.test(word));
  const isMsvc = programs.some((word) => MSVC.test(word));
  const words = plainWords(invocation, isMsvc);
  const defines = new Map<string, string | false>();
  const given = new Map<string, string[]>();
  const unknownFlags: string[] = [];
  let isCpp: boolean | undefined =
    programs.some((word) => /\+\+(?:-[\d.]+)?(?:\.exe)?$/.test(word)) || undefined;
  let prefix = '';
  for (let at = 0; at < words.length; at++) {
    const written = words[at] ?? '';
    const word = [...OTHER_NAMES, ...(isMsvc ? MSVC_NAMES : [])].reduce(
      (text, [name, usual]) => text.replace(name, usual),
      isMsvc ? written.replace(/^\//, '-') : written,
    );
    const [, option, joined] = OPTION.exec(word) ?? [];
    const value = joined || (option && words[++at]) || '';
    const version = CPP_VERSIONS[/^-std[=:](?:c|gnu)\+\+(\d\d)$/.exec(word)?.[1] ?? ''];
    if (NOT_FOLLOWED.test(word) || word[0] === '@') unknownFlags.push(written);
    else if (option === 'D' || option === 'U') {
      const [, head = '', body = '1'] =
        /^([^=]*)(?:=(.*))?/s.exec(isMsvc ? value.replace(/^([^=]*)#/, '$1=') : value) ?? [];
      defines.delete(head);
      defines.set(head, option === 'D' && body);
    } else if (option === 'x') isCpp = value === 'none' ? undefined : /\+\+|cuda/.test(value);
    else if (option === 'iprefix') prefix = value;
    else if (option?.startsWith('iwithprefix'))
      addTo(given, option.endsWith('before') ? 'I' : 'isystem', prefix + value);
    else if (option) addTo(given, option, value);
    else if (version) defines.set('__cplusplus', version);
  }
  const [quoteIncludes = [], plain = [], ...system] = FOLDER_KINDS.map((kind) =>
    (given.get(kind) ?? []).map(pathOf),
  );
  const forcedBy = (option: string): ForcedHeader[] =>
    (given.get(option) ?? []).map((name) => ({
      name: isAbsolute(name) ? pathOf(name) : name,
      isMacrosOnly: option === 'imacros',
    }));
  return {
    defines,
    isCpp,
    quoteIncludes,
    // A folder that is named as both keeps its place among the system's.
    includes: [...plain.filter((folder) => !system.flat().includes(folder)), ...system.flat()],
    forced: [...forcedBy('imacros'), ...forcedBy('include')],
    directory: pathOf('.'),
    dialect: [
      ...words.filter((word) => DIALECT.test(word)),
      ...(isMsvc && words.some((word) => /^[-/]J$/.test(word)) ? ['-funsigned-char'] : []),
    ],
    codeFlags: words.flatMap((word) =>
      /^[-/]fp:fast$/.test(word) ? '-ffast-math' : CODE_FLAG.test(word) ? word : [],
    ),
    target: targetOf(programs, words),
    unknownFlags,
  };
}
