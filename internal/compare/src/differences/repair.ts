// C's tree, made of the port's own pieces.
import { isFloating, isInteger, isRounding } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { vocabularyOf } from '../align/variables.js';
import { makeTerm, termsIn, termsOf, type Term } from '../formulas/terms.js';
import { looseName } from '../names.js';

/** How C makes a whole number of this term's own value, if it does. */
export function roundingInC({ kind, operator, type, casts = [] }: Term): string | undefined {
  if (kind === 'operator' && operator === '/' && isInteger(type)) return 'trunc';
  let isFraction = isFloating(type);
  for (const cast of casts) {
    if (isFraction && (isRounding(cast) || (isInteger(cast) && cast !== 'bool')))
      return isRounding(cast) ? cast : 'trunc';
    isFraction &&= !isInteger(cast);
  }
  return undefined;
}

export const isWholeCast = (cast: string): boolean => isRounding(cast) || isInteger(cast);

/** The port's variable or constant for one of C's, if the port's function has it. */
function portNameFor(c: Term, { functions }: StepMatch): Term | undefined {
  const { variables, constants } = vocabularyOf(functions.port);
  const { source } = c;
  if (c.kind === 'number') {
    const name =
      source?.kind === 'constant' ? source.name : source?.kind === 'name' ? source.text : undefined;
    const own = name
      ? (constants.get(looseName(name)) ?? variables.get(looseName(name)))
      : undefined;
    const isSame = own?.kind !== 'constant' || Math.fround(own.value) === Math.fround(c.value ?? 0);
    return { ...c, type: undefined, casts: undefined, source: isSame ? own : undefined };
  }
  const name = [...functions.renames].find(([, other]) => other === c.operator)?.[0] ?? c.operator;
  const parameter = functions.port.parameters.find((each) => looseName(each) === name);
  const own =
    variables.get(name) ?? (parameter ? ({ kind: 'name', text: parameter } as const) : undefined);
  return own && { ...c, type: undefined, casts: undefined, source: own };
}

/** Unset if C has something for which the port has no name. */
export function inPortTerms(c: Term, wrong: Term, match: StepMatch): Term | undefined {
  const visible = (root: Term): Term[] =>
    root.isInlined ? [root] : [root, ...root.operands.flatMap(visible)];
  // The nearest piece is taken first, and each once, so that the repair moves as little as it can.
  const pieces = [...visible(wrong), ...visible(termsOf(match).port)].filter(
    ({ source }) => source,
  );
  const used = new Set<Term>();
  function translate(term: Term, like: Term | undefined): Term | undefined {
    const same = pieces.filter(({ key }) => key === term.key);
    const piece = same.find((each) => !used.has(each)) ?? same[0];
    if (piece && used.add(piece)) return piece;
    if (!term.operands[0]) return portNameFor(term, match);
    const mirror = like?.operands.length === term.operands.length ? like : undefined;
    const operands = term.operands.flatMap(
      (each, at) => translate(each, mirror?.operands[at]) ?? [],
    );
    if (operands.length < term.operands.length || (term.kind === 'input' && term.operator !== '[]'))
      return undefined;
    const rounding = roundingInC(term);
    const kept = like === wrong || like?.operator === term.operator ? (like.casts ?? []) : [];
    const casts = rounding && !kept.some(isWholeCast) ? [rounding, ...kept] : kept;
    const operator = term.operator === '>>' && term.type?.startsWith('u') ? '>>>' : term.operator;
    return makeTerm({
      kind: term.kind,
      operator,
      operands,
      casts,
      value: term.value,
      written: term.written,
    });
  }
  // A piece with a side effect must not be moved or doubled.
  const hasEffect = termsIn(wrong).some(({ operator }) => operator === '++' || operator === '--');
  return hasEffect && !sameLeaves(wrong, c) ? undefined : translate(c, wrong);
}

const leavesOf = (term: Term): string[] =>
  term.kind === 'input' || !term.operands[0] ? [term.key] : term.operands.flatMap(leavesOf);
const sameLeaves = (a: Term, b: Term): boolean => leavesOf(a).join() === leavesOf(b).join();
