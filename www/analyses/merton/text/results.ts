import { defineText } from '../../../locales';

export const t = defineText({
  pd: ['Chance of default', 'Probabilità di insolvenza'],
  pdNeutral: ['Risk-neutral, by the horizon.', 'Neutrale al rischio, a scadenza.'],
  pdWithDrift: ['At the expected return given.', 'Con il rendimento atteso indicato.'],
  assets: ['Assets', 'Attivo'],
  assetsNote: ['With a volatility of {volatility:share}.', 'Con volatilità {volatility:share}.'],
  assetVolatility: ['Their volatility', 'Volatilità dell’attivo'],
  spread: ['Credit spread', 'Spread creditizio'],
  spreadNote: ['The debt is worth {value:compact}.', 'Il debito vale {value:compact}.'],
  debtValue: ['Value of the debt', 'Valore del debito'],
  distanceNote: ['In standard deviations.', 'In deviazioni standard.'],
  edfNote: ['EDF {edf:share}, from the table.', 'EDF {edf:share}, dalla tabella.'],
  defaultPoint: ['Default point', 'Punto di insolvenza'],
  neutralPd: ['Risk-neutral PD', 'PD neutrale al rischio'],
  lead: [
    'The share price implies assets of {assets:compact}. The chance that they end under the debt of {debt:compact} is {odds}.',
    'Il prezzo delle azioni implica un attivo di {assets:compact}. La probabilità che finisca sotto il debito di {debt:compact} è {odds}.',
  ],
  leadNoDebt: [
    'The firm has no debt, so it cannot default: its assets are its equity, {assets:compact}.',
    'L’impresa non ha debito, quindi non può essere insolvente: l’attivo coincide con il capitale, {assets:compact}.',
  ],
  oneIn: ['about 1 in {count}', 'circa 1 su {count}'],
  remote: [
    'under one in a million in this model, which understates remote risks',
    'meno di una su un milione in questo modello, che sottostima i rischi remoti',
  ],
  firmShown: ['Firm shown', 'Impresa mostrata'],
  firstOnly: [
    'The first {count} can be shown; the tables have them all.',
    'Si possono mostrare le prime {count}; le tabelle le hanno tutte.',
  ],
  firmNumber: ['Firm {name}', 'Impresa {name}'],
  lend: ['Capital for a loan to this firm', 'Capitale per un prestito a questa impresa'],
  lendNote: ['A million, with an LGD of 45%. PD used: {measure}.', 'Un milione, con LGD del 45%. PD usata: {measure}.'],
  neutral: ['Merton’s, risk-neutral', 'quella di Merton, neutrale al rischio'],
  withDrift: ['Merton’s', 'quella di Merton'],
  fromTable: ['the EDF', 'l’EDF'],
  loanTitle: ['A loan to {name}', 'Un prestito a {name}'],

  density: [
    'What the assets may be worth when the debt falls due',
    'Quanto può valere l’attivo alla scadenza del debito',
  ],
  densityNote: [
    'The firm defaults if its assets end to the left of the debt.',
    'L’impresa è insolvente se l’attivo finisce a sinistra del debito.',
  ],
  densityAlt: [
    'Distribution of the assets at the horizon. They are {assets:compact} today, and end under the debt of {debt:compact} with chance {pd}.',
    'Distribuzione dell’attivo a scadenza. Oggi vale {assets:compact} e finisce sotto il debito di {debt:compact} con probabilità {pd}.',
  ],
  debtAt: ['Debt {debt:compact}', 'Debito {debt:compact}'],
  todayAt: ['Assets today {assets:compact}', 'Attivo oggi {assets:compact}'],
  defaults: ['Default\n{pd}', 'Insolvenza\n{pd}'],

  firmsTab: ['All firms', 'Tutte le imprese'],
  mertonTable: ['Merton: assets and debt', 'Merton: attivo e debito'],
  kmvTable: ['KMV: distance to default', 'KMV: distanza dall’insolvenza'],
  termTab: ['By horizon', 'Per scadenza'],
  pdByHorizon: ['Chance of default by horizon', 'Probabilità di insolvenza per scadenza'],
  spreadByHorizon: ['Credit spread by horizon', 'Spread creditizio per scadenza'],
  termNote: [
    'With today’s assets and their volatility, if the same debt fell due at another time.',
    'Con l’attivo e la volatilità di oggi, se lo stesso debito scadesse in un altro momento.',
  ],
  termAlt: ['{title}: {last} at {years} years.', '{title}: {last} a {years} anni.'],
  atYears: ['{years} years: {value}', '{years} anni: {value}'],
  kmvTab: ['KMV', 'KMV'],
  edfCurve: ['From distance to default frequency', 'Dalla distanza alla frequenza di insolvenza'],
  edfCurveNote: [
    'The line is the EDF table, on a logarithmic scale. The dots are the firms.',
    'La linea è la tabella di EDF, in scala logaritmica. I punti sono le imprese.',
  ],
  edfAlt: ['EDF against distance to default. {firms}', 'EDF al variare della distanza dall’insolvenza. {firms}'],
  needsTable: [
    'KMV reads a default frequency (EDF) from a record of past defaults, which is not public. Add your own table to see one.',
    'KMV ricava la frequenza di insolvenza (EDF) da un archivio di insolvenze passate, che non è pubblico. Aggiungi una tua tabella per vederla.',
  ],
});
