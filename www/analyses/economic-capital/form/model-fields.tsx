import { useContext } from 'preact/hooks';
import { encloses, getAt, toPath } from '../../../lib/path';
import { copyPath, hasOwnTitle, type Risk } from '../../../state/following';
import { keptEntries, selectModel } from '../../../state/workspace';
import { Expanded, Group, useBinding, useInput, useOffersNextSteps } from '../../../ui';
import { analysisNamed, listingNamed, titleOf } from '../../../ui/analysis-registry';
import { type Access, InputAccess, useModelEdit } from '../../../ui/form/context';
import { followedBy, giveOwnTitle, modelOf, putInProject } from '../project-models';
import { nameOf } from '../risks';
import { t } from '../text/form';

interface ModelFieldsProps {
  risk: Risk;
  index: number;
  /** Of the analysis that the risk holds a copy of. */
  name: string;
}

/** On the page a model is changed where it lives. A report and an embed have only the copy, and show its inputs. */
export function ModelFields(props: ModelFieldsProps) {
  return useContext(Expanded) ? <CopyInputs {...props} /> : <Standing {...props} />;
}

/** Whether the risk follows a model, what is wrong with that, and the way there. */
function Standing({ risk, index, name }: ModelFieldsProps) {
  const source = followedBy(risk);
  const title = source ? titleOf(modelOf(source)) : nameOf(risk, index);
  const { id, message } = useInput(useBinding(['model', name]), { label: title });
  const offersNextSteps = useOffersNextSteps();
  const analysis = listingNamed(name)?.title() ?? name;
  return (
    <div class="followed" id={id} tabIndex={-1}>
      {message && (
        <p class="notice problem">
          {t('refused', { title })} {message}
        </p>
      )}
      {offersNextSteps && source && (
        <>
          {!hasOwnTitle(source, keptEntries()) && (
            <p class="notice">
              {t('needsOwnTitle')}
              <button type="button" onClick={() => giveOwnTitle(source)}>
                {t('giveTitle')}
              </button>
            </p>
          )}
          <p class="note">{t('follows', { analysis })}</p>
          <button type="button" class="quiet" onClick={() => selectModel(source.id)}>
            {t('openModel', { title })}
          </button>
        </>
      )}
      {offersNextSteps && !source && (
        <>
          <p class="note">{risk.follows ? t('modelGone', { title: risk.follows }) : t('followsNothing')}</p>
          <button type="button" class="quiet" onClick={() => void putInProject(index)}>
            {t('putInProject')}
          </button>
        </>
      )}
    </div>
  );
}

/** A model's inputs that the bank replaces or does not use. */
const REPLACED = ['levels', 'level', 'methods', 'appetite', 'without'];

function CopyInputs({ risk, index, name }: ModelFieldsProps) {
  const { model } = useModelEdit('');
  const outer = useContext(InputAccess);
  const analysis = analysisNamed(name);
  if (!analysis) return null;
  const access = (path: string): Access => {
    if (REPLACED.some((key) => encloses(`${copyPath(index)}.${name}.${key}`, path))) return 'hidden';
    // Only single figures may change: an import would take the copy for the whole of a model file.
    const isWhole = typeof getAt(model, toPath(path)) === 'object';
    return outer(path) === 'edit' && isWhole ? 'locked' : outer(path);
  };
  return (
    <Group label={analysis.title()} path={['model', name]}>
      <InputAccess.Provider value={access}>
        <analysis.Form input={risk.model?.[name]} />
      </InputAccess.Provider>
    </Group>
  );
}
