// Of a source and its bundled copy, only the source is run.
import { relative } from 'node:path';
import { groupBy } from '@realbits/utils';
import type { FunctionPair, PortFile } from './port-file.js';

const BUILT = /(?:^|[\\/])(?:dist|build|bundles?|umd)[\\/]|\.(?:min|bundle|umd)\.[cm]?js$/;

const isBuilt = ({ path }: PortFile): boolean => BUILT.test(relative(process.cwd(), path));
const stemOf = ({ path }: PortFile): string => path.replace(/\.\w+$/, '');
const textOf = ({ file, node }: FunctionPair): string =>
  file.sourceCode.getText(node.body).replace(/\s+/g, '');

/** The files all of whose functions another file has too, which is not built, or has the same text and comes first. */
export function copiesAmong(pairs: readonly FunctionPair[]): Set<PortFile> {
  const sure = pairs.filter(({ isSure }) => isSure);
  const rivals = groupBy(sure, ({ cFile, c }) => `${cFile.description.path} ${c.start}`);
  const isCopy = (pair: FunctionPair): boolean => {
    const all = rivals.get(`${pair.cFile.description.path} ${pair.c.start}`) ?? [];
    const isSourceOf = (other: FunctionPair): boolean =>
      isBuilt(pair.file) === isBuilt(other.file)
        ? (isBuilt(pair.file) || stemOf(pair.file) === stemOf(other.file)) &&
          all.indexOf(other) < all.indexOf(pair) &&
          textOf(other) === textOf(pair)
        : isBuilt(pair.file);
    return all.some((other) => other.file !== pair.file && isSourceOf(other));
  };
  return new Set(
    [...groupBy(sure, ({ file }) => file)]
      .filter(([, own]) => own.every(isCopy))
      .map(([file]) => file),
  );
}
