import { defineText } from './text';

/** What several analyses say in the same words. */
export const common = defineText({
  year: {
    year: ['Year', 'Anno'],
    month: ['Month', 'Mese'],
  },
  yearNumber: {
    year: ['Year {number}', 'Anno {number}'],
    month: ['Month {number}', 'Mese {number}'],
  },
  date: ['Date', 'Data'],
  name: ['Name', 'Nome'],
  amount: ['Amount', 'Importo'],
  rating: ['Rating', 'Rating'],
  exposure: ['Exposure', 'Esposizione'],
  sd: ['Standard deviation', 'Deviazione standard'],
  tabs: ['Details', 'Dettagli'],

  // Measures of risk
  expectedLoss: ['Expected loss', 'Perdita attesa'],
  var: ['VaR', 'VaR'],
  varAt: ['VaR {level:level}', 'VaR {level:level}'],
  capital: ['Capital at risk', 'Capitale a rischio'],
  es: ['Expected shortfall', 'Expected shortfall'],
  esAt: ['Expected shortfall {level:level}', 'Expected shortfall {level:level}'],
  infinite: ['infinite', 'infinito'],
  level: ['Level', 'Livello'],
  levelShown: ['Level shown', 'Livello mostrato'],
  varNote: ['Value at risk.', 'Valore a rischio.'],
  capitalNote: ['VaR less expected loss.', 'VaR meno perdita attesa.'],
  esNote: ['Mean of the worst {tail:level}.', 'Media dei casi peggiori ({tail:level}).'],
  leadZero: {
    year: [
      'At most one year in {years} has any loss, so the VaR is zero. The shortfall still sees the risk.',
      'Al più un anno su {years} ha una perdita, quindi il VaR è zero. L’expected shortfall vede comunque il rischio.',
    ],
    month: [
      'At most one month in {years} has any loss, so the VaR is zero. The shortfall still sees the risk.',
      'Al più un mese su {years} ha una perdita, quindi il VaR è zero. L’expected shortfall vede comunque il rischio.',
    ],
  },
  exactly: [
    'Computed exactly; any ± bounds the numerical error.',
    'Calcolo esatto; un eventuale ± è l’errore numerico massimo stimato.',
  ],
  simulated: {
    year: ['From {years} simulated years; ± is a 95% interval.', 'Da {years} anni simulati; ± è un intervallo al 95%.'],
    month: [
      'From {years} simulated months; ± is a 95% interval.',
      'Da {years} mesi simulati; ± è un intervallo al 95%.',
    ],
  },
  details: ['More results', 'Altri risultati'],
  byLevel: ['Figures by level', 'Cifre per livello'],
  cell: ['Cell', 'Cella'],
  total: ['Total', 'Totale'],
  events: {
    year: ['Losses a year', 'Perdite all’anno'],
    month: ['Losses a month', 'Perdite al mese'],
  },

  // Charts of a loss
  distribution: {
    year: ['What a year can cost', 'Quanto può costare un anno'],
    month: ['What a month can cost', 'Quanto può costare un mese'],
  },
  distributionNote: [
    'Chance that the total falls in each band of {width:compact}.',
    'Probabilità che il totale cada in ogni fascia di {width:compact}.',
  ],
  distributionAlt: {
    year: [
      'Distribution of the yearly loss, from {from:compact} to {to:compact}. The VaR is {var:compact}.',
      'Distribuzione della perdita annua, da {from:compact} a {to:compact}. Il VaR è {var:compact}.',
    ],
    month: [
      'Distribution of the monthly loss, from {from:compact} to {to:compact}. The VaR is {var:compact}.',
      'Distribuzione della perdita mensile, da {from:compact} a {to:compact}. Il VaR è {var:compact}.',
    ],
  },
  rootScale: ['The heights are on a square-root scale.', 'Le altezze sono in scala di radice quadrata.'],
  noLoss: {
    year: [
      'Not drawn: no loss at all, in {share} of years.',
      'Non disegnata: la probabilità di nessuna perdita, {share}.',
    ],
    month: [
      'Not drawn: no loss at all, in {share} of months.',
      'Non disegnata: la probabilità di nessuna perdita, {share}.',
    ],
  },
  worst: ['The worst\n{tail:level}', 'Casi peggiori\n{tail:level}'],
  band: ['{from} to {to}\nChance {chance:share}', 'Da {from} a {to}\nProbabilità {chance:share}'],
  exceedance: ['How rarely each loss is exceeded', 'Quanto di rado ogni perdita è superata'],
  exceedanceNote: [
    'Both axes are logarithmic: the flatter the line, the heavier the tail.',
    'Entrambi gli assi sono logaritmici: più la linea è piatta, più la coda è pesante.',
  ],
  exceedanceAlt: {
    year: [
      'Chance of exceeding each yearly loss, on logarithmic axes. {points}',
      'Probabilità di superare ogni perdita annua, su assi logaritmici. {points}',
    ],
    month: [
      'Chance of exceeding each monthly loss, on logarithmic axes. {points}',
      'Probabilità di superare ogni perdita mensile, su assi logaritmici. {points}',
    ],
  },
  noCurve: ['The loss is certain, so there is no curve to draw.', 'La perdita è certa: non c’è curva da disegnare.'],
  oneIn: ['1 in {years}', '1 su {years}'],
  exceeded: {
    year: ['Over {loss:compact}: one year in {years}', 'Oltre {loss:compact}: un anno su {years}'],
    month: ['Over {loss:compact}: one month in {years}', 'Oltre {loss:compact}: un mese su {years}'],
  },
});
