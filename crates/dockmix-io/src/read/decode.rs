//! From bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::code_page::{evident, is_mostly_utf8, is_unsure, labelled, name, question, strictly};
use crate::{Choice, Preview, Problem, Spot, Trouble};

pub(super) struct Decoded {
    pub text: String,
    /// The code page, unless the text was Unicode.
    pub encoding: Option<String>,
    /// The code pages that can read it.
    pub encodings: Vec<Choice>,
}

pub(super) fn decode(
    bytes: &[u8],
    spot: &Spot,
    answer: Option<&str>,
    preview: &mut Preview,
) -> Result<Decoded, Box<Problem>> {
    let problem = |cause| Box::new(Problem::new(spot.clone(), cause));
    let (marked, mark) = Encoding::for_bom(bytes).unzip();
    let bytes = &bytes[mark.unwrap_or(0)..];
    let unicode = marked.or_else(|| unmarked_utf16(bytes));
    if unicode.is_none() && is_binary(bytes) {
        return Err(problem(Trouble::UnknownFormat));
    }
    if let Some(text) = strictly(unicode.unwrap_or(UTF_8), bytes) {
        return Ok(Decoded {
            text,
            encoding: None,
            encodings: Vec::new(),
        });
    }
    if let Some(wide) = unicode.filter(|&encoding| encoding != UTF_8) {
        return Err(problem(Trouble::WrongEncoding {
            encoding: name(wide),
        }));
    }
    let evident = evident(bytes);
    if marked.is_some() || (evident.is_none() && answer.is_none() && is_mostly_utf8(bytes)) {
        let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let line = valid.matches('\n').count() as u32 + 1;
        return Err(Problem::new(spot.in_row(line), Trouble::MixedEncoding).into());
    }
    let question = question(bytes, spot, answer.is_some());
    let encodings = question.choices.clone();
    match evident {
        None => preview.ask(question),
        Some(likely) if is_unsure(likely, bytes) => preview.ask(question.assuming(name(likely))),
        Some(_) => {}
    }
    let label = answer.map_or_else(|| name(evident.unwrap_or(WINDOWS_1252)), str::to_owned);
    let encoding = labelled(&label);
    match encoding.and_then(|encoding| strictly(encoding, bytes)) {
        Some(text) => Ok(Decoded {
            text,
            encoding: encoding.map(name),
            encodings,
        }),
        None => Err(problem(Trouble::WrongEncoding { encoding: label })),
    }
}

/// A table is mostly digits and separators, which UTF-16 writes with a zero byte on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |side: usize| start.chunks_exact(2).filter(|pair| pair[side] == 0).count();
    let sides = [
        (UTF_16LE, zeros(1), zeros(0)),
        (UTF_16BE, zeros(0), zeros(1)),
    ];
    let fits = |&(_, high, low): &(_, usize, usize)| high > start.len() / 8 && high > 4 * low;
    sides.into_iter().find(fits).map(|(encoding, ..)| encoding)
}

/// Zero bytes do not count, since fixed-width exports pad with them.
fn is_binary(bytes: &[u8]) -> bool {
    let controls = bytes
        .iter()
        .take(1024)
        .filter(|byte| matches!(byte, 1..=8 | 14..=25));
    controls.count() > 2 || bytes.starts_with(b"%PDF")
}
