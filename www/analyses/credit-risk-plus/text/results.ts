import { defineText } from '../../../locales';

export const t = defineText({
  expectedLossNote: ['On {exposure:compact} at stake.', 'Su {exposure:compact} di esposizione.'],
  capital: ['Economic capital', 'Capitale economico'],
  lead: [
    'About one year in {years}, defaults cost more than {loss}.',
    'Circa un anno su {years}, le insolvenze costano più di {loss}.',
  ],
  leadAtMost: [
    'At most one year in {years}, defaults cost more than {loss}.',
    'Al più un anno su {years}, le insolvenze costano più di {loss}.',
  ],
  leadDefaulted: [
    'That includes {amount:compact} already in default, which is lost for certain.',
    'Sono compresi {amount:compact} già in insolvenza, persi con certezza.',
  ],
  defaulted: ['Already in default', 'Già insolventi'],
  banded: [
    'Exposures are rounded up to Credit Suisse’s bands of {unit:money}. The ± leaves that rounding out.',
    'Esposizioni arrotondate alle fasce di Credit Suisse, da {unit:money}. Il ± non ne tiene conto.',
  ],

  contributionsTab: ['Contributions', 'Contributi'],
  contributors: ['Who brings the most to VaR {level:level}', 'Chi pesa di più sul VaR {level:level}'],
  contributorsNote: [
    'Each obligor’s part, and its share of the VaR.',
    'La parte di ogni debitore e la sua quota del VaR.',
  ],
  topOnly: ['The largest {shown} of {count}.', 'I primi {shown} su {count}.'],
  obligor: ['Obligor', 'Debitore'],
  obligorNumber: ['Obligor {name}', 'Debitore {name}'],
  byObligor: ['Contributions at {level:level}', 'Contributi al livello {level:level}'],
  toVar: ['To VaR', 'Al VaR'],
  toEs: ['To shortfall', 'All’expected shortfall'],
  byObligorNote: [
    'The VaR is shared by covariance with the book, so a part can exceed its exposure. The shortfall is shared by each obligor’s mean loss in the worst years.',
    'Il VaR è ripartito secondo la covarianza con il portafoglio, quindi una parte può superare l’esposizione. L’expected shortfall segue la perdita media di ogni debitore negli anni peggiori.',
  ],

  whatIfTab: ['What if', 'What-if'],
  whatIfTitle: ['VaR {level:level} with and without them', 'Il VaR {level:level} con e senza di loro'],
  whole: ['The whole book', 'L’intero portafoglio'],
  without: ['Without {names}', 'Senza {names}'],
  andMore: ['{names} and {count} more', '{names} e altri {count}'],
  nobody: ['Nobody removed', 'Nessuno escluso'],
  figure: ['Figure', 'Grandezza'],
  before: ['Before', 'Prima'],
  after: ['After', 'Dopo'],
  change: ['Change', 'Variazione'],
  changeShare: ['In per cent', 'In percentuale'],
  openBook: ['Open this smaller book', 'Apri questo portafoglio ridotto'],
  noWhatIf: [
    'Add a case under “What if these obligors go” to see the book without them.',
    'Aggiungi un’ipotesi in «E se questi debitori uscissero» per vedere il portafoglio senza di loro.',
  ],

  ratesTab: ['Default rates', 'Tassi di insolvenza'],
  ratesTitle: [
    'What uncertain default rates add to VaR {level:level}',
    'Quanto aggiungono al VaR {level:level} i tassi incerti',
  ],
  ratesNote: [
    'The expected loss is the same. Rates that move together bunch defaults into bad years.',
    'La perdita attesa è la stessa. Tassi che si muovono insieme concentrano le insolvenze negli anni peggiori.',
  ],
  fixed: ['Fixed rates', 'Tassi fissi'],
  random: ['Random rates', 'Tassi aleatori'],
  alreadyFixed: [
    'Default rates are fixed here, so defaults are independent. Give the PDs a standard deviation to let them move together.',
    'Qui i tassi sono fissi, quindi le insolvenze sono indipendenti. Dai alle PD una deviazione standard per farle muovere insieme.',
  ],
  sectors: ['Sectors', 'Settori'],
  oneSector: ['All obligors', 'Tutti i debitori'],
  specific: ['Own risk', 'Rischio specifico'],
  expectedDefaults: ['Defaults a year', 'Insolvenze all’anno'],
  variance: ['Variance of its factor', 'Varianza del fattore'],
  levelsTab: ['By level', 'Per livello'],
});
