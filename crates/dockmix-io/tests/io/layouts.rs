//! Headers, separators and the rows around a table.

use dockmix_io::{Answers, Role, Source, read};
use serde_json::json;

use crate::{assert_refused, column, notes, open, paste, scenario, ships, yard};

#[test]
fn an_order_book_reads_the_same_however_it_is_laid_out() {
    let expected = json!([
        {"name": "VLCC", "length": 333, "weight": 157_961, "demand": 6},
        {"name": "LNG carrier", "length": 297.2, "weight": 117_564, "demand": 8},
    ]);
    let rows = "VLCC,333,157961,6\nLNG carrier,297.2,117564,8\n";
    let clean = format!("name,length,weight,demand\n{rows}");
    for text in [
        clean.replace(',', "\t"),
        clean.replace(',', " , ").replace('\n', "\r"),
        clean.replace("LNG carrier", "\"LNG\u{a0}\r\ncarrier\0\""),
        format!("\u{feff}sep=;\r\n{}", clean.replace(',', ";")),
        format!("```csv\n{clean}```\n"),
        format!("Orders, 2027\nExported by:,Planning\n\n{clean},,,\n\n"),
        format!("<Table 1> Orders\n{clean}"),
        format!("Ships\nSHIP TYPE,LOA [m],Gross tonnage,Q'ty\n{rows}"),
        format!("선종 / Ship type,전장（ｍ）,총톤수(GT),척 수\n{rows}"),
        format!("name,length_m,weight in tons,demand\n{rows}"),
        format!("name,length,weight,demand\n,m,t,ea\n{rows}"),
        format!("Ship,Dimensions,,Qty\n,LOA,GT,\n{rows}"),
        clean.replace("\nLNG", "\nname,length,weight,demand\nLNG"),
        "Qty;Owner;DWT;GT;LOA;Ship type\n6;A;1;157.961;333;VLCC\n8;B, C;2;117.564;297,2;LNG carrier".into(),
        "| name | length | GT | qty |\n|---|--:|---|---|\n| VLCC | 333 | 157 961 | 6 |\n| LNG carrier | 297.2 | 117'564 | 8 |".into(),
    ] {
        assert_eq!(ships(&paste(&text)), expected, "{text}");
    }
}

#[test]
fn the_preview_shows_what_was_understood_and_left_out() {
    let preview = paste("Orders\n\nShip type;Owner;LOA (ft)\nVLCC;A;1000\n");
    let sheet = &preview.sheets[0];
    assert_eq!(
        (sheet.role, sheet.header_row, sheet.rows),
        (Some(Role::Ships), 3, 1)
    );
    assert_eq!(sheet.skipped_rows, [1]);
    let columns: Vec<_> = sheet
        .columns
        .iter()
        .map(|column| {
            (
                column.field.as_deref(),
                column.scale,
                column.samples[0].as_str(),
            )
        })
        .collect();
    assert_eq!(
        columns,
        [
            (Some("name"), 1.0, "VLCC"),
            (None, 1.0, "A"),
            (Some("length"), 0.3048, "1000")
        ]
    );
    assert_eq!(preview.replaces, [Role::Ships]);
    assert_eq!(scenario(&preview)["docks"], yard()["docks"]);
}

#[test]
fn the_user_can_correct_the_mapping() {
    let text = "Schiff;Länge;GT;DWT;Kran\nVLCC;333;1;2;3\nSource: sales";
    assert_refused(&paste(text), "no column is known to hold the length");
    let corrections = json!({
        "sheets": [{"sheet": 0, "skip_rows": [3]}],
        "columns": [
            {"column": "schiff", "field": "name"}, {"sheet": 0, "column": 1, "field": "length"},
            {"column": "DWT", "field": "weight"}, {"column": "Kran", "field": "uses.crane"},
        ],
    });
    assert_eq!(
        ships(&open("", text, corrections)),
        json!([{"name": "VLCC", "length": 333, "weight": 2, "uses": {"crane": 3}}])
    );
    let misspelt = json!({"columns": [{"column": "GT", "field": "wieght"}]});
    assert_refused(
        &open("", "ship,LOA,GT\nA,1,2", misspelt),
        "\"GT=wieght\" matches no",
    );
}

#[test]
fn cells_without_a_header_lose_no_row() {
    let text = "Ship\t333\nLNG\t297";
    assert_refused(&paste(text), "whether it lists docks or ships");
    let corrections = json!({
        "sheets": [{"sheet": 0, "role": "ships"}],
        "columns": [{"column": 0, "field": "name"}, {"column": 1, "field": "length"}],
    });
    assert_eq!(
        column(&open("", text, corrections), "name"),
        json!(["Ship", "LNG"])
    );
}

