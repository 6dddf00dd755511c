//! Which code page a text is in. One is taken without asking only where the bytes leave no doubt.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};

use super::table::known_headers;
use crate::{Choice, Question, Spot, Topic};

/// What the web calls EUC-KR is Windows' CP949.
const CP949: &Encoding = EUC_KR;

/// How much of a file is looked at to tell its encoding.
const SAMPLE_BYTES: usize = 1 << 14;

const ON_OFFER: [&Encoding; 7] = [
    CP949,
    WINDOWS_1252,
    WINDOWS_1250,
    WINDOWS_1251,
    GBK,
    SHIFT_JIS,
    BIG5,
];

pub(super) fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(Into::into)
}

pub(super) fn name(encoding: &'static Encoding) -> String {
    if encoding == CP949 {
        "CP949"
    } else {
        encoding.name()
    }
    .to_owned()
}

pub(super) fn labelled(label: &str) -> Option<&'static Encoding> {
    match label.to_lowercase().as_str() {
        "cp949" => Some(CP949),
        "cp932" => Some(SHIFT_JIS),
        label => Encoding::for_label_no_replacement(label.as_bytes()),
    }
}

pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += chunk.invalid().len();
    }
    letters > strays
}

/// The code page, if the headers show it or if the detector and the shape of the bytes agree.
/// Korean has its high bytes in long runs, and Western text its accents in ones and twos.
pub(super) fn evident(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let headers = |encoding: &'static Encoding| {
        let text = encoding.decode_without_bom_handling(start).0;
        let words = text.split([',', ';', '|', '\t', '\r', '\n']);
        known_headers(words.filter(|word| in_east_asian_letters(word)))
    };
    let by_headers = [BIG5, GBK, SHIFT_JIS, CP949]
        .into_iter()
        .map(|encoding| (headers(encoding), encoding))
        .filter(|&(known, encoding)| known >= 2 && strictly(encoding, bytes).is_some())
        .max_by_key(|(known, _)| *known);
    if let Some((_, encoding)) = by_headers {
        return Some(encoding);
    }
    let runs = || bytes.split(u8::is_ascii).map(<[u8]>::len);
    let guess = detected(bytes);
    // From one or two accents the detector takes Tromsø for Czech.
    let too_few_to_tell = || (128..=255).filter(|byte| bytes.contains(byte)).count() < 3;
    let western = || {
        runs().any(|run| run == 1)
            && !is_mostly_utf8(bytes)
            && !is_odd_as_western(bytes)
            && (strictly(guess, bytes) == strictly(WINDOWS_1252, bytes) || too_few_to_tell())
    };
    match runs().max()? {
        4.. if guess == CP949 => Some(CP949),
        ..=2 if western() => Some(WINDOWS_1252),
        _ => None,
    }
}

fn detected(bytes: &[u8]) -> &'static Encoding {
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(
        &bytes[first.saturating_sub(8)..bytes.len().min(first + SAMPLE_BYTES)],
        false,
    );
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether Windows-1252 gives a spelling that no Western language has, such as Gdañsk or P³ock.
fn is_odd_as_western(bytes: &[u8]) -> bool {
    let text = WINDOWS_1252
        .decode_without_bom_handling(bytes)
        .0
        .to_lowercase();
    text.chars()
        .zip(text.chars().skip(1))
        .any(|(letter, next)| match letter {
            'ñ' => next.is_ascii_alphabetic() && !"aeiou".contains(next),
            'œ' => next.is_ascii_alphabetic() && !"uidst".contains(next),
            'ƒ' | '³' | '¹' | '£' | '¥' | '¯' | '¼' | '¾' => next.is_alphabetic(),
            _ => letter.is_control() && !letter.is_ascii(),
        })
}

fn in_east_asian_letters(word: &str) -> bool {
    word.contains(|c| ('ぁ'..='힣').contains(&c))
}

/// Whether the likeliest code page is still worth a question.
pub(super) fn is_unsure(encoding: &'static Encoding, bytes: &[u8]) -> bool {
    if encoding != CP949 {
        return encoding == WINDOWS_1252 && has_other_readings(bytes);
    }
    // Chinese bytes make Korean syllables too, but hardly those for ship, hull, dock and length.
    !CP949
        .decode_without_bom_handling(bytes)
        .0
        .contains(['선', '호', '크', '길', '명'])
}

/// Whether the detector reads it otherwise, or a byte is another letter in Windows-1250 or is
/// likelier to start a Japanese character.
fn has_other_readings(bytes: &[u8]) -> bool {
    strictly(detected(bytes), bytes) != strictly(WINDOWS_1252, bytes)
        || (128..=255).filter(|byte| bytes.contains(byte)).any(|byte| {
            let [western, central] = [WINDOWS_1252, WINDOWS_1250]
                .map(|encoding| strictly(encoding, &[byte]).unwrap_or_default());
            let is_other_letter = western != central && central.contains(char::is_alphabetic);
            is_other_letter || (byte < 0xA0 && !"€’–ŠšŽž".contains(&western))
        })
}

/// Shows a line in each encoding that can read the file: the first on which the Latin ones differ,
/// or else the first that is not ASCII.
pub(super) fn question(bytes: &[u8], spot: &Spot, answered: bool) -> Question {
    let lines = || (1..).zip(bytes.split(|&byte| byte == b'\n'));
    let is_telling = |text: &[u8]| strictly(WINDOWS_1252, text) != strictly(WINDOWS_1250, text);
    let (number, line) = lines()
        .find(|(_, line)| is_telling(line))
        .or_else(|| lines().find(|(_, line)| !line.is_ascii()))
        .unwrap_or((1, bytes));
    let cells = || line.split(|byte| b",;\t\r".contains(byte));
    let cell = cells()
        .find(|cell| is_telling(cell))
        .or_else(|| cells().find(|cell| !cell.is_ascii()))
        .unwrap_or(line);
    let sample = |encoding: &'static Encoding| {
        dockmix_core::excerpt(&encoding.decode_without_bom_handling(cell).0)
    };
    let is_legible = |text: String| !text.contains(|c: char| c.is_control() && !c.is_ascii());
    let mut able = Vec::from(ON_OFFER);
    able.retain(|encoding| strictly(encoding, bytes).is_some_and(is_legible));
    let guess = detected(bytes);
    able.sort_by_key(|&encoding| encoding != guess);
    let choices = able
        .into_iter()
        .map(|encoding| Choice::new(name(encoding), sample(encoding)));
    Question::new(
        Topic::Encoding,
        spot.in_row(number),
        &sample(UTF_8),
        choices.collect(),
        answered,
    )
}
