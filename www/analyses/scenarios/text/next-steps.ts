import { defineText } from '../../../locales';

export const t = defineText({
  next: ['Take the scenarios further', 'Porta avanti gli scenari'],
  stage: ['Scenarios to hand on', 'Scenari da trasferire'],
  alone: ['Open as a loss distribution', 'Apri come distribuzione delle perdite'],
  beside: ['Set beside the register “{title}”', 'Affianca al registro «{title}»'],
  inherentTitle: ['{title}: cells before controls', '{title}: celle prima dei controlli'],
  residualTitle: ['{title}: cells', '{title}: celle'],
  joinedTitle: ['{title} + {register}', '{title} + {register}'],
  noRegister: [
    'Fit a loss register in this project, and the scenarios can be set beside its cells.',
    'Stima un registro delle perdite in questo progetto, e potrai affiancare gli scenari alle sue celle.',
  ],
  joining: [
    'A register’s cells then move together as the scenarios do here. A kind of loss that is in both is counted twice.',
    'Le celle del registro si muovono allora insieme come qui gli scenari. Un tipo di perdita presente in entrambi è contato due volte.',
  ],
  joinedDependence: [
    'As in the scenario workshop. The register’s own model may have joined its cells otherwise.',
    'Come nell’analisi di scenario. Il modello del registro poteva legare le sue celle in altro modo.',
  ],
  otherCurrency: ['“{title}” is in another currency.', '«{title}» è in un’altra valuta.'],
  monthly: ['“{title}” counts by month, and scenarios by year.', '«{title}» conta per mese, gli scenari per anno.'],
  noCells: [
    '“{title}” has no dates or period, and so no yearly cells.',
    '«{title}» non ha date né periodo, quindi nemmeno celle annue.',
  ],
  tooMany: [
    'Together they have {count} cells, and a loss distribution holds at most {most}.',
    'Insieme hanno {count} celle, e una distribuzione delle perdite ne contiene al massimo {most}.',
  ],
  refused: ['“{title}” cannot be fitted as it stands. {reason}', '«{title}» non si può stimare così com’è. {reason}'],
});
