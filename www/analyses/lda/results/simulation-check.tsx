import { useMemo, useRef, useState } from 'preact/hooks';
import type { Lda, LdaResult, Measures } from '../../../generated/types';
import { common, format, translate } from '../../../locales';
import { t as frameText } from '../../../locales/frame';
import { DataTable, type Model, Progress, type ResultsProps, useQuery, useRun } from '../../../ui';
import { t } from '../text/simulation';
import { ConvergenceChart } from './convergence-chart';

/** About a second of work on a laptop. */
const LOSSES_IN_A_CHECK = 2.5e8;

function yearsForCheck({ total }: LdaResult): number {
  const affordable = LOSSES_IN_A_CHECK / total.expected_events;
  return Math.max(1000, Math.min(1e6, Number(affordable.toPrecision(1))));
}

/** The engine's verdict on whether a simulated VaR confirms the exact one. Undefined until it is known. */
function useAgreement(estimate: Measures | undefined, exact: Measures | undefined): boolean | undefined {
  const { answer, isCurrent } = useQuery<boolean>(
    exact && estimate?.var_error != null
      ? {
          confirm: {
            estimate: estimate.var,
            estimate_error: estimate.var_error,
            exact: exact.var,
            exact_error: exact.var_error ?? 0,
          },
        }
      : null,
  );
  return isCurrent ? answer : undefined;
}

type Check = ReturnType<typeof useSimulationCheck>;

/** Runs the same model by the other method: a simulation when asked for, the exact one at once. */
export function useSimulationCheck({ input, result, model, report }: ResultsProps<Lda, LdaResult>, at: number) {
  const [asked, ask] = useState<{ input: Lda; years: number; seed: number }>();
  const simulation = asked?.input === input ? asked : undefined;
  const isSimulated = result.simulation != null;

  const other = useMemo((): Model | null => {
    const by = (method: Lda['method']) => ({ ...model, analysis: { lda: { ...input, method } } });
    if (isSimulated) return input.method && typeof input.dependence !== 'object' ? by('exact') : null;
    return simulation ? by({ simulation: { years: simulation.years, seed: simulation.seed } }) : null;
  }, [input, simulation, isSimulated]);
  const run = useRun<LdaResult>(other);
  const answer = other && run.last?.model === other ? run.last.report : undefined;

  const exact = isSimulated ? answer?.result : result;
  const simulated = isSimulated ? report : answer;
  const agrees = useAgreement(simulated?.result.total.levels[at], exact?.total.levels[at]);

  const { years = yearsForCheck(result), seed = 1 } = simulation ?? {};
  return {
    run,
    years,
    seed,
    isSimulated,
    exact,
    simulated,
    agrees,
    start: (change?: { years?: number; seed?: number }) => ask({ input, years, seed, ...change }),
  };
}

export function SimulationCheck({ check, at }: { check: Check; at: number }) {
  const { run, years, seed, isSimulated, exact, simulated } = check;
  const panel = useRef<HTMLDivElement>(null);
  const start: Check['start'] = (change) => {
    // The button that was pressed goes away while the simulation runs.
    panel.current?.focus({ preventScroll: true });
    check.start(change);
  };
  const record = simulated?.result.simulation;
  const estimate = simulated?.result.total.levels[at];
  const truth = exact?.total.levels[at];

  if (!simulated || !record || !estimate) {
    return (
      <div class="panel simulation-check" ref={panel} tabIndex={-1}>
        <div role="status">
          <p class="note">{t('invitation', { years })}</p>
        </div>
        {run.status === 'refused' && run.problem && <p class="notice problem">{translate(run.problem)}</p>}
        {run.status === 'cancelled' && <p class="notice">{frameText('cancelled')}</p>}
        <Progress run={run} />
        {run.status !== 'running' && (
          <div class="button-row">
            <button type="button" onClick={() => start()}>
              {t('simulate', { years })}
            </button>
          </div>
        )}
      </div>
    );
  }

  const rows = truth && [
    { label: common('expectedLoss'), exact: exact.total.expected_loss, value: record.mean, error: record.mean_error },
    {
      label: common('varAt', truth),
      exact: truth.var,
      bound: truth.var_error,
      value: estimate.var,
      error: estimate.var_error,
    },
    {
      label: common('esAt', truth),
      exact: truth.es,
      bound: truth.es_error,
      value: estimate.es,
      error: estimate.es_error,
    },
  ];
  return (
    <div class="panel simulation-check" ref={panel} tabIndex={-1}>
      <div role="status">
        {truth ? (
          <Verdict years={record.years} estimate={estimate} truth={truth} agrees={check.agrees} />
        ) : (
          run.status !== 'running' && <p class="note">{t('noExact')}</p>
        )}
      </div>
      <ConvergenceChart record={record} at={at} exact={truth?.var} />
      {rows && (
        <DataTable
          title={t('bothMethods')}
          rows={rows}
          columns={[
            { label: t('figure'), kind: 'text', value: (row) => row.label },
            { label: t('exact'), kind: 'money', value: (row) => row.exact, error: (row) => row.bound, missing: '∞' },
            { label: t('simulated'), kind: 'money', value: (row) => row.value, error: (row) => row.error },
          ]}
        />
      )}
      <div class="button-row">
        {!isSimulated && (
          <>
            <button type="button" onClick={() => start({ seed: seed + 1 })}>
              {t('anotherSeed')}
            </button>
            <button type="button" onClick={() => start({ years: years * 10 })}>
              {t('tenTimes')}
            </button>
          </>
        )}
        <span class="note">
          {t('effort', {
            seed: record.seed,
            seconds: format.number(simulated.run.seconds, 2),
            threads: simulated.run.threads,
          })}
        </span>
      </div>
    </div>
  );
}

interface VerdictProps {
  years: number;
  estimate: Measures;
  truth: Measures;
  agrees: boolean | undefined;
}

function Verdict({ years, estimate, truth, agrees }: VerdictProps) {
  const error = estimate.var_error;
  if (error == null) return <p class="notice">{t('unbounded', { years })}</p>;
  if (agrees === undefined) return null;
  const figures = {
    years,
    simulated: format.figure(estimate.var, 'money', error),
    margin: format.margin(estimate.var, 'money', error) || '± 0',
    exact: format.figure(truth.var, 'money', truth.var_error),
  };
  return (
    <p class={agrees ? 'notice good' : 'notice'}>
      <span>
        <strong>{t(agrees ? 'agrees' : 'differs')}</strong> {t(agrees ? 'agreesText' : 'differsText', figures)}
      </span>
    </p>
  );
}
