import { defineText } from '../../../locales';

export const periodName = defineText({ year: ['A year', 'Un anno'], month: ['A month', 'Un mese'] });

export const t = defineText({
  cells: ['Cells', 'Celle'],
  addCell: ['Add a cell', 'Aggiungi una cella'],
  removeCell: ['Remove this cell', 'Rimuovi questa cella'],
  findCell: ['Find among {count} cells', 'Cerca tra {count} celle'],
  noCellFound: ['No cell has that in its name.', 'Nessuna cella ha questo nel nome.'],
  cellView: ['View of the cells', 'Vista delle celle'],
  oneByOne: ['One at a time', 'Una alla volta'],
  asTable: ['As a table', 'In tabella'],
  parametersOfCells: ['All cells', 'Tutte le celle'],

  period: ['The counts are for', 'I conteggi si riferiscono a'],
});
