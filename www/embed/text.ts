import { defineText } from '../locales';

export const t = defineText({
  embed: ['Embed', 'Incorpora'],
  embedNote: [
    'A compact calculator for a wiki or any web page.',
    'Un calcolatore compatto per un wiki o una pagina web.',
  ],

  // The dialog
  title: ['Embed in a wiki', 'Incorpora in un wiki'],
  readersMayChange: ['Inputs that readers may change', 'Dati che i lettori possono cambiare'],
  findInput: ['Find an input', 'Cerca un dato'],
  all: ['All', 'Tutti'],
  none: ['None', 'Nessuno'],
  caption: ['Caption', 'Didascalia'],
  captionHint: ['What the calculator shows, and what to try', 'Che cosa mostra il calcolatore e che cosa provare'],
  theme: ['Theme in the wiki', 'Tema nel wiki'],
  light: ['Light', 'Chiaro'],
  dark: ['Dark', 'Scuro'],
  system: ['The reader’s theme', 'Il tema del lettore'],
  snippet: ['Code for the wiki’s page', 'Codice per la pagina del wiki'],
  addressOnly: ['If the wiki asks only for an address', 'Se il wiki chiede solo un indirizzo'],
  frameAddress: ['The frame’s address', 'Indirizzo del riquadro'],
  fitHeight: ['Make the frame fit its content', 'Adatta il riquadro al contenuto'],
  listener: ['Add once to the page, if it allows scripts', 'Da aggiungere una volta alla pagina, se ammette script'],
  notSecret: [
    'Readers can see every input, and can take a copy of the model to change as they like. Your notes are left out.',
    'I lettori possono vedere tutti i dati e prendere una copia del modello da modificare a piacere. Le tue note restano fuori.',
  ],
  notHosted: [
    'A wiki cannot show a file from your computer. Put Tailcap or a saved calculator on a web server, and give its address.',
    'Un wiki non può mostrare un file del tuo computer. Metti Tailcap o un calcolatore salvato su un server web e indicane l’indirizzo.',
  ],
  tooLarge: [
    'This model is too large for an address. Save it as a calculator, put that file on a web server, and give its address.',
    'Questo modello è troppo grande per un indirizzo. Salvalo come calcolatore, metti il file su un server web e indicane l’indirizzo.',
  ],
  address: ['Address on the web server', 'Indirizzo sul server web'],
  preview: ['Preview', 'Anteprima'],
  previewNote: [
    'Preview, in this page’s theme. What you try here does not change your model.',
    'Anteprima, nel tema di questa pagina. Ciò che provi qui non cambia il tuo modello.',
  ],

  // The compact view
  assumptions: ['Fixed assumptions', 'Ipotesi fisse'],
  moreAssumptions: ['And {count} more', 'Altre: {count}'],
  moreDetail: ['More detail', 'Più dettagli'],
  lessDetail: ['Less detail', 'Meno dettagli'],
  reset: ['Reset', 'Ripristina'],
  allInputs: ['All the inputs', 'Tutti i dati'],
  fullCalculator: ['Link to the full calculator', 'Link al calcolatore completo'],
  refused: ['This calculator could not be opened', 'Impossibile aprire questo calcolatore'],
  noModel: [
    'Its address holds no model, and does not lead to a saved calculator. Embed it again.',
    'Il suo indirizzo non contiene un modello e non porta a un calcolatore salvato. Incorporalo di nuovo.',
  ],
});
