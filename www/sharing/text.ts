import { defineText } from '../locales';

export const t = defineText({
  // Menus
  open: ['Open', 'Apri'],
  openFile: ['Project or model file…', 'File di progetto o di modello…'],
  openFileNote: ['Or drop one anywhere on the page.', 'Oppure trascinalo in un punto qualsiasi della pagina.'],
  earlierWork: ['Earlier work', 'Lavori precedenti'],
  showOriginal: ['Show the original', 'Mostra l’originale'],
  showOriginalNote: ['What this calculator came with.', 'Ciò con cui è arrivato questo calcolatore.'],
  share: ['Share', 'Condividi'],
  link: ['Link', 'Link'],
  linkNote: ['An address that holds the model on show.', 'Un indirizzo che contiene il modello mostrato.'],
  saveModel: ['Save the model file', 'Salva il file del modello'],
  saveModelNote: ['To open here again, or on the command line.', 'Da riaprire qui o dalla riga di comando.'],
  saveCalculator: ['Save as calculator', 'Salva come calcolatore'],
  saveCalculatorNote: [
    'One file with the whole project inside. It works with no network.',
    'Un solo file con dentro tutto il progetto. Funziona senza rete.',
  ],
  saveModelCalculatorNote: [
    'One file with this model inside. It works with no network.',
    'Un solo file con dentro questo modello. Funziona senza rete.',
  ],
  projectLink: ['Project link', 'Link al progetto'],
  projectLinkNote: [
    'An address that holds every model and note.',
    'Un indirizzo che contiene tutti i modelli e le note.',
  ],
  saveProject: ['Save the project file', 'Salva il file del progetto'],
  saveProjectNote: ['Every model and note, in one file.', 'Tutti i modelli e le note, in un solo file.'],

  // Projects
  project: ['Project', 'Progetto'],
  projects: ['Projects', 'Progetti'],
  projectsNote: ['Those kept in this browser.', 'Quelli conservati in questo browser.'],
  untitledProject: ['Untitled project', 'Senza titolo'],
  noProjects: [
    'Nothing yet. Every model that you change or import is kept here, in a project.',
    'Ancora niente. Ogni modello che modifichi o importi viene conservato qui, in un progetto.',
  ],
  modelCount: ['Models: {count}', 'Modelli: {count}'],
  delete: ['Delete', 'Elimina'],
  actionOn: ['{action}: {title}', '{action}: {title}'],
  projectUnreadable: [
    'That project could not be read from the browser’s storage. Another tab may have deleted it.',
    'Impossibile leggere quel progetto dalla memoria del browser. Forse un’altra scheda lo ha eliminato.',
  ],
  mayBeCleared: [
    'Projects are kept in this browser only, and a browser may clear them: when it is short of room, when you clear its data or close a private window, and in Safari after seven days of use without a visit. Save the project file to keep your work.',
    'I progetti sono conservati solo in questo browser, che può cancellarli: quando ha poco spazio, quando ne cancelli i dati o chiudi una finestra privata, e in Safari dopo sette giorni d’uso senza una visita. Salva il file del progetto per conservare il lavoro.',
  ],
  persistent: [
    'This browser has agreed not to clear them to make room.',
    'Questo browser ha accettato di non cancellarli per fare spazio.',
  ],
  notPersistent: ['This browser has not agreed to keep them.', 'Questo browser non ha accettato di conservarli.'],
  askToKeep: ['Ask it to', 'Chiediglielo'],
  askedInVain: [
    'The browser was asked to keep them, and has not agreed.',
    'È stato chiesto al browser di conservarli, ma non ha accettato.',
  ],

  // Links
  projectLinkIntro: [
    'The project travels inside the link and is sent to no server. Anyone who has the link can read it, notes included.',
    'Il progetto viaggia dentro il link e non è inviato ad alcun server. Chiunque abbia il link può leggerlo, note comprese.',
  ],
  projectTooLargeForLink: [
    'This project is too large for a link, which holds up to {most} characters. Send it as a file.',
    'Questo progetto è troppo grande per un link, che contiene fino a {most} caratteri. Invialo come file.',
  ],
  linkTitle: ['Share a link', 'Condividi un link'],
  linkIntro: [
    'The model travels inside the link and is sent to no server. Anyone who has the link can read it.',
    'Il modello viaggia dentro il link e non è inviato ad alcun server. Chiunque abbia il link può leggerlo.',
  ],
  tooLargeForLink: [
    'This model is too large for a link, which holds up to {most} characters. Send it as a file.',
    'Questo modello è troppo grande per un link, che contiene fino a {most} caratteri. Invialo come file.',
  ],
  longLink: [
    'This link has {count} characters, and some mail and chat programs cut long links. A file is safer.',
    'Questo link ha {count} caratteri, e alcuni programmi di posta e chat tagliano i link lunghi. Un file è più sicuro.',
  ],
  localLink: [
    'This link leads to a file on this computer. For someone else, save a calculator and send that.',
    'Questo link porta a un file su questo computer. Per un’altra persona, salva un calcolatore e invia quello.',
  ],

  // Refusals
  linkRefused: ['The link could not be opened.', 'Impossibile aprire il link.'],
  fileRefused: ['“{name}” could not be opened.', 'Impossibile aprire «{name}».'],
  calculatorRefused: [
    'The model saved in this calculator could not be opened, so the figures below are not from it.',
    'Impossibile aprire il modello salvato in questo calcolatore: le cifre qui sotto non vengono da quel modello.',
  ],
  nothingLost: ['The page still shows what was open before.', 'La pagina mostra ancora ciò che era aperto prima.'],
  linkDamaged: [
    'It is damaged or was cut short. Copy the whole of it, or ask for the model file.',
    'È danneggiato o è stato tagliato. Copialo per intero, o chiedi il file del modello.',
  ],
  linkNewer: [
    'It was made by a newer Tailcap. Open it with a newer version.',
    'È stato creato da un Tailcap più recente. Aprilo con una versione più recente.',
  ],
  linkOversized: [
    'It unpacks to more than {most} MB, the limit for a link. Ask for the model file.',
    'Una volta decompresso supera {most} MB, il limite per un link. Chiedi il file del modello.',
  ],
  fileOversized: ['It is larger than {most} MB, the limit for a model.', 'Supera {most} MB, il limite per un modello.'],
  notModelFile: [
    'It is neither a Tailcap model or project file (.json) nor a saved calculator (.html).',
    'Non è né un file di modello o di progetto di Tailcap (.json) né un calcolatore salvato (.html).',
  ],
  unreadable: ['The browser could not read it.', 'Il browser non è riuscito a leggerlo.'],
  cannotDraw: [
    'This version of Tailcap has no form for a model of this shape.',
    'Questa versione di Tailcap non ha un modulo per un modello di questa forma.',
  ],
  noCalculator: [
    'The calculator’s file could not be fetched from here. Open Tailcap in a tab of its own, or save the model file.',
    'Da qui non è possibile ottenere il file del calcolatore. Apri Tailcap in una sua scheda, o salva il file del modello.',
  ],

  // Keeping
  notices: ['Notices', 'Avvisi'],
  dismiss: ['Dismiss', 'Chiudi l’avviso'],
  dropHere: ['Drop a file to open it', 'Rilascia un file per aprirlo'],
  changedCalculator: [
    'This calculator shows the changes made in this browser, not what it came with.',
    'Questo calcolatore mostra le modifiche fatte in questo browser, non ciò con cui è arrivato.',
  ],
  changedInTwoTabs: [
    'Another tab changed “{title}” too. The project now holds both versions.',
    'Anche un’altra scheda ha modificato «{title}». Il progetto ora contiene entrambe le versioni.',
  ],
  storageFull: [
    'The browser’s storage is full, so your latest work will not survive a reload.',
    'Lo spazio del browser è esaurito, quindi le ultime modifiche andranno perse se ricarichi la pagina.',
  ],
  storageForbidden: [
    'The browser allows no storage here, so your work will not survive a reload.',
    'Qui il browser non permette di memorizzare dati, quindi il lavoro andrà perso se ricarichi la pagina.',
  ],
  makeRoom: ['Make room', 'Libera spazio'],
  openNow: ['Open now', 'Aperto ora'],
  putBack: ['Put back', 'Ripristina'],

  // Copying
  copy: ['Copy', 'Copia'],
  copied: ['Copied.', 'Copiato.'],
  copyByHand: ['The text is selected: press Ctrl+C or ⌘C.', 'Il testo è selezionato: premi Ctrl+C o ⌘C.'],
  contents: ['Text to copy', 'Testo da copiare'],
  copyInstead: [
    'Downloads may be blocked here. Copy this text and save it as “{name}”.',
    'Qui i download potrebbero essere bloccati. Copia questo testo e salvalo come «{name}».',
  ],
  downloadOnly: [
    'This frame may block downloads. If it does, use Share › Link to open the model in a tab of its own.',
    'Questo riquadro potrebbe bloccare i download. In tal caso usa Condividi › Link per aprire il modello in una sua scheda.',
  ],
  pictureInstead: [
    'Downloads may be blocked here. Right-click the picture to copy or save it.',
    'Qui i download potrebbero essere bloccati. Fai clic destro sull’immagine per copiarla o salvarla.',
  ],
  tryDownload: ['Try to download', 'Prova a scaricare'],
});
