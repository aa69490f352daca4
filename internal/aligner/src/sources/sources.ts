import { existsSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import { fileKey, partsOf, type CFile, type Part } from '@realbits/compare';
import { constantsOf, type Description } from '@realbits/description';
import { firstIndexPast, memoize } from '@realbits/utils';
import { describeFailure, isFolder } from '@realbits/utils/files';
import { buildsIn, type Builds } from './compile-commands.js';
import { HeaderFinder } from './headers.js';
import {
  FEW_FILES,
  isHeader,
  Locator,
  withName,
  type Located,
  type SourcePattern,
} from './locate.js';
import { filesWithNamesake, withoutVerb } from './namesakes.js';
import { projectOf, type Project } from './project.js';
import { Reader, type BuildSettings, type Read } from './reader.js';
import { scanOf } from './scan.js';
import { Store, type Workspace } from './store.js';
import { Tree } from './tree.js';

export interface NamedSource extends SourcePattern {
  /** The port file names it in a comment, so it must be there and share something with the file. */
  readonly isOwn: boolean;
}

export interface SourceProblem {
  /** Unset where it is no one source's fault. */
  readonly source: NamedSource | undefined;
  /** Absolute for a file, and as written for a pattern. */
  readonly path: string;
  readonly cause: string;
}

export interface Opened {
  readonly cFiles: readonly CFile[];
  readonly problems: readonly SourceProblem[];
  /** The quoted includes that could not be read. */
  readonly missingHeaders: readonly string[];
  /** The sources could be read, and there is no constant in any of them. */
  readonly areEmpty: boolean;
  /** The C files that were read and have no entry in `compileCommands`. */
  readonly unbuilt: readonly string[];
  /** The C files and headers that were read. */
  readonly files: readonly string[];
  readonly project?: Project;
  /** Every file and folder whose change or appearance could change the result. */
  dependencies(): string[];
}

export const NOTHING_OPENED: Opened = {
  cFiles: [],
  problems: [],
  missingHeaders: [],
  areEmpty: false,
  unbuilt: [],
  files: [],
  dependencies: () => [],
};

interface Wanted {
  readonly withArithmetic?: boolean;
  /** The port file is a test. */
  readonly isTest?: boolean;
  /** The files that define these are read too, whatever else they share with the port. */
  readonly functionNames?: readonly string[];
}

const MOST_NAMESAKES = 2;
/** So few files are all read, which spares the index and misses nothing. */
const READ_ALL = 4;
const TREE_LIFE_MS = 2000;
const KEPT_TREES = 16;

const lineEndsOf = memoize(({ text }: SourceFile) =>
  Array.from(text.matchAll(/\n|\r(?!\n)/g), ({ index }) => index),
);

/** The C sources of a process, with all that has been read of them. */
export class Sources {
  private readonly store: Store;
  private readonly locator = new Locator();
  private readonly trees = new Map<string, Tree>();
  private readonly listingIds = new WeakMap<Located, number>();
  private listingCount = 0;

  constructor(workspace?: Workspace) {
    this.store = new Store(workspace);
  }

  /** Large trees are looked at again every two seconds. This makes the next use look at once. */
  forgetListings(): void {
    this.locator.forget();
    for (const tree of this.trees.values()) tree.checkedAt = 0;
  }

  private locate(source: SourcePattern, name: string): Located {
    const { workspace } = this.store;
    const pattern = withName(source.pattern, name);
    if (!pattern) return { paths: [], cause: 'the tag needs a path after it' };
    const bases = source.bases.filter((base) => workspace?.mayList(pattern, base) ?? true);
    if (bases.length === 0)
      return { paths: [], cause: 'it is outside the workspace, which is not trusted' };
    try {
      return this.locator.locate({ pattern, bases });
    } catch (error) {
      return { paths: [], cause: describeFailure(error) };
    }
  }

  /** The places that came before the one with the sources. What appears there will be taken instead. */
  private passedOver(
    { pattern, bases }: SourcePattern,
    name: string,
    found: Located | undefined,
  ): string[] {
    const places: string[] = [];
    for (const base of bases) {
      const { paths, folders = [] } = this.locate({ pattern, bases: [base] }, name);
      if (paths[0] && paths[0] === found?.paths[0] && existsSync(paths[0])) break;
      places.push(...paths, ...folders);
    }
    return places;
  }

  private treeOf(listings: readonly Located[]): Tree {
    const idOf = (listing: Located): string | number => {
      if (listing.paths.length <= FEW_FILES) return listing.paths.join('\0');
      if (!this.listingIds.has(listing)) this.listingIds.set(listing, this.listingCount++);
      return this.listingIds.get(listing) ?? 0;
    };
    const key = listings.map(idOf).join('\0');
    const tree =
      this.trees.get(key) ??
      new Tree([...new Set(listings.flatMap(({ paths }) => paths))], this.store);
    this.trees.delete(key);
    this.trees.set(key, tree);
    for (const oldest of this.trees.keys())
      if (this.trees.size > KEPT_TREES) this.trees.delete(oldest);
    if (tree.paths.length <= FEW_FILES || Date.now() - tree.checkedAt > TREE_LIFE_MS)
      tree.refresh();
    return tree;
  }

  private buildsOf(
    { compileCommands: named }: BuildSettings,
    headers: HeaderFinder,
    problems: SourceProblem[] = [],
  ): Builds | undefined {
    if (!named) return undefined;
    const path = isFolder(named) ? join(named, 'compile_commands.json') : named;
    try {
      return buildsIn(
        headers.fileAt(path) ?? this.store.open(path),
        (each) => headers.fileAt(each)?.text,
      );
    } catch (error) {
      problems.push({ source: undefined, path, cause: describeFailure(error) });
      return undefined;
    }
  }

  /** One C file with its headers, for an editor that has it open. */
  read(
    path: string,
    named: readonly SourcePattern[],
    settings: BuildSettings,
  ): Read & Pick<Opened, 'dependencies'> {
    const tree = this.treeOf(named.map((source) => this.locate(source, parse(path).name)));
    const headers = new HeaderFinder(this.store, tree);
    const reader = new Reader(headers, tree, settings, this.buildsOf(settings, headers));
    return { ...reader.read(this.store.open(path)), dependencies: () => headers.lookedAt };
  }

  /** The text of a file that has been read. */
  textOf(path: string): string | undefined {
    return this.store.find(path)?.text;
  }

  /** The line of an offset in a file that has been read. */
  lineAt(path: string, offset: number): number {
    const file = this.store.find(path);
    return 1 + firstIndexPast(file ? lineEndsOf(file) : [], (end) => end >= offset);
  }

  /** Reads those of the named C files that the port may have come from. */
  open(
    named: readonly NamedSource[],
    portFile: Description,
    settings: BuildSettings,
    { withArithmetic = false, isTest = false, functionNames = [] }: Wanted = {},
  ): Opened {
    const listings = named.map((source) => this.locate(source, parse(portFile.path).name));
    const tree = this.treeOf(listings);
    const problems = problemsOf(named, listings, tree);

    const isSpecific = ({ isOwn, pattern }: NamedSource, at: number): boolean =>
      (isOwn || pattern.includes('{name}')) && (listings[at]?.paths.length ?? 0) <= READ_ALL;
    const specific = new Set(
      named.flatMap((source, at) => (isSpecific(source, at) ? (listings[at]?.paths ?? []) : [])),
    );
    // A long list of plain paths is a glob that something else has expanded.
    const isSingledOut = (path: string): boolean =>
      specific.has(path) ||
      (named.length <= FEW_FILES &&
        named.some(({ pattern }) => basename(pattern) === basename(path)));
    const hasLibrary = tree.tests.size < tree.paths.length;
    // A test's expected values and mocks only look like the library's constants.
    const isOut = ({ path }: SourceFile): boolean =>
      isTest
        ? !tree.tests.has(path) && !specific.has(path)
        : hasLibrary && tree.tests.has(path) && !isSingledOut(path);
    const isFew = tree.files.length <= READ_ALL;
    const few = isFew ? tree.files.filter((file) => !isOut(file)) : [];
    const units = few.filter(({ path }) => !isHeader(path));
    const [sole, second] = units.length > 0 ? units : few;
    if (sole && !second) specific.add(sole.path);
    for (const { path } of few) if (fileKey(path) === fileKey(portFile.path)) specific.add(path);

    let known: Part[] | undefined;
    const parts = (): Part[] => (known ??= partsOf(portFile, withArithmetic));
    const likely = isFew ? few : tree.shortlist(parts(), portFile.path, isOut);
    const candidates = functionNames[0] ? tree.files.filter((file) => !isOut(file)) : [];
    const defining = [...new Set([...functionNames, ...functionNames.map(withoutVerb)])].flatMap(
      (name) => filesWithNamesake(name, portFile.path, candidates).slice(0, MOST_NAMESAKES),
    );
    // The index may be a moment old, but what is compared is read as it is now.
    const paths = new Set([...specific, ...[...likely, ...defining].map(({ path }) => path)]);
    const finder = new HeaderFinder(this.store, tree);
    const database = this.buildsOf(settings, finder, problems);
    const reader = new Reader(finder, tree, settings, database);
    const files = new Set([...paths].flatMap((path) => this.store.find(path) ?? []));
    const cFiles: Read[] = [];
    const read = (file: SourceFile): unknown =>
      cFiles.push(
        reader.read(
          file,
          cFiles.find((each) => isHeader(file.path) && each.headers.includes(file)),
        ),
      );
    [...files].sort((a, b) => Number(isHeader(a.path)) - Number(isHeader(b.path))).forEach(read);
    const headers = new Set(cFiles.flatMap((each) => each.headers));
    for (const header of headers) {
      // The index knows the named ones, and has passed them over.
      const isWanted =
        !files.has(header) &&
        !(isTest && isOut(header)) &&
        (isFew || (!tree.has(header.path) && hasAnyOf(header, parts())));
      if (isWanted) read(header);
    }

    for (const { source, builds } of cFiles) {
      const flags = [...new Set(builds.flatMap(({ unknownFlags = [] }) => unknownFlags))];
      for (const cause of [...source.problems, ...flags.map(describeUnknownFlag)])
        problems.push({ source: undefined, path: source.path, cause });
    }
    const unbuilt = [...files]
      .map(({ path }) => path)
      .filter((path) => !isHeader(path) && database?.(path).length === 0);
    if (unbuilt[0] && !tree.paths.some((path) => database?.(path)[0])) {
      const cause = 'it has no entry for any of the C sources';
      problems.push({ source: undefined, path: settings.compileCommands ?? '', cause });
    }
    const hasConstants =
      cFiles.some(
        ({ source }) => source.definitions.length > 0 || constantsOf(source).length > 0,
      ) ||
      ((isTest || !isFew) && tree.files.some((file) => scanOf(file).hasNumbers));
    return {
      cFiles: cFiles.map(({ source, headers: own }) => ({
        description: source,
        isNamed: specific.has(source.path),
        includes: new Set(own.map(({ path }) => path)),
      })),
      problems,
      missingHeaders: [...new Set(cFiles.flatMap(({ missing }) => missing))],
      project: projectOf(tree, finder, reader),
      unbuilt,
      files: [...new Set([...files, ...headers])].map(({ path }) => path),
      dependencies: () => [
        ...new Set([
          ...tree.paths,
          ...listings.flatMap(({ folders = [] }) => folders),
          ...named.flatMap((source, at) =>
            this.passedOver(source, parse(portFile.path).name, listings[at]),
          ),
          ...finder.lookedAt,
        ]),
      ],
      areEmpty: tree.files.length > 0 && problems.length === 0 && !hasConstants,
    };
  }
}

const describeUnknownFlag = (flag: string): string =>
  flag[0] === '@'
    ? `its compile command names ${flag}, which cannot be read`
    : `its compile command has ${flag}, which realbits does not understand`;

/** The weight of one feature from which a header is read: a long name that it defines, or a long number. */
const RARE_FEATURE = 2.5;

function hasAnyOf(header: SourceFile, parts: readonly Part[]): boolean {
  const { passages } = scanOf(header);
  const rare = parts.flatMap(({ features }) =>
    [...features].filter(([, weight]) => weight >= RARE_FEATURE),
  );
  return rare.some(([feature]) => passages.some((features) => features.has(feature)));
}

function problemsOf(
  named: readonly NamedSource[],
  listings: readonly Located[],
  tree: Tree,
): SourceProblem[] {
  // A file that names its own source need not follow the project's layout too.
  const mayBeAbsent = (source: NamedSource | undefined): boolean =>
    !source?.isOwn && named.some(({ isOwn }) => isOwn);
  const unmatched = named.flatMap((source, at) => {
    const cause = listings[at]?.cause;
    return cause && !mayBeAbsent(source)
      ? { source, path: source.pattern || '@c-source', cause }
      : [];
  });
  const unread = tree.failures.flatMap(({ path, cause, isAbsent }) => {
    const source = named[listings.findIndex(({ paths }) => paths.includes(path))];
    // It was looked for beside each file, and is one mistake all the same.
    const isAsWritten =
      isAbsent && source && source.bases.length > 1 && !source.pattern.includes('{name}');
    return isAbsent && mayBeAbsent(source)
      ? []
      : { source, path: isAsWritten ? source.pattern : path, cause };
  });
  return [...unmatched, ...unread];
}
