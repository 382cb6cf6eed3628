import { useEffect, useLayoutEffect } from 'preact/hooks';
import { analyses } from '../analyses';
import { Welcome } from '../help/entrances';
import { Help } from '../help/help';
import { useStore } from '../lib/store';
import { language } from '../locales';
import { Modal } from '../sharing/modal';
import { Notices } from '../sharing/notices';
import { currentModel, redo, startWorkspace, swapPreviews, workspace } from '../state/workspace';
import { modelTitle } from '../ui/analysis';
import { analysisOf, registerAnalyses } from '../ui/analysis-registry';
import { inReadersLanguage } from '../ui/example-language';
import { adoptTerms } from '../ui/model-terms';
import { Footer } from './footer';
import { Header } from './header';
import { undoLast } from './model-actions';
import { ProjectBar } from './project-bar';
import { Workbench } from './workbench';

/** Opens every analysis on its first example, and keeps the text in the open model's currency and period. */
export function startModels(): void {
  registerAnalyses(analyses);
  workspace.subscribe(() => adoptTerms(currentModel()));
  startWorkspace(analyses.map((analysis) => analysis.examples[0].model));
  language.subscribe(() => swapPreviews(inReadersLanguage));
}

function onShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  // Text that is no part of the model keeps the browser's own undo.
  if (
    event.target instanceof Element &&
    event.target.matches('textarea:not([name]), header input, dialog input:not([name])')
  )
    return;
  // A preview's form edits a copy of the model.
  if (document.querySelector('dialog .compact')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undoLast();
}

export function App() {
  const { opened } = useStore(workspace);
  const lang = useStore(language);
  const model = currentModel();
  const analysis = analysisOf(model);
  const title = modelTitle(analysis, model) || analysis.title();

  useLayoutEffect(() => {
    document.documentElement.lang = lang;
    document.title = `${title} · Tailcap`;
  }, [lang, title]);
  useEffect(() => {
    addEventListener('keydown', onShortcut);
    return () => removeEventListener('keydown', onShortcut);
  }, []);

  return (
    <>
      <Header analysis={analysis} />
      <ProjectBar />
      <Notices />
      <Welcome />
      {/* Another model's figures must never show, or print, under this one's title and currency. */}
      <Workbench key={`${analysis.name} ${opened}`} analysis={analysis} model={model} />
      <Footer />
      <Help />
      <Modal />
    </>
  );
}
