import { afterEach, expect, test } from 'vitest';
import { describe, meanFormula, parametersOf } from '../../www/analyses/operational/families.ts';
import type { Severity } from '../../www/generated/types.ts';
import { language } from '../../www/locales/language.ts';

afterEach(() => language.set('en'));

test('a family’s fields and name follow from the engine’s description', () => {
  expect(parametersOf('gpd')).toEqual([
    {
      key: 'shape',
      label: 'Tail shape, ξ',
      kind: 'coefficient',
      optional: false,
      slider: { min: -0.5, max: 1.5, step: 0.01 },
    },
    { key: 'scale', label: 'Scale', kind: 'money', optional: false, slider: { min: 1, max: 1e8, log: true } },
    { key: 'location', label: 'Smallest loss', kind: 'money', optional: true },
  ]);
  language.set('it');
  expect(describe({ lognormal: { mu: 9.706, sigma: 1.074 } })).toBe('Lognormale(9,706; 1,074)');
});

test('a threshold or a tail does not hide the family under it', () => {
  const body = { truncated: { severity: { lognormal: { mu: 9, sigma: 1.2 } }, minimum: 2000 } };
  const spliced = { body, threshold: 90_000, tail_probability: 0.1, shape: 0.4, scale: 500 };
  expect(describe({ spliced })).toBe('Lognormal(9; 1.2) above 2,000, and GPD(0.4; 500) above 90,000 with chance 0.1');
  language.set('it');
  expect(describe(body)).toBe('Lognormale(9; 1,2) sopra 2.000');
});

test.each<[Severity, string]>([
  [{ lognormal: { mu: -1, sigma: 2 } }, 'exp(−1 + frac{2^{2}}{2})'],
  [{ weibull: { shape: 0.5, scale: 1000 } }, '1,000 × Γ(1 + frac{1}{0.5})'],
  [{ gpd: { shape: 0.3, scale: 7, location: 1 } }, '1 + frac{7}{1 − 0.3}'],
  [{ gpd: { shape: -0.3, scale: 7 } }, '0 + frac{7}{1 + 0.3}'],
  [{ pert: { minimum: 1, most_likely: 2, maximum: 9 } }, 'frac{1 + 4 × 2 + 9}{6}'],
  [
    {
      mixture: {
        parts: [
          { weight: 0.75, severity: { constant: { amount: 5 } } },
          { weight: 0.25, severity: { gpd: { shape: 0.3, scale: 7 } } },
        ],
      },
    },
    '0.75 × 5 + 0.25 × (0 + frac{7}{1 − 0.3})',
  ],
  [{ exponential: { mean: 5 } }, ''],
  [{ constant: { amount: 5 } }, ''],
])('the mean of %j is worked as “%s”', (severity, formula) => {
  expect(meanFormula(severity)).toBe(formula);
});
