import type { Lda } from '../../../generated/types';
import { pathText, setAt } from '../../../lib/path';
import { sameData } from '../../../state/model';
import { modelsOf, selectMatching } from '../../../state/project';
import { EditButton, Group, type Model, useBinding, useInput } from '../../../ui';
import { analysisNamed, titleOf } from '../../../ui/analysis-registry';
import { useModelEdit } from '../../../ui/form/context';
import { carry, handOver } from '../../../ui/hand-over';
import { derivedFrom, isFromExample, isUnrenamedExample, needsOf } from '../../../ui/origin';
import { isComparable } from '../../operational/comparable';
import { cellName } from '../../operational/families';
import { t } from '../text/form';

const MAX_NAMES = 4;

/** The loss distribution model beside the rules. It is edited on its own page. */
export function ModelFields() {
  const binding = useBinding<Lda | null | undefined>('lda');
  const { model, edit, steps } = useModelEdit('lda');
  if (binding.value) return <HeldModel lda={binding.value} />;
  if (binding.access !== 'edit') return null;
  const own = modelsOf('lda').filter((other) => isComparable(other) && needsOf(other).length === 0);
  const example = isUnrenamedExample(model) && own.length === 0 && analysisNamed('lda')?.examples[0].model;
  const offered = example ? [example] : own;
  const add = (source: Model) =>
    edit((current) => {
      const next = carry(source, '', setAt(current, steps, source.analysis['lda']), pathText(steps.slice(2)));
      return isFromExample(current) ? next : derivedFrom(source, next);
    });
  if (offered.length === 0) return null;
  return (
    <div class="group">
      {offered.map((source, index) => (
        <button key={index} type="button" class="quiet" onClick={() => add(source)}>
          + {t('addModel', { title: titleOf(source) })}
        </button>
      ))}
    </div>
  );
}

function HeldModel({ lda }: { lda: Lda }) {
  const binding = useBinding<Lda>('lda');
  const { model, steps } = useModelEdit('lda');
  const names = lda.cells.slice(0, MAX_NAMES).map(cellName).join(', ') + (lda.cells.length > MAX_NAMES ? '…' : '');
  const text = t('modelCells', { count: lda.cells.length, names });
  const { id, message } = useInput(binding, { label: t('model'), text });
  if (binding.access === 'hidden') return null;

  const edit = () => {
    if (selectMatching((other) => sameData(other.analysis, { lda }))) return;
    handOver(model, {
      title: `${titleOf(model)}: ${t('model')}`,
      analysis: { lda },
      carried: { [pathText(steps.slice(2))]: '' },
    });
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
