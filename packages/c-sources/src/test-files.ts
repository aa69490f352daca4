// A C test holds expected values, which look like a library's constants and are not.
import { sep } from 'node:path';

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
  return new Set(tests.length < paths.length ? tests : []);
}

/** A ported test may well have come from one. */
export const isTestOfPort = (path: string): boolean =>
  /(?:^|[\\/._-])(?:tests?|spec)[._-][^\\/]*$|[\\/](?:tests?|__tests__)[\\/][^\\/]*$/i.test(path);
