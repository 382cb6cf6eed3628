// The tab's three runs. An edit of a range or of the target repeats only those that it bears on.
import { useMemo, useRef } from 'preact/hooks';
import type { InputEffect, KeyFigure, SensitivityResult } from '../generated/types';
import type { Model, Problem, Report } from '../state/model';
import { type Run, useRun } from '../state/use-engine';
import { bySwing } from './figure';

export const CURVE_POINTS = 13;

/** As typed: text that is no number is kept, and not run. An end that is absent is the suggested one. */
export interface OwnRange {
  low?: unknown;
  high?: unknown;
}

/** What the reader chose. */
export interface Question {
  /** A `figureKey`; the headline if absent. */
  figure?: string | undefined;
  ranges: Readonly<Record<string, OwnRange>>;
  /** The input whose curve is on show; that with the largest swing if absent. */
  path?: string | undefined;
  target?: unknown;
}

/** Unlike its place in the summary, this survives an edit that adds a level or a firm. */
export const figureKey = ({ name, of, level }: KeyFigure) => JSON.stringify([name, of, level]);

export const numberIn = (typed: unknown) => (typeof typed === 'number' ? typed : undefined);

/** Runs a sensitivity of `model`; nothing while `fields` is null. `report` is set only if it answers just that. */
function useSensitivityRun(model: Model, fields: object | null) {
  const asked = useMemo(
    () => fields && { format: model.format, analysis: { sensitivity: { model: model.analysis, ...fields } } },
    [model.analysis, JSON.stringify(fields)],
  );
  const run = useRun<SensitivityResult>(asked);
  return { ...run, report: asked && run.last?.model === asked ? run.last.report : undefined };
}

/** The last value that was not undefined, so that a chart stays in place while the next is computed. */
function useLatest<T>(value: T | undefined): T | undefined {
  const latest = useRef(value);
  return (latest.current = value ?? latest.current);
}

export interface Answer {
  overview: { report: Report<SensitivityResult>; effects: InputEffect[] } | undefined;
  /** The input on show, with the range that the engine suggests for it. */
  suggested: InputEffect | undefined;
  detail: Report<SensitivityResult> | undefined;
  isOverviewCurrent: boolean;
  isDetailCurrent: boolean;
  /** The run at work, or that which stopped. */
  run: Run;
  /** A refusal, and the input whose range caused it if one did. */
  refusal: { problem: Problem; path: string | undefined; isOfTarget: boolean } | undefined;
}

export function useSensitivity(model: Model, figures: readonly KeyFigure[], question: Question): Answer {
  const index = figures.findIndex((figure) => figureKey(figure) === question.figure);
  const figure = index < 0 ? undefined : `summary.figures[${index}]`;
  const first = useSensitivityRun(model, { figure });
  const offered = first.report?.result.inputs ?? [];
  const withRange = ({ path, low, high }: InputEffect) => {
    const own = question.ranges[path];
    return { path, low: numberIn(own?.low) ?? low, high: numberIn(own?.high) ?? high };
  };

  const edited = offered.filter(({ path }) => Object.hasOwn(question.ranges, path)).map(withRange);
  const second = useSensitivityRun(model, edited.length > 0 ? { figure, inputs: edited } : null);
  const current = useMemo(() => {
    if (!first.report || (edited.length > 0 && !second.report)) return undefined;
    const own = (effect: InputEffect) => second.report?.result.inputs.find(({ path }) => path === effect.path);
    return { report: first.report, effects: bySwing(offered.map((effect) => own(effect) ?? effect)) };
  }, [first.report, second.report, edited.length]);
  const overview = useLatest(current);

  const chosen = overview?.effects.find(({ path }) => path === question.path) ?? overview?.effects[0];
  const suggested = overview?.report.result.inputs.find(({ path }) => path === chosen?.path);
  const third = useSensitivityRun(
    model,
    current && suggested
      ? { figure, inputs: [withRange(suggested)], points: CURVE_POINTS, target: numberIn(question.target) }
      : null,
  );
  const detail = useLatest(third.report);

  const run = [first, second].find(({ status, report }) => status !== 'idle' && !report) ?? third;
  const faulty = /sensitivity\.inputs\[(\d+)\]/.exec(run.problem?.path ?? '')?.[1];
  const path = run === second && faulty !== undefined ? edited[Number(faulty)]?.path : undefined;
  return {
    overview,
    suggested,
    detail: suggested && detail,
    isOverviewCurrent: current !== undefined,
    isDetailCurrent: third.report !== undefined,
    run,
    refusal: run.problem && { problem: run.problem, path, isOfTarget: run.problem.path.endsWith('sensitivity.target') },
  };
}
