import { type Analysis, type AnalysisName, riskAreas } from '../ui/analysis';
import { bilingual } from '../ui/example-language';
import { ITALIAN_NAMES } from './example-names';
import * as list from './list';

/** Fails to compile while the engine has an analysis that the list lacks. */
const byName: { [Name in AnalysisName]: Analysis & { name: Name } } = list;

function withItalianExamples(analysis: Analysis & { name: AnalysisName }): Analysis {
  const names = ITALIAN_NAMES[analysis.name];
  if (!names) return analysis;
  const [first, ...others] = analysis.examples;
  return { ...analysis, examples: [bilingual(first, names), ...others.map((other) => bilingual(other, names))] };
}

const areaPosition = ({ area }: Analysis) => (area ? riskAreas.indexOf(area) : riskAreas.length);

/** Every analysis, in the order of the menus. The page opens on the first. */
export const analyses: readonly Analysis[] = Object.values(byName)
  .map(withItalianExamples)
  .sort((a, b) => areaPosition(a) - areaPosition(b) || a.menuPosition - b.menuPosition);
