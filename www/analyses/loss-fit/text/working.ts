import { defineText } from '../../../locales';

export const t = defineText({
  likelihood: [
    'Each distribution is fitted to the recorded losses',
    'Ogni distribuzione è stimata sulle perdite registrate',
  ],
  likelihoodText: [
    'A loss x is seen only from its threshold H up, so its density is divided by the chance of being seen. {name}: {count}, from {threshold:money}. Leaving out the Burr and the log-logistic, the lowest AIC is that of: {family}.',
    'Una perdita x si osserva solo dalla sua soglia H in su, quindi la sua densità è divisa per la probabilità di essere osservata. {name}: {count}, da {threshold:money}. Escluse Burr e log-logistica, l’AIC più basso è di: {family}.',
  ],
  tests: ['The fits are tested', 'Le stime sono verificate'],
  testsText: [
    'Tables of p-values do not hold for fitted parameters. Instead {count} samples are drawn from each fit (seed {seed:plain}) and fitted again; p is the share that fit as badly as the data.',
    'Le tavole dei p-value non valgono con parametri stimati. Si estraggono invece {count} campioni da ogni stima (seme {seed:plain}) e li si stima di nuovo; p è la quota che si adatta male quanto i dati.',
  ],
  counts: ['The losses are counted', 'Le perdite sono contate'],
  countsText: [
    'The mean is the bank’s own losses over the periods, with a part period counted for its share. Of the Poisson and the negative binomial, the lower AIC wins. For a year that gives {yearly}.',
    'La media è il numero di perdite della banca diviso per i periodi; un periodo parziale conta per la sua quota. Tra Poisson e binomiale negativa vince l’AIC più basso. Su un anno si ottiene {yearly}.',
  ],
  movedThreshold: [
    'The last factor is the share of the losses that the moving threshold let through.',
    'L’ultimo fattore è la quota di perdite lasciata passare dalla soglia variabile.',
  ],
  censoredText: [
    'A censored loss has 1 − F(x) in place of its density.',
    'Per una perdita censurata, 1 − F(x) prende il posto della densità.',
  ],
  tail: ['The tail is fitted on its own', 'La coda è stimata a parte'],
  tailText: [
    'The share p of losses over the threshold u follows a generalised Pareto law.',
    'La quota p di perdite oltre la soglia u segue una legge di Pareto generalizzata.',
  ],
  capital: ['Counts and sizes give a year’s loss', 'Numero e importi danno la perdita annua'],
  capitalText: [
    'Each cell’s yearly distribution is computed exactly, by Fourier transform, and the cells’ VaRs are added.',
    'La distribuzione annua di ogni cella è calcolata in modo esatto, con la trasformata di Fourier, e i VaR delle celle si sommano.',
  ],
  recordedOnly: ['Losses under the threshold are not counted.', 'Le perdite sotto la soglia non sono contate.'],
  withUnrecorded: [
    'The losses that the fit places under the threshold are counted too.',
    'Sono contate anche le perdite che la stima pone sotto la soglia.',
  ],
  interval: ['The whole fit is repeated', 'L’intera stima è ripetuta'],
  intervalText: [
    'The data are resampled {count} times. Each sample is fitted and its VaR computed; the middle 95% of those is the range if the distribution is right.',
    'I dati sono ricampionati {count} volte. Ogni campione è stimato e se ne calcola il VaR; il 95% centrale è l’intervallo se la distribuzione è giusta.',
  ],
  intervalOpen: [
    'The same is done for each distribution within 4 of the best AIC (8 if its tail is heavier), and the range is widened to cover the middle of its refits: the worse it fits, the less of them.',
    'Lo stesso si fa per ogni distribuzione entro 4 dal miglior AIC (8 se ha la coda più pesante), e l’intervallo si allarga fino a coprire la parte centrale delle sue stime: peggio si adatta, più piccola è quella parte.',
  ],
  intervalSum: [
    'The cells’ ranges are combined as independent errors.',
    'Gli intervalli delle celle si combinano come errori indipendenti.',
  ],
  stable: [
    'Losses are independent, and neither their rate nor their size drifts. Amounts are not adjusted for inflation.',
    'Le perdite sono indipendenti, e né la frequenza né gli importi cambiano nel tempo. Gli importi non sono corretti per l’inflazione.',
  ],
  stableInRealTerms: [
    'Losses are independent. Their rate does not drift, and their size only with the stated inflation.',
    'Le perdite sono indipendenti. La frequenza non cambia nel tempo, e gli importi solo con l’inflazione indicata.',
  ],
  completeScaled: [
    'Every loss from the threshold up was recorded. Once scaled by size, external losses follow the same law as the bank’s.',
    'Ogni perdita dalla soglia in su è stata registrata. Adattate alla dimensione, le perdite esterne seguono la stessa legge di quelle della banca.',
  ],
  complete: [
    'Every loss from the threshold up was recorded. External losses follow the same law as the bank’s.',
    'Ogni perdita dalla soglia in su è stata registrata. Le perdite esterne seguono la stessa legge di quelle della banca.',
  ],
  familyGiven: [
    'The range takes the named distribution as given. The rival distributions show the doubt that comes on top.',
    'L’intervallo prende per data la distribuzione indicata. Le distribuzioni alternative mostrano l’incertezza che vi si aggiunge.',
  ],
  familyAmong: [
    'The range allows for the choice among six of the distributions fitted here: not for the Burr or the log-logistic, nor for a tail unlike all of them.',
    'L’intervallo tiene conto della scelta tra sei delle distribuzioni stimate qui: non di Burr e log-logistica, né di una coda diversa da tutte.',
  ],
  source: [
    'Colombo and Lemmi Gigli; Dalla Valle, Fantazzini and Giudici; and Vandali, in the AIFIRM Risk Management Magazine 1(2), 2005.',
    'Colombo e Lemmi Gigli; Dalla Valle, Fantazzini e Giudici; e Vandali, in AIFIRM Risk Management Magazine 1(2), 2005.',
  ],
});
