import { Fragment } from 'preact';
import type { CreditRiskPlus, CreditRiskPlusResult, WhatIf } from '../../../generated/types';
import { BarChart, colours, type ResultsProps, useOffersNextSteps } from '../../../ui';
import { handOver } from '../../../ui/hand-over';
import { t } from '../text/results';
import { Comparison, varBar } from './comparison';

const MAX_NAMES = 5;

function caseName({ removed }: WhatIf): string {
  if (removed.length === 0) return t('nobody');
  const names = removed.slice(0, MAX_NAMES).join(', ');
  const count = removed.length - MAX_NAMES;
  return t('without', { names: count > 0 ? t('andMore', { names, count }) : names });
}

export function WhatIfs({
  input,
  result,
  model,
  at,
}: ResultsProps<CreditRiskPlus, CreditRiskPlusResult> & { at: number }) {
  const offersNext = useOffersNextSteps();
  const { obligors: rows } = input;
  if (result.what_if.length === 0) return <p class="note">{t('noWhatIf')}</p>;

  const open = (table: readonly Record<string, unknown>[], index: number, title: string) => {
    const removed = new Set(input.without?.[index]);
    // An obligor known by its row's number keeps that number as its name.
    const named = (row: Record<string, unknown>, place: number) =>
      result.obligors[place]?.name === String(place + 1) ? { ...row, name: String(place + 1) } : row;
    const obligors = table.map(named).filter((_, place) => !removed.has(place));
    const credit_risk_plus = { ...input, obligors, without: undefined };
    handOver(model, { title, analysis: { credit_risk_plus }, carried: { obligors: 'obligors' } });
  };
  return (
    <>
      <BarChart
        title={t('whatIfTitle', { level: result.levels[at]?.level ?? 0 })}
        bars={[
          varBar(t('whole'), result, at),
          ...result.what_if.map((book) => varBar(caseName(book), book, at, colours.accent)),
        ]}
      />
      {result.what_if.map((book, index) => (
        <Fragment key={index}>
          <Comparison title={caseName(book)} from={[t('before'), result]} to={[t('after'), book]} at={at} />
          {offersNext && Array.isArray(rows) && book.exposure > 0 && (
            <div class="button-row">
              <button type="button" onClick={() => open(rows, index, caseName(book))}>
                {t('openBook')} →
              </button>
            </div>
          )}
        </Fragment>
      ))}
    </>
  );
}
