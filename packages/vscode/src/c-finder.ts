import { readC, roundingsOf, type Constant } from '@realbits/c-reader';
import { firstIndexPast } from '@realbits/collections';
import type { Settings } from '@realbits/settings';
import { LiteralError } from '@realbits/converter';
import { parseLiteral } from '@realbits/converter/internal';
import type { Storage } from '@realbits/explain/hover';
import type { Finder } from './finder.js';

function storageOf({ text, conversions }: Constant, settings: Settings): Storage {
  try {
    const roundings = roundingsOf(parseLiteral(text), conversions, settings.via);
    const [first] = roundings;
    if (!first) return {};
    const via = first === 'binary128' ? first : (settings.via ?? first);
    return { format: roundings.at(-1), via, storedVia: via };
  } catch (error) {
    // The hover parses it again, and decides what to say.
    if (error instanceof LiteralError) return {};
    throw error;
  }
}

export function cFinder(source: string): Finder {
  const { constants } = readC(source);
  return (offset, settings) => {
    const constant = constants[firstIndexPast(constants, ({ end }) => end > offset)];
    if (!constant || offset < constant.start) return undefined;
    const { start, end } = constant;
    const text = (source[start] === '-' ? '-' : '') + constant.text;
    return { text, start, end, storage: storageOf(constant, settings) };
  };
}
