// The page as a wiki's frame shows it. It keeps nothing: every reader starts from the author's model.
import { render } from 'preact';
import { ExportDialog } from '../export/export-dialog';
import { t as exportText } from '../export/text';
import { useStore } from '../lib/store';
import { chooseLanguage } from '../locales';
import { t as frameText } from '../locales/frame';
import { language, languages } from '../locales/language';
import { LinkError, readFragment } from '../sharing/link';
import { LinkDialog } from '../sharing/link-dialog';
import { loadModel, NotFetched, reasonFor, Refusal } from '../sharing/load-model';
import { Modal, showModal } from '../sharing/modal';
import { builtInJson } from '../sharing/start';
import { analysisName, type Model } from '../state/model';
import { isDark } from '../state/theme';
import { currentModel, editModel, openModel, workspace } from '../state/workspace';
import { titleOf } from '../ui/analysis-registry';
import { SIZE_TERMS } from '../ui/form/size-terms';
import { CompactView } from './compact-view';
import { type EmbedSettings, HEIGHT_MESSAGE } from './settings';
import { t } from './text';

/** A wiki may load its own scripts, and so its listener, well after the frame. */
const REPEAT_AFTER_MS = [1000, 3000, 10_000];

/** Draws the compact view that the address asks for. */
export async function startEmbed(root: HTMLElement): Promise<void> {
  addEventListener('hashchange', () => location.reload());
  reportHeight(root);
  try {
    const settings = readSettings(await readFragment(location.hash));
    await applyLook(settings);
    const json = settings.model ? JSON.stringify(settings.model) : builtInJson();
    if (!json) throw new Refusal(() => t('noModel'));
    const model = await loadModel(json);
    openModel(model);
    document.title = titleOf(model);
    render(<EmbedPage original={currentModel()} settings={settings} />, root);
  } catch (error) {
    render(
      <main class="compact">
        <h1 class="compact-title">{t('refused')}</h1>
        <p class="notice problem" role="alert">
          {reasonFor(error)}
          {error instanceof NotFetched && (
            <button type="button" onClick={() => location.reload()}>
              {frameText('tryAgain')}
            </button>
          )}
        </p>
      </main>,
      root,
    );
  }
  document.documentElement.lang = language.get();
}

function readSettings(json: string): EmbedSettings {
  try {
    const settings = JSON.parse(json) as EmbedSettings;
    const { editable, caption, size_terms: terms } = settings;
    const areKnown = terms && SIZE_TERMS.includes(terms.by) && typeof terms.one_in === 'number';
    return {
      ...settings,
      editable: editable.map(String),
      caption: typeof caption === 'string' ? caption : undefined,
      size_terms: areKnown ? terms : undefined,
    };
  } catch {
    throw new LinkError('damaged');
  }
}

async function applyLook({ language: chosen, theme = 'light' }: EmbedSettings): Promise<void> {
  if (chosen && languages.includes(chosen)) await chooseLanguage(chosen);
  if (theme === 'system') return;
  const fix = () => (document.documentElement.dataset['theme'] = theme === 'dark' ? 'dark' : 'light');
  fix();
  isDark.subscribe(() => queueMicrotask(fix));
}

function reportHeight(root: HTMLElement): void {
  // The message holds only a height, so any host may hear it.
  const report = () => {
    const height = Math.ceil(root.getBoundingClientRect().height);
    if (height > 0) parent.postMessage({ type: HEIGHT_MESSAGE, height }, '*');
  };
  new ResizeObserver(report).observe(root);
  for (const delay of REPEAT_AFTER_MS) setTimeout(report, delay);
}

function EmbedPage({ original, settings }: { original: Model; settings: EmbedSettings }) {
  const { opened } = useStore(workspace);
  const model = currentModel();
  const showExport = () => showModal((close) => <ExportDialog onClose={close} />);
  const showLink = () => showModal((close) => <LinkDialog model={model} onClose={close} />);
  return (
    <main>
      <CompactView
        key={`${analysisName(model)} ${opened}`}
        model={model}
        settings={settings}
        edit={editModel}
        onReset={model === original ? undefined : () => openModel(original)}
      >
        <button type="button" class="quiet" onClick={showExport}>
          {exportText('export')}
        </button>
        <button type="button" class="quiet" onClick={showLink}>
          {t('fullCalculator')}
        </button>
      </CompactView>
      <Modal />
    </main>
  );
}
