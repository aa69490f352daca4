// The signatures of the C functions that may be run, with the types that the compiler gives them.
import type { Build } from '@realbits/aligner';
import type { CSource } from '@realbits/c-reader';
import type { Signature } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import { declaredTypesOf } from '../c/declared-types.js';
import type { Source } from '../c/invocation.js';
import type { Toolchain } from '../c/toolchain.js';
import type { FunctionPair } from '../reading/port-file.js';
import { refusalOf } from './bind.js';
import { signatureOfMacro } from './macros.js';

/** Unset if its file can no longer be read. */
export function sourceOf(
  { file: { aligned, settings }, cFile }: FunctionPair,
  entry = 0,
): Source | undefined {
  const { project } = aligned;
  const { path, isCpp } = cFile.description as CSource;
  const file = project?.fileAt(path);
  return project && file && { file, project, settings, isCpp, entry };
}

export const buildsOf = ({ file, cFile }: FunctionPair): readonly Build[] =>
  file.aligned.project?.buildsOf(cFile.description.path) ?? [];

/** A method is left out, since its class may not hold another function. */
function isWorthAsking(pair: FunctionPair): boolean {
  const { owner, signature } = pair.c;
  const types = [signature.returns, ...signature.parameters.map(({ type }) => type)];
  return (
    !owner && !refusalOf(pair) && types.every(({ kind }) => kind === 'number' || kind === 'unknown')
  );
}

export async function signaturesOf(
  toolchain: Toolchain,
  pairs: readonly FunctionPair[],
  entry = 0,
): Promise<(pair: FunctionPair) => Signature> {
  const declared = new Map<Signature, Signature | undefined>();
  const byFile = groupBy(pairs.filter(isWorthAsking), ({ cFile }) => cFile.description.path);
  await Promise.all(
    [...byFile.values()].map(async (own) => {
      const source = own[0] && sourceOf(own[0], entry);
      const functions = [...new Map(own.map(({ c, cFile }) => [c, cFile.description]))];
      // A macro that is no expression would spoil the question for all the others.
      const macros = functions.filter(([c]) => c.signature.isMacro);
      for (const group of [
        functions.filter((each) => !macros.includes(each)),
        ...macros.map((each) => [each]),
      ]) {
        const read = group.map(([c, description]) =>
          c.signature.isMacro ? signatureOfMacro(c, description) : c.signature,
        );
        const asked = source ? await declaredTypesOf(toolchain, source, read) : [];
        group.forEach(([c], at) => declared.set(c.signature, asked[at]));
      }
    }),
  );
  return ({ c }) => declared.get(c.signature) ?? c.signature;
}
