import { useContext, useMemo, useRef, useState } from 'preact/hooks';
import type { Severity, SeverityGiven, SeveritySketch } from '../../generated/types';
import { useRegistration } from '../../lib/registry';
import { common, format } from '../../locales';
import { engine } from '../../state/engine';
import { Grid, Group, Segmented, SelectField, useBinding, useQuery } from '../../ui';
import { hasGaps } from '../../ui/blank';
import { blankMember } from './blank-cell';
import { BY_PARAMETERS, FirstSizeTerms, shownSizeTerms, SIZE_TERMS } from '../../ui/form/size-terms';
import { familyLabel, type FamilyName, familyOf, isContinuous, severityFamilies } from './families';
import { ParameterFields } from './parameter-fields';
import { PlainTerms, toSixDigits } from './plain-terms';
import './sketch.css';
import { t } from './text';

const continuous = (family: string) => (isContinuous(family) ? family : undefined);

/** The member of another family that is most like the present severity. */
async function convert(severity: Severity, to: string, sketch: SeveritySketch | undefined): Promise<Severity> {
  if (hasGaps(severity) && (continuous(to) || to === 'constant')) return blankMember(to as FamilyName) as Severity;
  const { median = 10_000, rare = 100_000, one_in = BY_PARAMETERS.one_in, mean, sd } = sketch ?? {};
  const typical = toSixDigits(median) || 1;
  if (to === 'empirical') return { empirical: { losses: [typical, toSixDigits(rare)] } };
  if (to === 'truncated') return { truncated: { severity, minimum: toSixDigits(typical / 2) } };
  if (to === 'spliced') {
    const tail = {
      threshold: toSixDigits(rare),
      tail_probability: 1 / one_in,
      shape: 0.3,
      scale: toSixDigits(rare / 2),
    };
    return { spliced: { body: severity, ...tail } };
  }
  const family = continuous(to);
  if (!family) return { constant: { amount: toSixDigits(mean ?? median) } };
  const attempts: SeverityGiven[] = [
    ...(mean && sd ? [{ moments: { family, mean, sd } }] : []),
    { quantiles: { family, typical, rare, one_in } },
  ];
  for (const given of attempts) {
    const found = await engine()
      .query<Severity>({ severity_from: given })
      .catch(() => undefined);
    if (found) return found;
  }
  // Every family has a member that is twice as spread as its mean.
  return engine().query<Severity>({
    severity_from: { moments: { family, mean: mean || typical, sd: 2 * (mean || typical) } },
  });
}

function rounded(severity: Severity): Severity {
  const round = (_: string, value: unknown) => (typeof value === 'number' ? toSixDigits(value) : value);
  return continuous(familyOf(severity)) ? (JSON.parse(JSON.stringify(severity, round)) as Severity) : severity;
}

/** A severity at `path`: by its parameters or in plain terms, with its shape. A `nested` one is part of another. */
export function SeverityFields({ path = 'severity', label = t('howLarge'), nested = false }) {
  const binding = useBinding<Severity>(path);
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
    const next = visited.get(to) ?? rounded(await convert(severity, to, sketch));
    visited.set(family, severity).set(to, next);
    binding.set(next);
  };

  const simple = continuous(family);
  const terms = simple ? chosenTerms : 'parameters';
  useRegistration(shownSizeTerms, { by: terms, one_in: oneIn });
  const isOffered = (name: FamilyName) => !nested || name === family || (name !== 'truncated' && name !== 'spliced');
  return (
    <Group label={label} path={path}>
      <SelectField
        path=""
        label={t('family')}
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
      {!nested && family !== 'constant' && sketch && !problem && binding.access !== 'hidden' && (
        <Sketch sketch={sketch} />
      )}
      {family === 'truncated' && <SeverityFields nested path="truncated.severity" label={t('untruncated')} />}
      {family === 'spliced' && <SeverityFields nested path="spliced.body" label={t('body')} />}
    </Group>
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
