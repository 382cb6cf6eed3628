import { useEffect, useState } from 'preact/hooks';
import type { Model, Project } from '../state/model';
import { Dialog } from '../ui/dialog';
import { CopyBox } from './copy-box';
import { saveCalculator, saveLabel, saveWork } from './files';
import { MAX_LINK_CHARACTERS, pageAddress, writeFragment } from './link';
import { isProject } from './load-model';
import { t } from './text';

/** Some mail and chat programs cut an address beyond this. */
const SAFE_CHARACTERS = 2000;

export function LinkDialog({ model, onClose }: { model: Model | Project; onClose: () => void }) {
  const kind = isProject(model) ? 'project' : 'model';
  const [written, setWritten] = useState<{ fragment: string | undefined }>();
  useEffect(() => void writeFragment(kind, model).then((fragment) => setWritten({ fragment })), [model]);
  const link = written?.fragment && pageAddress() + written.fragment;
  const fits = link !== undefined && link.length <= MAX_LINK_CHARACTERS;
  const isLocal = !location.protocol.startsWith('http');

  return (
    <Dialog title={t('linkTitle')} onClose={onClose}>
      {written && (
        <div class="stack">
          {!fits && (
            <p class="notice problem">
              {t(kind === 'model' ? 'tooLargeForLink' : 'projectTooLargeForLink', { most: MAX_LINK_CHARACTERS })}
            </p>
          )}
          {fits && <p>{t(kind === 'model' ? 'linkIntro' : 'projectLinkIntro')}</p>}
          {fits && <CopyBox label={t('link')} text={link} />}
          {fits && isLocal && <p class="notice">{t('localLink')}</p>}
          {fits && !isLocal && link.length > SAFE_CHARACTERS && (
            <p class="notice">{t('longLink', { count: link.length })}</p>
          )}
          {(!fits || isLocal || link.length > SAFE_CHARACTERS) && (
            <div class="button-row">
              <button type="button" class={fits ? undefined : 'primary'} onClick={() => saveWork(model)}>
                {saveLabel(model)}
              </button>
              <CalculatorButton model={model} />
            </div>
          )}
        </div>
      )}
    </Dialog>
  );
}

/** For a dialog, which hides the page's own notices. */
export function CalculatorButton({ model }: { model: Model | Project }) {
  const [saved, setSaved] = useState(true);
  return (
    <>
      <button type="button" onClick={() => void saveCalculator(model).then(setSaved)}>
        {t('saveCalculator')}
      </button>
      {!saved && (
        <p class="notice problem" role="alert">
          {t('noCalculator')}
        </p>
      )}
    </>
  );
}
