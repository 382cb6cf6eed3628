import { calculatorHtml } from '../hosting/calculator';
import { partId } from '../hosting/layout';
import type { Model, Project } from '../state/model';
import { shownPlace } from '../state/project';
import { titleOf } from '../ui/analysis-registry';
import { deliverFile, fileName } from './deliver';
import { isProject, Refusal } from './load-model';
import { announce } from './notices';
import { t } from './text';

/** Room for the largest table that can be imported, and within what a browser holds as one string. */
const MAX_FILE_BYTES = 400_000_000;
/** A longer model is mostly tables, which one number a line would make several times larger. */
const MAX_INDENTED = 200_000;

function nameOf(work: Model | Project): string {
  if (!isProject(work)) return titleOf(work);
  return work.title?.trim() || t('project');
}

/** Saves a model file or a project file. */
export function saveWork(work: Model | Project): void {
  const dense = JSON.stringify(work);
  const json = dense.length > MAX_INDENTED ? dense : JSON.stringify(work, null, 2);
  deliverFile(fileName(nameOf(work), 'json'), 'application/json', `${json}\n`);
}

export const saveLabel = (work: Model | Project) => t(isProject(work) ? 'saveProject' : 'saveModel');

/** Answers false if the calculator's own file was out of reach. */
export async function saveCalculator(work: Model | Project): Promise<boolean> {
  const html = await calculatorHtml(work, isProject(work) ? shownPlace() : 0).catch(() => undefined);
  const actions = [{ label: () => saveLabel(work), run: () => saveWork(work) }];
  announce('output', html ? undefined : { text: () => t('noCalculator'), isProblem: true, actions });
  if (html) deliverFile(fileName(nameOf(work), 'html'), 'text/html', html);
  return html !== undefined;
}

const modelInPage = (html: string) =>
  new RegExp(`<script type="application/json" id="${partId('model')}">([^<]+)`).exec(html)?.[1];

/** A web page that is no saved calculator, and so may hold a table. */
export async function isOtherPage(file: File): Promise<boolean> {
  if (!/\.html?$/i.test(file.name) || file.size > MAX_FILE_BYTES) return false;
  return modelInPage(await file.text().catch(() => '')) === undefined;
}

/** The JSON in a model file, a project file or a saved calculator. */
export async function readModelFile(file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new Refusal(() => t('fileOversized', { most: MAX_FILE_BYTES / 1e6 }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Windows PowerShell and Notepad's "Unicode" write UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  if (/^\s*\{/.test(text)) return text;
  const builtIn = modelInPage(text);
  if (!builtIn) throw new Refusal(() => t('notModelFile'));
  return builtIn;
}

export function chooseFile(onChosen: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.html' });
  input.addEventListener('change', () => input.files?.[0] && onChosen(input.files[0]));
  input.click();
}

/** Takes a file dropped anywhere, unless a part of the page has taken it for itself. */
export function acceptDrops(onDropped: (file: File) => void): void {
  const { dataset } = document.body;
  const isOurs = (event: DragEvent) => !event.defaultPrevented && event.dataTransfer?.types.includes('Files');
  let timer: ReturnType<typeof setTimeout> | undefined;
  addEventListener('dragover', (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    dataset['dropping'] = t('dropHere');
    // A cancelled drag sends no event that can be relied on.
    clearTimeout(timer);
    timer = setTimeout(() => delete dataset['dropping'], 600);
  });
  addEventListener('drop', (event) => {
    delete dataset['dropping'];
    const file = event.dataTransfer?.files[0];
    if (!isOurs(event) || !file) return;
    event.preventDefault();
    onDropped(file);
  });
}
