import { defineText } from '../locales';

export const t = defineText({
  tab: ['What drives it?', 'Da che cosa dipende?'],
  figure: ['Figure to explain', 'Cifra da spiegare'],
  mainFigure: ['The main figure', 'La cifra principale'],
  all: ['{name} (all)', '{name} (tutti)'],
  noInputs: [
    'This model has no input that can be varied. Observations, imported files, matrices and settings are left as they are, and so is a field that is empty or zero.',
    'Questo modello non ha dati da far variare. Osservazioni, file importati, matrici e impostazioni restano come sono, e così un campo vuoto o a zero.',
  ],
  noBase: [
    '{figure} has no finite value as the model stands, so there is no change to measure. Choose another figure.',
    '{figure}: con il modello attuale non ha un valore finito, quindi non c’è variazione da misurare. Scegli un’altra cifra.',
  ],
  noEffect: [
    'No input moves this figure beyond its error, over these ranges.',
    'In questi intervalli nessun dato sposta questa cifra oltre il suo errore.',
  ],
  lead: [
    '“{name}” moves it most: from {low} to {high}, the figure goes from {atLow} to {atHigh}.',
    'Conta di più «{name}»: da {low} a {high}, la cifra passa da {atLow} a {atHigh}.',
  ],

  // The tornado
  tornado: ['{figure}: what moves it most', '{figure}: che cosa conta di più'],
  tornadoNote: [
    'One input moves at a time, to the values at the ends of its bar: grey is the lower one. The order depends on the ranges.',
    'Varia un dato alla volta, fino ai valori scritti ai capi della barra: in grigio il più basso. L’ordine dipende dagli intervalli.',
  ],
  firstOf: ['The first {shown} of {count}.', 'I primi {shown} su {count}.'],
  now: ['Now {value}', 'Ora {value}'],
  bar: ['{name}: {atLow} at {low}, {atHigh} at {high}', '{name}: {atLow} con {low}, {atHigh} con {high}'],
  withinError: ['within the error', 'entro l’errore'],
  unvaried: ['not varied', 'non variato'],
  unmoved: ['no effect', 'nessun effetto'],

  // The table
  table: ['Every input varied', 'Tutti i dati variati'],
  input: ['Input', 'Dato'],
  present: ['Now', 'Ora'],
  low: ['From', 'Da'],
  high: ['To', 'A'],
  atLow: ['Figure at the lower end', 'Cifra all’estremo inferiore'],
  atHigh: ['Figure at the upper end', 'Cifra all’estremo superiore'],
  swing: ['Swing', 'Escursione'],
  reachedAt: ['Gives the target at', 'Dà l’obiettivo a'],
  factorNote: [
    '× is a factor on every value of a column at once.',
    '× è un fattore applicato insieme a tutti i valori di una colonna.',
  ],
  errorNote: [
    'A swing within the error may be only the noise of the computation.',
    'Un’escursione entro l’errore può essere solo rumore di calcolo.',
  ],
  seedNote: ['Every run keeps the model’s seed.', 'Ogni calcolo mantiene il seme del modello.'],

  // One input
  closer: ['One input at a time', 'Un dato alla volta'],
  factorHint: ['× the present values.', '× i valori attuali.'],
  resetRange: ['Back to the suggested range', 'Torna all’intervallo proposto'],
  target: ['What value gives this figure?', 'Quale valore dà questa cifra?'],
  targetPlaceholder: ['Target', 'Obiettivo'],
  curve: ['{figure} as “{name}” changes', '{figure} al variare di «{name}»'],
  curveGaps: [
    'The line breaks where the figure is not finite, or the model refuses the value.',
    'La linea si interrompe dove la cifra non è finita, o il modello rifiuta il valore.',
  ],
  curveBand: ['The band is the error of the computation.', 'La fascia è l’errore di calcolo.'],
  targetMark: ['Target {value}', 'Obiettivo {value}'],
  reached: [
    '{figure} is {target} when “{name}” is {value}; it is now {present}.',
    '{figure} vale {target} quando «{name}» è {value}; ora è {present}.',
  ],
  reachedRoughly: [
    'The figure’s error is about {margin}, so this value is approximate too.',
    'L’errore della cifra è di circa {margin}, quindi anche questo valore è approssimato.',
  ],
  jumped: [
    'No value of “{name}” gives exactly {target}: at {value} the figure jumps over it, to {found}.',
    'Nessun valore di «{name}» dà esattamente {target}: a {value} la cifra lo scavalca e arriva a {found}.',
  ],
  unreached: [
    'No value of “{name}” from {low} to {high} gives {target}.',
    'Nessun valore di «{name}» da {low} a {high} dà {target}.',
  ],
  widen: ['Widen the range', 'Allarga l’intervallo'],
  adopt: ['Put {value} in the model', 'Metti {value} nel modello'],
  keep: ['Keep this as a model', 'Conserva come modello'],
  keepNote: [
    'Ranges and a target are not saved with this model.',
    'Intervalli e obiettivo non sono salvati con questo modello.',
  ],
  keptTitle: ['What drives “{title}”', 'Da che cosa dipende «{title}»'],
});
