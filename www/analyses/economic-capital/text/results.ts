import { defineText } from '../../../locales';

export const t = defineText({
  capitalAt: ['Economic capital {level:level}', 'Capitale economico {level:level}'],
  capital: ['Capital', 'Capitale'],
  sumOfCapitals: ['Capitals added up', 'Somma dei capitali'],
  sumOfVars: ['VaRs added up', 'Somma dei VaR'],
  sumNote: ['If the bad years all coincide.', 'Se gli anni peggiori coincidono tutti.'],
  benefit: ['Diversification', 'Diversificazione'],
  benefitNote: ['{share} of the sum.', '{share} della somma.'],
  negativeBenefit: [
    'Together the risks need more than their sum.',
    'Insieme i rischi richiedono più della loro somma.',
  ],
  worstCapital: ['Worst-case capital', 'Capitale nel caso peggiore'],
  worstVar: ['Worst VaR', 'VaR peggiore'],
  worstNote: ['No dependence gives more.', 'Nessuna dipendenza dà di più.'],
  ownFunds: ['Own funds', 'Fondi propri'],
  fundsRatio: ['{share} of the capital.', '{share} del capitale.'],
  varNote: ['Of all the risks together.', 'Di tutti i rischi insieme.'],

  lead: [
    'One year in {years} the bank loses more than {var}, which is {capital} beyond its expected loss.',
    'Un anno su {years} la banca perde più di {var}, cioè {capital} oltre la perdita attesa.',
  ],
  leadBelowMean: [
    'One year in {years} the bank loses more than {var}, which is less than its expected loss.',
    'Un anno su {years} la banca perde più di {var}, che è meno della perdita attesa.',
  ],
  leadNoMean: [
    'One year in {years} the bank loses more than {var}. Its expected loss is infinite, so there is no capital: this page compares VaRs.',
    'Un anno su {years} la banca perde più di {var}. La perdita attesa è infinita, quindi non esiste un capitale: questa pagina confronta i VaR.',
  ],
  asOne: [
    'The risks are taken to move as one, so nothing is saved by diversification.',
    'Si suppone che i rischi si muovano all’unisono, quindi la diversificazione non fa risparmiare nulla.',
  ],
  notRegulatory: ['This is no regulatory figure.', 'Non è una cifra regolamentare.'],

  // Own funds
  covered: ['Covered', 'Coperto'],
  short: ['Short', 'Scoperto'],
  too_close: ['Too close to call', 'Esito incerto'],
  coveredText: ['Own funds exceed the capital by about {gap}.', 'I fondi propri superano il capitale di circa {gap}.'],
  shortText: [
    'Own funds fall short of the capital by about {gap}.',
    'Ai fondi propri mancano circa {gap} per coprire il capitale.',
  ],
  closeText: [
    'Own funds lie within the capital’s range or error, so these figures cannot say whether they are enough.',
    'I fondi propri cadono entro l’intervallo o l’errore del capitale: queste cifre non bastano a dire se sono sufficienti.',
  ],
  coversWorst: [
    'With each risk at its estimate, they cover it under any dependence.',
    'Con ogni rischio al valore stimato, lo coprono con qualsiasi dipendenza.',
  ],
  notWorst: [
    'They would not cover the worst dependence, which needs {worst}.',
    'Non coprirebbero la dipendenza peggiore, che richiede {worst}.',
  ],
  noVerdict: [
    'Without a capital, own funds cannot be judged. The chart sets them beside the VaR.',
    'Senza un capitale non si possono giudicare i fondi propri. Il grafico li pone accanto al VaR.',
  ],

  // The ways of joining
  ways: ['How much it depends on the joining', 'Quanto conta il modo di aggregare'],
  waysTab: ['Ways of joining', 'Modi di aggregare'],
  waysOfCapital: ['Capital at {level:level}.', 'Capitale al {level:level}.'],
  waysOfVar: ['VaR at {level:level}.', 'VaR al {level:level}.'],
  bandNote: [
    'The shaded band holds every possible dependence, with each risk at its estimate.',
    'La fascia ombreggiata contiene ogni dipendenza possibile, con ogni rischio al valore stimato.',
  ],
  rangeNote: ['A line is the range that the data allow.', 'Una linea è l’intervallo compatibile con i dati.'],
  way: ['Joined by', 'Aggregazione'],
  best: ['Best case', 'Caso migliore'],
  worst: ['Worst case', 'Caso peggiore'],
  sum: ['Sum', 'Somma'],
  squareRoot: ['Square-root formula', 'Formula della radice quadrata'],
  chosen: ['{dependence}, as chosen', '{dependence} (in uso)'],
  noSquareRoot: [
    'Clayton’s and Gumbel’s copulas have no correlation matrix, so there is no square-root formula.',
    'Le copule di Clayton e di Gumbel non hanno una matrice di correlazione, quindi manca la formula della radice quadrata.',
  ],
  errorsNote: ['A ± is the error of the computation.', 'Un ± è l’errore di calcolo.'],
  rangesNote: [
    'A range is what the data allow at 95%, with every fitted risk at the same end of its own.',
    'Un intervallo è ciò che i dati ammettono al 95%, con ogni rischio stimato allo stesso estremo del proprio.',
  ],

  // By risk
  byRisk: ['By risk', 'Per rischio'],
  risk: ['Risk', 'Rischio'],
  wholeBank: ['The whole bank', 'L’intera banca'],
  capitalByRisk: ['Each risk’s capital and share', 'Capitale e quota di ogni rischio'],
  varByRisk: ['Each risk’s VaR', 'Il VaR di ogni rischio'],
  ownCapital: ['Capital alone', 'Capitale autonomo'],
  allocated: ['Allocated', 'Allocato'],
  savedPart: ['Saved by joining', 'Risparmiato'],
  share: ['Share', 'Quota'],
  sharesChart: ['Who needs the capital', 'Chi assorbe il capitale'],
  sharesNote: [
    'A share goes by the risk’s loss beyond its mean in the bank’s worst years. A heavy tail can take more than its capital alone. The last row adds the risks up.',
    'La quota segue la perdita del rischio oltre la sua media negli anni peggiori della banca. Una coda pesante può assorbire più del suo capitale autonomo. L’ultima riga somma i rischi.',
  ],
  tailByRisk: ['Each risk’s year', 'L’anno di ogni rischio'],
  contribution: ['In the bank’s worst years', 'Negli anni peggiori della banca'],
  tailNote: [
    'VaR and shortfall are each risk’s own. The last column adds up to the bank’s shortfall.',
    'VaR ed expected shortfall sono quelli di ogni rischio da solo. L’ultima colonna ha per somma l’expected shortfall della banca.',
  ],
  noShares: [
    'Without a finite mean the bank has no capital to share out.',
    'Senza una media finita la banca non ha un capitale da ripartire.',
  ],
  distribution: ['The joined loss', 'La perdita aggregata'],

  // Limits
  limits: ['What this leaves out', 'Che cosa resta fuori'],
  limitRules: [
    'It is no regulatory figure, and covers only the risks listed. Interest-rate, liquidity and other risks count only if you add them.',
    'Non è una cifra regolamentare, e copre solo i rischi elencati. Il rischio di tasso, di liquidità e gli altri contano solo se li aggiungi.',
  ],
  limitDependence: [
    'The dependence and its correlations are assumptions. Nothing here estimates them.',
    'La dipendenza e le sue correlazioni sono ipotesi. Qui nulla le stima.',
  ],
  limitBounds: [
    'The best and worst cases come from a numerical search, not from a proof.',
    'Il caso migliore e quello peggiore vengono da una ricerca numerica, non da una dimostrazione.',
  ],
  limitMarket: [
    'A market model counts as a normal loss, scaled from a day by the root of time: no fat tails, and positions that never change.',
    'Un modello di mercato conta come una perdita normale, riportata da un giorno con la radice del tempo: niente code grasse, e posizioni che non cambiano mai.',
  ],
  limitRange: [
    'The range holds only the doubt of {names}. The other risks’ parameters are taken as right.',
    'L’intervallo contiene solo l’incertezza di {names}. I parametri degli altri rischi sono presi per giusti.',
  ],
  limitParameters: [
    'Every parameter is taken as right. The true doubt is far wider than any ± here.',
    'Ogni parametro è preso per giusto. L’incertezza vera è molto più ampia di qualsiasi ± mostrato.',
  ],
  limitOverlap: [
    '{names} model the same kind of risk. Losses that are in more than one of them are counted more than once.',
    '{names} descrivono lo stesso tipo di rischio. Le perdite presenti in più d’uno sono contate più volte.',
  ],
});
