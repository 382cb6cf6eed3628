// Changes to a bank's list of risks. Its matrix and its import records go by position, and must keep in step.
import type { EconomicCapital } from '../../generated/types';
import { getAt, setAt } from '../../lib/path';
import { BANK, copyPath, importsUnder, type Risk, RISK_MODELS, risksOf, withImports } from '../../state/following';
import { type Model, variantOf } from '../../state/model';
import { withoutSourcesAt } from '../../state/sources';
import { withMatrixOf } from '../operational/dependence-fields';
import { t } from './text/form';

const INPUT = ['analysis', BANK];

export const BLANK_NORMAL = { normal: { mean: 0, sd: '' } };

/** The analysis that a risk holds a copy of. */
export function copiedAnalysis(risk: Risk): string | undefined {
  const name = variantOf(risk.model);
  return Object.hasOwn(RISK_MODELS, name) ? name : undefined;
}

export const nameOf = (risk: Risk, index: number) => risk.name || t('riskNumber', { number: index + 1 });

export function unusedName(name: string, risks: readonly Risk[]): string {
  const isUsed = (text: string) => risks.some((risk) => risk.name?.toLowerCase() === text.toLowerCase());
  let unused = name;
  for (let number = 2; isUsed(unused); number++) unused = `${name} (${number})`;
  return unused;
}

/** Groups of risks whose models are of one area, and so may count the same losses. */
export function possibleOverlaps(risks: readonly Risk[]): Risk[][] {
  const areaOf = (risk: Risk) => RISK_MODELS[copiedAnalysis(risk) ?? ''];
  return [...new Set(Object.values(RISK_MODELS))]
    .map((area) => risks.filter((risk) => areaOf(risk) === area))
    .filter((group) => group.length > 1);
}

/** `places` has each risk's former index, if it had one. */
function withRisksFrom(bank: Model, risks: readonly Risk[], places: readonly (number | undefined)[]): Model {
  const input = withMatrixOf({ ...(getAt(bank, INPUT) as EconomicCapital), risks }, places);
  const records = places.flatMap((from, to) =>
    from === undefined ? [] : importsUnder(bank, copyPath(from), copyPath(to)),
  );
  return withImports(setAt(bank, INPUT, input), records);
}

export function withRisk(bank: Model, risk: object): Model {
  const risks = risksOf(bank);
  return withRisksFrom(bank, [...risks, risk as Risk], [...risks.keys(), undefined]);
}

export function withoutRisk(bank: Model, index: number): Model {
  const risks = risksOf(bank);
  return withRisksFrom(bank, risks.toSpliced(index, 1), [...risks.keys()].toSpliced(index, 1));
}

/** The risk at `index` is now another loss, so what was noted of the old one goes. */
export function withRiskAt(bank: Model, index: number, risk: object): Model {
  const records = risksOf(bank).flatMap((_, at) =>
    at === index ? [] : importsUnder(bank, copyPath(at), copyPath(at)),
  );
  const next = withImports(setAt(bank, [...INPUT, 'risks', index], risk), records);
  return withoutSourcesAt(next, `analysis.${BANK}.risks[${index}]`);
}
