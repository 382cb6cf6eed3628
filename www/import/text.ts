import { defineText } from '../locales';

export const t = defineText({
  importFile: ['Import a file…', 'Importa un file…'],
  pasteCells: ['Paste cells…', 'Incolla celle…'],
  readAgain: ['Check how it is read…', 'Controlla la lettura…'],
  changeReading: ['Change how it is read…', 'Cambia la lettura…'],
  importToChange: [
    'To change this, import the file again. Your choices are kept.',
    'Per cambiarla, importa di nuovo il file. Le scelte restano.',
  ],
  howRead: ['How “{source}” was read', 'Come è stato letto “{source}”'],
  howPasted: ['How the pasted cells were read', 'Come sono state lette le celle incollate'],
  typeRows: ['Type rows', 'Scrivi le righe'],
  removeTable: ['Remove the table', 'Togli la tabella'],
  dropHint: ['Drop a CSV, Excel or OpenDocument file here.', 'Trascina qui un file CSV, Excel o OpenDocument.'],
  none: ['None', 'Nessuna'],
  rowCount: ['Rows: {count}', 'Righe: {count}'],
  lineCount: ['Lines of text: {count}', 'Righe di testo: {count}'],
  readOnly: [
    'These are the first rows. To change this table, edit your file and import it again.',
    'Queste sono le prime righe. Per cambiare la tabella, modifica il file e importalo di nuovo.',
  ],
  otherFaults: ['More faults in this table:', 'Altri errori in questa tabella:'],
  inRow: ['Row {row:plain}, “{column}”:', 'Riga {row:plain}, “{column}”:'],
  fileWanted: [
    'This model takes its table from the file “{file}”. Import that file, or drop it here.',
    'Questo modello prende la tabella dal file “{file}”. Importalo, o trascinalo qui.',
  ],

  chooseColumns: ['Columns…', 'Colonne…'],
  columnsOf: ['Columns: {table}', 'Colonne: {table}'],
  nameOf: ['Name of the column {name}', 'Nome della colonna {name}'],
  remove: ['Remove the column {name}', 'Togli la colonna {name}'],
  nameTaken: ['The name “{name}” is already in use.', 'Il nome “{name}” è già in uso.'],
  removalNote: [
    'Removing a column removes its values. Undo brings them back.',
    'Togliendo una colonna se ne tolgono i valori. Annulla li ripristina.',
  ],

  pastedCells: ['Pasted cells', 'Celle incollate'],
  pasteHere: [
    'Copy the cells in your spreadsheet, with their headings, and paste them here.',
    'Copia le celle dal foglio di calcolo, con le intestazioni, e incollale qui.',
  ],
  readThese: ['Read these cells', 'Leggi queste celle'],
});
