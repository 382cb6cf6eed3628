// Sharing, export and embed serve every analysis but lie below them, so the shell hands the list down.
import { analysisName, type Model } from '../state/model';
import { type Analysis, modelTitle } from './analysis';

let registered: readonly Analysis[] = [];

export function registerAnalyses(analyses: readonly Analysis[]): void {
  registered = analyses;
}

export const registeredAnalyses = () => registered;

export const analysisNamed = (name: string) => registered.find((analysis) => analysis.name === name);

export function analysisOf(model: Model): Analysis {
  const analysis = analysisNamed(analysisName(model));
  if (!analysis) throw new Error(`There is no analysis named ${analysisName(model)}`);
  return analysis;
}

/** The model's title, or else its analysis's. */
export function titleOf(model: Model): string {
  const analysis = analysisOf(model);
  return modelTitle(analysis, model).trim() || analysis.title();
}
