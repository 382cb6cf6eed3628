import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { loadPacked } from '../hosting/modules';
import { language } from '../locales';
import { manualAddress, type ManualPage, placeOfAnalysis } from './manual-format';
import { t } from './text';
import type { HelpView } from './view';

let loaded: ManualPage[] | undefined;

async function loadManual(): Promise<ManualPage[]> {
  return (loaded ??= JSON.parse(new TextDecoder().decode(await loadPacked('manual', 'manual'))) as ManualPage[]);
}

type ManualView = Extract<HelpView, { kind: 'manual' | 'analysis' }>;

/** The manual is fetched when it is first opened, and so is no part of the first download. */
export function Manual({ view }: { view: ManualView }) {
  const [pages, setPages] = useState<ManualPage[] | 'failed' | undefined>(loaded);
  useEffect(() => {
    if (!pages) loadManual().then(setPages, () => setPages('failed'));
  }, [pages]);
  if (!pages) return <p role="status">{t('loading')}</p>;
  if (pages !== 'failed') return <Pages pages={pages} view={view} />;
  return (
    <p class="notice problem" role="alert">
      {t('notLoaded')}
      <button type="button" onClick={() => setPages(undefined)}>
        {t('tryAgain')}
      </button>
    </p>
  );
}

function Pages({ pages, view }: { pages: ManualPage[]; view: ManualView }) {
  const place = view.kind === 'manual' ? view.place : placeOfAnalysis(pages, view.name);
  const page = pages.find(({ name }) => name === place?.page) ?? pages[0];
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const headings = [...(article.current?.querySelectorAll<HTMLElement>('[data-section]') ?? [])];
    const heading = headings.find(({ dataset }) => dataset['section'] === place?.section);
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }, [view]);

  return (
    <div class="manual">
      <nav aria-label={t('contents')}>
        <ul lang="en">
          {pages.map(({ name, title }) => (
            <li key={name}>
              <a href={manualAddress({ page: name })} aria-current={name === page?.name ? 'page' : undefined}>
                {title}
              </a>
            </li>
          ))}
        </ul>
        {language.get() !== 'en' && <p class="note">{t('inEnglish')}</p>}
      </nav>
      {/* The build makes this from docs/, and escapes any HTML there. */}
      <article lang="en" ref={article} dangerouslySetInnerHTML={{ __html: page?.html ?? '' }} />
    </div>
  );
}
