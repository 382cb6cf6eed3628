import { defineText } from '../../../locales';

export const t = defineText({
  confirm: ['Confirm by Monte Carlo', 'Conferma con Monte Carlo'],
  checkTab: ['Simulation check', 'Verifica simulata'],
  invitation: {
    year: [
      'A simulation draws every loss of {years} years, one by one. It shares no arithmetic with the exact method, so agreement is a real check.',
      'Una simulazione estrae una a una tutte le perdite di {years} anni. Non condivide calcoli con il metodo esatto, quindi l’accordo è una vera verifica.',
    ],
    month: [
      'A simulation draws every loss of {years} months, one by one. It shares no arithmetic with the exact method, so agreement is a real check.',
      'Una simulazione estrae una a una tutte le perdite di {years} mesi. Non condivide calcoli con il metodo esatto, quindi l’accordo è una vera verifica.',
    ],
  },
  simulate: {
    year: ['Simulate {years} years', 'Simula {years} anni'],
    month: ['Simulate {years} months', 'Simula {years} mesi'],
  },
  anotherSeed: ['Try another seed', 'Prova un altro seme'],
  tenTimes: {
    year: ['Ten times the years', 'Dieci volte gli anni'],
    month: ['Ten times the months', 'Dieci volte i mesi'],
  },
  agrees: ['Confirmed.', 'Confermato.'],
  agreesText: {
    year: [
      '{years} simulated years give a VaR of {simulated} {margin}. The exact {exact} lies within that 95% interval.',
      '{years} anni simulati danno un VaR di {simulated} {margin}. Il valore esatto, {exact}, cade in questo intervallo al 95%.',
    ],
    month: [
      '{years} simulated months give a VaR of {simulated} {margin}. The exact {exact} lies within that 95% interval.',
      '{years} mesi simulati danno un VaR di {simulated} {margin}. Il valore esatto, {exact}, cade in questo intervallo al 95%.',
    ],
  },
  differs: ['Outside the interval.', 'Fuori dall’intervallo.'],
  differsText: {
    year: [
      '{years} simulated years give a VaR of {simulated} {margin}, against the exact {exact}. Chance alone does this in one run in twenty: try another seed.',
      '{years} anni simulati danno un VaR di {simulated} {margin}, contro il valore esatto {exact}. Per puro caso succede una volta su venti: prova un altro seme.',
    ],
    month: [
      '{years} simulated months give a VaR of {simulated} {margin}, against the exact {exact}. Chance alone does this in one run in twenty: try another seed.',
      '{years} mesi simulati danno un VaR di {simulated} {margin}, contro il valore esatto {exact}. Per puro caso succede una volta su venti: prova un altro seme.',
    ],
  },
  unbounded: {
    year: [
      '{years} years are too few to put an interval on a VaR at this level.',
      '{years} anni sono troppo pochi per dare un intervallo a un VaR di questo livello.',
    ],
    month: [
      '{years} months are too few to put an interval on a VaR at this level.',
      '{years} mesi sono troppo pochi per dare un intervallo a un VaR di questo livello.',
    ],
  },
  noExact: [
    'This model has no exact figure to check against. The chart shows how the estimate settles.',
    'Questo modello non ha un valore esatto di confronto. Il grafico mostra come la stima si assesta.',
  ],
  effort: [
    'Seed {seed:plain} · {seconds} s · threads: {threads}',
    'Seme {seed:plain} · {seconds} s · thread: {threads}',
  ],
  convergence: {
    year: ['The estimate settles as years are added', 'La stima si assesta con il crescere degli anni'],
    month: ['The estimate settles as months are added', 'La stima si assesta con il crescere dei mesi'],
  },
  convergenceNote: [
    'Simulated VaR {level:level}, with its 95% interval shaded.',
    'VaR {level:level} simulato, con l’intervallo al 95% ombreggiato.',
  ],
  convergenceAlt: {
    year: [
      'The simulated VaR against the number of years. It ends at {var:compact} after {years} years.',
      'Il VaR simulato in funzione del numero di anni. Termina a {var:compact} dopo {years} anni.',
    ],
    month: [
      'The simulated VaR against the number of months. It ends at {var:compact} after {years} months.',
      'Il VaR simulato in funzione del numero di mesi. Termina a {var:compact} dopo {years} mesi.',
    ],
  },
  yearsAxis: {
    year: ['Years simulated', 'Anni simulati'],
    month: ['Months simulated', 'Mesi simulati'],
  },
  afterYears: {
    year: ['After {years} years: {figure}', 'Dopo {years} anni: {figure}'],
    month: ['After {years} months: {figure}', 'Dopo {years} mesi: {figure}'],
  },
  exact: ['Exact', 'Esatto'],
  simulated: ['Simulated', 'Simulato'],
  figure: ['Figure', 'Grandezza'],
  bothMethods: ['The two methods', 'I due metodi'],

  yearsTab: {
    year: ['Year by year', 'Anno per anno'],
    month: ['Month by month', 'Mese per mese'],
  },
  sample: {
    year: ['A few simulated years, loss by loss', 'Alcuni anni simulati, perdita per perdita'],
    month: ['A few simulated months, loss by loss', 'Alcuni mesi simulati, perdita per perdita'],
  },
  sampleNote: {
    year: [
      '{cell}. Draw how many losses the year has, draw the size of each, and add them up. Repeat this many times and the totals form the distribution above.',
      '{cell}. Si estrae il numero di perdite dell’anno, poi l’importo di ciascuna, e si somma. Ripetendo molte volte, i totali formano la distribuzione qui sopra.',
    ],
    month: [
      '{cell}. Draw how many losses the month has, draw the size of each, and add them up. Repeat this many times and the totals form the distribution above.',
      '{cell}. Si estrae il numero di perdite del mese, poi l’importo di ciascuna, e si somma. Ripetendo molte volte, i totali formano la distribuzione qui sopra.',
    ],
  },
  sampleOfManyNote: {
    year: [
      '{cell}, the riskiest cell that can be drawn. Draw how many losses the year has, draw the size of each, and add them up.',
      '{cell}, la cella più rischiosa tra quelle disegnabili. Si estrae il numero di perdite dell’anno, poi l’importo di ciascuna, e si somma.',
    ],
    month: [
      '{cell}, the riskiest cell that can be drawn. Draw how many losses the month has, draw the size of each, and add them up.',
      '{cell}, la cella più rischiosa tra quelle disegnabili. Si estrae il numero di perdite del mese, poi l’importo di ciascuna, e si somma.',
    ],
  },
  sampleAlt: {
    year: [
      '{count} simulated years, each a bar made of its losses. The table below has the figures.',
      '{count} anni simulati, ognuno una barra fatta delle sue perdite. Le cifre sono nella tabella sotto.',
    ],
    month: [
      '{count} simulated months, each a bar made of its losses. The table below has the figures.',
      '{count} mesi simulati, ognuno una barra fatta delle sue perdite. Le cifre sono nella tabella sotto.',
    ],
  },
  lossNumber: ['Loss {number} of {count}: {amount:money}', 'Perdita {number} di {count}: {amount:money}'],
  sampleTable: {
    year: ['The same years in figures', 'Gli stessi anni in cifre'],
    month: ['The same months in figures', 'Gli stessi mesi in cifre'],
  },
  count: ['Losses', 'Perdite'],
  largest: ['Largest', 'La maggiore'],
  recovered: ['Recovered', 'Recuperato'],
  grossAxis: ['Gross losses end to end, the largest in red', 'Perdite lorde in fila, la maggiore in rosso'],
});
