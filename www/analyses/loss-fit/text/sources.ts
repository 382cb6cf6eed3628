import { defineText } from '../../../locales';

export const t = defineText({
  sources: ['What else you know', 'Che altro sai'],
  usePrior: ['Blend in an expert’s rate of losses', 'Integra la frequenza stimata da un esperto'],
  priorMean: ['Losses expected a year', 'Perdite attese all’anno'],
  priorMeanHint: ['In all cells together, from the threshold up.', 'In tutte le celle insieme, dalla soglia in su.'],
  priorYears: ['Worth how many years of data', 'Quanti anni di dati vale'],
  inflationRate: ['Inflation a year', 'Inflazione annua'],
  none: ['none', 'nessuna'],
  inflationHint: [
    'Amounts and thresholds are brought to the money of the last year.',
    'Importi e soglie sono riportati ai prezzi dell’ultimo anno.',
  ],
  useScaling: ['Scale other banks’ losses to your size', 'Adatta le perdite di altre banche alla tua dimensione'],
  ownSize: ['Your bank’s size', 'Dimensione della tua banca'],
  ownSizeHint: [
    'Its revenue, say. Each external loss needs the same measure in the column “Bank’s size”.',
    'Per esempio i ricavi. Ogni perdita esterna richiede la stessa misura nella colonna «Dimensione della banca».',
  ],
  bankSize: ['Bank’s size', 'Dimensione della banca'],
  exponent: ['Exponent', 'Esponente'],
  exponentHint: [
    'At 1 losses grow in proportion to size; at 0 size does not matter.',
    'Con 1 le perdite crescono in proporzione alla dimensione; con 0 la dimensione non conta.',
  ],

  effects: [
    'How much each source moved the VaR {level:level}',
    'Di quanto ogni fonte ha spostato il VaR {level:level}',
  ],
  source: ['Source', 'Fonte'],
  prior: ['The expert’s rate', 'La frequenza dell’esperto'],
  inflation: ['Inflation', 'L’inflazione'],
  external_losses: ['Other banks’ losses', 'Le perdite di altre banche'],
  external_scaling: ['Scaling them by size', 'Il loro adattamento alla dimensione'],
  change: ['Moved it by', 'Lo sposta di'],
  changeShare: ['In per cent', 'In percentuale'],
  varWithout: ['VaR without it', 'VaR senza la fonte'],
  capitalWithout: ['Capital without it', 'Capitale senza la fonte'],
  effectsNote: [
    'Each row fits again without one source and keeps the others, so the changes do not add up.',
    'Ogni riga ripete la stima senza una fonte e tiene le altre, quindi le variazioni non si sommano.',
  ],
  mayChangeFamily: [
    'Without a source, another distribution may fit best.',
    'Senza una fonte, la distribuzione migliore può essere un’altra.',
  ],
  noFigureWithout: [
    'A dash: without that source there is no capital.',
    'Un trattino: senza quella fonte non c’è un capitale.',
  ],

  inflated: ['Amounts are in the money of the last year.', 'Gli importi sono ai prezzi dell’ultimo anno.'],
  scaled: [
    'Other banks’ losses are scaled to your size.',
    'Le perdite di altre banche sono adattate alla tua dimensione.',
  ],
  thresholdInflated: [
    'With inflation a fixed threshold stood higher in the past, in the last year’s money.',
    'Con l’inflazione una soglia fissa era più alta in passato, ai prezzi dell’ultimo anno.',
  ],
  blended: [
    'Blended with the expert’s rate, that becomes {mean} a year, in which the data weigh {credibility:share}. The capital uses a negative binomial that also carries the doubt over this rate.',
    'Con la frequenza dell’esperto diventano {mean} all’anno, e i dati pesano per una quota pari a {credibility:share}. Il capitale usa una binomiale negativa che porta con sé anche l’incertezza su questa frequenza.',
  ],
  posterior: ['The rate, blended with the expert’s', 'La frequenza, integrata con quella dell’esperto'],
  posteriorMean: ['Losses a year', 'Perdite all’anno'],
  credibility: ['Weight of the data', 'Peso dei dati'],
  priorEvents: ['Losses that the expert’s rate counts for', 'Perdite a cui equivale il parere'],
  predictive: ['Next year’s count', 'Il numero del prossimo anno'],

  adjustStep: ['The losses are made comparable', 'Le perdite sono rese confrontabili'],
  inflationText: [
    'A loss x of the year t is brought to the last year T, by whole years, and so is its threshold.',
    'Una perdita x dell’anno t è riportata all’ultimo anno T, per anni interi, e così la sua soglia.',
  ],
  scalingText: [
    'A loss of another bank, of size S, is scaled to your size, and so is its threshold.',
    'Una perdita di un’altra banca, di dimensione S, è adattata alla tua dimensione, e così la sua soglia.',
  ],
  priorStep: ['The expert’s rate is blended in', 'Si integra la frequenza dell’esperto'],
  priorText: [
    'It is a gamma prior: it adds its own losses and its own years to those observed. Z is the credibility of the data. The capital uses the count N that this predicts, in place of the fitted one.',
    'È una distribuzione a priori gamma: aggiunge le proprie perdite e i propri anni a quelli osservati. Z è la credibilità dei dati. Il capitale usa il numero N che ne risulta, al posto di quello stimato.',
  ],
  priorOfCells: [
    'The cells share the expert’s losses as they share the recorded ones.',
    'Le celle si dividono le perdite dell’esperto come quelle registrate.',
  ],
});
