// Which functions of a port file can be run beside which of the C.
import { basename } from 'node:path';
import { isHeader, type Project } from '@realbits/aligner';
import type { CSource } from '@realbits/c-reader';
import { looseName } from '@realbits/compare';
import type { Description, Routine } from '@realbits/description';
import { lastName } from '@realbits/port-reader';
import { groupBy } from '@realbits/utils';
import { realPathOf } from '@realbits/utils/files';
import type { Entry } from '../c/shim.js';
import type { Source } from '../c/units.js';
import type { Callee } from '../port/messages.js';
import { scalarOf, type Scalar } from '../values.js';
import { counterpartOf } from './counterpart.js';
import {
  bind,
  booleansIn,
  isBoolean,
  isOnlyTested,
  namesOfParameters,
  takesString,
  type Parameter,
} from './parameters.js';
import type { FunctionNode, PortFile } from './port-file.js';

export interface Counterparts {
  readonly file: PortFile;
  readonly node: FunctionNode;
  readonly ours: Routine;
  readonly theirs: Routine;
  readonly original: Description;
}

export interface Subject extends Counterparts {
  readonly parameters: readonly Parameter[];
  readonly entry: Entry;
  readonly source: Source;
  readonly callee: Callee;
}

export interface Unfit extends Counterparts {
  readonly reason: string;
  /** It is no more than a part of its callers. */
  readonly isHelper?: boolean;
}

const isMethod = ({ parent }: FunctionNode): boolean =>
  parent.type === 'MethodDefinition'
    ? !parent.static
    : parent.type === 'AssignmentExpression' &&
      parent.left.type === 'MemberExpression' &&
      lastName(parent.left.object) === 'prototype';

function likenessOf({ file, node, ours, theirs }: Subject): number {
  const names = namesOfParameters(node).map(looseName);
  const match = file.compared.comparison.alignment.functions.find(
    (each) => each.ours === ours && each.theirs === theirs,
  );
  return (
    1000 * theirs.parameters.filter((name) => names.includes(looseName(name))).length +
    Math.min(999, match?.steps.size ?? 0)
  );
}

/** A port may wrap its function in another of that name, with other conventions: `rate` for `scale`. */
function withoutRivals(all: readonly (Subject | Unfit)[]): (Subject | Unfit)[] {
  const fit = all.filter((each): each is Subject => !('reason' in each));
  const rivals = groupBy(fit, ({ original, theirs }) => `${original.path} ${theirs.start}`);
  const namesakes = groupBy(all, ({ file, ours }) => `${file.path} ${ours.name}`);
  return all.flatMap((each) => {
    // A file is asked for a function by its name, so one of that name is all that it has.
    const own = namesakes.get(`${each.file.path} ${each.ours.name}`) ?? [];
    if (each !== (own.find((other) => !('reason' in other)) ?? own[0])) return [];
    if ('reason' in each) return each;
    const hasOwnNames = likenessOf(each) >= 1000 * each.parameters.length;
    const better =
      !hasOwnNames &&
      rivals
        .get(`${each.original.path} ${each.theirs.start}`)
        ?.find((other) => likenessOf(other) > likenessOf(each));
    return better
      ? {
          ...each,
          reason: `${better.ours.name} of ${basename(better.file.path)} is closer to C's ${each.theirs.name}, whose parameters have other names`,
        }
      : each;
  });
}

export class Subjects {
  all: (Subject | Unfit)[] = [];
  private readonly entries = new Map<string, Map<string, Entry>>();
  private readonly booleans: ReadonlySet<string>;
  private entryCount = 0;

  constructor(files: readonly PortFile[]) {
    this.booleans = new Set(files.flatMap(booleansIn));
    for (const file of files)
      for (const ours of file.compared.port.routines) {
        const node = file.functions.get(ours.start);
        const found = ours.name && node && counterpartOf(file, ours);
        if (!found) continue;
        const pair = { file, node, ours, theirs: found.theirs, original: found.original };
        this.all.push(this.subjectOf(pair, found));
      }
    this.all = withoutRivals(this.all);
  }

  readonly entriesIn = (path: string): Entry[] => [...(this.entries.get(path)?.values() ?? [])];

