//! Text that is not plain UTF-8.

use dockmix_io::Topic;
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};
use serde_json::json;

use crate::{assert_refused, column, open, paste, unanswered};

fn table(name: &str, encoding: &'static Encoding) -> Vec<u8> {
    encoding.encode(&format!("ship,LOA\n{name},1")).0.into()
}

#[test]
fn utf16_is_read_in_either_order_with_or_without_its_mark() {
    for text in [
        "\u{feff}선종\t길이\r\n유조선\t333\r\n",
        "ship\tLOA\r\n유조선\t333\r\n",
    ] {
        for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<_> = text.encode_utf16().flat_map(bytes_of).collect();
            assert_eq!(column(&paste(bytes), "name"), json!(["유조선"]));
        }
    }
}

#[test]
fn korean_and_western_code_pages_are_told_apart() {
    for (name, encoding, label) in [
        ("LNG 운반선", EUC_KR, "CP949"),
        ("유조선", EUC_KR, "CP949"),
        ("3번 도크", EUC_KR, "CP949"),
        ("컨테이너선", EUC_KR, "CP949"),
        ("Pétrolier Größe 2", WINDOWS_1252, "windows-1252"),
        ("Großtanker", WINDOWS_1252, "windows-1252"),
    ] {
        let preview = paste(table(name, encoding));
        assert_eq!(column(&preview, "name"), json!([name]));
        assert_eq!(preview.sheets[0].encoding.as_deref(), Some(label));
    }
}

#[test]
fn korean_headers_settle_the_code_page_even_beside_rare_syllables() {
    let bytes = EUC_KR.encode("선종,길이\n똠방각하 뷁,1").0;
    assert_eq!(column(&paste(bytes), "name"), json!(["똠방각하 뷁"]));
}

#[test]
fn a_code_page_in_doubt_is_asked_about() {
    for (name, encoding) in [
        ("Танкер ледовый", WINDOWS_1251),
        ("CONSTRUÇÃO", WINDOWS_1252),
        ("超大航空母舰", GBK),
        ("集装箱船", GBK),
        ("灌", GBK),
        ("油輪", BIG5),
        ("ガス", SHIFT_JIS),
        ("Płock", WINDOWS_1250),
        ("MR 탱커", EUC_KR),
    ] {
        let bytes = table(name, encoding);
        let preview = paste(&bytes);
        assert_refused(&preview, "which encoding");
        let choice = preview.questions[0]
            .choices
            .iter()
            .find(|choice| choice.reading == name);
        let answered = open("", &bytes, json!({"encoding": choice.unwrap().answer}));
        assert_eq!(column(&answered, "name"), json!([name]));
    }
}

#[test]
fn a_stray_byte_in_utf8_is_named_by_its_line() {
    let bytes = ["ship,LOA\n유조선,1\n".as_bytes(), b"P\xe9trolier,1"].concat();
    assert_refused(&paste(bytes), "row 3: not UTF-8");
}

#[test]
fn separately_stored_accents_and_syllables_are_composed() {
    assert_eq!(
        column(&paste("ship,LOA\ne\u{301}\u{1107}\u{1162},1"), "name"),
        json!(["é배"])
    );
}

#[test]
fn japanese_and_chinese_headers_settle_their_code_pages() {
    for (header, name, encoding) in [
        ("船番,全長", "ケミカル", SHIFT_JIS),
        ("船号,总长", "油轮", GBK),
        ("船號,總長", "油輪", BIG5),
    ] {
        let preview = paste(encoding.encode(&format!("{header}\n{name},1")).0);
        assert_eq!(column(&preview, "name"), json!([name]));
    }
}

#[test]
fn korean_without_a_word_of_the_trade_is_assumed() {
    let asked = |name| unanswered(&paste(table(name, EUC_KR)));
    assert_eq!(asked("유조선"), []);
    assert_eq!(asked("바다의 여왕"), [Topic::Encoding]);
}

#[test]
fn western_letters_that_could_be_others_are_assumed_and_can_be_changed() {
    assert_eq!(unanswered(&paste(table("Pétrolier", WINDOWS_1252))), []);
    let bytes = table("Tromsø", WINDOWS_1252);
    assert_eq!(column(&paste(&bytes), "name"), json!(["Tromsø"]));
    assert_eq!(unanswered(&paste(&bytes)), [Topic::Encoding]);
    let changed =
        json!({"encoding": "cp949", "sheets": [{"sheet": 0, "encoding": "windows-1250"}]});
    assert_eq!(
        column(&open("", &bytes, changed), "name"),
        json!(["Tromsř"])
    );
}
