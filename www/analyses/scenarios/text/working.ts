import { defineText } from '../../../locales';

export const t = defineText({
  shown: ['Scenario worked through', 'Scenario svolto'],
  rate: ['How often: “{name}”', 'Quanto spesso: «{name}»'],
  poisson: [
    'Cases come at random, at a steady rate λ a year, so their number N in a year is Poisson.',
    'I casi arrivano a caso, a un tasso costante λ all’anno, quindi il loro numero N in un anno è di Poisson.',
  ],
  gammaRate: [
    'The rate λ is itself unsure. It is given the gamma distribution whose 5% and 95% points are the two answers, so the number of cases N in a year is negative binomial.',
    'Il tasso λ è a sua volta incerto. Gli si dà la distribuzione gamma che ha le due risposte come punti al 5% e al 95%, quindi il numero di casi N in un anno è una binomiale negativa.',
  ],
  size: ['How much', 'Quanto costa'],
  sizeRange: [
    'One loss X is lognormal, with the low and the high loss as its 5% and 95% points. Those lie 1.645 standard deviations either side of the mean of ln X.',
    'Una perdita X è lognormale, con la perdita bassa e quella alta come punti al 5% e al 95%. Questi distano 1,645 deviazioni standard dalla media di ln X.',
  ],
  typicalAndRare: [
    'One loss X is lognormal, with the typical loss as its median. {years} years bring {events} cases, of which one exceeds the rare loss. Φ is the normal distribution.',
    'Una perdita X è lognormale, con la perdita tipica come mediana. In {years} anni accadono {events} casi, e uno supera la perdita rara. Φ è la distribuzione normale.',
  ],
  threePoints: [
    'One loss X has the PERT distribution: a beta with shapes α and β, stretched from the least loss to the greatest.',
    'Una perdita X ha la distribuzione PERT: una beta di forme α e β, stesa dalla perdita minima alla massima.',
  ],
  constant: [
    'The answers leave no spread: every loss is the same.',
    'Le risposte non lasciano dispersione: ogni perdita è uguale.',
  ],
  year: ['Its year', 'Il suo anno'],
  yearText: [
    'The year’s loss L adds up N losses. Its whole distribution is computed, and the loss of once in 100 years is its 99% point.',
    'La perdita annua L somma N perdite. Se ne calcola l’intera distribuzione, e la perdita di una volta ogni 100 anni è il suo punto al 99%.',
  ],
  control: ['Its control', 'Il suo controllo'],
  controlText: [
    'The control cuts the rate and every loss by the shares given. It is worth its cost if it saves more than that in an average year.',
    'Il controllo riduce il tasso e ogni perdita delle quote indicate. Vale il suo costo se in un anno medio fa risparmiare di più.',
  ],
  total: ['All the scenarios', 'Tutti gli scenari'],
  exactText: [
    'The distribution of their total is computed on a grid, with no simulation.',
    'La distribuzione del totale è calcolata su una griglia, senza simulazione.',
  ],
  simulatedText: ['Their total is simulated for {years} years.', 'Il totale è simulato per {years} anni.'],
  leastX: ['the least x with', 'il minimo x con'],
  appetiteText: [
    'At each point, the chance of a year beyond its loss is set against the chance accepted.',
    'In ogni punto, la probabilità di un anno oltre quella perdita è confrontata con quella accettata.',
  ],
  answersAreExact: [
    'The answers are taken at their word. ± covers the computation alone, not the doubt over them.',
    'Le risposte sono prese alla lettera. ± copre solo il calcolo, non l’incertezza su di esse.',
  ],
  independentSizes: [
    'Within a scenario, the losses are independent of each other and of their number.',
    'In uno scenario le perdite sono indipendenti tra loro e dal loro numero.',
  ],
  tails: [
    'A lognormal has no greatest loss, so a bad year may rest on losses beyond any that was named. A PERT never exceeds its greatest.',
    'Una lognormale non ha un massimo, quindi un anno cattivo può dipendere da perdite oltre quelle indicate. Una PERT non supera mai il suo massimo.',
  ],
  controlsWork: [
    'A control always works as stated. Its cost is no part of the losses.',
    'Un controllo funziona sempre come dichiarato. Il suo costo non fa parte delle perdite.',
  ],
  source: [
    'Vandali (2005, §4), and Petrini and Giliberto (2017, §2.3), in the AIFIRM magazine. They give no formula: the way from answers to distributions is Tailcap’s own.',
    'Vandali (2005, §4) e Petrini e Giliberto (2017, §2.3), nella rivista dell’AIFIRM. Non danno formule: il passaggio dalle risposte alle distribuzioni è di Tailcap.',
  ],
});
