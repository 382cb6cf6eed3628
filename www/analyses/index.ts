import { type Analysis, type AnalysisName, riskAreas } from '../ui/analysis';
import * as list from './list';

/** Fails to compile while the engine has an analysis that the list lacks. */
const byName: { [Name in AnalysisName]: Analysis & { name: Name } } = list;

/** Every analysis, in the order of the menus. The page opens on the first. */
export const analyses: readonly Analysis[] = Object.values(byName).sort(
  (a, b) => riskAreas.indexOf(a.area) - riskAreas.indexOf(b.area) || a.menuPosition - b.menuPosition,
);
