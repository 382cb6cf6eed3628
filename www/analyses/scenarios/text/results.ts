import { defineText } from '../../../locales';

export const standingName = defineText({
  within: ['Within', 'Entro'],
  beyond: ['Beyond', 'Oltre'],
  too_close: ['Too close to call', 'Troppo vicino per dirlo'],
});

export const t = defineText({
  before: ['Before controls', 'Prima dei controlli'],
  after: ['After controls', 'Dopo i controlli'],
  beforeControls: ['{label}, before controls', '{label}, prima dei controlli'],
  afterControls: ['{label}, after controls', '{label}, dopo i controlli'],

  averageYear: ['An average year.', 'Un anno medio.'],
  oneYearIn: ['Exceeded one year in {years}.', 'Superato un anno su {years}.'],
  lead: ['One year in {years} loses more than {loss}.', 'Un anno su {years} perde più di {loss}.'],
  leadWithControls: [
    'After controls, one year in {years} loses more than {loss}; without them it would be {before}.',
    'Dopo i controlli, un anno su {years} perde più di {loss}; senza, sarebbero {before}.',
  ],
  allWithin: ['The risk is within the appetite.', 'Il rischio è entro la propensione.'],
  oneBeyond: [
    'Years of over {loss:compact} come more often than the appetite allows.',
    'Gli anni da oltre {loss:compact} sono più frequenti di quanto la propensione ammetta.',
  ],
  manyBeyond: [
    'The risk is beyond the appetite at {count} of its {all} points.',
    'Il rischio eccede la propensione in {count} dei suoi {all} punti.',
  ],
  someClose: [
    'The risk is too close to the appetite to call.',
    'Il rischio è troppo vicino alla propensione per dire se la rispetta.',
  ],
  independent: [
    'The scenarios are taken as independent, as they are by default.',
    'Gli scenari sono considerati indipendenti, come da scelta predefinita.',
  ],
  comonotonic: [
    'The scenarios are taken to have their bad years together.',
    'Si assume che gli scenari abbiano gli anni peggiori insieme.',
  ],
  copula: ['The scenarios are joined by a copula.', 'Gli scenari sono legati da una copula.'],
  exactly: ['Computed without simulation.', 'Calcolo senza simulazione.'],
  judgement: [
    'The figures are no surer than the answers.',
    'Le cifre non sono più certe delle risposte da cui nascono.',
  ],

  curves: ['How often a year loses more than each amount', 'Quanto spesso un anno perde più di ogni importo'],
  curvesNote: ['Both axes are logarithmic.', 'Entrambi gli assi sono logaritmici.'],
  diamonds: [
    'Each diamond is a point of the risk appetite: the line should pass under it.',
    'Ogni rombo è un punto della propensione al rischio: la linea dovrebbe passargli sotto.',
  ],
  pointAlt: [
    'Appetite: over {loss:compact} with a chance of at most {probability:percent}. {standing}.',
    'Propensione: oltre {loss:compact} con probabilità al massimo del {probability:percent}. {standing}.',
  ],
  appetite: ['Against the risk appetite', 'Rispetto alla propensione al rischio'],
  yearOver: ['A year of over', 'Un anno da oltre'],
  accepted: ['Chance accepted', 'Probabilità accettata'],
  chance: ['Chance', 'Probabilità'],
  standing: ['Standing', 'Esito'],
  closeNote: [
    'Too close to call: the chance differs from the appetite by less than the computation’s error.',
    'Troppo vicino per dirlo: la probabilità differisce dalla propensione meno dell’errore di calcolo.',
  ],

  rankingTab: ['Ranking', 'Classifica'],
  rankBy: ['Rank by', 'Ordina per'],
  byMean: ['An average year', 'Un anno medio'],
  byRare: ['Once in 100 years', 'Una volta ogni 100 anni'],
  largestByMean: ['The largest scenarios in an average year', 'Gli scenari maggiori in un anno medio'],
  largestByRare: ['The largest scenarios, once in 100 years', 'Gli scenari maggiori, una volta ogni 100 anni'],
  removed: ['Removed by them', 'Parte evitata'],
  partOf: ['{after}, was {before}', '{after}, era {before}'],
  rarer: ['rarer than that', 'più raro di così'],
  ranked: ['The scenarios, ranked', 'Gli scenari in classifica'],
  rankedAfter: ['The scenarios after controls, ranked', 'Gli scenari dopo i controlli, in classifica'],
  rank: ['Rank', 'Posto'],
  times: ['Times a year', 'Volte all’anno'],
  eachTime: ['Mean loss each time', 'Perdita media ogni volta'],
  rankedNote: [
    'The rank is by the average year. Average years add up to the total; rare years do not, since each is of one scenario alone.',
    'Il posto dipende dall’anno medio. Gli anni medi si sommano nel totale; gli anni rari no, perché ognuno riguarda un solo scenario.',
  ],
  rarerNote: [
    'A scenario that strikes in fewer than one year in 100 has no loss at that rarity, however large it is when it comes.',
    'Uno scenario che colpisce meno di un anno su 100 non ha perdita a quella rarità, per quanto sia grave quando accade.',
  ],

  controlsTab: ['Controls', 'Controlli'],
  noControls: [
    'No scenario has a control yet. Open one and say how many cases a control prevents, how far it cuts each loss, and what it costs.',
    'Nessuno scenario ha ancora un controllo. Aprine uno e indica quanti casi un controllo evita, di quanto riduce ogni perdita e quanto costa.',
  ],
  controlsLead: [
    'Controls that are worth their cost: {paying} of {count}. Together they all cost {cost} a year, and their net benefit is {net}.',
    'Controlli che valgono il loro costo: {paying} su {count}. Tutti insieme costano {cost} all’anno, con un beneficio netto di {net}.',
  ],
  controls: ['Which control is worth its cost', 'Quale controllo vale il suo costo'],
  controlOf: ['Control of', 'Controllo di'],
  saving: ['Saves a year', 'Risparmio annuo'],
  cost: ['Costs a year', 'Costo annuo'],
  net: ['Net benefit', 'Beneficio netto'],
  worth: ['Worth it?', 'Conviene?'],
  yes: ['Yes', 'Sì'],
  no: ['No', 'No'],
  varCut: ['Cuts its VaR {level:level} by', 'Riduce il suo VaR {level:level} di'],
  controlsNote: [
    'The verdict sets the loss saved in an average year against the cost. A control that fails it may still be worth having for what it does to a bad year, which the last column shows.',
    'Il giudizio confronta con il costo la perdita evitata in un anno medio. Un controllo che non lo supera può servire comunque per l’effetto su un anno cattivo, mostrato nell’ultima colonna.',
  ],

  totalsTab: ['All together', 'Tutti insieme'],
  totals: ['All the scenarios together', 'Tutti gli scenari insieme'],
  chartIsAfter: ['The chart below is after controls.', 'Il grafico qui sotto è dopo i controlli.'],
  figure: ['Figure', 'Cifra'],
  value: ['Value', 'Valore'],
  capitalAt: ['Capital at risk {level:level}', 'Capitale a rischio {level:level}'],
  sumAt: ['Sum of the scenarios’ VaRs {level:level}', 'Somma dei VaR {level:level} degli scenari'],
});
