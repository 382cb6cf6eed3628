import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../locales/frame';

interface Figure {
  label: string;
  short: string;
  margin?: string | undefined;
  firstMargin?: string | undefined;
}

/** Where the form lies under the tiles, as on a phone, this keeps one of them in view. Put it just after the tiles. */
export function KeyFigure({ figure, isFirst }: { figure: Figure | undefined; isFirst: boolean }) {
  const bar = useRef<HTMLDivElement>(null);
  const [isNeeded, setNeeded] = useState(false);

  useLayoutEffect(() => {
    const element = bar.current;
    const tiles = element?.previousElementSibling;
    if (!element || !tiles) return;
    const update = () => {
      // A phone's keyboard moves the part of the page that is seen away from the top of the window.
      const top = visualViewport?.offsetTop ?? 0;
      element.style.top = `${top}px`;
      const value = tiles.querySelector('.lead .tile-value') ?? tiles.querySelector('.tile-value');
      setNeeded(getComputedStyle(element).display !== 'none' && (value?.getBoundingClientRect().top ?? top) < top);
    };
    const listening = new AbortController();
    for (const target of [window, visualViewport])
      for (const name of ['scroll', 'resize']) target?.addEventListener(name, update, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const margin = isFirst ? figure?.firstMargin : figure?.margin;
  // A screen reader has the tiles, and is told the sentence under them at each change.
  return (
    <div class={isFirst ? 'key-figure first' : 'key-figure'} ref={bar} aria-hidden="true">
      {isNeeded && figure && (
        <p>
          <span>{figure.label}</span> <b>{figure.short}</b> {margin && <small>{margin}</small>}
          {isFirst && <span class="first-mark">{t('firstFigures')}</span>}
        </p>
      )}
    </div>
  );
}
