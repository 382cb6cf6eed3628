import { defineText } from '../../../locales';

export const t = defineText({
  quoted: ['“{text}”', '«{text}»'],
  bank: ['The bank', 'La banca'],
  ownFunds: ['Own funds', 'Fondi propri'],
  ownFundsHint: ['Optional: to set beside the capital.', 'Facoltativi: da confrontare con il capitale.'],
  levelHint: [
    'Over one year. It replaces the models’ own levels.',
    'Su un anno. Sostituisce i livelli dei singoli modelli.',
  ],
  years: ['Years simulated', 'Anni simulati'],

  dependence: ['How risks move together', 'Come si muovono i rischi'],
  comonotonicHint: [
    'The default: every risk has its bad year at once, so the capitals add up and nothing is saved.',
    'È la scelta predefinita: tutti i rischi hanno l’anno peggiore insieme, quindi i capitali si sommano senza alcun risparmio.',
  ],
  independentHint: [
    'A bad year in one risk says nothing of the others.',
    'Un anno difficile per un rischio non dice nulla degli altri.',
  ],
  gaussianHint: [
    'Correlated, but extremes seldom come together.',
    'Correlati, ma gli estremi arrivano di rado insieme.',
  ],
  gumbelThetaHint: ['At 1 the risks are independent.', 'Con 1 i rischi sono indipendenti.'],

  risks: ['Its risks', 'I suoi rischi'],
  riskNumber: ['Risk {number}', 'Rischio {number}'],
  kind: ['Given by', 'Descritto da'],
  normal: ['A normal loss', 'Una perdita normale'],
  severity: ['Another distribution', 'Un’altra distribuzione'],
  yearsLoss: ['The whole year’s loss', 'La perdita dell’intero anno'],
  days: ['Days held', 'Giorni di detenzione'],
  daysHint: [
    'A day’s risk is multiplied by the root of this.',
    'Il rischio di un giorno è moltiplicato per la radice di questo numero.',
  ],
  addRisk: ['Add a risk by its figures', 'Aggiungi un rischio con le sue cifre'],
  addModel: ['Add the model “{title}”', 'Aggiungi il modello «{title}»'],
  projectHasModels: [
    'Models of this project that can be part of a bank: {count}.',
    'Modelli di questo progetto che possono far parte di una banca: {count}.',
  ],
  startOwnBank: ['Make a bank of them', 'Crea una banca con questi'],

  // A risk that is a model
  follows: ['{analysis}. The bank follows its changes.', '{analysis}. La banca ne segue le modifiche.'],
  openModel: ['Open “{title}”', 'Apri «{title}»'],
  followsNothing: ['This copy follows no model of the project.', 'Questa copia non segue alcun modello del progetto.'],
  modelGone: [
    '“{title}” is not in this project, so its risk follows nothing. The bank uses its last copy.',
    '«{title}» non è in questo progetto, quindi il suo rischio non segue alcun modello. La banca ne usa l’ultima copia.',
  ],
  putInProject: ['Put the copy in the project as a model', 'Metti la copia nel progetto come modello'],
  copyRefused: ['This copy cannot become a model.', 'Questa copia non può diventare un modello.'],
  needsOwnTitle: [
    'Its model has no title, or shares one with another. It is followed only until this page is closed, and not in a saved file.',
    'Il suo modello non ha un titolo, o lo condivide con un altro. È seguito solo finché la pagina resta aperta, e non in un file salvato.',
  ],
  giveTitle: ['Give it a title of its own', 'Dagli un titolo tutto suo'],
  refused: ['The model “{title}” cannot be used as it is.', 'Il modello «{title}» non è utilizzabile così com’è.'],

  // What is missing
  askRisks: [
    'Add a risk by its figures. Or first make an operational, credit or market model in this project: it will be offered here.',
    'Aggiungi un rischio con le sue cifre. Oppure crea prima in questo progetto un modello operativo, di credito o di mercato: sarà proposto qui.',
  ],
  askModels: [
    'Add the bank’s risks. From this project it can take {titles}.',
    'Aggiungi i rischi della banca. Da questo progetto può prendere {titles}.',
  ],
  addIt: ['Add this model', 'Aggiungi questo modello'],
  addAll: ['Add these {count} models', 'Aggiungi questi {count} modelli'],
  askNormal: [
    'Give the expected loss and the standard deviation of “{name}”, for a year.',
    'Indica la perdita attesa e la deviazione standard di «{name}», su un anno.',
  ],
  askSeverity: ['Describe the whole year’s loss of “{name}”.', 'Descrivi la perdita dell’intero anno di «{name}».'],
  unfinished: ['The model “{title}” is unfinished. It asks:', 'Il modello «{title}» è incompleto. Chiede:'],
});
