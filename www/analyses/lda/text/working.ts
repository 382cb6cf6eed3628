import { defineText } from '../../../locales';

export const t = defineText({
  model: {
    year: [
      'A year’s loss is a random number of random losses',
      'La perdita annua è un numero casuale di perdite casuali',
    ],
    month: [
      'A month’s loss is a random number of random losses',
      'La perdita mensile è un numero casuale di perdite casuali',
    ],
  },
  modelText: [
    'N counts the losses and each X is the size of one.',
    'N conta le perdite e ogni X è l’importo di una di esse.',
  ],
  modelOfManyText: [
    'Each of the {count} cells has its own count N and sizes X. The figures here are those of {name}, which has the largest VaR.',
    'Ognuna delle {count} celle ha il suo numero N e i suoi importi X. Le cifre qui sono quelle di {name}, che ha il VaR maggiore.',
  ],
  mean: ['The expected loss is frequency times severity', 'La perdita attesa è frequenza per impatto'],
  infiniteMean: [
    'The tail is so heavy that one loss has no finite mean. Neither the expected loss nor the shortfall exists; the VaR still does.',
    'La coda è così pesante che una perdita non ha media finita. Non esistono né la perdita attesa né lo shortfall; il VaR sì.',
  ],
  insurance: ['Insurance gives part back', 'L’assicurazione ne restituisce una parte'],
  insuranceText: {
    year: [
      'Each loss recovers r, the year recovers R, and the bank keeps L − R. That leaves an expected loss of {net}.',
      'Ogni perdita recupera r, l’anno recupera R e alla banca resta L − R. La perdita attesa che rimane è {net}.',
    ],
    month: [
      'Each loss recovers r, the month recovers R, and the bank keeps L − R. That leaves an expected loss of {net}.',
      'Ogni perdita recupera r, il mese recupera R e alla banca resta L − R. La perdita attesa che rimane è {net}.',
    ],
  },
  exact: [
    'The whole distribution comes from a Fourier transform',
    'L’intera distribuzione viene da una trasformata di Fourier',
  ],
  exactText: [
    'The size of one loss is laid on a grid, here of up to {points} points {step:money} apart. In Fourier space, adding N losses is one formula. The grid is refined until the figures stop moving, which gives the stated error.',
    'L’importo di una perdita è posto su una griglia, qui fino a {points} punti distanti {step:money}. Nello spazio di Fourier sommare N perdite è una sola formula. La griglia si infittisce finché le cifre non si muovono più: da qui l’errore dichiarato.',
  ],
  bothKinds: ['Small and large losses are summed apart', 'Perdite piccole e grandi si sommano a parte'],
  simulation: ['The total is simulated', 'Il totale è simulato'],
  simulationText: {
    year: [
      '{years} years are drawn with seed {seed:plain} and ranked. One seed gives the same figures on any number of threads. Four times the years halve the error.',
      'Si estraggono e si ordinano {years} anni con seme {seed:plain}. Un seme dà le stesse cifre con qualsiasi numero di thread. Con il quadruplo degli anni l’errore si dimezza.',
    ],
    month: [
      '{years} months are drawn with seed {seed:plain} and ranked. One seed gives the same figures on any number of threads. Four times the months halve the error.',
      'Si estraggono e si ordinano {years} mesi con seme {seed:plain}. Un seme dà le stesse cifre con qualsiasi numero di thread. Con il quadruplo dei mesi l’errore si dimezza.',
    ],
  },
  precisionText: {
    year: [
      'Years are added until the VaR’s 95% interval is within ±{precision:percent}, or their limit is reached.',
      'Si aggiungono anni finché l’intervallo al 95% del VaR è entro ±{precision:percent}, o si raggiunge il loro limite.',
    ],
    month: [
      'Months are added until the VaR’s 95% interval is within ±{precision:percent}, or their limit is reached.',
      'Si aggiungono mesi finché l’intervallo al 95% del VaR è entro ±{precision:percent}, o si raggiunge il loro limite.',
    ],
  },
  importance: {
    year: [
      'Bad years are drawn more often than they happen',
      'Gli anni peggiori sono estratti più spesso di quanto accadano',
    ],
    month: [
      'Bad months are drawn more often than they happen',
      'I mesi peggiori sono estratti più spesso di quanto accadano',
    ],
  },
  conditional: ['The largest loss is computed, not drawn', 'La perdita maggiore è calcolata, non estratta'],
  conditionalText: [
    'Only the other losses are drawn: their sum is S and their largest M. The chance that one more loss is the largest and takes the total past x has a formula, and varies little from draw to draw. So few draws would make a ragged chart, so the charts come from the exact method.',
    'Si estraggono solo le altre perdite: la loro somma è S e la maggiore M. La probabilità che una perdita in più sia la più grande e porti il totale oltre x ha una formula, e varia poco da un’estrazione all’altra. Con così poche estrazioni il grafico sarebbe irregolare, perciò i grafici vengono dal metodo esatto.',
  ],
  importanceText: {
    year: [
      'Half the years get one large loss planted among the ordinary ones. Each year then counts for its weight w, which undoes that. The sum runs over its losses: g is the density of those planted in a cell, and f that of its ordinary ones.',
      'In metà degli anni si inserisce una grande perdita tra quelle ordinarie. Ogni anno conta poi per il suo peso w, che compensa l’inserimento. La somma corre sulle sue perdite: g è la densità di quelle inserite in una cella, f quella delle ordinarie.',
    ],
    month: [
      'Half the months get one large loss planted among the ordinary ones. Each month then counts for its weight w, which undoes that. The sum runs over its losses: g is the density of those planted in a cell, and f that of its ordinary ones.',
      'In metà dei mesi si inserisce una grande perdita tra quelle ordinarie. Ogni mese conta poi per il suo peso w, che compensa l’inserimento. La somma corre sulle sue perdite: g è la densità di quelle inserite in una cella, f quella delle ordinarie.',
    ],
  },
  joined: ['The cells are joined', 'Le celle sono aggregate'],
  comonotonic: {
    year: [
      'All cells have their bad year together, so the total’s VaR is the sum of theirs.',
      'Tutte le celle hanno l’anno peggiore insieme, quindi il VaR totale è la somma dei loro.',
    ],
    month: [
      'All cells have their bad month together, so the total’s VaR is the sum of theirs.',
      'Tutte le celle hanno il mese peggiore insieme, quindi il VaR totale è la somma dei loro.',
    ],
  },
  independent: {
    year: [
      'The cells are independent, so their bad years seldom coincide.',
      'Le celle sono indipendenti, quindi i loro anni peggiori coincidono di rado.',
    ],
    month: [
      'The cells are independent, so their bad months seldom coincide.',
      'Le celle sono indipendenti, quindi i loro mesi peggiori coincidono di rado.',
    ],
  },
  copula: {
    year: [
      'The copula draws, for each year, how bad it is for each cell. Each cell’s own distribution turns that into a loss.',
      'La copula estrae, per ogni anno, quanto è grave per ogni cella. La distribuzione della cella lo traduce in una perdita.',
    ],
    month: [
      'The copula draws, for each month, how bad it is for each cell. Each cell’s own distribution turns that into a loss.',
      'La copula estrae, per ogni mese, quanto è grave per ogni cella. La distribuzione della cella lo traduce in una perdita.',
    ],
  },
  clayton: [
    'Clayton’s binds the low outcomes, and leaves the worst almost independent.',
    'Quella di Clayton lega gli esiti bassi e lascia i peggiori quasi indipendenti.',
  ],
  gumbel: [
    'Gumbel’s binds the worst outcomes, the more the larger θ is.',
    'Quella di Gumbel lega gli esiti peggiori, tanto più quanto maggiore è θ.',
  ],
  spread: ['The standard deviation gives the usual spread', 'La deviazione standard dà la dispersione abituale'],
  spreadFromMoments: [
    'It follows from the mean and the variance of the count and of the size.',
    'Discende da media e varianza del numero e dell’importo.',
  ],
  spreadFromNetMoments: [
    'It follows from the mean and the variance of the count and of the size, net of insurance.',
    'Discende da media e varianza del numero e dell’importo, al netto dell’assicurazione.',
  ],
  spreadFromCurve: [
    'No formula gives it here, so it is read off the total’s distribution.',
    'Qui nessuna formula la dà, quindi si ricava dalla distribuzione del totale.',
  ],
  infiniteSpread: ['The tail is so heavy that it is infinite.', 'La coda è così pesante che è infinita.'],
  units: ['The capital is shared among the units', 'Il capitale è ripartito tra le unità'],
  unitsText: [
    'Each takes its share of the sum of the indicators. For the largest, {name}:',
    'Ognuna prende la sua quota della somma degli indicatori. Per la maggiore, {name}:',
  ],
  benefit: ['Benefit', 'Beneficio'],
  measures: ['The measures are read off the distribution', 'Le misure si leggono sulla distribuzione'],
  leastX: ['the least x with', 'il minimo x con'],
  independentSizes: [
    'Within a cell, losses are independent of each other and of how many there are.',
    'In una cella le perdite sono indipendenti tra loro e dal loro numero.',
  ],
  knownParameters: [
    'The distributions and their parameters are taken as true. The stated error is that of the computation alone; the doubt about a fitted tail is usually far larger.',
    'Distribuzioni e parametri sono presi per veri. L’errore dichiarato è solo quello del calcolo; l’incertezza su una coda stimata è di solito molto maggiore.',
  ],
  insurerPays: [
    'The insurer pays in full and at once. The premium is not counted.',
    'L’assicuratore paga per intero e subito. Il premio non è conteggiato.',
  ],
  source: [
    'Colombo and Lemmi Gigli, and Dalla Valle, Fantazzini and Giudici, in the AIFIRM Risk Management Magazine 1(2), 2005.',
    'Colombo e Lemmi Gigli, e Dalla Valle, Fantazzini e Giudici, in AIFIRM Risk Management Magazine 1(2), 2005.',
  ],
});
