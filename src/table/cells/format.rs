//! What a workbook's number format says about a cell's value.

use super::{Currency, text::tokens, units::UnitWord};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Format {
    /// Shown as 2%, and kept as 0.02.
    pub is_percent: bool,
    /// Shown in thousands or millions, and kept in full.
    pub is_shortened: bool,
    /// A word that the format only writes beside the number, as `0.0" months"` does.
    pub unit: Option<UnitWord>,
    pub currency: Option<Currency>,
}

impl Format {
    /// From Excel's code, of which the part for positive numbers counts.
    pub fn of(code: &str) -> Self {
        let (mut pattern, mut literal, mut letters) = (String::new(), String::new(), code.chars());
        while let Some(letter) = letters.next() {
            match letter {
                ';' => break,
                '"' => literal.extend(letters.by_ref().take_while(|&c| c != '"')),
                '\\' => literal.extend(letters.next()),
                '_' | '*' => drop(letters.next()),
                '[' => {
                    let inside: String = letters.by_ref().take_while(|&c| c != ']').collect();
                    literal.extend(inside.strip_prefix('$').and_then(|sign| sign.split('-').next()));
                }
                '0' | '#' | '?' | ',' | '.' | '%' => {
                    pattern.push(letter);
                    literal.push(' ');
                }
                _ => literal.push(letter),
            }
        }
        let (is_percent, is_shortened) = (pattern.contains('%'), pattern.ends_with(',') || pattern.contains(",."));
        let words = tokens(&literal);
        let signs = literal.split_whitespace().chain(words.iter().map(String::as_str));
        Self {
            is_percent,
            is_shortened,
            unit: words.iter().find_map(|word| UnitWord::named(word)).filter(|_| !is_percent && !is_shortened),
            currency: signs.into_iter().find_map(Currency::named),
        }
    }
}
