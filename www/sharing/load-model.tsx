// The one door for models from outside: links, files and a saved calculator's own.
import { render } from 'preact';
import { getAt, toPath } from '../lib/path';
import { Registry } from '../lib/registry';
import { translate } from '../locales';
import { engine } from '../state/engine';
import type { Model, Problem } from '../state/model';
import { toProblem } from '../state/runner';
import { analysisOf } from '../ui/analysis-registry';
import { FormProvider, type InputEntry } from '../ui/form/context';
import { LinkError, MAX_INFLATED_BYTES } from './link';
import { t } from './text';

/** A reason not to open something. It is a function so that it follows the reader's language. */
export class Refusal extends Error {
  readonly reason: () => string;

  constructor(reason: () => string) {
    super(reason());
    this.reason = reason;
  }
}

export function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.reason();
  if (!(error instanceof LinkError)) return t('unreadable');
  if (error.fault === 'oversized') return t('linkOversized', { most: MAX_INFLATED_BYTES / 1e6 });
  return t(error.fault === 'newer' ? 'linkNewer' : 'linkDamaged');
}

/** The model in `json`, if the engine knows its form and the page can draw it. Its values are judged when it runs. */
export async function loadModel(json: string): Promise<Model> {
  const problem = await engine()
    .query({ check_model: { json } })
    .then(() => undefined, toProblem);
  const model = parseRenderable(json);
  if (problem && !(model && isUnfinished(model, problem))) {
    const place = problem.path && problem.code !== 'newer_format' ? `${problem.path}: ` : '';
    throw new Refusal(() => place + translate(problem));
  }
  if (!model) throw new Refusal(() => t('cannotDraw'));
  return model;
}

/** A model saved with half-typed text in a field opens again, with the message beside that field. */
function isUnfinished(model: Model, { code, path }: Problem): boolean {
  const value = getAt(model, toPath(path));
  if (!path.startsWith('analysis.')) return false;
  if (code === 'not_whole' && Number.isFinite(value)) return true;
  if (typeof value !== 'string') return false;
  if (code === 'not_number' || code === 'not_whole') return true;
  return (
    code === 'wrong_form' && renderOffScreen(model).some((input) => input.path === path && input.text !== undefined)
  );
}

const isLabel = (value: unknown) => value == null || typeof value === 'string';

/** The model in `json` if its form can be drawn, with no word from the engine. */
export function parseRenderable(json: string): Model | undefined {
  try {
    const model = JSON.parse(json.replace(/^\uFEFF/, '')) as Model;
    const isKnown = model.format === 1 && Object.keys(model.analysis).length === 1;
    if (!isKnown || !isLabel(model.title) || !isLabel(model.currency)) return undefined;
    renderOffScreen(model);
    return model;
  } catch {
    return undefined;
  }
}

/** Draws the form out of sight, and throws what it throws. */
function renderOffScreen(model: Model): InputEntry[] {
  const { Form, name } = analysisOf(model);
  const inputs = new Registry<InputEntry>();
  const ignore = () => undefined;
  const holder = document.createElement('div');
  try {
    render(
      <FormProvider host={{ model, inputs, edit: ignore, raise: ignore }}>
        <Form input={model.analysis[name]} />
      </FormProvider>,
      holder,
    );
    return inputs.list();
  } finally {
    render(null, holder);
  }
}
