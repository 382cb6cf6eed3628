import { defineText } from '../../../locales';

export const said = defineText({
  every: ['Once in {every} years', 'Una volta ogni {every} anni'],
  frequency: ['{frequency} times a year', '{frequency} volte all’anno'],
  rateRange: [
    '{frequency_low} to {frequency_high} times a year',
    'Da {frequency_low} a {frequency_high} volte all’anno',
  ],
  sizeRange: ['{low} to {high} each time', 'da {low} a {high} ogni volta'],
  typicalAndRare: [
    'typically {typical}, and over {rare} once in {rare_every} years',
    'di solito {typical}, e oltre {rare} una volta ogni {rare_every} anni',
  ],
  threePoints: [
    'most likely {most_likely}, between {minimum} and {maximum}',
    'più probabilmente {most_likely}, tra {minimum} e {maximum}',
  ],
});

export const t = defineText({
  onceAYear: ['Once a year', 'Una volta all’anno'],
  unanswered: ['No answers yet.', 'Ancora nessuna risposta.'],
  thatMeans: ['That means {meaning}.', 'Vuol dire {meaning}.'],
  controlled: ['Its control brings the average year to {mean}.', 'Il controllo porta l’anno medio a {mean}.'],
  withControl: ['With its control: {meaning}.', 'Con il controllo: {meaning}.'],
  meaning: [
    '{mean} in an average year, and {rare} once in 100 years',
    '{mean} in un anno medio, e {rare} una volta ogni 100 anni',
  ],
  meaningOfRare: [
    '{mean} in an average year. It strikes in fewer than one year in 100, and then costs {size} on average',
    '{mean} in un anno medio. Colpisce meno di un anno su 100, e allora costa in media {size}',
  ],
  nothing: ['no loss at all', 'nessuna perdita'],
  pays: [
    'The control saves {saving} a year and costs {cost}: it is worth its cost.',
    'Il controllo fa risparmiare {saving} all’anno e costa {cost}: vale il suo costo.',
  ],
  doesNotPay: [
    'The control saves {saving} a year and costs {cost}: on average it does not pay.',
    'Il controllo fa risparmiare {saving} all’anno e costa {cost}: in media non si ripaga.',
  ],
});
