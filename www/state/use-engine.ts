import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Query } from '../generated/types';
import { Registry, useRegistration } from '../lib/registry';
import { type Store, useStore } from '../lib/store';
import { engine } from './engine';
import { FirstLookPlan } from './first-look';
import type { Model, Problem } from './model';
import { Runner, type RunState, toProblem } from './runner';

export interface Run<Result = unknown> extends RunState<Result> {
  progress: Store<number>;
  cancel: () => void;
  restart: () => void;
}

/** The page's unfinished runs, which a printed report waits for. */
export const pendingRuns = new Registry<Runner>();

/** Its unanswered questions, likewise. */
export const pendingQueries = new Registry<string>();

/**
 * Runs the model whenever its `analysis` is a new object (so memoise a derived one); `null` runs nothing. A new currency
 * runs it too, since the engine warns of a table or a risk that is in another.
 */
export function useRun<Result>(model: Model | null, { looksFirst = false } = {}): Run<Result> {
  const runner = useMemo(() => new Runner(engine().run, looksFirst ? new FirstLookPlan() : undefined), []);
  const restart = () => (model ? runner.request(model) : runner.stop('idle'));
  useLayoutEffect(restart, [model?.analysis, model?.currency]);
  useLayoutEffect(() => () => runner.stop('idle'), []);
  const state = useStore(runner.state) as RunState<Result>;
  useRegistration(state.status === 'running' ? pendingRuns : null, runner);
  return { ...state, progress: runner.progress, cancel: () => runner.stop('cancelled'), restart };
}

/**
 * Asks the engine a quick question whenever it changes. The last answer stays until the next, also after a refusal;
 * `isCurrent` tells whether it answers the present question.
 */
export function useQuery<Answer>(request: Query | null): { answer?: Answer; problem?: Problem; isCurrent: boolean } {
  const [{ answered, refused, ...state }, setState] = useState<{
    answer?: Answer;
    answered?: string;
    refused?: string;
    problem?: Problem;
  }>({});
  const question = useMemo(() => JSON.stringify(request), [request]);
  useRegistration(request && question !== answered && question !== refused ? pendingQueries : null, question);
  useEffect(() => {
    if (!request) return;
    let wanted = true;
    engine()
      .query<Answer>(request)
      .then(
        (answer) => wanted && setState({ answer, answered: question }),
        (error: unknown) => wanted && setState((last) => ({ ...last, refused: question, problem: toProblem(error) })),
      );
    return () => void (wanted = false);
  }, [question]);
  return { ...state, isCurrent: answered === question };
}
