// Where a condition hangs on a macro that nothing defines, each branch is a legitimate reading.
// The file is preprocessed whole for each, so that no branch can corrupt another. To keep the
// readings few, one of them takes as many unread branches as agree with each other.
import { memoize } from '@realbits/utils';
import { LIMITS } from '../limits.js';
import type { Assumptions, Choice } from './choose.js';
import { flatten, outlineOf, type Branch, type Conditional } from './outline.js';
import { preprocess, type Environment, type Reading } from './preprocess.js';
import type { SourceFile, Token } from './token.js';

/** What the branches of a conditional hold. */
interface Contents {
  /** The names that it gives a number or an arithmetic type. */
  readonly provided: readonly string[];
  /** It picks a floating type or a header, which any other name may lead to. */
  readonly reachesFar: boolean;
  readonly hasConstants: boolean;
}

const FLOATING = /^(?:float|double)$/;
const ARITHMETIC = /^(?:float|double|int|long|short|char|unsigned|u?int\d+_t)$/;
const MAX_TRIED_ALONE = 3;

const isNumeric = ({ kind, text }: Token): boolean => kind === 'number' || ARITHMETIC.test(text);
const isFloating = ({ text }: Token): boolean => FLOATING.test(text);

const contentsOf = memoize((conditional: Conditional): Contents => {
  const provided: string[] = [];
  let [reachesFar, hasConstants, headers] = [false, false, 0];
  for (const block of flatten([conditional])) {
    const { tokens } = block;
    if (block.kind === 'code') {
      const isType = tokens.some(({ text }) => text === 'typedef' || text === 'using');
      const declares = isType || tokens.some(({ text }) => /^(?:const|constexpr|enum)$/.test(text));
      reachesFar ||= isType && tokens.some(isFloating);
      hasConstants ||= tokens.some(
        (token) => isNumeric(token) || /^[A-Z]\w*[A-Z]/.test(token.text),
      );
      tokens.forEach(({ kind, text }, index) => {
        const next = tokens[index + 1]?.text;
        if (kind === 'name' && declares && next === (isType ? ';' : '=')) provided.push(text);
      });
    } else if (block.name === 'define' && tokens[0]) {
      const isAlias = tokens.length === 2 && tokens[1]?.kind === 'name';
      if (
        tokens.some(isNumeric) ||
        (isAlias && /^[A-Z]/.test(tokens[1]?.text ?? '')) ||
        tokens.some(({ text }) => text === '##')
      ) {
        provided.push(tokens[0].text);
      }
      hasConstants ||= tokens.length > 1;
      reachesFar ||= tokens.length <= 3 && tokens.some(isFloating);
    } else if (block.name === 'include' && tokens[0]?.kind === 'string') headers++;
  }
  return { provided, reachesFar: reachesFar || headers > 1, hasConstants };
});

/** As many of the choices as agree, in order. */
function combine(choices: readonly Choice[]): { assumptions: Assumptions; taken: Choice[] } {
  const assumptions = new Map<string, boolean>();
  const taken = choices.filter(({ needs }) => {
    const agrees = [...needs].every(([key, truth]) => assumptions.get(key) !== !truth);
    if (agrees) for (const [key, truth] of needs) assumptions.set(key, truth);
    return agrees;
  });
  return { assumptions, taken };
}

function isDefining({ conditional }: Choice): boolean {
  const { provided, reachesFar } = contentsOf(conditional);
  return reachesFar || provided.length > 0;
}

/** A branch that defines something changes the code of others, so those are also read without it. */
function variationsOf(taken: readonly Choice[]): Assumptions[] {
  const defining = taken.filter(isDefining);
  const others = taken.filter((choice) => !isDefining(choice));
  const isFew = defining.length > 1 && defining.length <= MAX_TRIED_ALONE;
  const sets = [taken, others, ...(isFew ? defining.map((one) => [one, ...others]) : [])];
  const byText = sets.map((set) => combine(set).assumptions).filter(({ size }) => size > 0);
  return [...new Map(byText.map((each) => [[...each].sort().join(), each])).values()];
}

/** A compiler's reading comes first. Returns the names that only unread branches define. */
export function* readingsOf(
  file: SourceFile,
  environment: Environment,
): Generator<Reading, string[]> {
  const outline = outlineOf(file);
  const settled = new Set<Branch>();
  const open = new Map<Branch, Choice>();
  let written: Set<string> | undefined;

  function matters({ conditional }: Choice, { usedMacros }: Reading): boolean {
    const { provided, reachesFar, hasConstants } = contentsOf(conditional);
    if (reachesFar || (conditional.file === file && hasConstants)) return true;
    if (provided.length === 0) return false;
    written ??= new Set(file.text.match(/\b[A-Za-z_]\w*/g));
    return provided.some((name) => usedMacros.has(name) || written?.has(name));
  }

  const queue: Assumptions[] = [new Map()];
  for (let count = 0; count < LIMITS.readings && queue.length > 0; count++) {
    const reading = preprocess(file, environment, queue.shift(), outline);
    yield reading;
    for (const choice of reading.choices) {
      const { branch, taken } = choice;
      if (taken) settled.add(branch);
      if (settled.has(branch)) open.delete(branch);
      else if (matters(choice, reading)) open.set(branch, choice);
    }
    if (queue.length > 0 || count + 1 === LIMITS.readings) continue;
    const { taken } = combine([...open.values()]);
    // Each is tried once, even if its assumptions turn out to lead elsewhere.
    for (const { branch } of taken) {
      settled.add(branch);
      open.delete(branch);
    }
    queue.push(...variationsOf(taken));
  }
  return [...open.values()].flatMap(({ conditional }) => contentsOf(conditional).provided);
}
