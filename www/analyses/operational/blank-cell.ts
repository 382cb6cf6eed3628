import { defineText } from '../../locales';
import { needFigures } from '../../ui/blank';
import { type FamilyName, parametersOf } from './families';

const t = defineText({
  frequency: [
    'Under “How often”, give the number of losses that you expect.',
    'In «Quanto spesso», indica il numero di perdite che ti aspetti.',
  ],
  severity: [
    'Under “How large”, describe the size of one loss: by its parameters, its mean, or a typical and a rare amount.',
    'In «Quanto grandi», descrivi l’importo di una perdita: con i parametri, la media, o un importo tipico e uno raro.',
  ],
});

export function blankMember(family: FamilyName): Record<string, object> {
  const required = parametersOf(family).filter(({ optional }) => !optional);
  return { [family]: Object.fromEntries(required.map(({ key }) => [key, ''])) };
}

export const blankCell = { frequency: { poisson: { mean: '' } }, severity: { lognormal: { mu: '', sigma: '' } } };

/** What the cell at `path` lacks. */
export const cellNeeds = (input: unknown, path: string) => [
  needFigures(input, `${path}.frequency`, t('frequency')),
  needFigures(input, `${path}.severity`, t('severity')),
];
