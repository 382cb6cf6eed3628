import { useContext } from 'preact/hooks';
import type { CellChoices, GroupFit, SeverityChoice } from '../../generated/types';
import { pathText, setAt } from '../../lib/path';
import { editModel } from '../../state/workspace';
import { createStore, Expanded } from '../../ui';
import { InputAccess } from '../../ui/form/context';
import { continuousFamilies, familyLabel } from '../operational/families';
import { t } from './text/form';

export const severityChoices = ['best', ...continuousFamilies, 'spliced', 'empirical'] as const;

/** What the engine takes for `external_scaling.exponent` when it is left out. */
export const USUAL_EXPONENT = 0.23;

export const severityName = (choice: SeverityChoice) => (choice === 'best' ? t('best') : familyLabel(choice));

/** The name of the cell that the form and the results have open; empty for all losses together. */
export const openGroup = createStore('');

export const groupName = (group: GroupFit) => group.name || t('cells' in group ? 'allLosses' : 'noCell');

/** Lets a result change one of a group's choices. `set` is absent where the reader may not. */
export function useChoice<Key extends keyof CellChoices>(group: GroupFit, isCell: boolean, key: Key) {
  const path = ['analysis', 'loss_fit', ...(isCell ? ['cells', group.name] : []), key];
  const isEditable = useContext(InputAccess)(pathText(path)) === 'edit';
  const onPaper = useContext(Expanded);
  const set = (value: CellChoices[Key], isTyping = false) =>
    editModel((model) => setAt(model, path, value), isTyping ? pathText(path) : undefined);
  return { path, set: isEditable && !onPaper ? set : undefined };
}
