// Functions, then statements, then variables, and statements once more under the new names.
import type { Description, Routine } from '@realbits/description';
import { FUNCTIONS, STATEMENTS } from '../thresholds.js';
import type { CFile, FileWeights } from './files.js';
import { chooseFunctions, type Candidate } from './functions.js';
import { profileOf, profileWith, type Profile, type Renames } from './profile.js';
import { alignSteps, type Line } from './statements.js';
import { ownStepsOf, stepsOf, type Step } from './steps.js';
import { findRenames } from './variables.js';

export interface FunctionMatch {
  readonly portFile: Description;
  readonly cFile: CFile;
  readonly port: Routine;
  readonly c: Routine;
  /** Why they were matched: their names, and how many names and constants they share. */
  readonly hasSameName: boolean;
  readonly sharedCount: number;
  /** The best match of the port's function. */
  readonly isFirst: boolean;
  readonly isInRelatedFile: boolean;
  /** The two have one name, share most of what they have, or have many statements aligned. */
  readonly isSure: boolean;
  /** Stronger still, as a repair needs: they have one name, or most of each is aligned with the other. */
  readonly isSame: boolean;
  readonly renames: Renames;
  /** By the step of either side. */
  readonly steps: Map<Step, StepMatch>;
}

export interface StepMatch extends Line {
  readonly functions: FunctionMatch;
  readonly port: Step;
  readonly c: Step;
  readonly isCertain: boolean;
}

export interface Alignment {
  readonly functions: readonly FunctionMatch[];
  /** At most one for each step of the port, in its order. */
  readonly steps: readonly StepMatch[];
}

function alignFunction(
  portFile: Description,
  candidate: Candidate,
  steps: readonly Step[],
  isFirst: boolean,
  files: FileWeights,
): [FunctionMatch, StepMatch[]] {
  const { port, c, cFile, nameWeight, shared } = candidate;
  const others = stepsOf(c);
  const profiles = others.map(profileOf);
  const isMost =
    !!port.name &&
    files.isRelated(cFile) &&
    candidate.overlap >= FUNCTIONS.overlapAlone &&
    candidate.weight >= FUNCTIONS.alone;
  const areOne = isFirst && (nameWeight > 0 || isMost || (cFile.isNamed && port.name === c.name));
  let lines = alignSteps(steps.map(profileOf), profiles, areOne);
  const lined = steps.flatMap((step, at): [Profile, Profile][] => {
    const line = lines[at];
    return line && line.weight + line.context >= STATEMENTS.certain
      ? [[profileOf(step), profiles[line.partner] as Profile]]
      : [];
  });
  const renames = findRenames(lined, port, c);
  if (renames.size > 0) {
    const renamed = (step: Step): Profile =>
      profileOf(step).variables.some((name) => renames.has(name))
        ? profileWith(step, renames)
        : profileOf(step);
    lines = alignSteps(steps.map(renamed), profiles, areOne);
  }
  const isCertain = (line: Line | undefined): boolean =>
    !!line && line.weight + line.context >= STATEMENTS.certain && !line.isAmbiguous;
  const certain = lines.flatMap((line) =>
    line && isCertain(line) ? (others[line.partner] ?? []) : [],
  );
  // What a macro brings stands in every function that uses it, and says nothing of this one.
  const own = ownStepsOf(c);
  const ownCount = certain.filter((step) => own.has(step)).length;
  const isWrittenOut = ownCount >= Math.min(FUNCTIONS.sureSteps, Math.max(3, 0.8 * own.size));
  const isNamesake =
    nameWeight === FUNCTIONS.sameName ||
    (isFirst && (nameWeight > 0 || (cFile.isNamed && port.name === c.name))) ||
    (!port.name && !c.name && files.isRelated(cFile));
  const isSure = isNamesake || isWrittenOut || (areOne && 2 * ownCount >= certain.length);
  const isWhole = certain.length > FUNCTIONS.whole * Math.max(stepsOf(port).length, others.length);
  const functions: FunctionMatch = {
    portFile,
    cFile,
    port,
    c,
    isFirst,
    renames,
    hasSameName: nameWeight > 0,
    isSure,
    isSame: isNamesake || (isSure && isWhole),
    sharedCount: shared.length,
    isInRelatedFile: files.isRelated(cFile),
    steps: new Map(),
  };
  const matches = steps.flatMap((step, at) => {
    const line = lines[at];
    if (!line) return [];
    return {
      ...line,
      functions,
      port: step,
      c: others[line.partner] as Step,
      isCertain: isCertain(line),
    };
  });
  return [functions, matches];
}

const rankOf = ({ isCertain, isIdentical }: StepMatch): number =>
  2 * Number(isCertain) + Number(isIdentical);

export function alignFunctions(
  portFile: Description,
  candidates: readonly (readonly Candidate[])[],
  files: FileWeights,
): Alignment {
  const functions: FunctionMatch[] = [];
  const steps = candidates.flatMap((each) => {
    const best = new Map<Step, StepMatch>();
    chooseFunctions(each, files).forEach((candidate, at) => {
      const isOpen = (step: Step): boolean =>
        !best.get(step)?.isCertain || !best.get(step)?.isIdentical;
      const open = stepsOf(candidate.port).filter(isOpen);
      if (open.length === 0) return;
      const [match, lined] = alignFunction(portFile, candidate, open, at === 0, files);
      functions.push(match);
      for (const step of lined) {
        const rival = best.get(step.port);
        const isBetter =
          !rival ||
          rankOf(step) > rankOf(rival) ||
          (rankOf(step) === rankOf(rival) && step.weight > rival.weight + 1e-9);
        if (isBetter) best.set(step.port, step);
      }
    });
    return [...best.values()].sort((a, b) => a.port.index - b.port.index);
  });
  for (const match of steps) match.functions.steps.set(match.port, match).set(match.c, match);
  return { functions, steps };
}
