import { useContext, useMemo, useRef, useState } from 'preact/hooks';
import type { Severity, SeveritySketch } from '../../generated/types';
import { useRegistration } from '../../lib/registry';
import { common, format } from '../../locales';
import { Grid, Group, Segmented, SelectField, useBinding, useQuery } from '../../ui';
import { FirstSizeTerms, shownSizeTerms, SIZE_TERMS } from '../../ui/form/size-terms';
import { convert } from './convert-severity';
import { familyLabel, type FamilyName, familyOf, hasPlainTerms, severityFamilies } from './families';
import { MixtureFields } from './mixture-fields';
import { ParameterFields } from './parameter-fields';
import { PlainTerms, toSixDigits } from './plain-terms';
import './sketch.css';
import { t } from './text';

/** A severity at `path`: by its parameters or in plain terms, with its shape. */
export function SeverityFields({ path = 'severity', label = t('howLarge'), within = [] as readonly FamilyName[] }) {
  return (
    <Group label={label} path={path}>
      <SeverityInScope within={within} />
    </Group>
  );
}

/** `within` lists the severities that this one is part of, outermost first. */
function mayStand(family: FamilyName, within: readonly FamilyName[]): boolean {
  if (family === 'mixture') return !within.includes('mixture');
  return (family !== 'truncated' && family !== 'spliced') || (within.at(-1) ?? 'mixture') === 'mixture';
}

function SeverityInScope({ within }: { within: readonly FamilyName[] }) {
  const binding = useBinding<Severity>('');
  const severity = binding.value;
  const family = familyOf(severity);
  const first = useContext(FirstSizeTerms);
  const [chosenTerms, setTerms] = useState(first.by);
  const [oneIn, setOneIn] = useState(first.one_in);
  const request = useMemo(() => ({ describe_severity: { severity, one_in: oneIn } }), [severity, oneIn]);
  const { answer: sketch, problem } = useQuery<SeveritySketch>(request);

  // Going back to a family brings back its parameters, as long as nothing was edited in between.
  const visited = useRef(new Map<string, Severity>()).current;
  const choose = async (to: string) => {
    if (visited.get(family) !== severity) visited.clear();
    const next = visited.get(to) ?? (await convert(severity, to, sketch));
    visited.set(family, severity).set(to, next);
    binding.set(next);
  };

  const simple = hasPlainTerms(family) ? family : undefined;
  const terms = simple ? chosenTerms : 'parameters';
  useRegistration(shownSizeTerms, { by: terms, one_in: oneIn });
  const isOffered = (name: FamilyName) => name === family || mayStand(name, within);
  const inside = [...within, family];
  const hasSketch = (within.at(-1) ?? 'mixture') === 'mixture' && family !== 'constant' && binding.access !== 'hidden';
  return (
    <>
      <SelectField
        path=""
        label={t('family')}
        hint={family === 'burr' || family === 'pert' || family === 'mixture' ? t(`${family}Hint`) : undefined}
        options={severityFamilies.filter(isOffered).map((value) => ({ value, label: familyLabel(value) }))}
        derived={{ value: family, set: (to) => void choose(to) }}
      />
      {simple && binding.access === 'edit' && (
        <Segmented
          label={t('givenBy')}
          options={SIZE_TERMS.map((value) => ({ value, label: t(value) }))}
          value={terms}
          onChange={setTerms}
        />
      )}
      {simple && terms !== 'parameters' ? (
        <PlainTerms key={family + terms} family={simple} terms={terms} sketch={sketch} onOneIn={setOneIn} />
      ) : (
        <ParameterFields family={family} />
      )}
      {family === 'empirical' && (
        <Grid
          path="empirical.losses"
          label={t('empirical')}
          columns={[{ key: '', label: common('amount'), kind: 'money' }]}
          newRow={() => toSixDigits(sketch?.median ?? 1000)}
        />
      )}
      {hasSketch && sketch && !problem && <Sketch sketch={sketch} />}
      {family === 'truncated' && <SeverityFields within={inside} path="truncated.severity" label={t('untruncated')} />}
      {family === 'spliced' && <SeverityFields within={inside} path="spliced.body" label={t('body')} />}
      {family === 'mixture' && <MixtureFields partFields={() => <SeverityInScope within={inside} />} />}
    </>
  );
}

function Sketch({ sketch: { bars, mean, median, rare, one_in: oneIn, to } }: { sketch: SeveritySketch }) {
  const tallest = Math.max(...bars) || 1;
  return (
    <div class="sketch">
      <div aria-hidden="true">
        <svg viewBox={`0 0 ${bars.length} 1`} preserveAspectRatio="none">
          <path d={`M0 1${bars.map((bar) => `V${1 - bar / tallest}h1`).join('')}V1Z`} />
        </svg>
        <span>0</span>
        <span>{format.compactMoney(to, 2)}</span>
      </div>
      <p class="note">
        {t('sketch', { mean: mean == null ? t('infinite') : format.money(mean), median, rare, oneIn })}
      </p>
    </div>
  );
}
