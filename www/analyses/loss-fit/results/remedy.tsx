import { useContext } from 'preact/hooks';
import { setAt, toPath } from '../../../lib/path';
import type { Message } from '../../../locales/messages';
import { editModel } from '../../../state/workspace';
import { Expanded } from '../../../ui';
import { InputAccess } from '../../../ui/form/context';
import { t } from '../text/form';

const THRESHOLD = 'analysis.loss_fit.threshold';

/** A button for the threshold that the losses suggest. */
export function Remedy({ warning: { code, args } }: { warning: Message }) {
  const isEditable = useContext(InputAccess)(THRESHOLD) === 'edit';
  const onPaper = useContext(Expanded);
  const threshold = args?.['threshold'];
  if (code !== 'threshold_suspected' || typeof threshold !== 'number' || !isEditable || onPaper) return null;
  return (
    <button type="button" onClick={() => editModel((model) => setAt(model, toPath(THRESHOLD), threshold))}>
      {t('setThreshold', { threshold })}
    </button>
  );
}
