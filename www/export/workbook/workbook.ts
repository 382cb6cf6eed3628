// The sheets of a model's or a project's workbook.
import { translate } from '../../locales';
import { t as frameText } from '../../locales/frame';
import type { InputEntry } from '../../ui/form/context';
import { byRank, rankName } from '../../ui/results/warnings';
import type { Cover, Findings } from '../findings';
import { fullLabel, inputTables, labelInSection } from '../inputs';
import { factsOf, keyFigures, provenance, reservations } from '../summary';
import { filesOf, sourcesOf } from '../sources';
import { t } from '../text';
import { numberCells } from './number-formats';
import { type Draft, tableSheets, titleRows } from './table-sheets';
import { type Sheet, type SheetCell, sheetNamer, type SheetRow } from './xlsx';

const SUMMARY_WIDTHS = [52, 20, 16, 20, 20];
/** No row can be tall enough for much more. */
const NOTE_PIECE = /.{1,2000}(?=\s|$)|.{1,2000}/gu;

/** What one model adds to a workbook. */
export interface ModelSheets {
  title: string;
  version: string | undefined;
  summary: SheetRow[];
  notes: SheetRow[];
  drafts: Draft[];
}

const wrapped = (value: string): SheetCell => ({ value, look: 'wrapped' });
const across = (value: string, look: SheetCell['look'] = 'wrapped') => [{ value, look, span: SUMMARY_WIDTHS.length }];
const headers = (left: string[], right: string[] = []): SheetRow => [
  ...left.map((value) => ({ value, look: 'header' as const })),
  ...right.map((value) => ({ value, look: 'headerRight' as const })),
];

const noteRows = (model: string, about: string, text: string | null | undefined): SheetRow[] =>
  (text?.match(NOTE_PIECE) ?? []).map((piece) => [model, about, piece].map(wrapped));

function summaryRows(findings: Findings): SheetRow[] {
  const { title, analysis, report } = findings;
  const facts = factsOf(findings).map(([name, value]) => `${name}: ${value}`);
  const figures = keyFigures(report).map(({ label, kind, value, missing, error, interval }): SheetRow => {
    const cell = (figure: number | null | undefined) => (figure == null ? null : numberCells(kind, [figure])(figure));
    return [
      wrapped(label),
      cell(value) ?? { value: missing, look: 'right' },
      cell(error),
      ...(interval ?? []).map(cell),
    ];
  });
  return [
    [{ value: title, look: 'heading' }],
    across([analysis.title(), ...facts].join(' · '), 'wrappedNote'),
    ...reservations(findings).map((text) => across(text)),
    ...(report
      ? [headers([frameText('figure')], [frameText('value'), frameText('error'), t('rangeFrom'), t('rangeTo')])]
      : []),
    ...figures,
    ...byRank(report?.warnings ?? []).map((warning) =>
      across(`${rankName(warning.rank)}: ${translate(warning)}`, warning.rank === 'note' ? 'wrappedNote' : undefined),
    ),
    [],
  ];
}

function inputsSheet(inputs: readonly InputEntry[], subtitle: string): Draft {
  const title = frameText('inputs');
  const rows = inputs
    .filter(({ text }) => text)
    .map((input): SheetRow => {
      const { groups, figure, text = '' } = input;
      const value = figure && numberCells(figure.kind, [figure.value], true)(figure.value);
      return [wrapped(groups[0] ?? ''), wrapped(labelInSection(input)), value ?? { value: text, look: 'right' }];
    });
  const head = [...titleRows(title, subtitle), headers([t('group'), t('input')], [frameText('value')])];
  return { title, rowCount: rows.length, widths: [32, 56, 36], frozenRows: head.length, rows: [...head, ...rows] };
}

export function modelSheets(findings: Findings): ModelSheets {
  const { title, model, report, inputs, exports } = findings;
  const subtitle = [title, model.currency && t('amountsIn', { currency: model.currency })].filter(Boolean).join(' · ');
  const results = exports.flatMap((entry) =>
    entry.kind === 'table' ? tableSheets(entry.data(), subtitle, false) : [],
  );
  const data = inputTables(inputs).flatMap(({ title, data }) =>
    tableSheets({ ...data(), title }, `${frameText('inputs')} · ${subtitle}`, true),
  );
  return {
    title,
    version: report?.run.version,
    summary: summaryRows(findings),
    notes: [
      ...noteRows(title, t('notes'), model.notes),
      ...sourcesOf(findings).flatMap(({ label, note }) => noteRows(title, t('sourceOf', { label }), note)),
      ...filesOf(inputs).flatMap(({ input, lines }) => noteRows(title, fullLabel(input), lines.join('\n'))),
    ],
    drafts: [inputsSheet(inputs, subtitle), ...data.filter(({ rowCount }) => rowCount > 0), ...results],
  };
}

/** A sheet's name has room for little. */
const withoutGroups = (title: string) => title.replace(/.* › /, '');

/** The summary, the contents, the notes if there are any, and then each model's sheets under its number. */
export function workbookSheets(cover: Cover, models: readonly ModelSheets[]): Sheet[] {
  const nameOf = sheetNamer();
  const [summaryName, contentsName, notesName] = [
    nameOf(t('summary')),
    nameOf(t('contents')),
    nameOf(t('notesAndSources')),
  ];
  const drafts = models.flatMap(({ title: model, drafts }, at) =>
    drafts.map((draft) => ({
      ...draft,
      model,
      name: nameOf((models.length > 1 ? `${at + 1} ` : '') + withoutGroups(draft.title)),
    })),
  );
  const summary = [
    ...titleRows(
      cover.title,
      provenance(models)
        .map(([name, value]) => `${name}: ${value}`)
        .join(' · '),
    ),
    ...models.flatMap(({ summary }) => summary),
    across(`${t('errorMeans')} ${t('rangeMeans')}`, 'wrappedNote'),
  ];
  const contents = drafts.map(({ name, model, title, rowCount }): SheetRow => [
    { value: name, look: 'link', link: name },
    wrapped(model),
    wrapped(title),
    { value: rowCount, format: '#,##0' },
  ]);
  const notes = [...noteRows('', t('projectNotes'), cover.notes), ...models.flatMap(({ notes }) => notes)];
  const list = (name: string, widths: number[], header: SheetRow, rows: SheetRow[]): Sheet[] =>
    rows.length > 0 ? [{ name, widths, frozenRows: 4, rows: [...titleRows(name, cover.title), header, ...rows] }] : [];
  return [
    { name: summaryName, widths: SUMMARY_WIDTHS, rows: summary },
    ...list(
      contentsName,
      [36, 40, 64, 12],
      headers([t('sheet'), t('model'), t('table')], [frameText('rows')]),
      contents,
    ),
    ...list(notesName, [32, 40, 100], headers([t('model'), t('about'), t('text')]), notes),
    ...drafts,
  ];
}
