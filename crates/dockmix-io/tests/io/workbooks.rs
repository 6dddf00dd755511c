//! Workbooks that we write, and ones that people make.

use dockmix_io::write::{scenario_workbook, template_workbook};
use dockmix_io::{Role, field_names};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};
use serde_json::json;
use zip::write::SimpleFileOptions;

use crate::limits::edited_workbook;
use crate::{assert_refused, column, every_field, notes, open, paste, scenario};

pub fn sheet<'a>(book: &'a mut Workbook, name: &str, rows: &[&str]) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (at, row) in (0..).zip(rows) {
        sheet.write_row(at, 0, row.split(',')).unwrap();
    }
    sheet
}

#[test]
fn every_field_has_a_column_and_reads_back_unchanged() {
    let written = every_field();
    assert_eq!(
        scenario(&paste(scenario_workbook(&written).unwrap())),
        written
    );
    for (role, row) in [
        (Role::Settings, &written),
        (Role::Docks, &written["docks"][0]),
        (Role::Ships, &written["ships"][0]),
        (Role::Bookings, &written["bookings"][0]),
    ] {
        for field in field_names(role)
            .into_iter()
            .filter(|field| !["delivery", "booked_day"].contains(field))
        {
            assert!(
                row.pointer(&format!("/{}", field.replace('.', "/")))
                    .is_some(),
                "{field}"
            );
        }
    }
}

#[test]
fn awkward_names_read_back_unchanged() {
    for name in [
        "=1+1",
        "<b>&amp;</b>",
        " padded ",
        "two\r\nlines\t",
        "a; b, c",
        "all",
        "-",
        "Total",
        "name",
        "1,250",
        "2027-03-04",
        "[\"x\"]",
        "_x000D_",
        "\u{1}",
        "e\u{301}",
        "'quoted",
        "👩‍🎨 배",
        "TRUE",
        "同上",
        "탱커 소계",
    ] {
        let written = json!({
            "name": name,
            "docks": [{"name": name, "length": 1, "limits": {name: 1}, "closed": [{"from_day": 1, "to_day": 2}]}, {"name": "B", "length": 1}],
            "ships": [
                {"name": name, "length": 1, "docks": [name], "uses": {name: 2}},
                {"name": "S", "type": name, "length": 1, "docks": ["B", name]},
            ],
            "bookings": [{"ship": name, "dock": name, "slot": 1}],
        });
        assert_eq!(
            scenario(&paste(scenario_workbook(&written).unwrap())),
            written,
            "{name:?}"
        );
    }
}

#[test]
fn a_far_day_is_not_read_back_as_a_date_nor_an_empty_order_book_as_none() {
    let written = json!({"horizon_days": 46_470, "docks": [{"name": "A", "length": 1, "cycle_days": 30}], "ships": []});
    assert_eq!(
        scenario(&paste(scenario_workbook(&written).unwrap())),
        written
    );
}

#[test]
fn the_template_reads_as_it_is() {
    let preview = paste(template_workbook().unwrap());
    assert_eq!(column(&preview, "demand"), json!([4, 6, 10]));
    let roles: Vec<_> = preview
        .sheets
        .iter()
        .filter_map(|sheet| sheet.role)
        .collect();
    assert_eq!(
        roles,
        [Role::Ships, Role::Docks, Role::Settings, Role::Skip]
    );
}

#[test]
fn a_hand_made_workbook_has_notes_hidden_sheets_dates_and_merged_cells() {
    let mut book = Workbook::new();
    sheet(&mut book, "Dock notes", &["Remember the cranes"]);
    sheet(&mut book, "Old", &["ship,LOA", "Z,1"]).set_hidden(true);
    sheet(&mut book, "도크", &["name,length", "A,600"]);
    sheet(
        &mut book,
        "설정",
        &["시작일,종료일", "2027-01-01,2028-01-01"],
    );
    let orders = sheet(
        &mut book,
        "Sheet1",
        &["2027 orders", "Hull no.,LOA,Due", ",300", ",200"],
    );
    let as_date = Format::new().set_num_format("d/m/yy");
    orders.write_column(2, 0, [1001, 1002]).unwrap();
    orders.merge_range(2, 2, 3, 2, "", &as_date).unwrap();
    orders
        .write_datetime_with_format(2, 2, ExcelDateTime::from_ymd(2027, 3, 4).unwrap(), &as_date)
        .unwrap();
    assert_eq!(
        scenario(&paste(book.save_to_buffer().unwrap())),
        json!({
            "start_date": "2027-01-01", "horizon_days": 365,
            "docks": [{"name": "A", "length": 600}],
            "ships": [{"name": "1001", "length": 300, "due_day": 62}, {"name": "1002", "length": 200, "due_day": 62}],
        })
    );
}

#[test]
fn two_sheets_of_ships_are_joined_only_on_request() {
    let mut book = Workbook::new();
    sheet(&mut book, "2027", &["ship,LOA", "A,1"]);
    sheet(&mut book, "2028", &["LOA,ship", "2,B"]);
    let bytes = book.save_to_buffer().unwrap();
    assert_refused(&paste(&bytes), "sheet \"2028\": a second table of ships");
    let lengths = |role| {
        column(
            &open(
                "",
                &bytes,
                json!({"sheets": [{"sheet": "2028", "role": role}]}),
            ),
            "length",
        )
    };
    assert_eq!(
        (lengths("ships"), lengths("skip")),
        (json!([1, 2]), json!([1]))
    );
}

#[test]
fn a_formula_counts_by_its_stored_value() {
    let with_result = |result| {
        let mut book = Workbook::new();
        let orders = sheet(&mut book, "Ships", &["ship,LOA,Qty", "A,1"]);
        orders
            .write_formula(1, 2, "=2*3")
            .unwrap()
            .set_formula_result(1, 2, result);
        paste(book.save_to_buffer().unwrap())
    };
    assert_eq!(column(&with_result("6"), "demand"), json!([6]));
    assert_refused(
        &with_result("#REF!"),
        "row 2, column C (Qty): \"#REF!\" is a spreadsheet error",
    );
}

#[test]
fn a_zero_among_calculated_formulas_is_read_with_a_warning() {
    let mut book = Workbook::new();
    let orders = sheet(&mut book, "Ships", &["ship,LOA,Qty", "A,1", "B,1"]);
    orders
        .write_formula(1, 2, "=2*3")
        .unwrap()
        .set_formula_result(1, 2, "6");
    orders.write_formula(2, 2, "=2-2").unwrap();
    let preview = paste(book.save_to_buffer().unwrap());
    assert_eq!(column(&preview, "demand"), json!([6, 0]));
    assert!(notes(&preview).contains("row 3, column C: a formula is stored as 0"));
}

#[test]
fn an_error_that_is_newer_than_the_library_is_named_by_its_cell() {
    let bytes = edited_workbook(SimpleFileOptions::default(), |_, content| {
        let text = String::from_utf8(content).unwrap();
        text.replace("><v>157961</v>", " t=\"e\"><v>#SPILL!</v>")
            .into_bytes()
    });
    assert_refused(
        &paste(bytes),
        "row 2, column C (weight): \"#…\" is a spreadsheet error",
    );
}

#[test]
fn a_half_typed_row_of_our_own_workbook_is_no_section_title() {
    let draft = json!({"docks": [{"name": "A", "length": 1}], "ships": [{"name": "Tanker"}]});
    assert_refused(
        &paste(scenario_workbook(&draft).unwrap()),
        "a value is required",
    );
}
