import { useEffect, useRef, useState } from 'preact/hooks';
import type { ScenariosResult } from '../../../generated/types';
import { common } from '../../../locales';
import { Group, type Model, NumberField, Segmented, TextField, useBinding, useRun } from '../../../ui';
import { type Answer, CONTROL, KINDS, RATES, type Row, SIZES, type Way, WAYS, waysOf, waysTaken } from '../answers';
import { hasControl, meaningOf, roughly } from '../in-words';
import { t as echoText } from '../text/echo';
import { answerName, t, wayName } from '../text/form';

/** The questions of the scenario in scope. */
export function ScenarioFields({ row, onRemove }: { row: Row; onRemove: () => void }) {
  const { before, after, isStale } = useEcho(row);
  const echo = (text: string | undefined) => (
    <p class={isStale ? 'echo stale' : 'echo'} aria-live="polite">
      {text}
    </p>
  );
  return (
    <div class="scenario-fields">
      <TextField path="name" label={common('name')} />
      <Question label={t('howOften')} question={RATES} row={row} />
      <Question label={t('howMuch')} question={SIZES} row={row} />
      {echo(before)}
      <Group label={t('control')} hint={t('controlHint')}>
        {CONTROL.map((key) => (
          <NumberField key={key} path={key} label={answerName(key)} kind={KINDS[key]} optional />
        ))}
      </Group>
      {echo(after)}
      <button type="button" class="quiet" onClick={onRemove}>
        {t('remove')}
      </button>
    </div>
  );
}

/** The scenario is run by itself, so that it answers at once however many others there are, and whatever they lack. */
function useEcho(row: Row) {
  const [model, setModel] = useState<Model | null>(null);
  // The newest run has the cores first, so this one is asked for just after the whole workshop's.
  useEffect(() => setModel({ format: 1, analysis: { scenarios: { scenarios: [row], levels: [0.99] } } }), [row]);
  const { last, problem } = useRun<ScenariosResult>(model);
  const found = last?.report.result.scenarios[0];
  if (!found) return {};
  const terms = { saving: roughly(found.saving), cost: roughly(found.control_cost) };
  const verdict = echoText(found.is_worth_its_cost ? 'pays' : 'doesNotPay', terms);
  return {
    isStale: problem !== undefined,
    before: echoText('thatMeans', { meaning: meaningOf(found.inherent) }),
    after: hasControl(found) ? `${echoText('withControl', { meaning: meaningOf(found.residual) })} ${verdict}` : '',
  };
}

interface QuestionProps<Name extends Way> {
  label: string;
  question: Record<Name, readonly Answer[]>;
  row: Row;
}

/** A question, and the ways of answering it. Going back to a way brings back what it held. */
function Question<Name extends Way>({ label, question, row }: QuestionProps<Name>) {
  const { set } = useBinding<Row>('');
  const held = useRef<Row>({});
  const taken = waysTaken(row, question);
  const keys: string[] = waysOf(question).flatMap((way) => question[way]);
  const choose = (way: Name) => {
    held.current = { ...held.current, ...row };
    const answer = (key: Answer) => row[key] ?? reciprocalFor(key, row, held.current[key]) ?? held.current[key] ?? '';
    const others = Object.entries(row).filter(([key]) => !keys.includes(key));
    set(Object.fromEntries([...others, ...question[way].map((key) => [key, answer(key)] as const)]));
  };
  return (
    <Group label={label}>
      <Segmented
        label={label}
        options={waysOf(question).map((value) => ({ value, label: wayName<Way>(value) }))}
        value={taken[0]}
        onChange={choose}
      />
      {taken
        .flatMap((way): readonly Answer[] => WAYS[way])
        .map((key) => (
          <NumberField
            key={key}
            path={key}
            label={answerName(key)}
            kind={KINDS[key]}
            hint={key === 'frequency_high' ? t('rateRangeHint') : undefined}
          />
        ))}
    </Group>
  );
}

/** Once in 4 years is 0.25 times a year. There and back, 3 must not become 3.0003, so `earlier` stands if it still fits. */
function reciprocalFor(key: Answer, row: Row, earlier: unknown): number | undefined {
  const other = key === 'every' ? row['frequency'] : key === 'frequency' ? row['every'] : undefined;
  if (typeof other !== 'number' || other <= 0) return undefined;
  const inverse = (value: number) => Number((1 / value).toPrecision(4));
  return typeof earlier === 'number' && inverse(earlier) === other ? earlier : inverse(other);
}
