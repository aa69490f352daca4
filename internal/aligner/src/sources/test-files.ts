// A C test holds expected values, which look like a library's constants and are not.
import { basename, dirname, relative, sep } from 'node:path';
import { isWithin } from '@realbits/utils/files';

const TEST_NAME = /^(?:t_|tests?(?![a-z]))|[_.-](?:unit)?tests?\.|^unit_?tests?/i;
const TEST_FOLDER = /^(?:(?:unit_?)?tests?|testing|testsuite|__tests__)$/i;

/** Folders that all of them lie in do not count, since a checkout may lie anywhere. */
export function testFilesAmong(paths: readonly string[]): Set<string> {
  const split = paths.map((path) => path.split(sep));
  const [first = []] = split;
  const shared = first.findIndex((part, at) => split.some((each) => each[at] !== part));
  const tests = paths.filter((_, at) => {
    const parts = split[at]?.slice(shared) ?? [];
    return (
      TEST_NAME.test(parts.at(-1) ?? '') ||
      parts.slice(0, -1).some((part) => TEST_FOLDER.test(part))
    );
  });
  return new Set(tests);
}

const PORT_TEST_NAME = /(?:^|[._-])(?:tests?|spec|mocks?)[._-]|^tests?(?![a-z])/i;
const PORT_TEST_FOLDER = /^(?:tests?|specs?|mocks?|__(?:tests|mocks)__)$/i;

/** Only the folders below the project's `root` count. */
export function isTestOfPort(path: string, root: string): boolean {
  const folders = isWithin(path, root) ? relative(root, dirname(path)).split(sep) : [];
  return PORT_TEST_NAME.test(basename(path)) || folders.some((name) => PORT_TEST_FOLDER.test(name));
}
