// Differences that matter only for some values, or that may be meant. They never fail a check.
import {
  isFloating,
  isInteger,
  numberType,
  resultType,
  type Statement,
} from '@realbits/description';
import type { FunctionMatch, StepMatch } from '../align/alignment.js';
import { stepsOf, type Step } from '../align/steps.js';
import { vocabularyOf } from '../align/variables.js';
import { nameOf } from '../formulas/flow.js';
import { termsOf, type Terms } from '../formulas/terms.js';
import type { Floats } from '../values/bits.js';
import { formulasIn, operandPairs, mismatchesIn } from './conversions.js';
import { isWholeCast, roundingInC } from './repair.js';

export type NoteKind =
  'noWrap' | 'signedness' | 'floorForCast' | 'roundedLater' | 'unroundedFloat' | 'missingStatement';

export interface Note {
  readonly kind: NoteKind;
  /** For a missing statement, the step that it would follow. */
  readonly match: StepMatch;
  readonly c: Step;
}

const pairsIn = (terms: Terms): Terms[] =>
  terms.port.isInlined || terms.c.isInlined
    ? []
    : [terms, ...(terms.port.kind === 'input' ? [] : operandPairs(terms).flatMap(pairsIn))];

function kindAt({ port, c }: Terms, mayBeStored: boolean, floats: Floats): NoteKind | undefined {
  const casts = port.casts ?? [];
  const { bits } = numberType(resultType(c));
  const isComputed = c.kind === 'operator' && /^(?:[-+*/]|<<)$/.test(c.operator);
  if (casts.includes('floor') && roundingInC(c) === 'trunc' && !c.type?.startsWith('u'))
    return 'floorForCast';
  if (c.operator === '>>' && c.type === (port.operator === '>>' ? 'uint32_t' : 'int32_t'))
    return 'signedness';
  if (!isComputed || mayBeStored) return undefined;
  if (isInteger(c.type) && (bits === 8 || bits === 16) && !casts.some(isWholeCast)) return 'noWrap';
  const isFloatStep = isFloating(c.type) && resultType(c) === 'float';
  return isFloatStep && floats === 'float' && !casts.includes('float')
    ? 'unroundedFloat'
    : undefined;
}

function rangeNotes(match: StepMatch, floats: Floats): Note[] {
  const { target } = match.port;
  const isElement =
    target?.kind === 'operator' && target.operator === '[]' && target.type !== 'double';
  const kinds = formulasIn(termsOf(match)).flatMap((formula) =>
    pairsIn(formula).flatMap(
      (terms) => kindAt(terms, isElement && terms === formula, floats) ?? [],
    ),
  );
  const sites = formulasIn(termsOf(match)).flatMap((formula) => mismatchesIn(formula, match));
  if (sites.some(({ kind, isRounded }) => isRounded && kind === 'integerDivision'))
    kinds.push('roundedLater');
  return [...new Set(kinds)].map((kind) => ({ kind, match, c: match.c }));
}

/** A missing step is only noted if the port has at least this share of C's steps. */
const LINED_UP = 0.75;

/** C's steps between two that follow one another in the port. */
function missingIn(functions: FunctionMatch): Note[] {
  const { steps, port, c } = functions;
  const all = stepsOf(c);
  if (!functions.isFirst || !c.name || steps.size / 2 < LINED_UP * all.length) return [];
  const { variables } = vocabularyOf(port);
  let last: StepMatch | undefined;
  const noted = new Set<Statement>();
  return all.flatMap((step) => {
    last = steps.get(step) ?? last;
    // One statement may be several steps.
    if (!last || steps.has(step) || noted.has(step.statement)) return [];
    const next = stepsOf(port)[last.port.index + 1];
    // A store to a variable that the port lacks is most likely a temporary of C's.
    const isTemporary =
      step.target?.kind === 'name' &&
      !step.target.owner &&
      !variables.has(nameOf(step.target) ?? '');
    if ((next && !steps.has(next)) || isTemporary) return [];
    noted.add(step.statement);
    return { kind: 'missingStatement', match: last, c: step };
  });
}

export function notesOn(functions: FunctionMatch, floats: Floats): Note[] {
  const certain = [...new Set(functions.steps.values())].filter(({ isCertain }) => isCertain);
  const notes = certain.flatMap((match) => rangeNotes(match, floats));
  // Doubles for floats are one decision, so a function has one note of it.
  const first = notes.find(({ kind }) => kind === 'unroundedFloat');
  return [
    ...notes.filter((note) => note.kind !== 'unroundedFloat' || note === first),
    ...missingIn(functions),
  ];
}
