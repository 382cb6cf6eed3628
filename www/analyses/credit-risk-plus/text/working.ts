import { defineText } from '../../../locales';

export const t = defineText({
  mean: ['The expected loss', 'La perdita attesa'],
  meanText: [
    'Obligor i loses its exposure E with chance p. Obligors in the book: {count}.',
    'Il debitore i fa perdere la sua esposizione E con probabilità p. Debitori in portafoglio: {count}.',
  ],
  sectors: ['Good and bad years', 'Anni buoni e cattivi'],
  sectorsText: [
    'Each sector k has a gamma factor of mean 1 that scales its default rates. Its variance comes from the obligors’ weights w and the standard deviations σ of their PDs. Given the factor, the number of defaults is Poisson; over all years it is negative binomial, with mean μ.',
    'Ogni settore k ha un fattore gamma di media 1 che moltiplica i suoi tassi di insolvenza. La varianza viene dai pesi w dei debitori e dalle deviazioni standard σ delle loro PD. Dato il fattore, il numero di insolvenze è di Poisson; nell’insieme degli anni è binomiale negativo, con media μ.',
  ],
  fixedText: [
    'No default rate moves, so the number of defaults is Poisson in every year, with mean μ.',
    'Nessun tasso di insolvenza varia, quindi il numero di insolvenze è di Poisson ogni anno, con media μ.',
  ],
  distribution: ['The distribution of the loss', 'La distribuzione della perdita'],
  distributionText: [
    'The sectors are independent, so their generating functions multiply; P is that of one default’s loss. A Fourier transform turns the product into probabilities, with no simulation.',
    'I settori sono indipendenti, quindi le loro funzioni generatrici si moltiplicano; P è quella della perdita di una singola insolvenza. Una trasformata di Fourier ricava dal prodotto le probabilità, senza simulare.',
  ],
  defaultedText: [
    'Obligors with a PD of 100% are left out of these sums: their {amount:money} is added to every outcome.',
    'I debitori con PD del 100% restano fuori da queste somme: i loro {amount:money} si aggiungono a ogni esito.',
  ],
  bands: ['The workbook’s bands', 'Le fasce del foglio originale'],
  bandsText: [
    'Each exposure is rounded up to a multiple of {unit:money}, and its PD is lowered to keep the expected loss. The VaR is interpolated between two multiples.',
    'Ogni esposizione è arrotondata per eccesso a un multiplo di {unit:money}, e la sua PD è ridotta per conservare la perdita attesa. Il VaR è interpolato fra due multipli.',
  ],
  measures: ['VaR and economic capital', 'VaR e capitale economico'],
  contributions: ['Each obligor’s part', 'La parte di ogni debitore'],
  contributionsText: [
    'Each bears its expected loss, and a share of the capital by its covariance with the book. The largest part is that of {name}.',
    'Ognuno porta la sua perdita attesa e una quota del capitale secondo la covarianza con il portafoglio. La parte maggiore è quella di {name}.',
  ],
  defaultsOnly: [
    'Only defaults cost money, over one year. Downgrades do not, and recoveries are certain.',
    'Solo le insolvenze causano perdite, nell’arco di un anno. I declassamenti no, e i recuperi sono certi.',
  ],
  poisson: [
    'The Poisson law lets an obligor default more than once, which overstates the tail when PDs are large.',
    'Con la legge di Poisson un debitore può risultare insolvente più volte: con PD alte la coda è sovrastimata.',
  ],
  independent: [
    'Obligors are tied only through their sectors, and sectors are independent. Splitting a book into more of them lowers its risk.',
    'I debitori sono legati solo dai settori, che sono indipendenti. Dividere il portafoglio in più settori ne abbassa il rischio.',
  ],
  source: [
    'Credit Suisse’s CreditRisk+ (1997), as set out in Giolli (2007), §2.4.',
    'CreditRisk+ di Credit Suisse (1997), come esposto in Giolli (2007), §2.4.',
  ],
});
