//! Text as editors and spreadsheets save it.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte order mark, and ends every line with `\n`.
///
/// ```
/// assert_eq!(divrules::decode_text(b"B\x962b\r\n".to_vec()), "B–2b\n");
/// ```
pub fn decode_text(bytes: Vec<u8>) -> String {
    let encoding = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let text = match encoding.or_else(|| unmarked_utf16(&bytes)) {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| decode_not_utf8(error.as_bytes())),
    };
    if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    }
}

/// Tells UTF-8 with stray bytes from Windows-1252, which spells a UTF-8 sequence only now and then (`ß–`).
fn decode_not_utf8(bytes: &[u8]) -> String {
    let (mut sequences, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sequences += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += usize::from(!chunk.invalid().is_empty());
    }
    let is_damaged_utf8 = sequences >= strays;
    if is_damaged_utf8 { String::from_utf8_lossy(bytes) } else { WINDOWS_1252.decode(bytes).0 }.into_owned()
}

/// Mostly-ASCII text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(512);
    let mostly_zero = |side: usize| 2 * pairs().filter(|p| p[side] == 0).count() > pairs().count();
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// Whether `c` is one of the characters that people type or typeset for minus.
pub(crate) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '－')
}

/// Splits off a leading sign; the flag is true for minus.
pub(crate) fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(is_minus) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text.strip_prefix('+').unwrap_or(text).trim_start()),
    }
}

/// Writes a count with commas between the thousands.
pub(crate) fn thousands(count: impl ToString) -> String {
    let digits = count.to_string();
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}
