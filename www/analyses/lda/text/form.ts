import { defineText } from '../../../locales';

export const periodName = defineText({ year: ['A year', 'Un anno'], month: ['A month', 'Un mese'] });

export const t = defineText({
  cells: ['Cells', 'Celle'],
  addCell: ['Add a cell', 'Aggiungi una cella'],
  removeCell: ['Remove this cell', 'Rimuovi questa cella'],
  findCell: ['Find among {count} cells', 'Cerca tra {count} celle'],
  noCellFound: ['No cell has that in its name.', 'Nessuna cella ha questo nel nome.'],
  cellView: ['View of the cells', 'Vista delle celle'],
  parametersOfCells: ['All cells', 'Tutte le celle'],

  units: ['Business units', 'Unità di business'],
  addUnits: ['Share the capital among business units', 'Ripartisci il capitale tra le unità di business'],
  removeUnits: ['Remove the units', 'Rimuovi le unità'],
  unitNumber: ['Unit {number}', 'Unità {number}'],
  indicator: ['Exposure indicator', 'Indicatore di esposizione'],
  unitsHint: [
    'The capital at risk is shared in proportion to an indicator, such as income or branches. Up to {most} units.',
    'Il capitale a rischio è ripartito in proporzione a un indicatore, come i ricavi o gli sportelli. Fino a {most} unità.',
  ],
  period: ['The counts are for', 'I conteggi si riferiscono a'],
});
