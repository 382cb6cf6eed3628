import { type ComponentChildren, createContext } from 'preact';
import { useContext, useId, useState } from 'preact/hooks';
import { Expanded } from '../expanded';

export interface Tab {
  id: string;
  label: string;
  content: ComponentChildren;
}

/** A tab that the frame adds to an analysis's own. It computes for itself, so it is expanded only if it is open. */
export const FrameTab = createContext<Tab | undefined>(undefined);

export const WORKING_TAB = 'working';

interface TabsProps {
  label: string;
  /** A falsy entry is left out, so `condition && tab` works. */
  tabs: readonly (Tab | false | null | undefined)[];
  /** Give both to choose the tab from outside. */
  selected?: string;
  onSelect?: (id: string) => void;
}

export function Tabs({ label, tabs: entries, selected, onSelect }: TabsProps) {
  const added = useContext(FrameTab);
  const tabs = entries.filter((tab) => !!tab);
  if (added) tabs.splice(tabs.at(-1)?.id === WORKING_TAB && tabs.length > 1 ? -1 : tabs.length, 0, added);
  const [own, setOwn] = useState<string>();
  const prefix = useId();
  const current = tabs.find((tab) => tab.id === (selected ?? own)) ?? tabs[0];
  const select = onSelect ?? setOwn;

  const expanded = useContext(Expanded);
  if (!current) return null;

  const onKeyDown = (event: KeyboardEvent) => {
    const at = tabs.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : tabs.at(to);
    if (!next) return;
    event.preventDefault();
    select(next.id);
    document.getElementById(`${prefix}-${next.id}`)?.focus();
  };

  return (
    <div class="tabs">
      <div role="tablist" aria-label={label} hidden={expanded} onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab.id}
            type="button"
            role="tab"
            id={`${prefix}-${tab.id}`}
            aria-selected={tab === current}
            aria-controls={`${prefix}-panel`}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => select(tab.id)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      {/* The open panel keeps its place in the tree, and so its state, while the others come and go. */}
      {tabs
        .filter((tab) => tab === current || (expanded && tab !== added))
        .map((tab) => (
          <div
            key={tab.id}
            class="panel"
            {...(!expanded && {
              role: 'tabpanel',
              id: `${prefix}-panel`,
              'aria-labelledby': `${prefix}-${tab.id}`,
              tabIndex: 0,
            })}
          >
            {expanded && <h2>{tab.label}</h2>}
            <FrameTab.Provider value={undefined}>{tab.content}</FrameTab.Provider>
          </div>
        ))}
    </div>
  );
}
