import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { copySelection, writeClipboard } from '../ui/clipboard';
import { t } from './text';

/** Text on show with a Copy button. Where copying is forbidden, it is left selected for the keyboard. */
export function CopyBox({ label, text, rows = 4 }: { label: string; text: string; rows?: number }) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'copyByHand'>();
  useLayoutEffect(() => setOutcome(undefined), [text]);

  const copy = async () => {
    box.current?.focus();
    box.current?.select();
    setOutcome((await writeClipboard(text)) || copySelection() ? 'copied' : 'copyByHand');
  };
  return (
    <div class="copy-box">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        ref={box}
        rows={rows}
        readOnly
        spellcheck={false}
        wrap={text.includes('\n') ? 'off' : 'soft'}
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="button-row">
        <button type="button" class="primary" aria-describedby={id} onClick={() => void copy()}>
          {t('copy')}
        </button>
        <span class="note" role="status">
          {outcome && t(outcome)}
        </span>
      </div>
    </div>
  );
}
