import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { limits } from '../../generated/facts';
import type { Insurance, InsuranceOption, SeveritySketch } from '../../generated/types';
import { common } from '../../locales';
import {
  EditButton,
  Expanded,
  Group,
  MethodField,
  NumberField,
  Scope,
  Segmented,
  shorten,
  TextField,
  useBinding,
  useInput,
  useQuery,
} from '../../ui';
import { CoverFields } from '../operational/cover-fields';
import { FrequencyFields } from '../operational/frequency-fields';
import { SeverityFields } from '../operational/severity-fields';
import { t as cellText } from '../operational/text';
import './insurance.css';
import { optionName } from './names';
import { t } from './text/form';

const SHARES = { min: 0, max: 0.5, step: 0.005 };

export function Form({ input }: { input: Insurance }) {
  return (
    <>
      <Options input={input} />
      <Group label={t('prices')}>
        <Rate path="loading" label={t('loading')} fallback={0} />
        <Rate path="tax" label={t('tax')} fallback={0} />
        <Rate path="cost_of_capital" label={t('costOfCapital')} fallback={0.1} />
        <Level />
      </Group>
      <Group label={t('risk')} path="cell">
        <TextField path="name" label={common('name')} optional />
        {input.cell.line != null && <TextField path="line" label={cellText('line')} optional />}
        {input.cell.event != null && <TextField path="event" label={cellText('event')} optional />}
        <FrequencyFields />
        <SeverityFields />
        {/* A cover here is refused, so it shows only in order to be removed. */}
        {input.cell.insurance && <CoverFields initial={{}} />}
      </Group>
      {input.bank && input.bank.lda.cells.length > 1 && <RestOfBank count={input.bank.lda.cells.length - 1} />}
      <MethodField yearsLabel={cellText('years')} />
    </>
  );
}

/** The form has no fields for the other cells, so it must say that they travel with the model. */
function RestOfBank({ count }: { count: number }) {
  const binding = useBinding('bank');
  const text = t('bankKept', { count });
  const { id, message } = useInput(binding, { label: t('bank'), text });
  if (binding.access === 'hidden') return null;
  return (
    <Group label={t('bank')}>
      <p id={id} tabIndex={-1} class={message ? 'field-note problem' : 'field-note'}>
        {message ?? text}
      </p>
      <EditButton path="bank" change={() => undefined}>
        {t('removeBank')}
      </EditButton>
    </Group>
  );
}

/** Shows what the engine assumes where the model has no figure. */
function useFallback(path: string, fallback: number) {
  const binding = useBinding<unknown>(path);
  return { value: binding.value ?? fallback, set: (next: unknown) => binding.set(next, true) };
}

function Rate({ path, label, fallback }: { path: string; label: string; fallback: number }) {
  return <NumberField path={path} label={label} kind="percent" slider={SHARES} derived={useFallback(path, fallback)} />;
}

function Level() {
  return <NumberField path="level" label={t('level')} kind="level" derived={useFallback('level', 0.999)} />;
}

function unusedName(options: readonly InsuranceOption[], number = options.length + 1): string {
  const name = t('optionNumber', { number });
  return options.some((option) => option.name === name) ? unusedName(options, number + 1) : name;
}

function Options({ input: { options, cell } }: { input: Insurance }) {
  const expanded = useContext(Expanded);
  const [chosen, choose] = useState(() => options.findIndex((option) => option.insurance));
  const open = Math.max(0, Math.min(chosen, options.length - 1));
  const request = useMemo(() => ({ describe_severity: { severity: cell.severity } }), [cell.severity]);
  const typical = useQuery<SeveritySketch>(request).answer?.median ?? 10_000;
  const cover = { deductible: Number((5 * typical).toPrecision(1)) };

  const faulty = /options\[(\d+)\]/.exec(useBinding('options').problem?.path ?? '')?.[1];
  useLayoutEffect(() => {
    if (faulty !== undefined) choose(Number(faulty));
  }, [faulty]);

  const add = () => {
    choose(options.length);
    return [...options, { name: unusedName(options), insurance: options[open]?.insurance ?? cover }];
  };
  return (
    <Group label={t('options')} path="options">
      {!expanded && options.length > 1 && (
        <div class="option-picker">
          <Segmented
            label={t('optionShown')}
            options={options.map(({ name }, value) => ({ value, label: shorten(optionName(name, value), 24) }))}
            value={open}
            onChange={choose}
          />
        </div>
      )}
      {options.map(
        (option, index) =>
          (expanded || index === open) && (
            <Scope key={index} path={[index]} label={optionName(option.name, index)}>
              <TextField path="name" label={common('name')} />
              {(option.insurance || option.premium != null) && (
                <NumberField path="premium" label={t('quoted')} kind="money" optional placeholder={t('computed')} />
              )}
              <CoverFields initial={cover} />
            </Scope>
          ),
      )}
      <div class="button-row">
        {options.length < limits.insurance_options && (
          <EditButton path="" change={add}>
            + {t('addOption')}
          </EditButton>
        )}
        {options.length > 1 && (
          <EditButton path="" change={() => options.filter((_, index) => index !== open)}>
            {t('removeOption')}
          </EditButton>
        )}
      </div>
    </Group>
  );
}
