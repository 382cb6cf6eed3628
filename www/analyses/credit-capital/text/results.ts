import { defineText } from '../../../locales';

export const t = defineText({
  basel_1: ['Basel I', 'Basilea I'],
  standardised: ['Standardised', 'Metodo standard'],
  irb: ['Internal ratings (IRB)', 'Rating interni (IRB)'],
  irb_floored: ['IRB with the output floor', 'IRB con l’output floor'],
  averageWeight: ['Risk weight {weight:share}.', 'Ponderazione {weight:share}.'],
  scaled: ['Scaled by 1.06.', 'Include il fattore 1,06.'],
  needsLoanToValue: ['A mortgage lacks its LTV.', 'A un mutuo manca l’LTV.'],
  floorUnchecked: ['Output floor not checked.', 'Output floor non verificato.'],
  floorBinds: ['The floor is {floor:share}.', 'Floor: {floor:share}.'],
  floorSlack: ['The floor of {floor:share} does not bind.', 'Il floor ({floor:share}) non vincola.'],
  expectedLossNote: ['For provisions to meet.', 'Da coprire con le rettifiche.'],
  shortBy: ['Provisions fall {amount:compact} short.', 'Mancano rettifiche per {amount:compact}.'],
  covered: ['Covered by provisions.', 'Coperta dalle rettifiche.'],
  lead: [
    'Under {rules}, internal ratings ask for {capital:headline} of capital on {ead:compact} lent.',
    'Con {rules}, i rating interni chiedono {capital:headline} di capitale su {ead:compact} prestati.',
  ],
  leadFloored: [
    'Under {rules}, internal ratings ask for {irb:headline} of capital on {ead:compact} lent, and the output floor raises that to {capital:headline}.',
    'Con {rules}, i rating interni chiedono {irb:headline} di capitale su {ead:compact} prestati, e l’output floor lo porta a {capital:headline}.',
  ],
  leadUndrawn: [
    'That also covers {undrawn:compact} undrawn.',
    'Il requisito copre anche margini per {undrawn:compact}.',
  ],
  leadNames: [
    'Name risk, which the rules’ formula leaves out, adds {amount} to the {level:level} loss.',
    'La concentrazione per controparte, che la formula ignora, aggiunge {amount} alla perdita al {level:level}.',
  ],
  rowIsName: ['That takes each row as one borrower.', 'Ogni riga conta come un solo debitore.'],
  adjusted: [
    'Setting provisions against the expected loss makes it {ratio}.',
    'Dopo il confronto fra rettifiche e perdita attesa: {ratio}.',
  ],
  adjustedMissed: [
    'Setting provisions against the expected loss makes it {ratio}, under the minimum.',
    'Dopo il confronto fra rettifiche e perdita attesa: {ratio}, sotto il minimo.',
  ],
  ratioMet: [
    'The capital ratio is {ratio}, against a minimum of 8%.',
    'Coefficiente patrimoniale: {ratio}, contro un minimo dell’8%.',
  ],
  ratioMissed: [
    'The capital ratio is {ratio}: under the minimum of 8%.',
    'Coefficiente patrimoniale: {ratio}, sotto il minimo dell’8%.',
  ],
  sideBySide: ['Capital for credit risk under each rule', 'Il capitale per il rischio di credito con ogni regola'],
  sideBySideNote: ['8% of risk-weighted assets.', 'L’8% delle attività ponderate per il rischio.'],

  editionsTab: ['Basel and CRR3', 'Basilea e CRR3'],
  editions: ['Capital under the three editions', 'Il capitale con le tre versioni delle regole'],
  editionsNote: [
    'Part of any gap in IRB between Basel III and CRR3 is Tailcap’s and not the law’s: both have supervisory LGDs and LGD floors, but only CRR3’s are applied. Basel II’s IRB includes its factor of 1.06.',
    'Parte dello scarto nell’IRB fra Basilea III e CRR3 dipende da Tailcap e non dalle norme: entrambe prevedono LGD regolamentari e minime, ma sono applicate solo quelle del CRR3. L’IRB di Basilea II include il fattore 1,06.',
  ],
  outputFloor: ['Output floor', 'Output floor'],
  concentrationTab: ['Concentration', 'Concentrazione'],

  exposuresTab: ['By exposure', 'Per esposizione'],
  shown: ['Figure shown', 'Grandezza mostrata'],
  capital: ['Capital', 'Capitale'],
  riskWeight: ['Risk weight', 'Ponderazione'],
  rwa: ['Risk-weighted assets', 'Attività ponderate'],
  byExposure: ['{figure} by exposure, under {rules}', '{figure} per esposizione, con {rules}'],
  totalScaled: [
    'Basel II’s factor of 1.06 is in the IRB total, and not in the rows.',
    'Il fattore 1,06 di Basilea II è nel totale IRB, non nelle righe.',
  ],
  totalUnfloored: ['The IRB total is before the output floor.', 'Il totale IRB non include l’output floor.'],
  irbInputs: ['What the IRB formula is given', 'Gli input della formula IRB'],
  irbTerms: ['Inside the IRB formula', 'Dentro la formula IRB'],
  flooredPd: ['PD after its floor', 'PD con il floor'],
  usedLgd: ['LGD used', 'LGD usata'],
  drawn: ['Drawn', 'Utilizzato'],
  irbExposure: ['Exposure for IRB', 'Esposizione per l’IRB'],
  correlation: ['Correlation', 'Correlazione'],
  stressedPd: ['PD in a bad year', 'PD in un anno avverso'],
  maturityFactor: ['Maturity factor', 'Fattore di durata'],
  row: ['Row {name}', 'Riga {name}'],

  curvesTab: ['PD, LGD and maturity', 'PD, LGD e durata'],
  curvesNote: [
    '{name}: capital as a share of the exposure, all else equal.',
    '{name}: capitale in rapporto all’esposizione, a parità del resto.',
  ],
  beforeScaling: ['IRB is before the factor of 1.06.', 'L’IRB non include il fattore 1,06.'],
  by_pd: ['Capital against the chance of default', 'Il capitale al variare della probabilità di insolvenza'],
  by_lgd: ['Capital against the loss at default', 'Il capitale al variare della perdita in caso di insolvenza'],
  by_maturity: ['Capital against maturity', 'Il capitale al variare della durata'],
  lgdReplaced: [
    'CRR3 puts {lgd:percent} in place of the LGD given.',
    'Il CRR3 sostituisce la LGD indicata con il valore {lgd:percent}.',
  ],
  noMaturity: [
    'Maturity does not change a retail loan’s capital.',
    'La durata non cambia il capitale di un prestito al dettaglio.',
  ],
  curveAlt: [
    'IRB capital goes from {from:share} to {to:share} of the exposure. It is now {now:share}.',
    'Il capitale IRB va da {from:share} a {to:share} dell’esposizione. Ora è {now:share}.',
  ],
  now: ['Now {share:share}', 'Ora {share:share}'],

  ratioTab: ['Capital ratio', 'Coefficiente patrimoniale'],
  allRwa: ['Risk-weighted assets for all risks', 'Attività ponderate per tutti i rischi'],
  allRwaNote: [
    'The other risks count at 12.5 times their capital. Basel I has no charge for operational risk.',
    'Gli altri rischi contano 12,5 volte il loro requisito. Basilea I non ne prevede uno per il rischio operativo.',
  ],
  credit: ['Credit', 'Credito'],
  otherRisks: ['Market and operational', 'Mercato e operativo'],
  approach: ['Approach', 'Metodo'],
  creditRwa: ['Weighted assets, credit', 'Attività ponderate, credito'],
  totalRwa: ['With other risks', 'Con gli altri rischi'],
  underMinimum: ['under 8%', 'sotto l’8%'],
  ratioNote: [
    'Own funds of {funds:compact} over all risk-weighted assets. The minimum is 8%, before any buffer. IRB’s ratios are before any shortfall of provisions.',
    'Fondi propri di {funds:compact} su tutte le attività ponderate. Il minimo è l’8%, riserve di capitale escluse. I coefficienti IRB non deducono le eventuali rettifiche mancanti.',
  ],
  needsOwnFunds: [
    'Give the bank’s own funds to see its ratios.',
    'Indica i fondi propri della banca per vederne i coefficienti.',
  ],
});
