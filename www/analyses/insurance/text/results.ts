import { defineText } from '../../../locales';

export const t = defineText({
  retained_loss: ['Retained loss', 'Perdita ritenuta'],
  premium: ['Premium', 'Premio'],
  capital_cost: ['Cost of capital', 'Costo del capitale'],
  total_cost: ['Total cost', 'Costo totale'],
  recoveries: ['Expected recoveries', 'Indennizzi attesi'],
  option: ['Option', 'Opzione'],
  withQuote: ['{name} (quoted)', '{name} (premio offerto)'],

  cheapest: ['Cheapest', 'La più conveniente'],
  cheapestNote: ['Options compared: {count}.', 'Opzioni a confronto: {count}.'],
  yearlyCost: ['Its yearly cost', 'Costo annuo'],
  yearlyCostNote: ['Losses, premium and capital.', 'Perdite, premio e capitale.'],
  saving: ['Saving', 'Risparmio'],
  savingNote: ['Against no insurance.', 'Rispetto a non assicurarsi.'],
  capitalNote: ['{uninsured} uninsured.', '{uninsured} senza polizza.'],
  leadSaves: [
    '“{name}” costs {gap:compact} a year less than keeping the whole risk.',
    '«{name}» costa {gap:compact} all’anno in meno che tenere tutto il rischio.',
  ],
  leadCosts: [
    '“{name}” is the cheapest listed, but keeping the whole risk would cost {gap:compact} a year less.',
    '«{name}» è la meno cara in elenco, ma tenere tutto il rischio costerebbe {gap:compact} all’anno in meno.',
  ],
  leadLevel: [
    '“{name}” costs the same as keeping the whole risk, within the error.',
    '«{name}» costa quanto tenere tutto il rischio, entro l’errore.',
  ],
  leadKeep: [
    'None of these policies is worth its premium: keeping the risk costs least.',
    'Nessuna di queste polizze vale il premio: conviene tenere il rischio.',
  ],
  leadNoCover: [
    'No option has a cover yet. Add one to compare.',
    'Nessuna opzione ha una copertura. Aggiungine una per il confronto.',
  ],
  leadFinite: [
    'Uninsured, the mean loss is infinite; “{name}” is the cheapest way to bound it.',
    'Senza polizza la perdita media è infinita; «{name}» è il modo meno caro di limitarla.',
  ],
  leadInfinite: [
    'The mean loss is infinite, so the options cannot be ranked by cost.',
    'La perdita media è infinita, quindi le opzioni non si possono ordinare per costo.',
  ],

  costChart: ['What the risk costs a year', 'Quanto costa il rischio in un anno'],
  costNote: ['The dashed line is the cost with no insurance.', 'La linea tratteggiata è il costo senza polizza.'],
  bestMark: [' · cheapest', ' · la più conveniente'],
  sideBySide: ['The options side by side', 'Le opzioni a confronto'],
  simulated: [
    'From {years} simulated years, the same for every option.',
    'Da {years} anni simulati, gli stessi per ogni opzione.',
  ],
  exactly: ['Computed exactly; ± bounds the numerical error.', 'Calcolo esatto; ± limita l’errore numerico.'],

  retainedTab: ['Retained losses', 'Perdite ritenute'],
  retainedCurves: ['How often the bank keeps more than this', 'Quanto spesso la banca ritiene più di così'],
  retainedTable: ['The retained loss at {level:level}', 'La perdita ritenuta al {level:level}'],
  retainedUnder: ['What the bank keeps in a year: {name}', 'Quanto ritiene la banca in un anno: {name}'],

  bankUnder: ['The bank, net of “{name}” on {cell}', 'La banca, al netto di «{name}» su {cell}'],
  openBank: ['The whole bank’s loss distribution:', 'La distribuzione delle perdite di tutta la banca:'],
  openInLda: ['As a loss distribution:', 'Come distribuzione delle perdite:'],
  netOf: ['Net of “{name}”', 'Al netto di «{name}»'],

  sweepTab: ['Best deductible', 'Franchigia migliore'],
  deductible: ['{name}: total cost by deductible per loss', '{name}: costo totale secondo la franchigia per evento'],
  annual_deductible: ['{name}: total cost by yearly deductible', '{name}: costo totale secondo la franchigia annua'],
  sweepTip: ['Deductible {deductible:money}, cost {cost}', 'Franchigia {deductible:money}, costo {cost}'],
  uninsured: ['No insurance', 'Senza polizza'],
  now: ['Now {deductible:compact}', 'Ora {deductible:compact}'],
  cheapestMark: ['Cheapest {deductible:compact}', 'Minimo {deductible:compact}'],
  cheapestAt: ['At {deductible:money} the cost is {cost}.', 'Con {deductible:money} il costo è {cost}.'],
  alreadyCheapest: [
    'The present {deductible:money} is the cheapest tried, at {cost}.',
    'L’attuale, {deductible:money}, è la migliore tra quelle provate: {cost}.',
  ],
  beatsNoCover: ['That beats having no insurance.', 'Conviene rispetto a non assicurarsi.'],
  noGain: ['That is no clear gain over having no insurance.', 'Non è un vantaggio netto rispetto a non assicurarsi.'],
  dropsQuote: [
    'Adopting it replaces the quoted premium with the computed one.',
    'Adottandola, il premio calcolato sostituisce quello offerto.',
  ],
  adopt: ['Adopt {deductible:compact} for “{name}”', 'Adotta {deductible:compact} per «{name}»'],
  noSweep: ['“{name}” has an infinite cost at every deductible.', '«{name}» ha un costo infinito con ogni franchigia.'],
  sweepNote: [
    'The other terms stay as they are, and the premium is always the computed one. The band is the error. The curve of a cover with both per-loss and yearly terms is usually simulated, even where the table above is exact. A simulated curve may use few years, and so differ a little from the table.',
    'Le altre condizioni restano ferme e il premio è sempre quello calcolato. La banda è l’errore. La curva di una copertura con condizioni sia per evento sia annue è di solito simulata, anche se la tabella sopra è esatta. Una curva simulata può usare pochi anni, e quindi scostarsi un poco dalla tabella.',
  ],

  reliefTab: ['Regulatory relief', 'Sgravio regolamentare'],
  reliefChart: ['How far each cover lowers the capital', 'Di quanto ogni copertura riduce il capitale'],
  reliefNote: [
    'Basel II’s advanced approach lets insurance lower the capital by 20% at most. The grey part does not count.',
    'Nel metodo avanzato di Basilea II l’assicurazione riduce il capitale al massimo del 20%. La parte grigia non conta.',
  ],
  cap: ['Cap 20%', 'Limite 20%'],
  reliefTable: ['Capital under the cap', 'Il capitale con il limite'],
  earned: ['Reduction', 'Riduzione'],
  allowed: ['Recognised', 'Riconosciuta'],
  capped: ['{share:share}, capped', '{share:share}, al limite'],
  afterCap: ['Capital under the cap', 'Capitale con il limite'],
});
