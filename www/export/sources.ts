// Where a model's inputs came from: the user's notes on them, and the files that were read.
import { encloses } from '../lib/path';
import { t as frameText } from '../locales/frame';
import type { InputEntry } from '../ui/form/context';
import { EXAMPLE_NOTE } from '../ui/origin';
import type { Findings } from './findings';
import { fullLabel } from './inputs';

/** The name of the input at a path, or of the group that holds those under it. */
export function labelAt(path: string, inputs: readonly InputEntry[]): string {
  if (/^analysis\.\w+$/.test(path)) return frameText('wholeModel');
  const [first, ...others] = inputs.filter((input) => encloses(path, input.path));
  if (!first) {
    const around = inputs.findLast((input) => encloses(input.path, path));
    return around ? fullLabel(around) : path;
  }
  const shared = first.groups.filter((group, depth) => others.every(({ groups }) => groups[depth] === group));
  return others.length > 0 && shared.length > 0 ? [...new Set(shared)].join(' › ') : fullLabel(first);
}

export const sourcesOf = ({ model, inputs }: Pick<Findings, 'model' | 'inputs'>) =>
  Object.entries(model.sources ?? {})
    .filter(([path, note]) => path !== EXAMPLE_NOTE && note.trim())
    .map(([path, note]) => ({ label: labelAt(path, inputs), note }));

/** Each imported table, with a line for its file and one for each thing that was decided in reading it. */
export const filesOf = (inputs: readonly InputEntry[]) =>
  inputs
    .filter(({ notes }, at) => notes && inputs.findIndex((other) => other.notes === notes) === at)
    .map((input) => ({ input, lines: input.notes?.() ?? [] }));
