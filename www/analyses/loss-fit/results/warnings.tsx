import { useContext } from 'preact/hooks';
import { setAt, toPath } from '../../../lib/path';
import type { Message } from '../../../locales/messages';
import { editModel } from '../../../state/workspace';
import { Expanded, Warnings } from '../../../ui';
import { InputAccess } from '../../../ui/form/context';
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
