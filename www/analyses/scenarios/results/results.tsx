import type { AppetiteResult, Scenarios, ScenariosResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type ResultsProps, Tabs, Tiles, useLevel, workingTab } from '../../../ui';
import { t } from '../text/results';
import { AppetiteTable } from './appetite-table';
import { Controls } from './controls';
import { Curves } from './curves';
import { NextSteps } from './next-steps';
import { Ranking } from './ranking';
import { dependenceInWords, hasControls } from './stages';
import { Totals } from './totals';
import { ScenariosWorking } from './working';

export function Results(props: ResultsProps<Scenarios, ScenariosResult>) {
  const { input, result } = props;
  const { at, picker } = useLevel(result.residual.total.levels);
  const facts = [
    result.scenarios.length > 1 && dependenceInWords(input),
    result.simulation ? common('simulated', { years: result.simulation.years }) : t('exactly'),
    t('judgement'),
  ];
  return (
    <>
      <Headline result={result} at={at} />
      <div class="button-row result-actions">
        {picker}
        <span class="note">{facts.filter(Boolean).join(' ')}</span>
      </div>
      <Curves result={result} />
      {result.appetite.length > 0 && <AppetiteTable result={result} />}
      <Tabs
        label={common('details')}
        tabs={[
          { id: 'ranking', label: t('rankingTab'), content: <Ranking result={result} at={at} /> },
          { id: 'controls', label: t('controlsTab'), content: <Controls result={result} at={at} /> },
          { id: 'totals', label: t('totalsTab'), content: <Totals result={result} at={at} /> },
          workingTab(<ScenariosWorking {...props} at={at} />),
        ]}
      />
      <NextSteps {...props} />
    </>
  );
}

function Headline({ result, at }: { result: ScenariosResult; at: number }) {
  const [before, after] = [result.inherent.total.levels[at], result.residual.total.levels[at]];
  if (!before || !after) return null;
  const { level, var_error: error } = after;
  const years = format.number(1 / (1 - level), 3);
  // A grid's error is nothing beside the doubt over a judgement, and its ± would claim too much.
  const isRough = !result.simulation;
  const inWords = ({ var: loss, var_error }: typeof after) => format.brief(loss, var_error, isRough);
  const loss = inWords(after);
  const lead = hasControls(result)
    ? t('leadWithControls', { years, loss, before: inWords(before) })
    : t('lead', { years, loss });
  const money = { kind: 'money', missing: common('infinite'), isFitted: isRough } as const;
  return (
    <Tiles
      tiles={[
        { ...money, label: common('expectedLoss'), value: result.residual.total.expected_loss, note: t('averageYear') },
        {
          ...money,
          label: common('varAt', { level }),
          value: after.var,
          error,
          note: t('oneYearIn', { years }),
          lead: true,
        },
        { ...money, label: common('capital'), value: after.unexpected_loss, error, note: common('capitalNote') },
        {
          ...money,
          label: common('es'),
          value: after.es,
          error: after.es_error,
          note: common('esNote', { tail: 1 - level }),
        },
      ]}
    >
      {after.var === 0 ? common('leadZero', { years }) : lead} {appetiteInWords(result.appetite)}
    </Tiles>
  );
}

function appetiteInWords(points: readonly AppetiteResult[]): string {
  if (points.length === 0) return '';
  const beyond = points.filter((point) => point.residual_standing === 'beyond');
  if (beyond.length > 1) return t('manyBeyond', { count: beyond.length, all: points.length });
  if (beyond[0]) return t('oneBeyond', { loss: beyond[0].loss });
  return t(points.every((point) => point.residual_standing === 'within') ? 'allWithin' : 'someClose');
}
