import { defineText } from '../../../locales';

export const t = defineText({
  title: ['VaR models', 'Modelli di VaR'],
  summary: [
    'Five ways to forecast tomorrow’s loss: how each has fared, and what it costs in capital',
    'Cinque modi di prevedere la perdita di domani: come si sono comportati e quanto capitale costano',
  ],
  portfolio: ['Three positions over five years (made-up data)', 'Tre posizioni in cinque anni (dati inventati)'],
  portfolioNote: ['Calm and stormy spells, with heavy tails', 'Periodi calmi e agitati, con code pesanti'],
  portfolioGroup: ['What you hold', 'Il portafoglio'],
  positions: ['Positions', 'Posizioni'],
  position: ['Amount held', 'Importo detenuto'],
  asset: ['Asset', 'Titolo'],
  positionsHint: ['Negative if short, empty if not held.', 'Negativo se corto, vuoto se non detenuto.'],
  pastedPositions: ['Positions pasted: {count} of {lines}.', 'Posizioni incollate: {count} su {lines}.'],
  spreadEqually: ['Spread equally', 'Ripartisci in parti uguali'],
  estimate: ['The forecast', 'La previsione'],
  window: ['Window, in days', 'Finestra, in giorni'],
  windowHint: [
    'Each VaR is estimated from this many days before it.',
    'Ogni VaR è stimato su questo numero di giorni precedenti.',
  ],
  methods: ['Methods', 'Metodi'],
  history: ['Market history', 'Serie storiche'],
  kind: ['The table holds', 'La tabella contiene'],
  prices: ['Prices', 'Prezzi'],
  returns: ['Returns', 'Rendimenti'],
  pricesAfterAll: ['Read the last table as prices', 'Leggi l’ultima tabella come prezzi'],
  returnsAfterAll: ['Read the last table as returns', 'Leggi l’ultima tabella come rendimenti'],
  pricesHint: [
    'A column for each asset. Dated rows may come in any order; without dates, the oldest comes first.',
    'Una colonna per titolo. Le righe datate possono essere in qualsiasi ordine; senza date, prima la più vecchia.',
  ],
  returnsHint: [
    'A column of simple daily returns for each asset. In a file, write 1% as 1% or 0.01.',
    'Una colonna di rendimenti semplici giornalieri per titolo. In un file, scrivi l’1% come 1% o 0,01.',
  ],
  gaps: ['Where a figure is missing', 'Se manca un dato'],
  gapsHint: ['Either way, the gaps are reported.', 'In entrambi i casi le lacune sono segnalate.'],
  skip: ['Leave the day out', 'Escludi il giorno'],
  carry: ['Keep the last price', 'Mantieni l’ultimo prezzo'],
});
