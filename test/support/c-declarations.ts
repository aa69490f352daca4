// Random declarations, in Csmith's manner. Each literal is unique, and has the place it is meant for.
import { randomFrom } from './random.js';

const SCALARS = ['float', 'double', 'int', 'unsigned', 'short', 'unsigned char', 'long long'];
const BIG = ['0', '7', '-3', '0x7fffffff', '0x80000000u', '0xfffffff0u', '0x100000000'];

export function declarations(seed: number, count: number, isCpp: boolean) {
  const { below, chance, pick } = randomFrom(seed);
  const times = (most, make) => Array.from({ length: 1 + below(most) }, make);
  let serial = 0;
  const lines = [];
  /** For each literal or name, the C expression that reads what was stored for it. */
  const uses = new Map();
  /** For each table in plain order, all of its scalars. */
  const tables = new Map();

  function typeOf(depth) {
    if (depth === 0 || chance(25)) return { name: pick(SCALARS) };
    const name = `T${serial++}`;
    if (chance(40)) {
      const [element, length] = [typeOf(depth - 1), 1 + below(3)];
      lines.push(
        isCpp && chance(40)
          ? `using ${name} = std::array<${element.name}, ${length}>;`
          : `typedef ${element.name} ${name}[${length}];`,
      );
      return {
        name,
        isWrapped: lines.at(-1).startsWith('using'),
        parts: Array.from({ length }, (_, at) => ({ step: `[${at}]`, type: element })),
      };
    }
    const isUnion = chance(25);
    const parts = times(3, () => {
      const bits = !isUnion && chance(20) ? `:${1 + below(12)}` : '';
      return {
        step: `.m${serial++}`,
        bits,
        type: bits ? { name: pick(['unsigned', 'signed int']) } : typeOf(depth - 1),
      };
    });
    const members = parts.map(
      ({ step, bits, type }) =>
        `${!isUnion && chance(12) ? 'unsigned : 3; ' : ''}${type.name} ${step.slice(1)}${bits};`,
    );
    lines.push(`typedef ${isUnion ? 'union' : 'struct'} { ${members.join(' ')} } ${name};`);
    return { name, parts, isUnion };
  }

  const scalarsOf = (type, path) =>
    type.parts
      ? type.parts
          .slice(0, type.isUnion ? 1 : undefined)
          .flatMap((part) => scalarsOf(part.type, path + part.step))
      : [path];

  /** The entries for an object. Without braces of its own, it must be filled whole. */
  function entriesOf(type, path, isBraced, table) {
    if (!type.parts) {
      const isFloating = /float|double/.test(type.name);
      const literal = `${++serial}${isFloating || (!isCpp && type.name === 'int') ? `.${1 + below(9)}1` : ''}`;
      uses.set(literal, path);
      return [literal];
    }
    const { parts, isUnion, isWrapped } = type;
    if (isBraced && isWrapped) return [`{${entriesOf({ parts }, path, true, table).join(', ')}}`];
    if (isBraced && chance(20) && (!isCpp || parts[0].step[0] === '.')) {
      table.isPlain = false;
      const chosen = isUnion
        ? [pick(parts)]
        : isCpp
          ? parts.filter(() => chance(70))
          : times(3, () => pick(parts));
      return chosen.map(
        ({ step, type: inner }) => `${step} = ${valueOf(inner, path + step, table)}`,
      );
    }
    const filled = parts.slice(
      0,
      isUnion ? 1 : isBraced && chance(30) ? 1 + below(parts.length) : undefined,
    );
    return filled.flatMap(({ step, type: inner }, at) =>
      // A brace at the start would be taken for that of the object that has none.
      inner.parts && (chance(25) || (!isBraced && at === 0))
        ? entriesOf(inner, path + step, false, table)
        : valueOf(inner, path + step, table),
    );
  }

  const valueOf = (type, path, table) => {
    const text = entriesOf(type, path, true, table).join(', ');
    return type.parts ? `{${text}}` : text;
  };

  function variable() {
    const [type, name, table] = [typeOf(3), `v${serial++}`, { isPlain: true }];
    lines.push(`${type.name} ${name} = ${valueOf(type, name, table)};`);
    if (table.isPlain && type.parts) tables.set(name, scalarsOf(type, name));
  }

  function named(value, qualifier = '') {
    const name = `k${serial++}`;
    uses.set(name, qualifier + name);
    return `const double ${name} = ${value};`;
  }

  function enumeration() {
    const tag = `E${serial++}`;
    const members = times(3, (_, at) => `${tag}_${at}`);
    lines.push(`enum ${tag} { ${members.map((name) => `${name} = ${pick(BIG)}`).join(', ')} };`);
    lines.push(
      named(`${pick(members)} - 9`),
      named(`(enum ${tag})${pick(members)} - 9`),
      named(`-${pick(members)} / 2.5`),
    );
  }

  /** Few names in many scopes, so that they hide each other. */
  function scopes(depth, qualifier, visible) {
    const name = `n${serial++}`;
    const isClass = depth === 0 && chance(50);
    const [inside, prefix] = [[...visible], `${qualifier}${name}::`];
    const head = isClass ? 'static constexpr' : 'constexpr';
    lines.push(`${isClass ? 'struct' : 'namespace'} ${name} {`);
    for (const each of ['A', 'B', 'C']) {
      if (!isClass) lines.push(named(`${pick(inside)} + 0.5`, prefix));
      if (chance(50)) {
        lines.push(`${head} double ${each} = ${++serial}.0625;`);
        inside.push(each, `${name}::${each}`);
      }
      if (depth > 0 && chance(40)) inside.push(...scopes(depth - 1, prefix, inside));
    }
    lines.push(named(`${pick(inside)} * 3`, prefix).replace('const', head), '};');
    return inside.filter((each) => each.startsWith(`${name}::`));
  }

  function call() {
    const suffix = pick(['', 'f', 'l']);
    const argument = () => `${pick(['', '-'])}${below(99)}.${below(999)}`;
    const standard =
      isCpp &&
      `std::numbers::${pick('e log2e log10e pi inv_pi inv_sqrtpi ln2 ln10 sqrt2 sqrt3 inv_sqrt3 egamma phi'.split(' '))}`;
    lines.push(
      named(
        pick([
          `sqrt${suffix}(${below(999)}.${below(99)})`,
          `${pick(['fabs', 'floor', 'ceil', 'trunc', 'round'])}${suffix}(${argument()})`,
          `${pick(['fmin', 'fmax', 'copysign'])}${suffix}(${argument()}, ${argument()})`,
          `${pick(['ldexp', 'scalbn'])}${suffix}(${argument()}, ${below(200) - 100})`,
          `pow${suffix}(0.25, ${below(60) - 30})`,
          ...(standard ? [standard, `${standard}_v<float>`, `std::sqrt(${below(99)}.1f)`] : []),
        ]),
      ),
    );
  }

  lines.push(
    isCpp
      ? '#include <array>\n#include <cmath>\n#include <numbers>\nconstexpr double A = 1, B = 2, C = 3;'
      : '#include <math.h>',
  );
  for (let at = 0; at < count; at++)
    pick([
      variable,
      variable,
      variable,
      enumeration,
      call,
      ...(isCpp ? [() => scopes(2, '', ['A', 'B', 'C', '::A'])] : []),
    ])();
  return { source: `${lines.join('\n')}\n`, uses, tables };
}
