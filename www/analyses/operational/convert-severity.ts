import type { Family, Severity, SeverityGiven, SeveritySketch } from '../../generated/types';
import { engine } from '../../state/engine';
import { hasGaps } from '../../ui/blank';
import { BY_PARAMETERS } from '../../ui/form/size-terms';
import { blankMember } from './blank-cell';
import { isContinuous, unfolded } from './families';
import { toSixDigits } from './plain-terms';

function featuresOf(sketch: SeveritySketch | undefined) {
  const { median = 10_000, rare = 100_000, one_in = BY_PARAMETERS.one_in, mean, sd } = sketch ?? {};
  return { typical: toSixDigits(median) || 1, median, rare, one_in, mean, sd };
}

async function nearestMember(family: Family, sketch: SeveritySketch | undefined): Promise<Severity> {
  const { typical, rare, one_in, mean, sd } = featuresOf(sketch);
  const member = async (given: SeverityGiven) => {
    const found = await engine().query<Severity>({ severity_from: given });
    const round = (_: string, value: unknown) => (typeof value === 'number' ? toSixDigits(value) : value);
    return JSON.parse(JSON.stringify(found, round)) as Severity;
  };
  const attempts: SeverityGiven[] = [
    ...(mean && sd ? [{ moments: { family, mean, sd } }] : []),
    { quantiles: { family, typical, rare, one_in } },
  ];
  for (const given of attempts) {
    const found = await member(given).catch(() => undefined);
    if (found) return found;
  }
  // Every family has a member that is twice as spread as its mean.
  return member({ moments: { family, mean: mean || typical, sd: 2 * (mean || typical) } });
}

/** The present severity, with a second kind of loss that is typically as large as its rare one. */
function asMixture(severity: Severity, sketch: SeveritySketch | undefined): Severity {
  const held = unfolded(severity).find((inner) => 'mixture' in inner);
  const mu = Number(Math.log(featuresOf(sketch).rare || 1).toFixed(2));
  const large = hasGaps(severity) ? (blankMember('lognormal') as Severity) : { lognormal: { mu, sigma: 1 } };
  const parts = [
    { weight: 0.99, severity },
    { weight: 0.01, severity: large },
  ];
  return held ?? { mixture: { parts } };
}

/** The member of another family that is most like the present severity. */
export async function convert(severity: Severity, to: string, sketch: SeveritySketch | undefined): Promise<Severity> {
  if (hasGaps(severity) && (isContinuous(to) || to === 'constant' || to === 'pert')) return blankMember(to) as Severity;
  const { typical, median, rare, one_in, mean } = featuresOf(sketch);
  if (to === 'mixture') return asMixture(severity, sketch);
  if (to === 'pert')
    return { pert: { minimum: 0, most_likely: typical, maximum: Math.max(toSixDigits(rare), 2 * typical) } };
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
  if (to === 'burr') {
    // Two features do not settle three parameters, so it starts as the log-logistic, which is a Burr of shape 1.
    const found = await nearestMember('loglogistic', sketch);
    if (!('loglogistic' in found)) return found;
    return { burr: { shape: 1, power: found.loglogistic.shape, scale: found.loglogistic.scale } };
  }
  return isContinuous(to) ? nearestMember(to, sketch) : { constant: { amount: toSixDigits(mean ?? median) } };
}
