// Opens what comes from outside, without losing any work.
import { builtInModel, builtInPlace } from '../hosting/calculator';
import { importDropped } from '../import/drops';
import { getAt } from '../lib/path';
import { analysisName } from '../state/model';
import { addModel, selectEqual } from '../state/project';
import { currentModel, currentProject, openModel, workspace } from '../state/workspace';
import { acceptDrops, isOtherPage, readModelFile } from './files';
import { linkKind, readFragment } from './link';
import { isProject, loadWork, refuse } from './load-model';
import { announce } from './notices';
import { openProject } from './projects';
import { t } from './text';

/** The model that a saved calculator opens on. */
export function builtInJson(): string | undefined {
  const work = builtInModel();
  return work === undefined || typeof work === 'string'
    ? work
    : JSON.stringify(getAt(work, ['models', builtInPlace()]) ?? work);
}

/** A model joins the open project, and a project opens beside it. */
export async function openFile(file: File): Promise<void> {
  const refused = refuse(
    () => t('fileRefused', { name: file.name }),
    () => void openFile(file),
  );
  const work = await readModelFile(file).then(loadWork).catch(refused);
  if (!work) return;
  announce('opening', undefined);
  if (isProject(work)) await openProject(work);
  else if (!selectEqual(work)) addModel(work);
}

async function openDropped(file: File): Promise<void> {
  const isTable = (await isOtherPage(file)) && importDropped(file);
  if (!isTable) await openFile(file);
}

function setFragment(fragment: string): void {
  try {
    history.replaceState(null, '', fragment);
  } catch {
    // A sandboxed frame may not touch its history.
  }
}

/** What a link holds is kept only once it is changed, since the link itself keeps it until then. */
async function openLink(): Promise<void> {
  const fragment = location.hash;
  const kind = linkKind(fragment);
  if (kind === 'embed') return location.reload();
  if (!kind) return;
  const refused = refuse(
    () => t('linkRefused'),
    () => void openLink(),
  );
  const work = await readFragment(fragment).then(loadWork).catch(refused);
  if (!work || location.hash !== fragment) return;

  // The router would otherwise add a step to the history when the analysis changes.
  const first = isProject(work) ? work.models[0] : work;
  if (first) setFragment(`#${analysisName(first)}`);
  announce('opening', undefined);
  if (isProject(work)) await openProject(work, { storesOnChange: true });
  else if (!selectEqual(work)) openModel(work);
  setFragment(fragment);
  holdInAddress(fragment, isProject(work));
}

/** The address holds the link only while that is what the page shows, so a reload never takes back an edit. */
function holdInAddress(fragment: string, isWholeProject: boolean): void {
  const contents = () => {
    const { title, notes, models } = currentProject();
    return isWholeProject ? [workspace.get().project.id, title, notes, models.length, ...models] : [currentModel()];
  };
  const linked = contents();
  const stop = workspace.subscribe(({ current }) => {
    const isSame = contents().every((part, at) => part === linked[at]);
    // A reader who goes through a project's models has not left its link.
    if (isSame && isWholeProject && location.hash === `#${current}`) setFragment(fragment);
    if (isSame) return;
    stop();
    if (location.hash === fragment) setFragment(`#${current}`);
  });
}

export async function startOpening(): Promise<void> {
  acceptDrops((file) => void openDropped(file));
  addEventListener('hashchange', () => void openLink());
  await openLink();
}
