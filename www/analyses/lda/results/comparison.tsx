import * as Plot from '@observablehq/plot';
import type { Lda, LdaResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { sameData } from '../../../state/model';
import { editProject, selectMatching } from '../../../state/project';
import { openModel, workspace } from '../../../state/workspace';
import {
  Chart,
  colours,
  type Column,
  DataTable,
  ExceedanceChart,
  labelledLines,
  type Model,
  seriesColour,
  useStore,
} from '../../../ui';
import { modelTitle } from '../../../ui/analysis';
import { intervalColumns } from '../../../ui/results/interval';
import { errorsAreMinor, rangesAt } from '../../operational/carried-fit';
import { isMonthly } from '../../operational/comparable';
import { describeCell } from '../../operational/families';
import { examples } from '../examples';
import { t } from '../text/results';

interface Outcome {
  model: Model;
  result: LdaResult;
}

type Pin = Outcome & { label: string };

const LETTERS = ['A', 'B', 'C', 'D'];

/** They belong to the open project, and are stored with it. */
export const pins = {
  get: () => workspace.get().project.pins as readonly Pin[],
  set: (next: readonly Pin[]) => editProject({ pins: next }),
  subscribe(listener: (value: readonly Pin[]) => void) {
    let last = pins.get();
    return workspace.subscribe(() => pins.get() !== last && listener((last = pins.get())));
  },
};

/** A model that has moved on since it was pinned stays as it is, beside the pinned one. */
function restore({ model }: Pin): void {
  if (!selectMatching((other) => sameData(other.analysis, model.analysis))) openModel(model);
}

const pinOf = (model: Model) => pins.get().find((pin) => sameData(pin.model.analysis, model.analysis));
const colourOf = (pin: Pin) => seriesColour(LETTERS.indexOf(pin.label) + 1);

export function PinButton({ model, result, onPin }: Outcome & { onPin: () => void }) {
  const pinned = useStore(pins);
  const label = LETTERS.find((letter) => !pinned.some((pin) => pin.label === letter));
  const existing = pinOf(model);
  const pin = () => {
    if (label && !existing) pins.set([...pinned, { label, model, result }]);
    onPin();
  };
  return (
    <button type="button" onClick={pin}>
      {existing ? t('pinned', { letter: existing.label }) : t(label ? 'pin' : 'pinsFull')}
    </button>
  );
}

export function Comparison({ model, result, level }: Outcome & { level: number }) {
  const pinned = useStore(pins);
  const all = pinOf(model) ? pinned : [...pinned, { label: t('now'), model, result }];
  const measuresOf = ({ result: { total } }: Pin) =>
    total.levels.find((measures) => measures.level === level) ?? total.levels.at(-1);

  /** Each result keeps the currency that it was pinned in. */
  const money = (label: string, value: Column<Pin>['value'], error?: Column<Pin>['error']): Column<Pin> => ({
    label,
    kind: 'money',
    value,
    error,
    show: (pin, index) => {
      const amount = value(pin, index);
      return typeof amount === 'number' ? format.figure(amount, 'money', error?.(pin), pin.model.currency ?? '') : '–';
    },
  });
  const varError = (pin: Pin) => measuresOf(pin)?.var_error;
  const ranges = intervalColumns(
    common('var'),
    all,
    (pin) => rangesAt(pin.result.fit, measuresOf(pin)?.level ?? level)?.var_interval,
  ).map((column): Column<Pin> => ({
    ...column,
    show: (pin, index) => {
      const end = column.value(pin, index);
      return typeof end === 'number' ? format.figure(end, 'money', end, pin.model.currency ?? '') : '–';
    },
  }));

  return (
    <>
      <ul class="pins">
        {pinned.map((pin) => (
          <PinEntry key={pin.label} pin={pin} />
        ))}
      </ul>
      {all.length === 1 && <p class="notice good">{t('compareHint')}</p>}
      {new Set(all.map((pin) => pin.model.currency ?? '')).size > 1 && <p class="notice">{t('mixedCurrencies')}</p>}
      {new Set(all.map((pin) => isMonthly(pin.model))).size > 1 && <p class="notice">{t('mixedPeriods')}</p>}
      <DataTable
        title={t('compared')}
        rows={all}
        note={all.some((pin) => pin.result.fit) && errorsAreMinor()}
        columns={[
          { label: t('result'), kind: 'text', value: (pin) => pin.label },
          { label: common('level'), kind: 'level', value: (pin) => measuresOf(pin)?.level },
          money(common('expectedLoss'), (pin) => pin.result.total.expected_loss),
          money(common('var'), (pin) => measuresOf(pin)?.var, varError),
          ...ranges,
          money(common('capital'), (pin) => measuresOf(pin)?.unexpected_loss, varError),
          money(
            common('es'),
            (pin) => measuresOf(pin)?.es,
            (pin) => measuresOf(pin)?.es_error,
          ),
        ]}
      />
      <ExceedanceChart
        title={t('tails')}
        curves={all.map((pin) => ({ label: pin.label, colour: colourOf(pin), points: pin.result.charts.exceedance }))}
      />
      <Densities all={all} />
    </>
  );
}

function PinEntry({ pin }: { pin: Pin }) {
  const { cells } = pin.model.analysis.lda as Lda;
  const only = cells.length === 1 ? cells[0] : undefined;
  const action = (key: 'restore' | 'unpin', onClick: () => void) => (
    <button type="button" class="quiet" aria-label={`${t(key)} ${pin.label}`} onClick={onClick}>
      {t(key)}
    </button>
  );
  return (
    <li>
      <strong style={{ color: colourOf(pin) }}>{pin.label}</strong>
      <span>
        {modelTitle({ examples }, pin.model)}{' '}
        <small>{only ? describeCell(only) : t('cellCount', { count: cells.length })}</small>
      </span>
      {action('restore', () => restore(pin))}
      {action('unpin', () => pins.set(pins.get().filter((other) => other !== pin)))}
    </li>
  );
}

function Densities({ all }: { all: readonly Pin[] }) {
  const series = all.map((pin) => {
    const { from, width, probabilities } = pin.result.charts.distribution;
    const points = probabilities.map((chance, i) => [from + (i + 0.5) * width, chance / width] as const);
    const labelAt = points[probabilities.indexOf(Math.max(...probabilities))];
    return { label: pin.label, colour: colourOf(pin), points, labelAt };
  });
  return (
    <Chart
      title={t('shapes')}
      note={t('shapesNote')}
      description={t('shapesAlt')}
      plot={() => ({
        marginLeft: 24,
        marginBottom: 24,
        x: { tickFormat: (x: number) => format.compactMoney(x, 6) },
        y: { axis: null },
        marks: [
          Plot.ruleY([0], { stroke: colours.ink }),
          labelledLines(series, (x, _, label) => `${label}: ${format.compactMoney(x)}`),
        ],
      })}
    />
  );
}
