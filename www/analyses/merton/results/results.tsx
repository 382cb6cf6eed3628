import { useContext, useId } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { FirmResult, Merton, MertonResult } from '../../../generated/types';
import { editableRow } from '../../../import';
import { common, format } from '../../../locales';
import {
  Expanded,
  type Model,
  type ResultsProps,
  Tabs,
  Tiles,
  useOffersNextSteps,
  useStore,
  workingTab,
} from '../../../ui';
import { handOver } from '../../../ui/hand-over';
import { firmColumns } from '../columns';
import { openFirm } from '../open-firm';
import { t as form } from '../text/form';
import { t } from '../text/results';
import { AssetsChart } from './assets-chart';
import { firmName, hasDrift, REMOTE, showSmall } from './figures';
import { FirmsTable } from './firms-table';
import { Kmv } from './kmv';
import { TermCharts } from './term-charts';
import { MertonWorking } from './working';

export function Results({ input, result: { firms }, model }: ResultsProps<Merton, MertonResult>) {
  const open = Math.min(useStore(openFirm), firms.length - 1);
  const onPaper = useContext(Expanded);
  const firm = firms[open];
  if (!firm) return null;
  const name = firmName(firm, open);
  const given = editableRow(input.firms, open, firmColumns()) ?? {};
  const isAlone = firms.length === 1;
  return (
    <>
      <Headline firm={firm} prefix={isAlone ? '' : `${name}. `} />
      {!onPaper && (
        <div class="button-row result-actions">
          {!isAlone && <FirmPicker firms={firms} open={open} />}
          {/* The IRB formula takes a one-year PD. */}
          {given['horizon'] === 1 && firm.debt > 0 && <LendButton {...{ firm, name, model }} />}
        </div>
      )}
      <AssetsChart firm={firm} />
      <Tabs
        label={common('details')}
        tabs={[
          !isAlone && { id: 'firms', label: t('firmsTab'), content: <FirmsTable {...{ firms, firm }} /> },
          firm.charts && { id: 'term', label: t('termTab'), content: <TermCharts {...{ firms, firm }} /> },
          { id: 'kmv', label: t('kmvTab'), content: <Kmv {...{ firms, firm }} table={input.edf_table} /> },
          workingTab(<MertonWorking {...{ firm, given }} />),
        ]}
      />
    </>
  );
}

function Headline({ firm, prefix }: { firm: FirmResult; prefix: string }) {
  const { pd, assets, debt, spread, edf } = firm;
  const odds =
    pd < REMOTE
      ? t('remote')
      : pd > 0.2
        ? format.percent(pd, 3)
        : t('oneIn', { count: Number((1 / pd).toPrecision(pd > 0.1 ? 1 : 2)) });
  const small = (value: number) =>
    ({ kind: 'percent', value: debt > 0 && value < REMOTE ? showSmall(value) : value }) as const;
  return (
    <Tiles
      tiles={[
        { ...small(pd), label: t('pd'), note: t(hasDrift(firm) ? 'pdWithDrift' : 'pdNeutral'), lead: true },
        {
          kind: 'money',
          label: t('assets'),
          value: assets,
          note: t('assetsNote', { volatility: firm.asset_volatility }),
        },
        { ...small(spread), label: t('spread'), note: t('spreadNote', { value: firm.debt_value }) },
        {
          kind: 'coefficient',
          label: form('distance'),
          value: firm.distance_to_default,
          note: edf == null ? t('distanceNote') : t('edfNote', { edf }),
        },
      ]}
    >
      {prefix + (debt > 0 ? t('lead', { assets, debt, odds }) : t('leadNoDebt', { assets }))}
    </Tiles>
  );
}

function FirmPicker({ firms, open }: { firms: readonly FirmResult[]; open: number }) {
  const id = useId();
  return (
    <>
      <label for={id} class="note">
        {t('firmShown')}
      </label>
      <select
        id={id}
        name="firm-shown"
        value={open}
        style={{ maxWidth: '12rem' }}
        onChange={(event) => openFirm.set(Number(event.currentTarget.value))}
      >
        {firms.slice(0, limits.charted_firms).map((firm, index) => (
          <option key={index} value={index}>
            {firmName(firm, index)}
          </option>
        ))}
      </select>
      {firms.length > limits.charted_firms && (
        <span class="note">{t('firstOnly', { count: limits.charted_firms })}</span>
      )}
    </>
  );
}

function LendButton({ firm, name, model }: { firm: FirmResult; name: string; model: Model }) {
  if (!useOffersNextSteps()) return null;
  const pd = Number((firm.edf ?? firm.pd).toPrecision(4));
  const exposures = [{ name, class: 'corporate', ead: 1_000_000, pd, lgd: 0.45, maturity: 1 }];
  const lend = () =>
    handOver(model, {
      title: t('loanTitle', { name }),
      analysis: { credit_capital: { exposures } },
      assumed: ['exposures[0].ead', 'exposures[0].lgd'],
    });
  return (
    <>
      <button type="button" onClick={lend}>
        {t('lend')} →
      </button>
      <span class="note">
        {t('lendNote', { measure: t(firm.edf != null ? 'fromTable' : hasDrift(firm) ? 'withDrift' : 'neutral') })}
      </span>
    </>
  );
}
