import type { ComponentType } from 'preact';
import type { Analysis as AnalysisInput, KeyFigure } from '../generated/types';
import { inLanguage, type Wording } from '../locales/text';
import { type Model, type Report, sameData } from '../state/model';
import type { Blank } from './blank';
import type { PrintedFigures } from './results/printed';
import type { Remedy } from './results/warnings';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** The engine's analyses, by their keys in a model file. */
export type AnalysisName = KeysOf<AnalysisInput>;
type InputOf<Name extends AnalysisName> = Extract<AnalysisInput, Record<Name, unknown>>[Name];

export const riskAreas = ['operational', 'credit', 'market', 'bank'] as const;

export interface Example<Result = unknown> {
  title: () => string;
  note: () => string;
  model: Model;
  /** Its model in each language, if it has names to translate. */
  versions?: () => readonly Model[];
  /** Shown beside our figures for as long as the example is unedited. */
  printed?: (result: Result) => PrintedFigures;
}

export interface ResultsProps<Input, Result> {
  /** The inputs that gave this result, which may be older than those in the form. */
  input: Input;
  result: Result;
  model: Model;
  report: Report<Result>;
}

/** What the menus know of an analysis before its page is loaded. */
export interface Listing {
  /** The key under `analysis` in a model file. */
  name: string;
  /** One without an area is in no menu: its models come from a file or from another analysis. */
  area: (typeof riskAreas)[number] | undefined;
  /** Its place in the area's menu, from 1. */
  menuPosition: number;
  title: () => string;
  /** One line on the question it answers. */
  summary: () => string;
  load: () => Promise<AnalysisPage>;
}

/** What is loaded when an analysis is first opened. */
export interface AnalysisPage<Input = unknown, Result = unknown> {
  name: string;
  /** The page opens on the first. */
  examples: readonly [Example<Result>, ...Example<Result>[]];
  /** A new model, and what it asks for. */
  blank: Blank<Input>;
  /** Other analyses whose forms or examples this one draws on. They are loaded before it is drawn. */
  uses?: (input: Input) => readonly string[];
  Form: ComponentType<{ input: Input }>;
  Results: ComponentType<ResultsProps<Input, Result>>;
  /** Gives the form more of the page, for one that is mostly grids. */
  wideForm?: boolean;
  Remedy?: Remedy;
  /** Picks the key figure that “What drives it?” opens on, where the engine's headline would not serve. */
  opensSensitivityOn?: (figure: KeyFigure) => boolean;
  /** For exports: how unsure the figures are and why, if they rest on parameters that came from a fit. */
  describeFit?: (result: Result, input: Input) => string | null | undefined;
}

export type Analysis = Listing & AnalysisPage;

interface Listed<Name> extends Pick<Listing, 'area' | 'menuPosition'> {
  name: Name;
  title: Wording;
  summary: Wording;
  load: () => Promise<AnalysisPage & { name: NoInfer<Name> }>;
}

export function listAnalysis<Name extends AnalysisName>(listed: Listed<Name>): Listing & { name: Name } {
  return { ...listed, title: () => inLanguage(listed.title), summary: () => inLanguage(listed.summary) };
}

/** Checks that the parts agree on their types, then hides those from the frame. */
export function defineAnalysis<Name extends AnalysisName, Result>(
  analysis: AnalysisPage<InputOf<Name>, Result> & { name: Name },
) {
  return analysis as unknown as AnalysisPage & { name: Name };
}

export const versionsOf = (example: Example) => example.versions?.() ?? [example.model];

export function uneditedExample(analysis: Analysis, model: Model): Example | undefined {
  return analysis.examples.find((example) => versionsOf(example).some((own) => sameData(own.analysis, model.analysis)));
}

/** The user's own title, or an example's in the reader's language. */
export function modelTitle(analysis: { examples: readonly Example<never>[] }, model: Model): string {
  const example = analysis.examples.find((example) => model.title && example.model.title === model.title);
  return example?.title() ?? model.title ?? '';
}
