import { defineText } from '../../../locales';

export const t = defineText({
  book: ['What is held', 'Che cosa si possiede'],
  bonds: ['Bonds', 'Obbligazioni'],
  bondsHint: [
    'Recovery is a share of the face value. Add the column “Recovery SD” to make it uncertain, and “Issuer” for bonds that migrate and default together.',
    'Il recupero è una quota del nominale. Aggiungi la colonna “Dev. std. recupero” per renderlo incerto, ed “Emittente” per i titoli che migrano e vanno in default insieme.',
  ],
  issuer: ['Issuer', 'Emittente'],
  face: ['Face value', 'Nominale'],
  coupon: ['Coupon', 'Cedola'],
  maturity: ['Years left', 'Anni residui'],
  recovery: ['Recovery', 'Recupero'],
  recoverySd: ['Recovery SD', 'Dev. std. recupero'],
  sector: ['Sector', 'Settore'],

  together: ['How they move together', 'Come si muovono insieme'],
  correlationKind: ['Correlations', 'Correlazioni'],
  common: ['One number for all', 'Un solo valore per tutti'],
  pairs: ['Pair by pair', 'Coppia per coppia'],
  sectors: ['By sector', 'Per settore'],
  correlation: ['Asset correlation', 'Correlazione degli attivi'],
  correlationHint: [
    'Between the issuers’ assets, for which equity returns often stand in.',
    'Tra gli attivi degli emittenti; spesso si usano al loro posto i rendimenti azionari.',
  ],
  aloneHint: ['It matters from the second bond on.', 'Conta dalla seconda obbligazione in poi.'],
  sectorList: ['Sectors', 'Settori'],
  sectorsHint: [
    'Each bond names its sector in the table of bonds.',
    'Ogni titolo indica il suo settore nella tabella delle obbligazioni.',
  ],
  sectorNumber: ['Sector {number}', 'Settore {number}'],
  sectorsFromBonds: ['Take the sectors from the bonds', 'Prendi i settori dalle obbligazioni'],
  within: ['Correlation within it', 'Correlazione interna'],
  between: ['Correlation between sectors', 'Correlazione tra settori'],
  resize: ['Resize to {count} × {count}', 'Porta a {count} × {count}'],
  resizeNote: [
    'Rows are added or dropped at the end, so check the pairs.',
    'Le righe si aggiungono o si tolgono in fondo: controlla le coppie.',
  ],

  migration: ['How ratings change', 'Come cambiano i rating'],
  matrix: ['Transition matrix', 'Matrice di transizione'],

  discounting: ['What each rating pays', 'Quanto rende ogni rating'],
  forwardRates: ['Forward rates', 'Tassi forward'],
  forwardHint: [
    'The zero-coupon rates that will hold a year from now, by rating and term.',
    'I tassi zero coupon che varranno tra un anno, per rating e durata.',
  ],
  removeYear: ['Remove the last year', 'Togli l’ultimo anno'],
  extendRates: ['Carry the last rates on to year {count}', 'Prolunga gli ultimi tassi fino all’anno {count}'],
  removeStrays: ['Remove {names}', 'Rimuovi {names}'],
});
