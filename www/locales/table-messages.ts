import type { Language } from './language';

/** The engine's own sentences for these name settings of a model file, for which the import has controls. */
export const WITHOUT_SETTINGS: Record<string, Record<Language, string>> = {
  ambiguous_column: {
    en: 'More than one column could be “{name}”: {headers}.',
    it: 'Più colonne potrebbero essere “{name}”: {headers}.',
  },
  ambiguous_dates: {
    en: 'That could be {day_first} or {month_first}.',
    it: 'Può essere {day_first} o {month_first}.',
  },
  ambiguous_decimal: {
    en: 'That could be {point:plain} or {comma:plain}, and the column does not tell which.',
    it: 'Può essere {point:plain} o {comma:plain}, e la colonna non dice quale.',
  },
  ambiguous_year: {
    en: 'That could be {year_first} or {year_last}.',
    it: 'Può essere {year_first} o {year_last}.',
  },
  bad_rows: {
    en: 'Rows with such a fault: {count}. They can be left out.',
    it: 'Righe con uno di questi errori: {count}. Si possono escludere.',
  },
  column_not_taken: {
    en: 'The column “{column}” may hold “{name}”, but was not read as that.',
    it: 'La colonna “{column}” potrebbe contenere “{name}”, ma non è stata letta così.',
  },
  date_without_year: {
    en: 'That date has no year.',
    it: 'Questa data non ha l’anno.',
  },
  lgd_unused: {
    en: 'The LGD under “{column}” was not used, since “{other}” is taken to be net of recoveries already. If it is gross, that column should be chosen as the LGD.',
    it: 'La LGD di “{column}” non è stata usata, perché “{other}” si intende già al netto dei recuperi. Se è lorda, quella colonna va scelta come LGD.',
  },
  maturity_dates: {
    en: '“{column}” holds dates, not years, so it needs a day to count from.',
    it: '“{column}” contiene date, non anni: serve il giorno da cui contare.',
  },
  missing_column: {
    en: 'No column for “{name}” was found among: {headers}.',
    it: 'Nessuna colonna per “{name}” tra: {headers}.',
  },
  mixed_currency: {
    en: 'Rows in {other} ({count}) cannot be added to those in {first} without an exchange rate.',
    it: 'Le righe in {other} ({count}) non si possono sommare a quelle in {first} senza un tasso di cambio.',
  },
  net_already: {
    en: '“{other}” is net already, so “{column}” was not taken off it again.',
    it: '“{other}” è già al netto, quindi “{column}” non è stata sottratta di nuovo.',
  },
  other_sheets: {
    en: 'Only the sheet “{sheet}” was read, but these look like tables too: {others}.',
    it: 'È stato letto solo il foglio “{sheet}”, ma anche questi sembrano tabelle: {others}.',
  },
  perhaps_fractions: {
    en: '“{column}” says per cent, so a typical {value} was read as {value}%, which is very low. The cells may be fractions.',
    it: '“{column}” indica una percentuale, quindi un valore tipico di {value} è stato letto come {value}%, che è molto basso. Le celle potrebbero essere frazioni.',
  },
  perhaps_months: {
    en: 'A typical value under “{column}” is {value}, which is long for years. It may be in months or days.',
    it: 'Un valore tipico di “{column}” è {value}, molto per essere anni. Potrebbe essere in mesi o giorni.',
  },
  perhaps_percent: {
    en: 'A typical value under “{column}” is {value}, which is high for a fraction. It may be in per cent.',
    it: 'Un valore tipico di “{column}” è {value}, alto per una frazione. Potrebbe essere in percentuale.',
  },
  rates_in_percent: {
    en: 'A typical rate is {value}, which could be a fraction or per cent.',
    it: 'Un tasso tipico è {value}, che può essere una frazione o una percentuale.',
  },
  returns_in_percent: {
    en: 'A typical return under “{column}” is {value}, which is far too large for a fraction. It may be in per cent.',
    it: 'Un rendimento tipico di “{column}” è {value}, troppo per una frazione. Potrebbe essere in percentuale.',
  },
  scale_from_neighbour: {
    en: '“{column}” names no unit, and was multiplied by {scale} like the table’s other amounts.',
    it: '“{column}” non indica un’unità, ed è stata moltiplicata per {scale} come gli altri importi della tabella.',
  },
  scale_from_title: {
    en: '“{column}” was multiplied by {scale}, as the table’s title or note says.',
    it: '“{column}” è stata moltiplicata per {scale}, come dice il titolo o la nota della tabella.',
  },
  scale_not_applied: {
    en: 'The model’s other amounts seem to be in the unit of “{column}”, so it was not multiplied by {scale}, and all results are in that unit.',
    it: 'Gli altri importi del modello sembrano nell’unità di “{column}”, che quindi non è stata moltiplicata per {scale}: tutti i risultati sono in quell’unità.',
  },
  unknown_label: {
    en: '“{name}” is not one of: {known}.',
    it: '“{name}” non è tra: {known}.',
  },
  unknown_unit: {
    en: '“{unit}” in the header “{column}” is not a known unit for it, so the numbers were read as they stand.',
    it: '“{unit}” nell’intestazione “{column}” non è un’unità nota, quindi i numeri sono stati letti così come sono.',
  },
};

/** Follows each of those outside the import. */
export const SETTLED_ON_IMPORT: Record<Language, string> = {
  en: 'You can settle this when you import the table.',
  it: 'Puoi deciderlo quando importi la tabella.',
};
