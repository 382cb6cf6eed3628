// One model's part of a printed report.
import { type ComponentChildren, render } from 'preact';
import { format, translate } from '../../locales';
import { t as frameText } from '../../locales/frame';
import { showEnds } from '../../ui/results/interval';
import { byRank, rankName } from '../../ui/results/warnings';
import type { Findings } from '../findings';
import { fullLabel, InputTables, InputValues } from '../inputs';
import { filesOf, sourcesOf } from '../sources';
import { factsOf, fitBehind, keyFigures, type NamedFigure, reservations } from '../summary';
import { t } from '../text';
import type { Section } from './sections';
import { fitTables, redrawCharts, stillOf } from './still';

/** What the title page says of a chapter. */
export interface Chapter {
  title: string;
  analysis: string;
  version: string | undefined;
  element: HTMLElement;
}

/** A part of a table that fits a page or two. Longer ones are data, and go last. */
const MAX_PARAMETER_ROWS = 25;
/** An error beyond this share of its figure reaches a headline's digits. */
const ROUGH = 0.001;

export function Facts({ facts }: { facts: readonly (readonly [string, string])[] }) {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

const isRough = ({ value, error }: NamedFigure) => !!value && !!error && error > Math.abs(value) * ROUGH;

function KeyFigures({ figures: all, isFitted }: { figures: readonly NamedFigure[]; isFitted: boolean }) {
  // Beside a fit's doubt, an error too small to reach the digits would only reassure.
  const figures = all.map((figure) => (isFitted && !isRough(figure) ? { ...figure, error: null } : figure));
  const hasErrors = figures.some(({ error }) => error);
  const hasRanges = figures.some(({ interval }) => interval);
  // Beside a range or a wide error, more than a headline's digits would claim too much.
  const areRough = figures.some(isRough);
  const shown = (value: number, { kind, error, interval }: NamedFigure) =>
    hasRanges || isFitted
      ? format.headline(value, kind, interval ? Math.abs(value) / 10 : error)
      : format.figure(value, kind, error || (areRough ? Math.abs(value) / 100 : null));
  const range = ({ interval, kind }: NamedFigure) => {
    if (!interval) return undefined;
    const [from = '', to = ''] =
      kind === 'money'
        ? Object.values(showEnds(interval))
        : interval.map((end) => format.headline(end, kind, end / 10));
    return t('fromTo', { from, to });
  };
  return (
    <div class="data-table key-figures">
      <table>
        <thead>
          <tr>
            <th scope="col">{frameText('figure')}</th>
            <th scope="col">{frameText('value')}</th>
            {hasRanges && <th scope="col">{t('range')}</th>}
            {hasErrors && <th scope="col">{frameText('error')}</th>}
          </tr>
        </thead>
        <tbody>
          {figures.map((figure, at) => {
            const { label, kind, value, error, missing } = figure;
            return (
              <tr key={at}>
                <th scope="row">{label}</th>
                <td>{value == null ? missing : shown(value, figure)}</td>
                {hasRanges && <td>{range(figure)}</td>}
                {hasErrors && <td>{value != null && !!error && format.margin(value, kind, error)}</td>}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="note">
        {hasRanges && t('rangeMeans')} {hasErrors && t('errorMeans')}
      </p>
    </div>
  );
}

function Sources({ sources, files }: { sources: ReturnType<typeof sourcesOf>; files: ReturnType<typeof filesOf> }) {
  return (
    <dl class="report-sources">
      {sources.map(({ label, note }, at) => (
        <div key={at}>
          <dt>{label}</dt>
          <dd class="prose">{note}</dd>
        </div>
      ))}
      {files.map(({ input, lines }) => (
        <div key={input.path}>
          <dt>{fullLabel(input)}</dt>
          {lines.map((line, at) => (
            <dd key={at}>{line}</dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

const placed = (element: Element | null | undefined) => element && <div ref={(holder) => holder?.append(element)} />;

/** The results, less the working, the fitted parameters and the warnings, which the chapter places itself. */
function partsOf({ drawn }: Findings): {
  results?: Element;
  working?: Element | null;
  fitted?: Element | null;
} {
  if (!drawn) return {};
  const results = stillOf(drawn);
  results.className = 'report-results';
  results.querySelector('.warnings:has(> .cautions, > .warning-notes)')?.remove();
  const working = results.querySelector('.panel:has(.working)');
  working?.remove();
  working?.querySelector('h2')?.remove();
  // A tab with nothing in it only says what to do on the page.
  for (const panel of results.querySelectorAll('.panel:has(> h2 + .note:last-child)')) panel.remove();
  const fitted = results.querySelector('.parameters-in-use');
  fitted?.remove();
  return { results, working, fitted };
}

function ChapterView({
  findings,
  sections,
  number,
}: {
  findings: Findings;
  sections: readonly Section[];
  number: string;
}) {
  const { title, analysis, model, report, inputs } = findings;
  const { results, working, fitted } = partsOf(findings);
  const [sources, files] = [sourcesOf(findings), filesOf(inputs)];
  const tables = inputs.filter(({ table }) => table);
  const data = tables.filter(({ table }) => (table?.(MAX_PARAMETER_ROWS + 1).rows.length ?? 0) > MAX_PARAMETER_ROWS);
  const section = (name: Section, content: ComponentChildren) =>
    sections.includes(name) &&
    !!content && (
      <section data-section={name}>
        <h2>{t(name)}</h2>
        {content}
      </section>
    );
  return (
    <>
      <header>
        <p class="kicker">
          {analysis.title()} <span>{analysis.summary()}</span>
        </p>
        <h1>
          {number} {title}
        </h1>
        <Facts facts={factsOf(findings)} />
        {reservations(findings).map((text) => (
          <p key={text} class="notice">
            {text}
          </p>
        ))}
      </header>
      {section('keyFigures', report && <KeyFigures figures={keyFigures(report)} isFitted={!!fitBehind(findings)} />)}
      {/* No choice of sections leaves the warnings out. */}
      {byRank(report?.warnings ?? []).map((warning, at) => (
        <p key={at} class={warning.rank === 'caution' ? 'notice' : 'note'}>
          <strong>{rankName(warning.rank)}</strong> {translate(warning)}
        </p>
      ))}
      {section('notes', model.notes?.trim() && <p class="prose">{model.notes}</p>)}
      {section(
        'parameters',
        <div class="input-list">
          <InputValues inputs={inputs} />
          {placed(fitted)}
          <InputTables inputs={tables.filter((input) => !data.includes(input))} />
        </div>,
      )}
      {section('results', placed(results))}
      {section('sources', sources.length + files.length > 0 && <Sources sources={sources} files={files} />)}
      {section('working', placed(working))}
      {section(
        'data',
        data.length > 0 && (
          <div class="input-list">
            <InputTables inputs={data} />
          </div>
        ),
      )}
    </>
  );
}

/** Adds a chapter to `paper`, which must be laid out. `number` is its place in a project, or empty. */
export function addChapter(paper: Element, findings: Findings, sections: readonly Section[], number: string): Chapter {
  const element = paper.appendChild(document.createElement('article'));
  render(<ChapterView findings={findings} sections={sections} number={number} />, element);
  redrawCharts(element, findings.exports);
  fitTables(element);
  return { title: findings.title, analysis: findings.analysis.title(), version: findings.report?.run.version, element };
}
