// Hands a file or a text to the reader, wherever the page runs.
import { useEffect, useMemo } from 'preact/hooks';
import { isFramed, writeClipboard } from '../ui/clipboard';
import { Dialog } from '../ui/dialog';
import { CopyBox } from './copy-box';
import { showModal } from './modal';
import { t } from './text';

/** A name that every file system takes. */
export function fileName(title: string, extension: string): string {
  const words = title.normalize('NFC').match(/[\p{L}\p{N}]+/gu) ?? ['tailcap'];
  return `${[...words.join('-').toLowerCase()].slice(0, 80).join('')}.${extension}`;
}

function download(name: string, content: Blob): boolean {
  try {
    const href = URL.createObjectURL(content);
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return true;
  } catch {
    return false;
  }
}

/** Downloads a text or a picture. Where that may be blocked, shows it to be copied. */
export function deliverFile(name: string, type: string, content: string | Blob): void {
  const file = new Blob([content], { type });
  if (!isFramed() && download(name, file)) return;
  const isPicture = typeof content !== 'string' && type.startsWith('image/');
  showModal((close) => (
    <Dialog title={name} onClose={close}>
      <div class="stack">
        <p>
          {typeof content === 'string' ? t('copyInstead', { name }) : t(isPicture ? 'pictureInstead' : 'downloadOnly')}
        </p>
        {typeof content === 'string' ? (
          <CopyBox label={t('contents')} text={content.replace(/^\uFEFF/, '')} rows={8} />
        ) : (
          isPicture && <Picture name={name} content={content} />
        )}
        <div class="button-row">
          <button type="button" onClick={() => download(name, file)}>
            {t('tryDownload')}
          </button>
        </div>
      </div>
    </Dialog>
  ));
}

function Picture({ name, content }: { name: string; content: Blob }) {
  const source = useMemo(() => URL.createObjectURL(content), [content]);
  useEffect(() => () => URL.revokeObjectURL(source), [source]);
  return <img class="picture" src={source} alt={name} />;
}

/** Copies a text and answers true, or else shows it to be copied. */
export async function deliverText(title: string, text: string): Promise<boolean> {
  if (await writeClipboard(text)) return true;
  showModal((close) => (
    <Dialog title={title} onClose={close}>
      <CopyBox label={t('contents')} text={text} rows={8} />
    </Dialog>
  ));
  return false;
}
