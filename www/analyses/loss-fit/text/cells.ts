import { defineText } from '../../../locales';

export const t = defineText({
  grid: ['How often against how large', 'Frequenza e impatto'],
  gridNote: [
    'Vandali’s nine classes, from frequent and severe (1) to rare and small (9). Both axes are logarithmic.',
    'Le nove classi di Vandali, da frequenti e gravi (1) a rare e lievi (9). Entrambi gli assi sono logaritmici.',
  ],
  frequent: ['frequent', 'frequenti'],
  recurrent: ['recurrent', 'ricorrenti'],
  rare: ['rare', 'rare'],
  severe: ['severe', 'gravi'],
  bearable: ['bearable', 'sostenibili'],
  small: ['small', 'lievi'],
  cells: ['Each cell’s fit', 'La stima di ogni cella'],
  meanLoss: ['Mean loss', 'Perdita media'],
  severityUsed: ['Distribution used', 'Distribuzione usata'],
  borrowed: ['That of all losses', 'Quella di tutte le perdite'],
  class: ['Class', 'Classe'],
  cellVars: ['What each cell’s VaR {level:level} comes from', 'Da dove viene il VaR {level:level} di ogni cella'],
  onlyVar: ['What the VaR {level:level} comes from', 'Da dove viene il VaR {level:level}'],
  parameters: ['Parameters', 'Parametri'],
  splicedTo: ['{body}, with a Pareto tail', '{body}, con coda di Pareto'],
  ofAllLosses: ['{name}, borrowed from all losses', '{name}, presa da tutte le perdite'],
  ofFewLosses: ['{name}, for want of losses', '{name}, per scarsità di perdite'],
  covered: ['The range covers', 'L’intervallo copre'],
  rangesDoNotAdd: [
    'The cells’ VaRs add up to the total. Their ranges do not, since they will hardly all err the same way.',
    'I VaR delle celle sommano al totale. I loro intervalli no, perché difficilmente sbagliano tutti nello stesso verso.',
  ],
  cellCapital: [
    'Count, expected loss and capital by cell, at {level:level}',
    'Numero, perdita attesa e capitale per cella, livello {level:level}',
  ],
  yearlyCount: ['A year’s count', 'Numero in un anno'],
  allowedFamilies: [
    'The distributions that the range covers, at {level:level}',
    'Le distribuzioni coperte dall’intervallo, livello {level:level}',
  ],
  allowedFamiliesNote: [
    'Each row is the cell’s 95% range if that distribution were known to be right. Those within 4 of the best AIC are covered, and those within 8 if their tail is heavier: the worse one fits, the less of its range is taken.',
    'Ogni riga è l’intervallo al 95% della cella se quella distribuzione fosse certamente giusta. Sono coperte quelle entro 4 dal miglior AIC, o entro 8 se hanno la coda più pesante: peggio una si adatta, meno del suo intervallo si prende.',
  ],
  correlations: ['How the cells move together', 'Come si muovono insieme le celle'],
  correlationsNote: [
    'Copula correlations, from the ranks of the cells’ totals in {count} periods: red is positive, blue negative. The capital on this page does not use them: it adds the cells up.',
    'Correlazioni della copula, dai ranghi dei totali delle celle in {count} periodi: in rosso le positive, in blu le negative. Il capitale di questa pagina non le usa: somma le celle.',
  ],
});
