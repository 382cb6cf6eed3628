// The report is a document of its own, beside the page. While it is there, it is what the browser prints.
import { render } from 'preact';
import type { Model } from '../../state/model';
import { shownRun } from '../../state/workspace';
import { type Cover, gather, takeShown, type Watch } from '../findings';
import { provenance } from '../summary';
import { t } from '../text';
import { addChapter, type Chapter, Facts } from './chapter';
import { type Section, SECTIONS } from './sections';

let printings = 0;

function newPaper(): HTMLElement {
  const paper = Object.assign(document.createElement('div'), { className: 'paper' });
  return document.body.appendChild(paper);
}

function TitlePage({ cover, chapters, hasNotes }: { cover: Cover; chapters: readonly Chapter[]; hasNotes: boolean }) {
  const [first] = chapters;
  const isOneModel = chapters.length === 1 && first?.title === cover.title;
  return (
    <>
      <p class="kicker">{t('riskReport')}</p>
      <h1>{cover.title}</h1>
      {isOneModel && <p class="standfirst">{first.analysis}</p>}
      <Facts facts={provenance(chapters)} />
      {hasNotes && cover.notes?.trim() && <p class="prose">{cover.notes}</p>}
      <h2>{t('contents')}</h2>
      <ol>
        {isOneModel
          ? [...first.element.querySelectorAll('section[data-section] > h2')].map(({ textContent }, at) => (
              <li key={at}>{textContent}</li>
            ))
          : chapters.map(({ title, analysis }, at) => (
              <li key={at}>
                {title} <span class="note">{analysis}</span>
              </li>
            ))}
      </ol>
    </>
  );
}

/** Adds the title page, or else a line in its place, and makes the paper the thing to print. */
function finish(paper: HTMLElement, cover: Cover, chapters: readonly Chapter[], sections: readonly Section[]): void {
  const front = document.createElement('div');
  const hasNotes = sections.includes('notes');
  if (sections.includes('titlePage')) {
    front.className = 'title-page';
    render(<TitlePage cover={cover} chapters={chapters} hasNotes={hasNotes} />, front);
  } else {
    front.className = 'title-line';
    const facts = provenance(chapters).map(([name, value]) => `${name}: ${value}`);
    const title = chapters[0]?.title === cover.title ? [] : [cover.title];
    render(
      <>
        <p class="note">{[...title, ...facts].join(' · ')}</p>
        {hasNotes && cover.notes?.trim() && <p class="prose">{cover.notes}</p>}
      </>,
      front,
    );
  }
  paper.prepend(front);
  paper.classList.add('ready');
}

/** Lays a report out. The caller removes it: on a phone, printing goes on after `afterprint`. */
export async function layOutReport(
  cover: Cover,
  models: readonly Model[],
  sections: readonly Section[],
  watch: Watch,
): Promise<HTMLElement> {
  const paper = newPaper();
  const number = () => (models.length > 1 ? `${paper.children.length + 1}.` : '');
  try {
    finish(
      paper,
      cover,
      await gather(models, (findings) => addChapter(paper, findings, sections, number()), watch),
      sections,
    );
    return paper;
  } catch (error) {
    paper.remove();
    throw error;
  }
}

/** Answers whether the browser has begun to print. A browser names the PDF after the page's title. */
export function printAs(title: string): boolean {
  const [before, pageTitle] = [printings, document.title];
  document.title = title;
  print();
  document.title = pageTitle;
  return printings > before;
}

/** The browser's own Print command gives the open model's report, at once, with what has been computed so far. */
export function startPrinting(): void {
  const sections = SECTIONS.filter((section) => section !== 'titlePage');
  addEventListener('beforeprint', () => {
    printings += 1;
    if (!shownRun.get() || document.querySelector('.paper.ready')) return;
    const paper = newPaper();
    addEventListener('afterprint', () => paper.remove(), { once: true });
    // Preact draws in a microtask, and the browser waits for those before it lays the pages out.
    void takeShown(
      (findings) => finish(paper, { title: findings.title }, [addChapter(paper, findings, sections, '')], sections),
      () => Promise.resolve(),
    );
  });
}
