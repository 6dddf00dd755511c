//! Seeded damage to a file of each format. The reader must give a valid scenario, or say why not.

use dockmix_core::Scenario;
use dockmix_io::{Source, read};
use fastrand::Rng;
use serde_json::json;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::benchmarks::{MVP, VBP};
use crate::limits::{edited, edited_workbook};
use crate::{answers, every_field, file, messages};

const TABLE: &str = "Orders\nShip type,LOA (m),GT,Qty,Due,Docks,uses.crane,Tandem length,Tandem weight\n,m,t\n\
    유조선,333,\"157,961\",6,24 Mar 2027,A; B,1.5,100,5\nLNG,297.2 m,117564,8,13/04/2027,,,,\nTotal,,,14\n";
const DOCKS: &str =
    "Dock;Length;Cost;Cycle (weeks);limits.crane\r\nA;672;€65,5;4;9\r\nB;1.380;41;2;unlimited\r\n";

const SPLINTERS: [&str; 24] = [
    "\"",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    "\0",
    "-",
    ".",
    "e",
    "0",
    "99999999999999999999",
    "1e308",
    "null",
    "{",
    "[]",
    "(",
    ":",
    "\u{feff}",
    "선",
    "İ",
    "㎡",
    "sep=",
    "Total",
];

fn mutate(rng: &mut Rng, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = (start + rng.usize(..12)).min(bytes.len());
        match rng.u8(..8) {
            0 => bytes.truncate(start),
            1 => bytes.insert(start, rng.u8(..)),
            2 => drop(bytes.drain(start..end)),
            3 => drop(
                bytes.splice(
                    start..start,
                    original
                        .iter()
                        .copied()
                        .skip(rng.usize(..original.len()))
                        .take(20),
                ),
            ),
            4 => drop(bytes.splice(start..end, SPLINTERS[rng.usize(..SPLINTERS.len())].bytes())),
            _ => drop(bytes.splice(
                start..start,
                SPLINTERS[rng.usize(..SPLINTERS.len())].bytes(),
            )),
        }
    }
    bytes
}

/// Reads `rounds` damaged files, each beside the intact files `others`.
fn survives(name: &str, others: &[Source], rounds: u64, damage: impl Fn(&mut Rng) -> Vec<u8>) {
    let given =
        answers(json!({"start_date": "2027-01-01", "totals": "skip", "repeated_names": "add"}));
    let mut accepted = 0;
    for seed in 0..rounds {
        let bytes = damage(&mut Rng::with_seed(seed));
        let sources = [
            &[Source {
                name,
                bytes: &bytes,
                role: None,
            }],
            others,
        ]
        .concat();
        let preview = read(&sources, None, &given);
        assert_eq!(
            preview.scenario.is_some(),
            messages(&preview).is_empty(),
            "{name}, seed {seed}"
        );
        if let Some(scenario) = &preview.scenario {
            assert!(Scenario::from_json(scenario).is_ok(), "{name}, seed {seed}");
            accepted += 1;
        }
    }
    assert!(
        0 < accepted && accepted < rounds,
        "{name}: {accepted} accepted"
    );
}

#[test]
fn text_tables() {
    let source = |text: &'static str| {
        [Source {
            name: "intact",
            bytes: text.as_bytes(),
            role: None,
        }]
    };
    let utf16: Vec<_> = TABLE.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        TABLE.as_bytes(),
        &encoding_rs::EUC_KR.encode(TABLE).0,
        &utf16,
    ] {
        survives("a.csv", &source(DOCKS), 1000, |rng| mutate(rng, bytes));
    }
    survives("b.csv", &source(TABLE), 1000, |rng| {
        mutate(rng, DOCKS.as_bytes())
    });
}

#[test]
fn json_and_benchmark_files() {
    let json = every_field().to_string();
    for (name, text) in [
        ("a.json", json.as_str()),
        ("a.txt", "3\n100\n40 2\n30 1\n20 7\n"),
        ("a.vbp", VBP),
        ("a.mvp", MVP),
    ] {
        survives(name, &[], 2000, |rng| mutate(rng, text.as_bytes()));
    }
}

#[test]
fn workbooks() {
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let intact = edited_workbook(stored, |_, content| content);
    survives("archive.xlsx", &[], 300, |rng| {
        let mut bytes = intact.clone();
        bytes[intact.len() - rng.usize(1..1500)] = rng.u8(..);
        bytes
    });
    survives("parts.xlsx", &[], 300, |rng| {
        let target = [
            "sheet1",
            "sheet2",
            "sheet3",
            "sharedStrings",
            "workbook.xml",
            "styles",
        ][rng.usize(..6)];
        edited_workbook(stored, |name, content| {
            if name.contains(target) {
                mutate(rng, &content)
            } else {
                content
            }
        })
    });
}

#[test]
fn other_workbooks() {
    let docks = [Source {
        name: "intact",
        bytes: DOCKS.as_bytes(),
        role: None,
    }];
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let overwrite = |rng: &mut Rng, mut bytes: Vec<u8>| {
        let at = rng.usize(..bytes.len());
        bytes[at] = rng.u8(..);
        bytes
    };
    let xls = file("looks.xls");
    survives("a.xls", &docks, 2000, |rng| overwrite(rng, xls.clone()));
    for name in ["looks.xlsb", "looks.ods"] {
        let intact = file(name);
        survives(name, &docks, 500, |rng| {
            edited(&intact, stored, |_, content| {
                if rng.u8(..3) == 0 {
                    overwrite(rng, content)
                } else {
                    content
                }
            })
        });
    }
}
