import { defineText } from '../locales';

export const t = defineText({
  export: ['Export', 'Esporta'],
  tablesAndCharts: ['Tables and charts', 'Tabelle e grafici'],
  tablesAndChartsNote: ['For Excel, or as CSV, SVG and PNG.', 'Per Excel, oppure come CSV, SVG e PNG.'],
  workbook: ['Excel workbook', 'Cartella Excel'],
  workbookNote: [
    'One .xlsx for this model or the whole project.',
    'Un solo .xlsx per questo modello o per tutto il progetto.',
  ],
  report: ['Report', 'Rapporto'],
  reportNote: [
    'For this model or the whole project, on paper or as PDF.',
    'Per questo modello o per tutto il progetto, su carta o in PDF.',
  ],

  tables: ['Tables', 'Tabelle'],
  charts: ['Charts', 'Grafici'],
  numberFormat: ['Number format', 'Formato dei numeri'],
  numbersNote: ['Figures are not rounded, and 5% is 0.05.', 'Le cifre non sono arrotondate, e il 5% è 0,05.'],
  copyForExcel: ['Copy for Excel', 'Copia per Excel'],
  copied: ['Copied.', 'Copiato.'],
  amountsIn: ['amounts in {currency}', 'importi in {currency}'],
  noPng: ['The browser made no PNG. Use SVG.', 'Il browser non ha creato il PNG. Usa SVG.'],
  noResults: ['There are no results for these inputs.', 'Non ci sono risultati per questi dati.'],

  // The dialogs for a workbook and a report
  scope: ['What it covers', 'Che cosa comprende'],
  thisModel: ['This model', 'Questo modello'],
  wholeProject: ['The whole project ({count})', 'Tutto il progetto ({count})'],
  untitledProject: ['Untitled project', 'Progetto senza titolo'],
  preparing: ['Preparing {title} ({number} of {count})…', 'Preparazione di {title} ({number} di {count})…'],
  failed: [
    'It could not be made, perhaps for lack of memory. Try one model at a time.',
    'Non è stato possibile crearlo, forse per mancanza di memoria. Prova un modello alla volta.',
  ],
  workbookHolds: [
    'The workbook has the key figures with their errors, ranges and warnings; the inputs; every table; and your notes and sources. Its numbers keep every digit.',
    'La cartella contiene le cifre principali con errori, intervalli e avvertenze; i dati; tutte le tabelle; le tue note e le fonti. I numeri conservano tutte le cifre.',
  ],
  saveWorkbook: ['Save the workbook', 'Salva la cartella'],
  workbookMade: ['{name} has {count} sheets.', '{name} ha {count} fogli.'],
  sections: ['Sections', 'Sezioni'],
  warningsStay: [
    'A model’s warnings are always printed. For a file, choose “Save as PDF” in the browser’s dialog.',
    'Le avvertenze di un modello sono sempre stampate. Per avere un file, scegli «Salva come PDF» nella finestra del browser.',
  ],
  print: ['Print or save as PDF', 'Stampa o salva in PDF'],
  noPrinting: [
    'Printing seems to be blocked in this frame. Use Share › Link to open the model in a tab of its own.',
    'La stampa sembra bloccata in questo riquadro. Usa Condividi › Link per aprire il modello in una sua scheda.',
  ],

  // A report's sections
  titlePage: ['Title page', 'Frontespizio'],
  keyFigures: ['Key figures', 'Cifre principali'],
  notes: ['Notes', 'Note'],
  parameters: ['Inputs and parameters', 'Dati e parametri'],
  results: ['Results in full', 'Risultati completi'],
  sources: ['Sources, and how files were read', 'Fonti e lettura dei file'],
  working: ['How it is computed', 'Come si calcola'],
  data: ['Long input tables', 'Tabelle di dati lunghe'],

  // In a workbook or a report
  riskReport: ['Risk report', 'Rapporto sui rischi'],
  summary: ['Summary', 'Sintesi'],
  contents: ['Contents', 'Indice'],
  notesAndSources: ['Notes and sources', 'Note e fonti'],
  projectNotes: ['Notes on the project', 'Note sul progetto'],
  sourceOf: ['Source: {label}', 'Fonte: {label}'],
  sheet: ['Sheet', 'Foglio'],
  model: ['Model', 'Modello'],
  table: ['Table', 'Tabella'],
  about: ['About', 'Oggetto'],
  text: ['Text', 'Testo'],
  group: ['Group', 'Gruppo'],
  input: ['Input', 'Dato'],
  range: ['95% range', 'Intervallo al 95%'],
  rangeFrom: ['95% range, from', 'Intervallo al 95%, da'],
  rangeTo: ['95% range, to', 'Intervallo al 95%, a'],
  fromTo: ['{from} to {to}', 'da {from} a {to}'],
  errorMeans: [
    'The error is that of the computation or, for a market VaR, of its window of days, with the model and its inputs taken as right.',
    'L’errore è quello del calcolo o, per un VaR di mercato, della sua finestra di giorni, con il modello e i dati presi per esatti.',
  ],
  rangeMeans: [
    'The range is what the data allow. A distribution or method that the model names is taken as right.',
    'L’intervallo è quello che i dati consentono. Prende per giusti la distribuzione o il metodo indicati nel modello.',
  ],
  bootstrap: ['Fit, with a bootstrap', 'Stima, con bootstrap'],
  onFitted: ['{method}, on fitted parameters', '{method}, su parametri stimati'],
  period: ['Period', 'Periodo'],
  version: ['Computed with', 'Calcolato con'],
  date: ['Date', 'Data'],
  unfinished: [
    'This model is not filled in yet, and has no figures.',
    'Questo modello non è ancora completo e non ha cifre.',
  ],
  staleReport: [
    'The form holds changes that were not computed. These are the last inputs that were, and their results.',
    'Il modulo contiene modifiche non calcolate. Questi sono gli ultimi dati calcolati e i loro risultati.',
  ],
  itsInputs: ['Inputs', 'Dati'],
  asIn: ['As in “{title}”', 'Come in «{title}»'],
  firstRows: [
    'The first {shown} of {count} rows. The Excel workbook has them all.',
    'Le prime {shown} righe su {count}. La cartella Excel le contiene tutte.',
  ],
});
