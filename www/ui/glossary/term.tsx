import { createContext } from 'preact';
import { useContext, useEffect, useId, useRef, useState } from 'preact/hooks';
import { inLanguage } from '../../locales';
import { Expanded } from '../expanded';
import { hideFloating, showFloating } from '../floating';
import { splitAtTerms } from './find';
import type { Area, GlossaryEntry } from './entry';

/** The risk area on show, which settles what a word such as “cell” means. Without one no term is marked. */
export const TermArea = createContext<Area | undefined>(undefined);

interface ExplainedProps {
  text: string;
  /** False in a form's labels and a table's headings, where it would double the Tab stops. The glossary lists those. */
  tabStop?: boolean;
}

/** A text whose terms explain themselves on a tap, a click or Enter. */
export function Explained({ text, tabStop = true }: ExplainedProps) {
  const area = useContext(TermArea);
  if (useContext(Expanded) || !area) return <>{text}</>;
  return (
    <>
      {splitAtTerms(text, area).map(({ words, entry }) =>
        entry ? <Term key={entry.name[0]} words={words} entry={entry} tabStop={tabStop} /> : words,
      )}
    </>
  );
}

/** Its text is put in again once it is on the page, since a screen reader speaks only what changes in a live region. */
function Meaning({ entry }: { entry: GlossaryEntry }) {
  const [isSpoken, setSpoken] = useState(false);
  useEffect(() => setSpoken(true), []);
  return (
    <p class="term-meaning" role="status">
      <span key={String(isSpoken)} aria-hidden={!isSpoken}>
        <strong>{inLanguage(entry.name)}</strong> {inLanguage(entry.meaning)}
      </span>
    </p>
  );
}

function Term({ words, entry, tabStop }: { words: string; entry: GlossaryEntry; tabStop: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const element = useRef<HTMLSpanElement>(null);
  const id = useId();

  useEffect(() => {
    if (!isOpen || !element.current) return;
    showFloating(id, element.current, 'below', <Meaning entry={entry} />);
    const listening = new AbortController();
    const leave = ({ target }: Event) => target === element.current || setOpen(false);
    for (const name of ['pointerdown', 'focusin']) document.addEventListener(name, leave, { signal: listening.signal });
    return () => {
      listening.abort();
      hideFloating(id);
    };
  }, [isOpen]);

  const toggle = (event: Event) => {
    // Otherwise a label would pass the tap to its field, and Space would scroll.
    event.preventDefault();
    setOpen(!isOpen);
  };
  // A real button would not wrap with the words around it.
  return (
    <span
      ref={element}
      class="term"
      role="button"
      tabIndex={tabStop ? 0 : -1}
      aria-expanded={isOpen}
      onClick={toggle}
      onKeyDown={(event) => {
        if (event.key === 'Enter' || event.key === ' ' || (event.key === 'Escape' && isOpen)) toggle(event);
      }}
    >
      {words}
    </span>
  );
}
