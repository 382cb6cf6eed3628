import { useContext } from 'preact/hooks';
import { editModel } from '../../../shell/store';
import { Expanded, Warnings } from '../../../ui';
import { InputAccess } from '../../../ui/form/context';
import type { Message } from '../../../ui/model';
import { setAt, toPath } from '../../../ui/path';
import { t } from '../text/form';

const THRESHOLD = 'analysis.loss_fit.threshold';

/** The report's warnings, with a button for the threshold that the losses suggest. */
export function FitWarnings({ warnings }: { warnings: readonly Message[] }) {
  const isEditable = useContext(InputAccess)(THRESHOLD) === 'edit';
  const onPaper = useContext(Expanded);
  const remedy = ({ code, args }: Message) => {
    const threshold = args?.['threshold'];
    if (code !== 'threshold_suspected' || typeof threshold !== 'number' || !isEditable || onPaper) return null;
    return (
      <button type="button" onClick={() => editModel((model) => setAt(model, toPath(THRESHOLD), threshold))}>
        {t('setThreshold', { threshold })}
      </button>
    );
  };
  return <Warnings warnings={warnings} remedy={remedy} />;
}
