import { useEffect, useRef, useState } from 'preact/hooks';
import type { Family, Severity, SeverityGiven, SeveritySketch } from '../../generated/types';
import { getAt } from '../../lib/path';
import { common } from '../../locales';
import { engine } from '../../state/engine';
import { toProblem } from '../../state/runner';
import { NumberField, useBinding } from '../../ui';
import { hasGaps } from '../../ui/blank';
import { AMOUNTS, parametersOf } from './families';
import { t } from './text';

export const toSixDigits = (value: number) => Number(value.toPrecision(6));

interface PlainTermsProps {
  family: Family;
  terms: 'moments' | 'quantiles';
  sketch: SeveritySketch | undefined;
  onOneIn: (oneIn: number) => void;
}

type Features = Record<string, unknown>;

function featuresOf(sketch: SeveritySketch | undefined, terms: PlainTermsProps['terms']): Features {
  const amount = (value: number | null | undefined) => (value == null ? undefined : toSixDigits(value));
  return terms === 'moments'
    ? { mean: amount(sketch?.mean), sd: amount(sketch?.sd) }
    : { typical: amount(sketch?.median), rare: amount(sketch?.rare), one_in: sketch?.one_in ?? 100 };
}

/** The severity in scope as people think of it. The model holds only the parameters, which the engine works out. */
export function PlainTerms({ family, terms, sketch, onOneIn }: PlainTermsProps) {
  const { value: severity, path, set, raise } = useBinding<Severity>('');
  /** What was typed stands for as long as the model holds the severity that it led to, or failed to replace. */
  const [typed, setTyped] = useState<{ features: Features; severity: Severity }>();
  const latest = useRef<Features>();
  const isTyped = typed !== undefined && typed.severity === severity;
  const features = isTyped ? typed.features : featuresOf(sketch, terms);
  useEffect(() => (isTyped ? () => raise(undefined) : undefined), [isTyped]);
  useEffect(() => () => (latest.current = undefined), []);

  const change = async (key: string, value: unknown) => {
    const next = { ...features, [key]: value };
    latest.current = next;
    setTyped({ features: next, severity });
    const location = getAt(severity, [family, 'location']) ?? 0;
    const known = Object.fromEntries(Object.entries(next).map(([name, feature]) => [name, feature ?? '']));
    const given = { [terms]: { family, location, ...known } } as unknown as SeverityGiven;
    try {
      const found = await engine().query<Severity>({ severity_from: given });
      if (latest.current !== next) return;
      setTyped({ features: next, severity: found });
      if (typeof next.one_in === 'number') onOneIn(next.one_in);
      set(found, true);
      raise(undefined);
    } catch (error) {
      const problem = toProblem(error);
      const isAwaited = hasGaps(severity) && hasGaps(getAt(known, [problem.path.split('.').at(-1) ?? '']));
      if (latest.current === next)
        raise(isAwaited ? undefined : { ...problem, path: `${path}.${problem.path.split('.').at(-1)}` });
    }
  };

  const field = (key: string, label: string) => (
    <NumberField
      path={key}
      label={label}
      {...(key === 'one_in' ? { kind: 'number' } : { kind: 'money', slider: AMOUNTS })}
      placeholder={sketch && !isTyped ? t('infinite') : ''}
      derived={{ value: features[key], set: (value) => void change(key, value) }}
    />
  );
  const hasSpread = parametersOf(family).filter(({ optional }) => !optional).length > 1;
  return terms === 'moments' ? (
    <>
      {field('mean', t('mean'))}
      {hasSpread && field('sd', common('sd'))}
    </>
  ) : (
    <>
      {field('typical', t('typical'))}
      {hasSpread && field('rare', t('rare'))}
      {hasSpread && field('one_in', t('oneIn'))}
    </>
  );
}
