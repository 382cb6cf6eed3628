import { render } from 'preact';
import type { Engine } from './engine';
import { startPrinting } from './export/report/printing';
import { createPageEngine, startHosting } from './hosting';
import { loadCatalogue } from './locales';
import { linkKind } from './sharing/link';
import { restoreWork } from './sharing/restore';
import { startOpening } from './sharing/start';
import { App, startModels } from './shell/app';
import { followProject } from './shell/project-pages';
import { startRouting } from './shell/route';
import { provideEngine } from './state/engine';
import { startTheme } from './state/theme';
import { loadOrAsk } from './ui/not-loaded';
import './shell/later-styles';
import './ui/styles/index.css';
import './sharing/sharing.css';
import './embed/embed.css';
import './export/export.css';
import './export/report/paper.css';

declare global {
  interface Window {
    tailcap: Pick<Engine, 'run'>;
  }
}

const engine = createPageEngine();
provideEngine(engine);
window.tailcap = { run: engine.run };
startHosting(engine);
startTheme();
void start(document.getElementById('app') ?? document.body);

/** Nothing is drawn until the model is known, so that an example's figures never stand in for a link's. */
async function start(root: HTMLElement): Promise<void> {
  // Fetched beside the analysis. Only one of the two at a time may offer to try again.
  const early = loadCatalogue().catch(() => undefined);
  await startModels(root);
  await early;
  await loadOrAsk(root, loadCatalogue);
  if (linkKind(location.hash) === 'embed')
    return (await loadOrAsk(root, () => import('./embed/page'))).startEmbed(root);
  await restoreWork();
  startRouting();
  await startOpening();
  await followProject();
  startPrinting();
  render(<App />, root);
}
