import { useContext } from 'preact/hooks';
import type { LossFit, LossFitResult, LossPeriod } from '../../generated/types';
import { type Imported, type TableColumn, TableField } from '../../import';
import { common } from '../../locales';
import { t as frameText } from '../../locales/frame';
import { analysisName } from '../../state/model';
import { shownRun } from '../../state/workspace';
import {
  CheckField,
  EditButton,
  Expanded,
  Group,
  LevelsField,
  NumberField,
  SeedField,
  SelectField,
  useBinding,
  useStore,
} from '../../ui';
import { bookingColumns } from '../operational/booking-columns';
import { LossPeriodFields, periodOf } from '../operational/loss-period-fields';
import { openGroup, severityChoices, severityName } from './choices';
import { SourceFields } from './source-fields';
import { t } from './text/form';
import { t as sourceText } from './text/sources';

const severityOptions = () => severityChoices.map((value) => ({ value, label: severityName(value) }));
const tidy = (value: number) => Number(value.toPrecision(3));

/** Thresholds, periods, cells, classes and further sources describe one register, and would silently distort another. */
function afresh(input: LossFit, { source }: Imported): LossFit {
  if (source.origin === 'last_import') return { ...input, cells: undefined };
  const { losses, levels, bootstrap } = input;
  return { losses, ...(levels && { levels }), ...(bootstrap && { bootstrap }) };
}

export function Form({ input }: { input: LossFit }) {
  const run = useStore(shownRun);
  const result = run && analysisName(run.model) === 'loss_fit' ? (run.report.result as LossFitResult) : undefined;
  const columns: TableColumn[] = [
    { key: 'date', label: common('date'), kind: 'date', optional: true },
    { key: 'amount', label: common('amount'), kind: 'money' },
    { key: 'cell', label: common('cell'), kind: 'text', optional: true },
    { key: 'threshold', label: t('rowThreshold'), kind: 'money', optional: true },
    ...bookingColumns(),
    { key: 'bank_size', label: sourceText('bankSize'), kind: 'money', optional: true },
    {
      key: 'censored',
      label: t('censored'),
      optional: true,
      options: (['no', 'yes'] as const).map((value) => ({ value, label: frameText(value) })),
    },
  ];
  // A new row is a new loss, not one more booking of the last.
  const { event_id, censored, ...nextRow } = (Array.isArray(input.losses) && input.losses.at(-1)) || {};
  return (
    <>
      <TableField<LossFit>
        path="losses"
        label={t('losses')}
        hint={t('lossesHint')}
        columns={columns}
        importColumns={[
          { key: 'recovery', label: t('recovery'), offer: (header) => t('netRecovery', { header }) },
          { key: 'subcell', label: t('subcell'), offer: (header) => t('splitCells', { header }) },
        ]}
        newRow={() => ({ amount: 1000, ...nextRow })}
        onImport={afresh}
      />
      <Group label={t('recording')}>
        <NumberField
          path="threshold"
          label={t('threshold')}
          kind="money"
          optional
          placeholder="0"
          hint={thresholdHint(result)}
        />
        <SelectField
          path="period"
          label={t('period')}
          hint={input.period === 'month' ? t('monthHint') : undefined}
          fallback="year"
          options={[
            { value: 'year', label: common('year') },
            { value: 'month', label: t('month') },
          ]}
        />
        <LossPeriodFields found={periodFound(result)} />
      </Group>
      <Group label={t('howLarge')}>
        <SelectField
          path="severity"
          label={t('severity')}
          fallback="best"
          options={severityOptions()}
          hint={(input.severity ?? 'best') === 'best' ? t('bestHint') : undefined}
        />
        <NumberField
          path="tail_threshold"
          label={t('tailThreshold')}
          kind="money"
          optional
          placeholder={t('topTenth')}
        />
        <CheckField path="include_unrecorded" label={t('includeUnrecorded')} />
      </Group>
      <SourceFields input={input} result={result} />
      <CellFields input={input} fitted={result?.cells.map((cell) => cell.name)} />
      <LevelsField />
      <Group label={t('more')}>
        <CheckField
          path="bootstrap"
          label={t('ownBootstrap')}
          on={{ replicates: result?.replicates ?? 199, seed: 0 }}
        />
        {input.bootstrap && (
          <>
            <NumberField
              path="bootstrap.replicates"
              label={t('replicates')}
              kind="integer"
              hint={t('replicatesHint')}
            />
            <SeedField path="bootstrap.seed" fallback={0} />
          </>
        )}
        <CheckField
          path="classes"
          label={t('ownClasses')}
          on={{ frequency: [1, 12], impact: result?.classes.impact.map(tidy) ?? [10_000, 50_000] }}
        />
        {input.classes && (
          <>
            <NumberField path="classes.frequency[0]" label={t('recurrentFrom')} />
            <NumberField path="classes.frequency[1]" label={t('frequentFrom')} />
            <NumberField path="classes.impact[0]" label={t('bearableFrom')} kind="money" />
            <NumberField path="classes.impact[1]" label={t('severeFrom')} kind="money" />
          </>
        )}
      </Group>
    </>
  );
}

/** A register seldom states its threshold, but its smallest loss gives it away. */
function thresholdHint(result: LossFitResult | undefined): string {
  const smallest = result?.threshold === 0 ? result.charts.edges[0] : undefined;
  return smallest === undefined ? t('thresholdHint') : t('smallestLoss', { smallest });
}

function periodFound(result: LossFitResult | undefined): LossPeriod {
  const lastYear = new Date().getFullYear() - 1;
  return result?.frequency ? periodOf(result.frequency) : { first_year: lastYear - 4, last_year: lastYear };
}

/** The open cell, and every cell that has choices of its own. */
function CellFields({ input, fitted = [] }: { input: LossFit; fitted: string[] | undefined }) {
  const open = useStore(openGroup);
  const expanded = useContext(Expanded);
  const mayChoose = useBinding('cells').access === 'edit' && !expanded && fitted.length > 0;
  const chosen = Object.keys(input.cells ?? {});
  const names = [...new Set([...fitted, ...chosen])].filter(
    (name) => chosen.includes(name) || (mayChoose && name === open),
  );
  if (!mayChoose && names.length === 0) return null;
  return (
    <Group label={t('singleCells')} path="cells">
      {mayChoose && (
        <label class="field">
          <span>{common('cell')}</span>
          <select
            value={fitted.includes(open) ? open : ''}
            onChange={(event) => openGroup.set(event.currentTarget.value)}
          >
            {['', ...fitted].map((name) => (
              <option key={name} value={name}>
                {name || t('chooseCell')}
              </option>
            ))}
          </select>
        </label>
      )}
      {names.map((name) => (
        <Group key={name} label={name} path={[name]}>
          <SelectField
            path="severity"
            label={t('severity')}
            options={[{ value: '', label: t('asForAll') }, ...severityOptions()]}
          />
          <NumberField
            path="tail_threshold"
            label={t('tailThreshold')}
            kind="money"
            optional
            placeholder={t('asForAll')}
          />
          {chosen.includes(name) && (
            <EditButton path="" change={() => undefined}>
              {t('forgetChoices')}
            </EditButton>
          )}
        </Group>
      ))}
    </Group>
  );
}
