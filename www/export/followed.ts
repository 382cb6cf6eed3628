// In a project's report or workbook, a whole bank points to the models that it follows, and does not repeat them.
import { copyPath, risksOf } from '../state/following';
import { type Model, sameData } from '../state/model';
import type { InputEntry } from '../ui/form/context';
import { t } from './text';

/** The inputs of `model`, with one line in place of each copy that is, input for input, one of the `others`. */
export function withoutRepeats(inputs: InputEntry[], model: Model, others: readonly Model[]): InputEntry[] {
  return risksOf(model).reduce((kept, risk, index) => {
    const title = risk?.follows;
    const isRepeated = title && others.some((other) => other.title === title && sameData(other.analysis, risk.model));
    if (!isRepeated) return kept;
    const path = copyPath(index);
    const isInCopy = (input: InputEntry) => input.path.startsWith(`${path}.`);
    const at = kept.findIndex(isInCopy);
    if (at < 0) return kept;
    // The risk's own fields come just before its copy.
    const groups = kept[at - 1]?.groups ?? [];
    const pointer = { path, id: path, groups, label: t('itsInputs'), text: t('asIn', { title }) };
    return kept.filter((input) => !isInCopy(input)).toSpliced(at, 0, pointer);
  }, inputs);
}
