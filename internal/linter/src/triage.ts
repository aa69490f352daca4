// Most files hold nothing that any rule could report. Parsing them is enough to tell, and to count.
import { isTrivialValue } from '@realbits/compare';
import { valueOfText } from '@realbits/description';
import { parseWithAcorn, type Script } from '@realbits/port-reader/parse';
import type { Settings } from '@realbits/settings';
import { isSuspectComment, literalSuspicion, speaksToRules } from 'eslint-plugin-realbits';

export interface Counts {
  readonly literals: number;
  /** Those that are not trivial, if they were asked for. */
  readonly telling: number;
}

class Suspect extends Error {}

/** The counts of a script that parses and that no rule could report. Otherwise the rules must run. */
export function triage(
  { text, dialects }: Script,
  settings: Settings,
  countsTelling: boolean,
): Counts | undefined {
  if (speaksToRules(text)) return undefined;
  const isSuspect = literalSuspicion(text, settings);
  for (const dialect of dialects) {
    const counts = { literals: 0, telling: 0 };
    try {
      parseWithAcorn(text, dialect, {
        onNumber(raw) {
          if (isSuspect(raw)) throw new Suspect();
          counts.literals++;
          if (countsTelling && !isTrivialValue(valueOfText(raw))) counts.telling++;
        },
        onComment(_, comment) {
          if (isSuspectComment(comment)) throw new Suspect();
        },
      });
      return counts;
    } catch (error) {
      if (!(error instanceof SyntaxError)) return undefined;
    }
  }
  return undefined;
}
