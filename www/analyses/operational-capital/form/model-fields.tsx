import type { Lda } from '../../../generated/types';
import { sameData } from '../../../state/model';
import { currentHistory, currentModel, openModel, selectAnalysis } from '../../../state/workspace';
import { EditButton, Group, useBinding, useInput } from '../../../ui';
import { isComparable } from '../../operational/comparable';
import { cellName } from '../../operational/families';
import { t } from '../text/form';

const MAX_NAMES = 4;

/** The loss distribution model beside the rules. It is edited on its own page. */
export function ModelFields() {
  const binding = useBinding<Lda | null | undefined>('lda');
  if (binding.value) return <HeldModel lda={binding.value} />;
  const open = currentHistory('lda').present;
  if (!isComparable(open)) return null;
  return (
    <div class="group">
      <EditButton path="lda" change={() => open.analysis['lda']}>
        + {t('addModel')}
      </EditButton>
    </div>
  );
}

function HeldModel({ lda }: { lda: Lda }) {
  const binding = useBinding<Lda>('lda');
  const names = lda.cells.slice(0, MAX_NAMES).map(cellName).join(', ') + (lda.cells.length > MAX_NAMES ? '…' : '');
  const text = t('modelCells', { count: lda.cells.length, names });
  const { id, message } = useInput(binding, { label: t('model'), text });
  if (binding.access === 'hidden') return null;

  const edit = () => {
    if (sameData(currentHistory('lda').present.analysis, { lda })) selectAnalysis('lda');
    else openModel({ ...currentModel(), title: t('model'), analysis: { lda } });
  };
  return (
    <Group label={t('model')}>
      <p id={id} tabIndex={-1} class={message ? 'field-note problem' : 'field-note'}>
        {message ?? `${text} ${t('modelHint')}`}
      </p>
      {binding.access === 'edit' && (
        <div class="button-row">
          <button type="button" class="quiet" onClick={edit}>
            {t('openModel')} →
          </button>
          <EditButton path="lda" change={() => undefined}>
            {t('removeModel')}
          </EditButton>
        </div>
      )}
    </Group>
  );
}