  private entryOf(path: string, fresh: Omit<Entry, 'id'>): Entry {
    const known = this.entries.get(path) ?? new Map<string, Entry>();
    const key = JSON.stringify(fresh);
    const entry = known.get(key) ?? { ...fresh, id: this.entryCount++ };
    this.entries.set(path, known.set(key, entry));
    return entry;
  }

  private subjectOf(
    pair: Counterparts,
    { isNamed, isSure }: { isNamed: boolean; isSure: boolean },
  ): Subject | Unfit {
    const { file, node, ours, theirs, original } = pair;
    const { signature } = theirs as Required<Routine>;
    const { test } = file.config ?? {};
    const own = test?.functions?.[ours.name];
    const setting = `"test.functions.${ours.name}" in realbits.json`;
    const unfit = (reason: string, isHelper = false): Unfit => ({ ...pair, reason, isHelper });
    if (own?.skip) return unfit('the settings skip it');
    if (signature.isStatic && !isHeader(original.path) && !own?.c)
      return unfit(
        `it is static in C, and no caller reached it. To call it directly, set "c" under ${setting}`,
        true,
      );
    if (!isSure)
      return unfit(
        `it resembles ${theirs.name}, which has another name. If they are one, set "c" under ${setting}`,
        true,
      );
    const returns = scalarOf(signature.returns);
    if (!returns)
      return unfit(
        'C returns no single number. A wrapper on both sides that does can be run',
        true,
      );
    const types = signature.parameters.map(({ type, enumerators }) => scalarOf(type, enumerators));
    const other = signature.parameters[types.indexOf(undefined)];
    if (other)
      return unfit(
        `C's parameter ${other.name || '…'} is no single number. A wrapper on both sides that takes numbers can be run`,
        true,
      );
    if (isMethod(node) && (theirs.owner || !ours.owner))
      return unfit('it is a method, and needs an object', true);
    const places = bind(
      node,
      signature.parameters.map(({ name }) => name),
      isNamed,
    );
    const names = namesOfParameters(node);
    if (!places)
      return unfit(
        `its parameters (${names.join(', ')}) are not C's (${signature.parameters.map(({ name }) => name).join(', ')}). Give them C's names`,
        true,
      );
    const flag = signature.parameters.find(
      (_, at) => types[at]?.kind === 'floating' && isBoolean(file, node.params[places[at] ?? 0]),
    );
    if (flag) return unfit(`it takes a boolean where C takes the number ${flag.name}`);
    const word = places
      .map((place) => names[place] ?? '')
      .find((name) => takesString(file, node, name));
    if (word)
      return unfit(
        `its parameter ${word} is a string, and C's is a number. A wrapper that takes the number can be run`,
      );
    const project = file.compared.project as Project;
    const source = project.fileAt(original.path);
    if (!source) return unfit('its C file cannot be read');

    const text = file.sourceCode.getText(node);
    const parameters = signature.parameters.map(({ name }, at): Parameter => {
      const [type, place] = [types[at] as Scalar, places[at] as number];
      const ourName = names[place] ?? '';
      const isCounted = new RegExp(`\\b${ourName.replaceAll('$', '\\$')}\\s*[!=]==\\s*\\d`).test(
        text,
      );
      const looksLikeFlag =
        type.bits === 1 ||
        [name, ourName].some((each) => this.booleans.has(looseName(each))) ||
        isOnlyTested(theirs, name);
      const isFlag = type.kind === 'integer' && looksLikeFlag;
      return {
        name,
        type,
        place,
        isFlag: isFlag && !isCounted,
        range: own?.ranges?.[ourName] ?? own?.ranges?.[name] ?? (isFlag ? [0, 1] : undefined),
      };
    });
    const setUp = own?.setUp ?? test?.setUp;
    return {
      ...pair,
      parameters,
      entry: this.entryOf(original.path, {
        callee: signature.callee,
        parameters: types as Scalar[],
        returns,
        setUp: setUp?.c,
      }),
      source: {
        file: source,
        project,
        settings: file.settings,
        isCpp: (original as CSource).isCpp,
      },
      callee: {
        path: realPathOf(file.path),
        name: ours.name,
        owner: isMethod(node) ? ours.owner : undefined,
        setUp: setUp?.port,
      },
    };
  }
}
