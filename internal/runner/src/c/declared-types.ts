// Asks the compiler for the types of a function, since only it has seen every header and macro.
// After the function comes one with the same parameters, which leaves their types in the object file:
//
//   static void realbits_types_0(real x) { static const char tag[] = { MARK…, 0, TYPE(f(x)), TYPE(x) }; }
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CType, Signature } from '@realbits/description';
import type { Wrapper } from '../insertions.js';
import { scalarOf, type Scalar } from '../model/scalar.js';
import { inclusionOf, invocationOf, preprocessedInput, type Source } from './invocation.js';
import { withNarrowLong } from './rewrite.js';
import { typeNameOf } from './thunks.js';
import type { Toolchain } from './toolchain.js';

const MARK = 'realbits types:';
const INTEGER_TYPES = ['char', 'short', 'int', 'long', 'long long'];

/** From the letter of a class of types, and the size in bytes. */
function nameOf(letter: string, size: number): string | undefined {
  if (letter === 'f') return { 4: 'float', 8: 'double' }[size] ?? 'long double';
  return { b: 'bool', s: `int${8 * size}_t`, u: `uint${8 * size}_t` }[letter];
}

/** `REALBITS_TYPE(x)` gives two bytes: the letter and the size, or zeros for what is no number. */
function preludeOf(isCpp: boolean): string {
  const letters = [
    [isCpp ? 'bool' : '_Bool', "'b'"],
    ['char', "((char)-1 < 0 ? 's' : 'u')"],
    ...INTEGER_TYPES.flatMap((name) => [
      [`signed ${name}`, "'s'"],
      [`unsigned ${name}`, "'u'"],
    ]),
    ...['float', 'double', 'long double'].map((name) => [name, "'f'"]),
  ];
  const typedefs = letters.map(([type], at) => `typedef ${type} realbits_type${at};\n`);
  const sum = (termOf: (at: number) => string): string =>
    letters.map((_, at) => `REALBITS_IS(x, realbits_type${at}) * ${termOf(at)}`).join(' + ');
  const is = isCpp
    ? `template <class A, class B> struct realbits_same { enum { holds = 0 }; };
template <class A> struct realbits_same<A, A> { enum { holds = 1 }; };
#define REALBITS_IS(x, T) realbits_same<const volatile __typeof__(x), const volatile T>::holds`
    : '#define REALBITS_IS(x, T) __builtin_types_compatible_p(__typeof__(x), T)';
  return `${typedefs.join('')}${is}\n#define REALBITS_TYPE(x) ${sum((at) => letters[at]?.[1] ?? '')}, ${sum((at) => `sizeof(realbits_type${at})`)}\n`;
}

function questionOf(text: string, signature: Signature, id: number): Wrapper[] {
  const { callee, parameters, parameterList, body, isMacro } = signature;
  const names = parameters.map(({ name }) => name);
  // A macro is asked about at the end of its file, with the types that were chosen for it.
  const declared = (isMacro ? parameters : []).map(
    ({ name, type }) =>
      `${typeNameOf(scalarOf(type.kind === 'number' ? type.name : 'double') as Scalar, false)} ${name}`,
  );
  const list = isMacro
    ? `(${declared.join(', ') || 'void'})`
    : parameterList && text.slice(...parameterList);
  const end = isMacro ? text.length : body?.[1];
  // A directive among the parameters cannot be copied without its partners.
  if (!list || !end || list.includes('#') || names.includes('')) return [];
  const bytes = [
    ...Array.from(`${MARK}${id}:`, (letter) => `'${letter}'`),
    ...[`${isMacro ? callee : `(${callee})`}(${names.join(', ')})`, ...names].map(
      (each) => `REALBITS_TYPE(${each})`,
    ),
  ];
  const tag = `static const char realbits_tag[] __attribute__((used)) = {${bytes.join(', ')}};`;
  return [
    {
      range: [end, end],
      before: `${isMacro ? '\n' : ' '}__attribute__((used)) static void realbits_types_${id}${list} { ${tag} }`,
    },
  ];
}

function answerIn(object: Buffer, signature: Signature, id: number): Signature {
  const mark = `${MARK}${id}:`;
  const start = object.indexOf(mark);
  if (start < 0) return signature;
  const typeAt = (index: number, read: CType): CType => {
    const at = start + mark.length + 2 * index;
    const name = nameOf(object.toString('latin1', at, at + 1), object[at + 1] ?? 0);
    // The compiler sees an enum as some integer, and the reader knows its values.
    return !name || (read.kind === 'number' && read.enumerators) ? read : { kind: 'number', name };
  };
  return {
    ...signature,
    returns: typeAt(0, signature.returns),
    parameters: signature.parameters.map(({ name, type }, at) => ({
      name,
      type: typeAt(at + 1, type),
    })),
  };
}

/** The signatures of functions of one file, with the compiler's types. Where it gives none, the reader's stay. */
export async function declaredTypesOf(
  toolchain: Toolchain,
  source: Source,
  signatures: readonly Signature[],
): Promise<readonly Signature[]> {
  const { text } = source.file;
  const questions = signatures.flatMap((signature, id) => questionOf(text, signature, id));
  if (questions.length === 0) return signatures;
  const { compiler } = toolchain;
  const invocation = invocationOf(toolchain, source, questions);
  const { isCpp, following, readingFlags, languageFlags } = invocation;
  const path = join(invocation.folder, 'types.o');
  const input = Buffer.from(preludeOf(isCpp) + inclusionOf(invocation));
  const flags = ['-w', '-pipe', '-c', '-o', path];
  const { isOk } = following.hasNarrowLong
    ? await compiler.compile(
        [...flags, ...languageFlags, ...preprocessedInput(isCpp)],
        Buffer.from(
          withNarrowLong((await compiler.compile(['-E', ...readingFlags], input)).output),
          'latin1',
        ),
      )
    : await compiler.compile([...flags, ...readingFlags], input);
  if (!isOk) {
    const repaired = !source.repair && (await toolchain.repairs.of(toolchain, source));
    return repaired ? declaredTypesOf(toolchain, repaired, signatures) : signatures;
  }
  const object = readFileSync(path);
  return signatures.map((signature, id) => answerIn(object, signature, id));
}
