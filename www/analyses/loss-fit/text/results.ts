import { defineText } from '../../../locales';

export const t = defineText({
  inAYear: ['In an average year.', 'In un anno medio.'],
  sumOfCells: ['The sum of the cells’ VaRs.', 'La somma dei VaR delle celle.'],
  oneYearVar: ['Value at risk for a year.', 'Valore a rischio annuo.'],
  dataAllow: ['The data allow', 'I dati ammettono'],
  dataAllowNote: ['A 95% range for the VaR.', 'Intervallo al 95% per il VaR.'],
  needsBootstrap: [
    'Not measured: a range needs more bootstrap replicates.',
    'Non misurato: per l’intervallo servono più repliche di bootstrap.',
  ],
  lead: [
    'On these {count} losses, one year in {years} loses more than {loss:compact}.',
    'In base a queste {count} perdite, un anno su {years} perde più di {loss:compact}.',
  ],
  leadRange: [
    'With the doubt over which distribution is right, it may be anything from {low} to {high}.',
    'Contando il dubbio su quale sia la distribuzione giusta, può andare da {low} a {high}.',
  ],
  leadRangeGiven: [
    'Taking the named distribution as given, it may be anything from {low} to {high}.',
    'Prendendo per data la distribuzione indicata, può andare da {low} a {high}.',
  ],
  atLatest: ['At the latest rate of losses: {amount:compact}.', 'Alla frequenza più recente: {amount:compact}.'],
  leadRising: [
    'Losses are more frequent now, yet the VaR at the latest rate is lower: at the mean rate their rise passes for chance.',
    'Oggi le perdite sono più frequenti, eppure il VaR alla frequenza più recente è minore: alla frequenza media il loro aumento passa per variabilità casuale.',
  ],
  leadRival: [
    'A distribution that also fits ({family}) gives {loss}.',
    'Un’altra distribuzione plausibile ({family}) dà {loss}.',
  ],
  leadNoCapital: [
    'The sizes are fitted. For a capital figure, add dates or state the years covered.',
    'Gli importi sono stimati. Per il capitale, aggiungi le date o indica gli anni coperti.',
  ],
  lossesFitted: ['Losses fitted', 'Perdite usate'],
  medianLoss: ['Median loss', 'Perdita mediana'],
  largestLoss: ['Largest loss', 'Perdita massima'],
  bestFamily: ['Best by AIC', 'Migliore per AIC'],

  toLda: ['Open as a loss distribution', 'Apri come distribuzione delle perdite'],
  toLdaCorrelated: ['Open with the estimated correlations', 'Apri con le correlazioni stimate'],
  toCapital: ['Compare with the rules', 'Confronta con le regole'],
  correlatedTitle: ['With correlations: {title}', 'Con correlazioni: {title}'],
  fittedTitle: ['Fitted to: {title}', 'Stimato da: {title}'],

  severityTab: ['Size', 'Importi'],
  frequencyTab: ['Frequency', 'Frequenza'],
  tailTab: ['Tail', 'Coda'],
  cellsTab: ['Cells', 'Celle'],
  capitalTab: ['Capital', 'Capitale'],
  backtestTab: ['Backtest', 'Backtest'],
  lossesShown: ['Losses shown', 'Perdite mostrate'],

  howSure: ['How sure the VaR {level:level} is', 'Quanto è affidabile il VaR {level:level}'],
  howSureBand: [
    'Band: the 95% range, over every distribution that the data allow, other than the Burr and the log-logistic.',
    'Fascia: l’intervallo al 95%, su tutte le distribuzioni ammesse dai dati, escluse Burr e log-logistica.',
  ],
  howSureBandGiven: [
    'Band: the 95% range, with the named distribution taken as given.',
    'Fascia: l’intervallo al 95%, prendendo per data la distribuzione indicata.',
  ],
  howSureBars: [
    'Bars: {count} refits of the distributions in use to resampled losses.',
    'Barre: {count} nuove stime delle distribuzioni in uso su perdite ricampionate.',
  ],
  howSureDots: [
    'Dots: the VaR under each distribution, hollow where it fits clearly worse, is rejected or did not converge. The scale is logarithmic.',
    'Punti: il VaR con ogni distribuzione, vuoti se si adatta nettamente peggio, è rifiutata o non converge. La scala è logaritmica.',
  ],
  capitalByLevel: ['Capital, and the range that the data allow', 'Il capitale, e l’intervallo ammesso dai dati'],
  capital: ['Capital', 'Capitale'],
  rangesOpen: [
    'Each is a 95% range, and allows for the choice of distribution.',
    'Ogni intervallo è al 95% e tiene conto della scelta della distribuzione.',
  ],
  rangesGiven: [
    'Each is a 95% range, and takes the named distribution as given.',
    'Ogni intervallo è al 95% e prende per data la distribuzione indicata.',
  ],
  capitalByLevelNote: [
    'Capital has none when the data allow an infinite mean.',
    'Il capitale non ne ha se i dati ammettono una media infinita.',
  ],
  familyDoubt: [
    'What the choice of distribution adds to the VaR’s range',
    'Quanto la scelta della distribuzione allarga l’intervallo del VaR',
  ],
  asGiven: ['Taken as given,', 'Presa per data,'],
  withChoice: ['Allowing for it,', 'Tenendone conto,'],
  familyDoubtNote: [
    'The first range would hold if the distributions in use were known to be right. They are not, so quote the second.',
    'Il primo intervallo varrebbe se le distribuzioni in uso fossero certamente giuste. Non lo sono: va citato il secondo.',
  ],
  byRate: [
    'At the mean rate of losses and at the latest, at {level:level}',
    'Alla frequenza media e a quella più recente, livello {level:level}',
  ],
  rate: ['Rate', 'Frequenza'],
  meanRate: ['Mean (in use)', 'Media (in uso)'],
  latestRate: ['Latest', 'Più recente'],
  byRateNote: [
    'Next year may be more like the latest than the mean. At the mean rate the trend passes for chance in the count, which can make that VaR the larger of the two.',
    'Il prossimo anno può somigliare più all’ultimo che alla media. Alla frequenza media la tendenza passa per variabilità casuale del numero, e quel VaR può quindi essere il maggiore dei due.',
  ],
  rivals: ['With another distribution, at {level:level}', 'Con un’altra distribuzione, livello {level:level}'],
  rivalsNote: [
    'Each row puts one distribution in every cell. An AIC more than 10 above the best speaks clearly against it.',
    'Ogni riga usa la stessa distribuzione in tutte le celle. Un AIC di oltre 10 sopra il migliore le è nettamente contrario.',
  ],
  rivalsOutside: [
    'The Burr and the log-logistic may have a lower AIC than the best, which is chosen among the other six. Unless you choose them, they enter neither the range nor the headline’s rival.',
    'Burr e log-logistica possono avere un AIC più basso della migliore, che è scelta tra le altre sei. Se non le scegli, non entrano né nell’intervallo né nell’alternativa citata in testa.',
  ],
  aicGap: ['AIC above the best', 'AIC oltre il migliore'],
  data_against: ['Fits clearly worse', 'Nettamente peggiore'],
  data_allow_it: ['A real rival', 'Alternativa credibile'],
  not_ranked: ['Not ranked by AIC', 'Senza AIC'],
  no_larger_loss: ['No loss beyond those seen', 'Nessuna perdita oltre le osservate'],

  sizes: [
    'The median loss is {median:money}, the mean {mean:money} and the largest {largest:money}.',
    'La perdita mediana è {median:money}, la media {mean:money} e la massima {largest:money}.',
  ],
  externalCount: ['External losses among them: {count}.', 'Perdite esterne comprese: {count}.'],
  censoredCount: [
    'Censored, and so fitted as at least their amount: {count}.',
    'Censurate, e quindi stimate come pari almeno al loro importo: {count}.',
  ],
  roundedTo: [
    'The amounts are rounded to {unit:money}, and the tests allow for that.',
    'Gli importi sono arrotondati a {unit:money}, e i test ne tengono conto.',
  ],
  sizesRise: [
    'The sizes rise by about {change:share} a year (p-value {p}).',
    'Gli importi crescono di circa {change:share} all’anno (p-value {p}).',
  ],
  sizesFall: [
    'The sizes fall by about {change:share} a year (p-value {p}).',
    'Gli importi calano di circa {change:share} all’anno (p-value {p}).',
  ],
  poolIsForComparison: [
    'The capital comes from each cell’s own fit; this one is for comparison, and for cells with too few losses.',
    'Il capitale viene dalla stima di ogni cella; questa serve da confronto, e alle celle con troppo poche perdite.',
  ],
  capitalUses: ['The capital uses: {family}.', 'Il capitale usa: {family}.'],
  borrows: [
    'Too few losses ({count}) for a fit of its own: this cell uses that of all losses.',
    'Troppo poche perdite ({count}) per una stima propria: la cella usa quella di tutte le perdite.',
  ],
  makeshift: [
    'Too few losses ({count}) to choose a distribution, and too unlike the rest to borrow theirs: this cell uses an exponential with its own mean.',
    'Troppo poche perdite ({count}) per scegliere una distribuzione, e troppo diverse dalle altre per usare la loro: la cella usa un’esponenziale con la propria media.',
  ],
  families: ['{name} ({count}): which distribution fits', '{name} ({count}): quale distribuzione si adatta'],
  family: ['Distribution', 'Distribuzione'],
  verdict: ['Verdict', 'Giudizio'],
  plausible: ['Plausible', 'Plausibile'],
  doubtful: ['Doubtful', 'Dubbia'],
  rejected: ['Rejected', 'Rifiutata'],
  untested: ['Not tested', 'Non verificata'],
  not_converged: ['Did not converge', 'Non converge'],
  pOf: ['{test} p', 'p {test}'],
  unrecorded: ['Under the threshold', 'Sotto la soglia'],
  inUse: ['in use', 'in uso'],
  useFamily: ['Use {family}', 'Usa {family}'],
  clickToUse: ['Choose a name to use it for the capital.', 'Scegli un nome per usarlo nel capitale.'],
  clickForAll: [
    'Choose a name to use it in every cell that has no choice of its own.',
    'Scegli un nome per usarlo in ogni cella senza una scelta propria.',
  ],
  familiesNote: [
    'Lower AIC and BIC are better. The tests are Kolmogorov–Smirnov, Anderson–Darling and Cramér–von Mises, each p-value with its statistic under it: p up to 0.05 makes a fit doubtful, and up to 0.01 rejects it.',
    'AIC e BIC più bassi sono migliori. I test sono Kolmogorov–Smirnov, Anderson–Darling e Cramér–von Mises, con la statistica sotto ogni p-value: con p fino a 0,05 la stima è dubbia, fino a 0,01 è rifiutata.',
  ],
  samePareto: [
    'On a heavy tail, the two Paretos are one law over the threshold and differ only under it.',
    'Con una coda pesante le due Pareto coincidono sopra la soglia e differiscono solo sotto.',
  ],
  onlyByName: [
    '“Best by AIC” leaves out the Burr and the log-logistic, even where their AIC is lower.',
    '«Migliore per AIC» esclude Burr e log-logistica, anche se il loro AIC è più basso.',
  ],
  parameters: ['{name}: parameters', '{name}: parametri'],
  parameter: ['Parameter', 'Parametro'],
  byLikelihood: ['By likelihood', 'Per verosimiglianza'],
  standardError: ['Standard error', 'Errore standard'],
  byMoments: ['By moments', 'Per momenti'],
  parametersNote: [
    'The capital uses the likelihood. The method of moments ignores that small losses go unrecorded.',
    'Il capitale usa la verosimiglianza. Il metodo dei momenti ignora che le piccole perdite non sono registrate.',
  ],
  familyDrawn: ['Distribution drawn', 'Distribuzione disegnata'],
  histogram: ['Losses by size', 'Perdite per importo'],
  histogramNote: [
    'Bars count the losses, on a logarithmic scale of amounts. The line is the fit: {family}.',
    'Le barre contano le perdite, con gli importi in scala logaritmica. La linea è la stima: {family}.',
  ],
  histogramOfSome: [
    'Only losses recorded in full from one threshold can be drawn together: {drawn} of the {events} fitted.',
    'Si possono disegnare insieme solo le perdite registrate per intero da una stessa soglia: {drawn} delle {events} usate.',
  ],
  histogramLevelled: [
    'The {events} losses are drawn as {drawn}: the smallest also stand for those that a higher threshold hid in other years.',
    'Le {events} perdite sono disegnate come {drawn}: le più piccole valgono anche per quelle che negli altri anni una soglia più alta ha nascosto.',
  ],
  histogramAlt: [
    'Histogram of losses from {from:compact} to {to:compact}, with the fit: {family}.',
    'Istogramma delle perdite da {from:compact} a {to:compact}, con la stima: {family}.',
  ],
  barTip: [
    '{from:compact} to {to:compact}\nObserved {count}, fitted {expected}',
    'Da {from:compact} a {to:compact}\nOsservate {count}, stimate {expected}',
  ],
  pp: ['PP plot: {family}', 'Grafico PP: {family}'],
  qq: ['QQ plot: {family}', 'Grafico QQ: {family}'],
  ppNote: ['A good fit follows the line.', 'Una buona stima segue la linea.'],
  qqNote: ['Above the line, the fit is too low.', 'Sopra la linea, la stima è troppo bassa.'],
  ppAlt: [
    'Observed against fitted probabilities. The widest gap is {gap:share}.',
    'Probabilità osservate e stimate. Lo scarto massimo è {gap:share}.',
  ],
  qqAlt: [
    'Observed against fitted quantiles. The largest is {observed}, where the fit expects {fitted}.',
    'Quantili osservati e stimati. Il massimo è {observed}, dove la stima prevede {fitted}.',
  ],
  fitted: ['Fitted', 'Stimato'],
  observed: ['Observed', 'Osservato'],
  comparedTip: ['Observed {observed}\nFitted {fitted}', 'Osservato {observed}\nStimato {fitted}'],

  recordedRate: ['{count} losses are recorded a year.', 'Si registrano {count} perdite all’anno.'],
  modelledAs: ['The count is modelled as: {family}.', 'Il modello del loro numero è: {family}.'],
  timeCovered: [
    'The register covers {from} to {to} (years: {years}).',
    'Il registro copre il periodo {from} – {to} (anni: {years}).',
  ],
  movedThreshold: [
    'The threshold moved with time, so the rate is that of the losses over its lowest, {threshold:money}: {count} a year, of which {share:share} were recorded.',
    'La soglia è cambiata nel tempo, quindi la frequenza è quella delle perdite oltre la più bassa, {threshold:money}: {count} all’anno, registrate per una quota pari a {share:share}.',
  ],
  countsRise: [
    'The count rises by about {change:share} a year (p-value {p}).',
    'Il numero cresce di circa {change:share} all’anno (p-value {p}).',
  ],
  countsFall: [
    'The count falls by about {change:share} a year (p-value {p}).',
    'Il numero cala di circa {change:share} all’anno (p-value {p}).',
  ],
  dispersion: [
    'The counts’ variance is {ratio} times their mean, where a Poisson has 1 (p-value {p}).',
    'La varianza dei conteggi è {ratio} volte la media, contro 1 di una Poisson (p-value {p}).',
  ],
  grossedUp: [
    'With the losses that the best fit places under the threshold, there would be {count} a year.',
    'Con le perdite che la stima migliore pone sotto la soglia, sarebbero {count} all’anno.',
  ],
  yearCounts: ['Losses each year', 'Perdite per anno'],
  monthCounts: ['Losses each month', 'Perdite per mese'],
  countsNote: ['{name}; external losses are not counted.', '{name}; le perdite esterne non sono contate.'],
  expectedNote: [
    'A coloured line marks what each period should have at the fitted rate.',
    'Una linea colorata segna quanto ci si attende in ogni periodo alla frequenza stimata.',
  ],
  partNote: ['Pale bars are part periods.', 'Le barre chiare sono periodi parziali.'],
  expectedTip: ['Expected: {count}', 'Attese: {count}'],
  partTip: ['Observed for {share:share} of it', 'Quota osservata: {share:share}'],
  meanIs: ['Mean {mean}', 'Media {mean}'],
  meanCount: ['Mean, λ', 'Media, λ'],
  yearFit: ['A year’s count (years: {count})', 'Il numero in un anno (anni: {count})'],
  monthFit: ['A month’s count (months: {count})', 'Il numero in un mese (mesi: {count})'],
  noNegativeBinomial: [
    'A negative binomial can be fitted only to counts that vary more than a Poisson’s.',
    'Una binomiale negativa si stima solo su conteggi che variano più di una Poisson.',
  ],
  periodTip: [
    '{period}\nLosses: {events}\nTotal: {total:compact}',
    '{period}\nPerdite: {events}\nTotale: {total:compact}',
  ],
  periodsAlt: ['A bar for each period from {first} to {last}.', 'Una barra per ogni periodo da {first} a {last}.'],

  yearTotals: ['Each year’s total against the fitted VaR', 'Il totale di ogni anno e il VaR stimato'],
  monthTotals: ['Each month’s total against the fitted VaR', 'Il totale di ogni mese e il VaR stimato'],
  totalsNote: ['Coloured bars exceed the lowest VaR.', 'Le barre colorate superano il VaR più basso.'],
  exceptionsIn: [
    'How often the VaR was exceeded (periods: {count})',
    'Quante volte il VaR è stato superato (periodi: {count})',
  ],
  yearVar: ['VaR for a year', 'VaR annuo'],
  monthVar: ['VaR for a month', 'VaR mensile'],
  exceptions: ['Exceeded', 'Superamenti'],
  expected: ['Expected', 'Attesi'],
  tooMany: ['Too often', 'Troppo spesso'],
  tooFew: ['Too seldom', 'Troppo di rado'],
  tooShort: ['Too few periods to tell', 'Troppo pochi periodi per dirlo'],
  consistent: ['Not rejected', 'Non rifiutato'],
  backtestNote: [
    'These are the periods that were fitted, so passing is easier than it would be on new data.',
    'Sono gli stessi periodi usati per la stima, quindi il test è più facile che su dati nuovi.',
  ],
});
