import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { useStore } from '../lib/store';
import { language } from '../locales';
import { t as frameText } from '../locales/frame';
import type { DecimalMark } from '../locales/parse';
import { deliverFile, deliverText, fileName } from '../sharing/deliver';
import { pendingRuns } from '../state/use-engine';
import { currentModel, shownRun } from '../state/workspace';
import { analysisOf, titleOf } from '../ui/analysis-registry';
import { Dialog } from '../ui/dialog';
import { resultsExpanded } from '../ui/expanded';
import { shownExports, type TableData } from '../ui/results/exports';
import { Segmented } from '../ui/segmented';
import { toCsv, toPaste } from './delimited';
import { inputTables, useInputs } from './inputs';
import { type ChartEntry, toPicture, toPng } from './picture';
import { t } from './text';

/** The page's language decides; but English is also read by those whose own language the page lacks. */
function readersMark(): DecimalMark {
  if (language.get() === 'it') return ',';
  const usesComma = !navigator.language.startsWith('it') && (1.5).toLocaleString().includes(',');
  return usesComma ? ',' : '.';
}

/** Every table and chart of the results, those of closed tabs included, and the model's own tables. */
export function ExportDialog({ onClose }: { onClose: () => void }) {
  const run = useStore(shownRun);
  const model = run?.model ?? currentModel();
  const inputs = useInputs(analysisOf(model), model);
  const [mark, setMark] = useState(readersMark);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    const stops = [shownExports.subscribe(redraw), pendingRuns.subscribe(redraw)];
    resultsExpanded.set(true);
    return () => {
      for (const stop of stops) stop();
      resultsExpanded.set(false);
    };
  }, []);

  const entries = shownExports.list();
  const name = (title: string, extension: string) => fileName(`${titleOf(model).slice(0, 40)} ${title}`, extension);
  const source = [titleOf(model), model.currency && t('amountsIn', { currency: model.currency }), 'Tailcap'];
  const tableRow = ({ title, data }: { title: string; data: () => TableData }, index: number) => (
    <TableRow key={index} title={title} name={name(title, 'csv')} data={data} mark={mark} />
  );
  const tables = entries.filter((entry) => entry.kind === 'table');
  const charts = entries.filter((entry) => entry.kind === 'chart');

  return (
    <Dialog title={t('tablesAndCharts')} onClose={onClose}>
      <div class="stack">
        {run?.stale && <p class="notice problem">{frameText('stale')}</p>}
        {pendingRuns.list().length > 0 && <p class="notice">{frameText('computing')}</p>}
        {!run && <p class="notice">{t('noResults')}</p>}
        <div class="button-row">
          <Segmented<DecimalMark>
            label={t('numberFormat')}
            options={[
              { value: '.', label: '1234.5' },
              { value: ',', label: '1234,5' },
            ]}
            value={mark}
            onChange={setMark}
          />
          <span class="note">{t('numbersNote')}</span>
        </div>
        <List title={t('tables')} rows={tables.map(tableRow)} />
        <List
          title={t('charts')}
          rows={charts.map((chart, index) => (
            <ChartRow key={index} chart={chart} name={name} source={source.filter(Boolean).join(' · ')} />
          ))}
        />
        <List title={frameText('inputs')} rows={inputTables(inputs).map(tableRow)} />
      </div>
    </Dialog>
  );
}

function List({ title, rows }: { title: string; rows: ComponentChildren[] }) {
  if (rows.length === 0) return null;
  return (
    <div>
      <h3 class="list-title">{title}</h3>
      <ul class="items">{rows}</ul>
    </div>
  );
}

interface RowProps {
  title: string;
  status: string | false;
  actions: Record<string, () => void>;
}

function Row({ title, status, actions }: RowProps) {
  return (
    <li>
      <span class="item-name">{title}</span>
      <span class="note" role="status">
        {status}
      </span>
      <span class="button-row">
        {Object.entries(actions).map(([label, run]) => (
          <button key={label} type="button" aria-label={`${label}: ${title}`} onClick={run}>
            {label}
          </button>
        ))}
      </span>
    </li>
  );
}

function TableRow(props: { title: string; name: string; data: () => TableData; mark: DecimalMark }) {
  const { title, name, data, mark } = props;
  const [copied, setCopied] = useState(false);
  useLayoutEffect(() => {
    const timer = setTimeout(() => setCopied(false), 4000);
    return () => clearTimeout(timer);
  }, [copied]);
  const actions = {
    [t('copyForExcel')]: () => void deliverText(title, toPaste(data(), mark)).then(setCopied),
    CSV: () => deliverFile(name, 'text/csv', toCsv(data(), mark)),
  };
  return <Row title={title} status={copied && t('copied')} actions={actions} />;
}

function ChartRow(props: { chart: ChartEntry; source: string; name: (title: string, extension: string) => string }) {
  const { chart, source, name } = props;
  const [failed, setFailed] = useState(false);
  const actions = {
    SVG: () => deliverFile(name(chart.title, 'svg'), 'image/svg+xml', toPicture(chart, source).svg),
    PNG: () =>
      void toPng(toPicture(chart, source)).then(
        (png) => deliverFile(name(chart.title, 'png'), 'image/png', png),
        () => setFailed(true),
      ),
  };
  return <Row title={chart.title} status={failed && t('noPng')} actions={actions} />;
}
