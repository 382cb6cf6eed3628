// A phone's number keyboard has no minus and no letters, so these keys stand over the field that has the focus.
import { inLanguage, type Kind } from '../../locales';
import { t } from '../../locales/frame';
import { showFloating } from '../floating';

const MULTIPLES = [
  { name: 'thousands', suffix: ['k', 'k'] },
  { name: 'millions', suffix: ['m', 'mln'] },
  { name: 'billions', suffix: ['bn', 'mld'] },
] as const;

const KINDS_WITH_MULTIPLES: readonly Kind[] = ['money', 'number', 'integer'];

export const withOtherSign = (text: string) =>
  /^\s*[-−]/.test(text) ? text.replace(/^\s*[-−]/, '') : `-${text.trim()}`;

/** Replaces the multiple that the text ends in. The same one again takes it off. */
export function withMultiple(text: string, suffix: string): string {
  const digits = text.replace(/[\sa-z]*$/i, '');
  return text.slice(digits.length).trim() === suffix ? digits : digits + suffix;
}

function NumberKeys({ input, kind }: { input: HTMLInputElement; kind: Kind }) {
  const write = (text: string) => {
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const bringFullKeyboard = () => {
    // A phone chooses its keyboard when the focus arrives.
    input.blur();
    input.inputMode = 'text';
    input.focus();
    input.addEventListener('blur', () => (input.inputMode = 'decimal'), { once: true });
  };
  const key = (face: string, name: string, onClick: () => void) => (
    <button key={face} type="button" tabIndex={-1} aria-label={`${face}: ${name}`} onClick={onClick}>
      {face}
    </button>
  );
  return (
    // The field keeps the focus, and so the keyboard.
    <div
      class="number-keys"
      role="toolbar"
      aria-label={t('numberKeys')}
      onMouseDown={(event) => event.preventDefault()}
    >
      {key('±', t('changeSign'), () => write(withOtherSign(input.value)))}
      {KINDS_WITH_MULTIPLES.includes(kind) &&
        MULTIPLES.map(({ name, suffix }) =>
          key(inLanguage(suffix), t(name), () => write(withMultiple(input.value, inLanguage(suffix)))),
        )}
      {key('abc', t('fullKeyboard'), bringFullKeyboard)}
    </div>
  );
}

export function showNumberKeys(owner: string, input: HTMLInputElement, kind: Kind): void {
  if (input.readOnly || input.inputMode !== 'decimal' || !matchMedia('(pointer: coarse)').matches) return;
  showFloating(owner, input, 'above-end', <NumberKeys input={input} kind={kind} />);
}
