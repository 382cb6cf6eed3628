// What a printed report has beyond the results themselves.
import { useStore } from '../lib/store';
import { format } from '../locales';
import { t as frameText } from '../locales/frame';
import { dateAndTime } from '../locales/time';
import { currentModel, shownRun } from '../state/workspace';
import { analysisOf, titleOf } from '../ui/analysis-registry';
import type { InputEntry } from '../ui/form/context';
import { InputList } from './inputs';
import { printLayout } from './printing';
import { t } from './text';

/** A few inputs go before the results; many would bury them, and go after. */
const areFew = (inputs: readonly InputEntry[]) => inputs.length <= 20 && !inputs.some(({ table }) => table);

export function PrintedHead() {
  const paper = useStore(printLayout);
  const run = useStore(shownRun);
  if (!paper) return null;
  const model = run?.model ?? currentModel();
  const analysis = analysisOf(model);
  const method = run?.report.summary.method;
  const simulated = typeof method === 'object' ? method?.simulation : undefined;
  const facts = [
    [frameText('method'), method && frameText(simulated ? 'simulation' : 'exact')],
    [frameText('scenarios'), simulated?.years && format.number(simulated.years)],
    [frameText('seed'), simulated ? format.plain(simulated.seed) : method && t('noSeed')],
    [frameText('currency'), model.currency],
    [t('version'), run && `Tailcap ${run.report.run.version}`],
    [t('date'), dateAndTime(Date.now())],
  ];
  return (
    <div class="paper report-head">
      <p class="kicker">
        {analysis.title()} <span>{analysis.summary()}</span>
      </p>
      <h1>{titleOf(model)}</h1>
      <dl>
        {facts.map(
          ([name, value]) =>
            !!value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      {run?.stale && <p class="notice problem">{t('staleReport')}</p>}
      {!run && <p class="notice problem">{t('noResults')}</p>}
      {areFew(paper.inputs) && (
        <>
          <Inputs inputs={paper.inputs} />
          <h2>{frameText('results')}</h2>
        </>
      )}
    </div>
  );
}

export function PrintedInputs() {
  const paper = useStore(printLayout);
  return paper && !areFew(paper.inputs) ? <Inputs inputs={paper.inputs} /> : null;
}

function Inputs({ inputs }: { inputs: readonly InputEntry[] }) {
  return (
    <div class="paper report-inputs">
      <h2>{frameText('inputs')}</h2>
      <InputList inputs={inputs} />
    </div>
  );
}
