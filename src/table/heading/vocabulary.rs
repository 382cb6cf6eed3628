//! The words of headers, in English and Italian, that speak of any table. A role's own are in its `Column`.

pub const FILLERS: &str = "in of the di del della dell al a at on x per";
/// A header that starts or ends so holds labels, not figures.
pub const LABELS: &str = "id code codice cod ref reference type tipo date data company policy polizza flag name description \
    descrizione category categoria status stato bucket band fascia currency ccy valuta divisa";
pub const SERIALS: &str = "# n no nr num number numero count progressivo seq";
pub const PERIODS: &str = "year anno month mese quarter trimestre";
pub const NO_DATES: &str = "source fonte id type quality owner";
/// An amount with one of these words is another amount.
pub const OTHER_AMOUNTS: &str = "recovery recoveries recovered recupero recuperi recuperato recuperata insured insurance \
    assicurato assicurata assicurativo assicurazione rimborso rimborsato provision provisions provisioned accantonamento \
    accantonamenti accantonato rettifiche collateral garanzia garanzie guarantee guaranteed secured undrawn unused unutilised \
    limit limite accordato margine modified potential potenziale expected attesa atteso budget fee fees commissioni interest \
    interessi cumulative cumulato cumulata ytd mtd previous prior precedente transaction transazione operazione threshold \
    soglia deductible franchigia overdue arrears scaduto instalment installment rata weighted rwa stressed avoided \
    granted committed commitment approved sanctioned disbursed erogato concesso deliberato ratio rapporto";
pub const OTHER_FIGURES: &str =
    "previous prior precedente modified change variazione floor volatility volatilita deviation sd";
/// A date with one of these words tells when the file was made or touched.
pub const STAMPS: &str = "extraction extract extracted export exported estrazione print printed stampa run modified modification \
    modifica updated update aggiornamento snapshot download downloaded load loaded birth nascita";
pub const LESSER: &str = "report reporting created creation creazione closed closure chiusura end fine settlement payment \
    pagamento recovery recupero approval maturity scadenza original originale originaria initial iniziale local locale lcy fcy";
/// What may stand in brackets without being a unit.
pub const QUALIFIERS: &str = "gross net lordo lorda netto netta total totale local original base reporting currency ccy lcy \
    valuta converted nominal real actual estimate estimated stima residual residua remaining annual annualised annualized \
    annua annuo pa p one pit ttc downturn irb clean dirty hypothetical optional required drawn \
    equivalent eq controvalore log simple close adj effective senior junior standard foundation irba sa ias ifrs gaap paid final \
    regolamentare interno interna storico teorico effettivo ipotetico";
/// A rate over such a time is not the yearly one that a model wants.
pub const SHORT_PERIODS: &str =
    "daily weekly monthly quarterly giornaliera giornaliero settimanale mensile trimestrale";
/// Words with these endings describe a figure, and are no units.
pub const ADJECTIVES: [&str; 7] = ["ed", "al", "ory", "ato", "ata", "ic", "ly"];
/// What follows these is not what the column holds: "Loss before recoveries", "net of insurance".
pub const APART_FROM: &str = "before after excl excluding incl including less pre post prima dopo";
pub const UNREAD_UNITS: &str =
    "lakh lakhs crore crores hundreds centinaia mil trillion trillions tn semesters semestri hours ore";
