import { useRef, useState } from 'preact/hooks';
import { t } from '../../locales/frame';
import { copySelection, writeClipboard } from '../clipboard';

/** Every digit of a headline. It shows on hover or focus; a screen reader and paper always have it. */
export function FullFigure({ label, figure, margin }: { label: string; figure: string; margin: string | undefined }) {
  const digits = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);
  const copy = async () => {
    // Where copying is forbidden, the figure is left selected for the keyboard.
    if (digits.current) getSelection()?.selectAllChildren(digits.current);
    // A spreadsheet reads neither the true minus nor the unbreakable space.
    setCopied((await writeClipboard(figure.replaceAll('−', '-').replaceAll('\u00a0', ' '))) || copySelection());
  };
  return (
    <span class="tile-full">
      <b ref={digits}>{figure}</b>
      {margin && <small> {margin}</small>}
      <button
        type="button"
        class="quiet"
        aria-label={`${label}, ${figure}: ${t(copied ? 'copied' : 'copy')}`}
        onClick={() => void copy()}
        onBlur={() => setCopied(false)}
        onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
      >
        {t(copied ? 'copied' : 'copy')}
      </button>
    </span>
  );
}
