//! Turns the bytes of a text file into text. encoding_rs would add its Asian tables to the page's download.

use std::borrow::Cow;

/// Bytes 0x80 to 0x9f of Windows-1252. The others are their own code points.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let start = &bytes[..bytes.len().min(2000)];
    let zeros_at = |offset: usize| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xff, 0xfe, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        _ if zeros_at(1) * 4 > start.len() => utf_16(bytes, u16::from_le_bytes),
        _ if zeros_at(0) * 4 > start.len() => utf_16(bytes, u16::from_be_bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) if is_mostly_utf_8(bytes) => String::from_utf8_lossy(bytes),
            Err(_) => bytes.iter().map(|&byte| windows_1252(byte)).collect(),
        },
    }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(char::REPLACEMENT_CHARACTER as u16, unit));
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    let extra = matches!(byte, 0x80..0xa0).then(|| WINDOWS_EXTRAS.chars().nth(usize::from(byte - 0x80)));
    extra.flatten().unwrap_or(char::from(byte))
}

/// Windows-1252 hardly ever forms UTF-8 by chance, so this is UTF-8 with a few damaged bytes.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let balance = |chunk: std::str::Utf8Chunk<'_>| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as i64 - 3 * chunk.invalid().len() as i64
    };
    bytes.utf8_chunks().map(balance).sum::<i64>() >= 0
}

/// Four accented letters in a row are no Western text: the file is in some other code page.
pub fn is_garbled(bytes: &[u8], text: &str) -> bool {
    let is_guessed = text.len() > bytes.len() && !bytes.contains(&0);
    is_guessed && bytes.windows(4).any(|four| four.iter().all(|byte| !byte.is_ascii()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn windows_1252_is_read_as_browsers_read_it() {
        let bytes: Vec<u8> = (1..=255).collect();
        assert_eq!(super::decode(&bytes), encoding_rs::WINDOWS_1252.decode(&bytes).0);
    }
}
