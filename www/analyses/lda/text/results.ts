import { defineText } from '../../../locales';

export const t = defineText({
  capitalAt: ['Capital at risk {level:level}', 'Capitale a rischio {level:level}'],
  expectedLossNote: ['The average loss.', 'La perdita media.'],
  meanAndSpread: ['The average. Standard deviation: {sd}.', 'La media. Deviazione standard: {sd}.'],
  moments: ['Mean and spread of the total', 'Media e dispersione del totale'],
  noInterval: {
    year: ['Too few years to bound its error.', 'Troppo pochi anni per stimarne l’errore.'],
    month: ['Too few months to bound its error.', 'Troppo pochi mesi per stimarne l’errore.'],
  },
  noEsInterval: ['Its error cannot be bounded.', 'Il suo errore non è stimabile.'],
  lead: {
    year: ['One year in {years} loses more than {loss}.', 'Un anno su {years} perde più di {loss}.'],
    month: ['One month in {years} loses more than {loss}.', 'Un mese su {years} perde più di {loss}.'],
  },
  leadAtMost: {
    year: ['At most one year in {years} loses more than {loss}.', 'Al più un anno su {years} perde più di {loss}.'],
    month: ['At most one month in {years} loses more than {loss}.', 'Al più un mese su {years} perde più di {loss}.'],
  },
  netOfInsurance: ['All figures are net of insurance.', 'Tutte le cifre sono al netto dell’assicurazione.'],

  exceedanceTab: ['Exceedance', 'Superamento'],

  cellsTab: ['By cell', 'Per cella'],
  sumOfVars: ['Cells’ VaRs added up', 'Somma dei VaR delle celle'],
  totalVar: ['VaR of the total', 'VaR del totale'],
  benefit: ['Diversification benefit', 'Beneficio di diversificazione'],
  benefitShare: ['{share:share} of the sum.', '{share:share} della somma.'],
  noBenefit: ['None: the cells move as one.', 'Nessuno: le celle si muovono all’unisono.'],
  negativeBenefit: [
    'Negative: VaR can punish pooling when tails are very heavy or losses very rare.',
    'Negativo: il VaR può penalizzare l’aggregazione con code molto pesanti o perdite molto rare.',
  ],
  heatMap: ['Where the risk lies', 'Dove sta il rischio'],
  heatMapNote: ['Each cell’s own VaR {level:level}.', 'Il VaR {level:level} di ogni cella.'],
  heatMapAlt: [
    'Heat map of the VaR of {count} cells. The largest is {name}, at {var:compact}.',
    'Mappa del VaR di {count} celle. La maggiore è {name}, con {var:compact}.',
  ],
  allocation: ['Who carries the capital', 'Chi porta il capitale'],
  allocationNote: {
    year: [
      'The total’s capital at risk, shared in proportion to each cell’s own, or to its part in the worst years.',
      'Il capitale a rischio totale, ripartito in proporzione a quello di ogni cella o al suo peso negli anni peggiori.',
    ],
    month: [
      'The total’s capital at risk, shared in proportion to each cell’s own, or to its part in the worst months.',
      'Il capitale a rischio totale, ripartito in proporzione a quello di ogni cella o al suo peso nei mesi peggiori.',
    ],
  },
  allocationOfVarNote: [
    'The total’s VaR, shared in proportion to each cell’s own.',
    'Il VaR totale, ripartito in proporzione a quello di ogni cella.',
  ],
  allocationAlt: [
    'Bars of the capital allocated to each cell. The table below has the figures.',
    'Barre del capitale allocato a ogni cella. Le cifre sono nella tabella sotto.',
  ],
  proRata: ['pro rata', 'pro quota'],
  byShortfall: ['by shortfall', 'per shortfall'],
  others: [
    'The {shown} largest; the other {count} carry {amount:compact} pro rata.',
    'Le {shown} maggiori; le altre {count} portano {amount:compact} pro quota.',
  ],
  cellFigures: ['Each cell on its own, at {level:level}', 'Ogni cella da sola, livello {level:level}'],
  cellShares: [
    'Each cell’s share of the total, at {level:level}',
    'La quota di ogni cella sul totale, livello {level:level}',
  ],
  capitalProRata: ['Capital, pro rata', 'Capitale, pro quota'],
  capitalByShortfall: ['Capital, by shortfall', 'Capitale, per shortfall'],
  varProRata: ['VaR, pro rata', 'VaR, pro quota'],
  varByShortfall: ['VaR, by shortfall', 'VaR, per shortfall'],
  esContribution: ['Part of the shortfall', 'Contributo allo shortfall'],
  lineTotals: ['By business line, at {level:level}', 'Per linea di business, livello {level:level}'],
  noLine: ['Without a line', 'Senza linea'],

  unitsTab: ['By unit', 'Per unità'],
  unit: ['Unit', 'Unità'],
  share: ['Share', 'Quota'],
  unitChart: ['The capital at risk of each unit', 'Il capitale a rischio di ogni unità'],
  largestUnits: ['The {shown} largest of {count}.', 'Le {shown} maggiori su {count}.'],
  unitShares: [
    'Each unit’s share of the capital, at {level:level}',
    'La quota di capitale di ogni unità, livello {level:level}',
  ],
  unitsNote: [
    'The shares follow the indicator alone: they do not know which unit is the riskier.',
    'Le quote seguono solo l’indicatore: non sanno quale unità è più rischiosa.',
  ],
  noCapitalToShare: [
    'The mean loss is infinite, so there is no capital at risk to share.',
    'La perdita media è infinita, quindi non c’è un capitale a rischio da ripartire.',
  ],

  pin: ['Pin to compare', 'Fissa per confrontare'],
  pinned: ['Pinned as {letter}', 'Fissato come {letter}'],
  pinsFull: ['Four are pinned', 'Quattro già fissati'],
  compareTab: ['Compare ({count})', 'Confronto ({count})'],
  compareHint: [
    'Now change an input, or open another example, to see it beside what you pinned.',
    'Ora cambia un dato, o apri un altro esempio, per vederlo accanto a ciò che hai fissato.',
  ],
  mixedCurrencies: [
    'These results are in different currencies, and are drawn without conversion.',
    'Questi risultati sono in valute diverse e sono disegnati senza conversione.',
  ],
  mixedPeriods: [
    'These results cover periods of different lengths.',
    'Questi risultati coprono periodi di durata diversa.',
  ],
  now: ['Now', 'Ora'],
  compared: ['Side by side', 'A confronto'],
  result: ['Result', 'Risultato'],
  cellCount: ['{count} cells', '{count} celle'],
  restore: ['Reopen', 'Riapri'],
  unpin: ['Unpin', 'Togli'],
  tails: ['The tails', 'Le code'],
  shapes: ['The distributions', 'Le distribuzioni'],
  shapesNote: ['Probability densities, on one scale.', 'Densità di probabilità, sulla stessa scala.'],
  shapesAlt: {
    year: [
      'The yearly loss distributions of the results in the table above.',
      'Le distribuzioni della perdita annua dei risultati nella tabella sopra.',
    ],
    month: [
      'The monthly loss distributions of the results in the table above.',
      'Le distribuzioni della perdita mensile dei risultati nella tabella sopra.',
    ],
  },
});
