// The flags that say what is checked and against what. `check` and `accept` share them.
import {
  FLOATS_CHOICES,
  isFunctionName,
  LEGACY_CHOICES,
  readSettings,
  RULE_SETTINGS,
  VIA_CHOICES,
} from '@realbits/settings';
import { turnOffCache } from '@realbits/utils/cache';
import { InvalidArgumentError, Option, type Command } from 'commander';

export interface SettingFlags {
  legacy?: string;
  via?: string;
  float32?: string[];
  floats?: string;
  cSource?: string[];
  define?: string[];
  undefine?: string[];
  include?: string[];
  compileCommands?: string;
  arithmetic?: boolean;
  gitignore?: boolean;
  ignorePattern?: string[];
}

function collectNames(list: string, earlier: string[] = []): string[] {
  const names = list.split(',').map((name) => name.trim());
  if (names.every(isFunctionName)) return [...earlier, ...names];
  throw new InvalidArgumentError('It must be function names, such as f32,util.toFloat.');
}

function collectPaths(path: string, earlier: string[] = []): string[] {
  if (path === '') throw new InvalidArgumentError('It must be a path or a glob.');
  return [...earlier, path];
}

function collectMacros(macro: string, earlier: string[] = []): string[] {
  if (/^[A-Za-z_]\w*(?:\([\w,. ]*\))?(?:=|$)/.test(macro)) return [...earlier, macro];
  throw new InvalidArgumentError('It must be a macro, such as SINGLE or N=8.');
}

/** Only the flags that were given, so that the rest come from `realbits.json`. */
export function settingsOf({
  legacy,
  via,
  float32,
  floats,
  define = [],
  undefine = [],
  include,
  compileCommands,
  arithmetic,
}: SettingFlags): Record<string, unknown> {
  const defined = define.map((macro) => /^([^=]*)(?:=(.*))?/s.exec(macro)?.slice(1) ?? []);
  const defines = Object.fromEntries([
    ...defined.map(([head, body = '1']) => [head, body]),
    ...undefine.map((name) => [name, false]),
  ]) as unknown;
  const all = {
    legacy: Number(legacy) || legacy,
    via,
    float32,
    floats,
    defines,
    includes: include,
    arithmetic,
    compileCommands,
  };
  const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  readSettings(given, { origin: 'flags', keys: RULE_SETTINGS });
  return given;
}

export const choice = (
  flags: string,
  description: string,
  choices: readonly (string | number)[],
): Option => new Option(flags, description).choices(choices.map(String));

export function withSettingFlags(command: Command): Command {
  return withCacheFlag(command)
    .optionsGroup('The C source:')
    .option(
      '--c-source <path>',
      'a folder, file or glob; {name} is the base name of each checked file',
      collectPaths,
    )
    .option('-D, --define <macro>', 'define a macro, as NAME or NAME=VALUE', collectMacros)
    .option('-U, --undefine <name>', 'say that a macro is not defined', collectMacros)
    .option('-I, --include <folder>', 'look for headers here', collectPaths)
    .option(
      '--compile-commands <path>',
      'take defines, includes and language from this compile_commands.json',
    )
    .addOption(choice('--legacy <bits>', "the width of the old compiler's real", LEGACY_CHOICES))
    .addOption(
      choice('--via <format>', 'the long double that its constants went through', VIA_CHOICES),
    )
    .optionsGroup('The port:')
    .option('--arithmetic', "also report statements that compute something else than C's")
    .option('--no-arithmetic', 'compare the constants alone')
    .option('--float32 <names>', 'functions that round to float, with commas between', collectNames)
    .addOption(choice('--floats <type>', "what it has for C's floats", FLOATS_CHOICES))
    .option('--ignore-pattern <pattern>', 'skip these paths, as in .gitignore', collectPaths)
    .option('--gitignore', 'skip what git ignores (default: only with a realbits.json)')
    .option('--no-gitignore', 'check what git ignores');
}

export const withCacheFlag = (command: Command): Command =>
  command
    .option('--no-cache', 'neither use nor fill the cache')
    .on('option:no-cache', turnOffCache);
