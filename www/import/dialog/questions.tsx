import { useState } from 'preact/hooks';
import type { Question, TableSource, Unit } from '../../generated/types';
import { getAt, setAt } from '../../lib/path';
import { common, format } from '../../locales';
import { statementOf } from '../../locales/messages';
import type { Choice } from '../../ui/form/fields';
import { areMonths } from '../reading/ambiguities';
import { withColumn } from '../reading/settings';
import { showDate } from '../sample';
import { dateOrderName, roleLabel, unitName } from '../words';
import { Ask, Check, plainChoices, Select } from './controls';
import { namedColumns, type PartProps } from './parts';
import { t } from './text';

const MAX_RADIO_BUTTONS = 8;

/** Asks how to read what the file leaves open. An answered question stays, so that the answer can be changed. */
export function Questions(props: PartProps) {
  const stateOf = (question: Question) =>
    !props.preview.questions.includes(question) ? 'settled' : question.is_blocking ? 'open' : 'optional';
  return (
    <>
      {props.ambiguities.questions.map((question) => (
        <Ask key={question.setting.join('.')} question={wording(question, props)} state={stateOf(question)}>
          <Answers {...props} question={question} />
          {stateOf(question) === 'optional' && <p class="note">{t('mayPass')}</p>}
        </Ask>
      ))}
    </>
  );
}

function wording({ setting: [setting, role = ''], problem }: Question, { destination }: PartProps): string {
  const cell = t('columnHas', {
    column: String(problem.args['table_column']),
    text: String(problem.args['table_text']),
  });
  if (setting === 'columns') return t('whichColumn', { name: roleLabel(role, namedColumns(destination)) });
  if (setting === 'decimal') return `${cell} ${t('whichNumber')}`;
  if (setting === 'dates') return `${cell} ${t('whichDate')}`;
  if (setting === 'year') return `${cell} ${t('whichYear')}`;
  return setting === 'units' ? `${statementOf(problem)} ${t('whichUnit')}` : statementOf(problem);
}

/** Spaces between thousands, so that the answers are not as ambiguous as the question. */
function unmistakable(value: unknown): string {
  const [whole = '', fraction] = format.plain(Number(value)).split(/[.,]/);
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, '\u202f');
  return fraction ? t('wholeAndFraction', { number: format.plain(Number(value)), whole: grouped }) : grouped;
}

function choicesOf(
  { setting: [setting, name], answers, problem: { args } }: Question,
  { preview }: PartProps,
): Choice[] {
  const role = preview.roles.find((role) => role.name === name);
  if (setting === 'columns') {
    const mayLack = role && !role.is_required && preview.mapping.layout !== 'long_form';
    return [...plainChoices(answers), ...(mayLack ? [{ value: '', label: t('noneOfThese') }] : [])];
  }
  const label = (answer: string) => {
    if (setting === 'units') return unitName(answer as Unit, role?.kind ?? 'fraction');
    if (setting === 'dates') return `${showDate(args[answer])} (${dateOrderName(answer as 'day_first')})`;
    return t(answer === 'point' ? 'withPoint' : 'withComma', { value: unmistakable(args[answer]) });
  };
  return answers.map((value) => ({ value, label: label(value) }));
}

function Answers(props: PartProps & { question: Question }) {
  const { question, settings, change } = props;
  const [setting, role = ''] = question.setting;
  if (setting === 'year') return <YearAnswer {...props} />;
  if (setting === 'as_of') return <DayAnswer {...props} />;

  const name = question.setting.join('.');
  const answer = getAt(settings, question.setting) as string | undefined;
  const choices = choicesOf(question, props);
  const choose = (value: string) =>
    change(setting === 'columns' ? withColumn(settings, role, value) : setAt(settings, question.setting, value));
  if (choices.length > MAX_RADIO_BUTTONS) {
    const options = [{ value: '', label: t('choose') }, ...plainChoices(question.answers)];
    return <Select {...{ name, options }} label={wording(question, props)} value={answer ?? ''} onChange={choose} />;
  }
  return (
    <div class="table-answers">
      {choices.map(({ value, label }) => (
        <label key={value} class="table-check">
          <input type="radio" {...{ name, value }} checked={answer === value} onChange={() => choose(value)} />
          {label}
        </label>
      ))}
    </div>
  );
}

function YearAnswer({ question, settings, change }: PartProps & { question: Question }) {
  const isMonths = areMonths(question, settings);
  const answer = (year: TableSource['year'], dates: TableSource['dates']) => change({ ...settings, year, dates });
  const type = (text: string) => answer(/^(18|19|20|21)\d\d$/.test(text) ? Number(text) : undefined, undefined);
  return (
    <div class="table-answers">
      <label class="table-check">
        {common('year')}
        <input
          key={isMonths}
          type="text"
          name="year"
          inputMode="numeric"
          disabled={isMonths}
          defaultValue={String(settings.year ?? '')}
          onInput={(event) => type(event.currentTarget.value.trim())}
        />
      </label>
      <Check name="months" isOn={isMonths} onChange={(isOn) => answer(undefined, isOn ? 'month_first' : undefined)}>
        {t('areMonths')}
      </Check>
    </div>
  );
}

function DayAnswer({ settings, change }: PartProps) {
  const [first] = useState(settings.as_of ?? '');
  // While a year is being typed, the box holds such days as 0002-12-31.
  const type = (day: string) => change({ ...settings, as_of: /^(19|20|21)\d\d-/.test(day) ? day : undefined });
  return (
    <label class="table-check">
      {t('countFrom')}
      <input type="date" name="as_of" defaultValue={first} onInput={(event) => type(event.currentTarget.value)} />
    </label>
  );
}
