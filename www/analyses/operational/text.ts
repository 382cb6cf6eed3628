import { defineText } from '../../locales';

export const t = defineText({
  cellNumber: ['Cell {number}', 'Cella {number}'],
  robbery: ['Robbery', 'Rapine'],
  losses: ['Losses', 'Perdite'],
  line: ['Business line', 'Linea di business'],
  event: ['Event type', 'Tipo di evento'],
  years: {
    year: ['Years simulated', 'Anni simulati'],
    month: ['Months simulated', 'Mesi simulati'],
  },

  howOften: ['How often', 'Quanto spesso'],
  howLarge: ['How large', 'Quanto grandi'],
  family: ['Distribution', 'Distribuzione'],
  poisson: ['Poisson', 'Poisson'],
  negative_binomial: ['Negative binomial', 'Binomiale negativa'],
  binomial: ['Binomial', 'Binomiale'],
  eventsAYear: {
    year: ['Losses a year, λ', 'Perdite all’anno, λ'],
    month: ['Losses a month, λ', 'Perdite al mese, λ'],
  },
  size: ['Size, r', 'Dimensione, r'],
  prob: ['Probability, p', 'Probabilità, p'],
  trials: ['Trials, n', 'Prove, n'],
  meanEvents: {
    year: ['On average {mean} a year.', 'In media {mean} all’anno.'],
    month: ['On average {mean} a month.', 'In media {mean} al mese.'],
  },

  constant: ['Fixed amount', 'Importo fisso'],
  empirical: ['Observed losses', 'Perdite osservate'],
  truncated: ['Above a threshold', 'Sopra una soglia'],
  spliced: ['Body and GPD tail', 'Corpo e coda GPD'],
  mean: ['Mean loss', 'Perdita media'],
  tailIndex: ['Tail shape, ξ', 'Forma della coda, ξ'],
  scale: ['Scale', 'Scala'],
  location: ['Smallest loss', 'Perdita minima'],
  threshold: ['Tail starts at', 'Inizio della coda'],
  tailProbability: ['Losses in the tail', 'Perdite nella coda'],
  body: ['Under the tail', 'Sotto la coda'],
  untruncated: ['Before the threshold', 'Prima della soglia'],

  givenBy: ['Describe the size by', 'Descrivi l’importo con'],
  parameters: ['Parameters', 'Parametri'],
  moments: ['Mean and SD', 'Media e dev. std.'],
  quantiles: ['Typical and rare', 'Tipica e rara'],
  typical: ['Typical loss (median)', 'Perdita tipica (mediana)'],
  rare: ['Rare loss', 'Perdita rara'],
  oneIn: ['Exceeded by one loss in', 'Superata da una perdita su'],
  sketch: [
    'Mean {mean}, median {median:money}. One loss in {oneIn} exceeds {rare:compact}.',
    'Media {mean}, mediana {median:money}. Una perdita su {oneIn} supera {rare:compact}.',
  ],
  infinite: ['infinite', 'infinita'],

  insurance: ['Insurance', 'Assicurazione'],
  addInsurance: ['Add insurance', 'Aggiungi un’assicurazione'],
  removeInsurance: ['Remove the insurance', 'Rimuovi l’assicurazione'],
  insured: ['insured', 'assicurata'],
  deductible: ['Deductible per loss', 'Franchigia per evento'],
  limit: ['Limit per loss', 'Massimale per evento'],
  annual_deductible: {
    year: ['Yearly deductible', 'Franchigia annua'],
    month: ['Monthly deductible', 'Franchigia mensile'],
  },
  annual_limit: {
    year: ['Yearly limit', 'Massimale annuo'],
    month: ['Monthly limit', 'Massimale mensile'],
  },
  none: ['none', 'nessuna'],
  unlimited: ['unlimited', 'illimitato'],
});