#[test]
fn headers_tell_docks_from_ships_and_failing_that_the_file_name() {
    for text in [
        "Dock,Length\nA,1",
        "name,length,capacity\nA,1,1",
        "도크명,길이,폭\nA,1,1",
    ] {
        assert_eq!(paste(text).replaces, [Role::Docks], "{text}");
    }
    let text = "name,length,width\nA,1,1";
    assert_refused(&paste(text), "docks or ships");
    assert_eq!(
        open("ships/Docks.CSV", text, json!({})).replaces,
        [Role::Docks]
    );
    assert_eq!(
        column(&open("orders.csv", text, json!({})), "beam"),
        json!([1])
    );
}

#[test]
fn ships_take_dock_names_and_resources_from_the_docks_beside_them() {
    let source = |text: &'static str| Source {
        name: "",
        bytes: text.as_bytes(),
        role: None,
    };
    let ships_file = source(
        "ship;LOA;Crane hours;Allowed docks\nA;1;5;East, old\nB;1;;East, old|West\nC;1;-;all",
    );
    let docks_file = source("dock;length;limit: crane_hours\nEast, old;9;70\nWest;9;unlimited");
    let preview = read(&[ships_file, docks_file], None, &Answers::default());
    assert_eq!(
        column(&preview, "uses"),
        json!([{"crane_hours": 5}, null, null])
    );
    assert_eq!(
        column(&preview, "docks"),
        json!([["East, old"], ["East, old", "West"], null])
    );
    assert_refused(
        &read(&[docks_file], None, &Answers::default()),
        "no table of ships",
    );
}

#[test]
fn a_fault_in_the_current_scenario_does_not_block_an_import() {
    let current =
        json!({"clearance": 4, "docks": [{"name": "Dock 1", "length": "6oo"}], "ships": []});
    let source = Source {
        name: "",
        bytes: b"ship,LOA\nA,1",
        role: None,
    };
    assert_eq!(
        scenario(&read(&[source], Some(&current), &Answers::default())),
        json!({"clearance": 4, "docks": current["docks"], "ships": [{"name": "A", "length": 1}]})
    );
}

#[test]
fn a_broken_table_is_refused_and_not_misread() {
    assert_refused(
        &paste("name,length,weight,demand\n\nVLCC,333,157,961,6"),
        "row 3: more cells than the header",
    );
    assert_refused(
        &paste("ship,LOA,note\nA,1,\"open\nB,2,x\n"),
        "row 2: a quotation mark",
    );
    assert_refused(
        &paste("ship,LOA,LOA\nA,1,2"),
        "column C (LOA): an earlier column",
    );
    assert_refused(&paste(" \n"), "empty");
    assert_refused(
        &paste(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x02\x08\x06\0"),
        "not a scenario",
    );
    assert_refused(
        &paste(b"\xD0\xCF\x11\xE0\xA1\xB1"),
        "not a readable workbook",
    );
}

#[test]
fn a_stray_quotation_mark_swallows_no_row() {
    for (rows, names) in [
        ("A\t1\t\"open\nB\t2\tx", json!(["A", "B"])),
        ("A\t1\t\"open\nB\t2\t12\"", json!(["A", "B"])),
        (
            "\"A\" class\t1\t\"\nB\t2\t\"\nC\t3\t\"",
            json!(["\"A\" class", "B", "C"]),
        ),
        ("A\t1\tx\nB\t\"\t\"", json!(["A", "B"])),
        ("A,1,\"\nB,2,\"\nC,3,\"x, y\"", json!(["A", "B", "C"])),
        (
            "\"A\"\t1\t\"two\nlines\"\n\"B \"\"2\"\"\"\t2\t",
            json!(["A", "B \"2\""]),
        ),
    ] {
        let header = if rows.contains('\t') {
            "ship\tLOA\tnote"
        } else {
            "ship,LOA,note"
        };
        let preview = open("a.txt", format!("{header}\n{rows}"), json!({}));
        assert_eq!(column(&preview, "name"), names, "{rows}");
    }
    let paired = paste("ship,LOA,note\nA,1,\"open\nB,2,12\"\nC,3,");
    assert!(notes(&paired).contains("row 2: quotation marks make one cell of 2 lines"));
    assert_refused(
        &paste("ship,LOA,note\nA,1,\"open\nB,2,\"x, y\""),
        "row 2: a quotation mark",
    );
}

#[test]
fn a_ditto_mark_repeats_the_cell_above() {
    let preview = paste("Hull\tLOA\nH1\t333\nH2\t\"\nH3\t〃");
    assert_eq!(column(&preview, "length"), json!([333, 333, 333]));
}
