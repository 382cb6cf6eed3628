import { selectAnalysis, workspace } from '../state/workspace';

/** Keeps `#<analysis name>` and the analysis on show in step. Any other fragment is left alone. */
export function startRouting(): void {
  const follow = () => selectAnalysis(location.hash.slice(1));
  follow();
  const first = workspace.get().current;
  addEventListener('hashchange', () => (location.hash ? follow() : selectAnalysis(first)));

  let shown = first;
  workspace.subscribe(({ current }) => {
    if (current === shown) return;
    shown = current;
    scrollTo(0, 0);
    try {
      if ((location.hash.slice(1) || first) !== current) history.pushState(null, '', `#${current}`);
    } catch {
      // A sandboxed frame may not touch its history.
    }
  });
}
