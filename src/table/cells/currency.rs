//! Currencies by their codes and signs.

/// Codes that are also everyday words, such as ALL and TOP, are left out. `kr` is any of the crowns.
const CODES: &str = "EUR USD GBP JPY CHF DKK SEK NOK CAD AUD NZD CNY RMB HKD SGD INR KRW BRL MXN ZAR PLN CZK HUF RON \
    BGN HRK RSD RUB UAH TRY ILS AED SAR QAR KWD EGP THB MYR IDR TWD ARS CLP ISK NGN ITL DEM FRF \
    VND PHP PKR BDT LKR COP UYU KZT AZN BYN MDL MKD TND DZD KES GHS UGX TZS XOF XAF BHD OMR JOD IQD IRR LBP ESP NLG BEF kr ";
const SIGNS: [(&str, &str); 18] = [
    ("€", "EUR"),
    ("euros", "EUR"),
    ("euro", "EUR"),
    ("US$", "USD"),
    ("R$", "BRL"),
    ("C$", "CAD"),
    ("A$", "AUD"),
    ("HK$", "HKD"),
    ("$", "USD"),
    ("dollars", "USD"),
    ("dollari", "USD"),
    ("£", "GBP"),
    ("¥", "JPY"),
    ("￥", "JPY"),
    ("yen", "JPY"),
    ("Fr.", "CHF"),
    ("₹", "INR"),
    ("kr.", "kr"),
];

/// The place of its code among `CODES`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Currency(u8);

impl Currency {
    pub const EURO: Self = Self(0);

    /// From a code or a sign, in any case.
    pub fn named(name: &str) -> Option<Self> {
        let code = SIGNS.iter().find(|sign| sign.0.eq_ignore_ascii_case(name)).map_or(name, |sign| sign.1);
        let is_it = |known: &[u8]| known.trim_ascii_end().eq_ignore_ascii_case(code.as_bytes());
        CODES.as_bytes().chunks(4).position(is_it).map(|index| Self(index as u8))
    }

    pub fn code(self) -> &'static str {
        CODES[4 * usize::from(self.0)..][..3].trim_ascii_end()
    }

    /// Whether the sign that gave this currency also stands for `other`.
    pub fn shares_sign_with(self, other: Self) -> bool {
        let family = match self.code() {
            "USD" => "CAD AUD NZD HKD SGD TWD MXN ARS CLP COP",
            "kr" => "DKK SEK NOK ISK",
            "JPY" | "RMB" => "CNY",
            _ => "",
        };
        self == other || family.contains(other.code())
    }

    /// The text without a currency at either end, and that currency.
    pub fn strip(text: &str) -> Option<(&str, Self)> {
        let is_outside = |c: char| c.is_ascii_digit() || c.is_whitespace() || "()+-−–%,".contains(c);
        let (start, end) = (text.split(is_outside).next()?, text.rsplit(is_outside).next()?);
        // A point may belong to the sign, as in "Fr.", or to the number, as in "$.50".
        let leading = [start, start.trim_end_matches('.')].into_iter().filter(|name| !name.is_empty());
        let trailing = [end, end.trim_start_matches('.')].into_iter().filter(|name| !name.is_empty());
        let mut ways = leading
            .map(|name| (&text[name.len()..], name))
            .chain(trailing.map(|name| (&text[..text.len() - name.len()], name)));
        ways.find_map(|(rest, name)| Some((rest, Self::named(name)?)))
    }
}
