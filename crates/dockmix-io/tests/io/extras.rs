//! Types, and the columns that set the rules of stays, enquiries, lateness and the load.

use dockmix_io::write::{scenario_workbook, template_workbook};
use dockmix_io::{Preview, Role, Topic};
use serde_json::{Value, json};

use crate::workbooks::sheet;
use crate::{assert_refused, column, notes, open, paste, scenario, ships, unanswered};

fn with_rules(text: &str) -> Preview {
    open("", text, json!({"rule_columns": "keep"}))
}

fn headers(workbook: Vec<u8>) -> Vec<String> {
    let sheets = paste(workbook).sheets.into_iter();
    let columns = sheets.flat_map(|sheet| sheet.columns);
    columns.filter_map(|column| column.field).collect()
}

#[test]
fn a_type_beside_hull_numbers_is_a_label() {
    for header in [
        "Hull No.,Type,LOA",
        "Hull No.,Ship type,LOA",
        "호선,선종,전장",
        "호선,선종/Type,전장",
        "船番,船種,全長",
        "船号,船型,总长",
    ] {
        let preview = paste(format!("{header}\nH1,VLCC,333\nH2,〃,333\nH3,-,183"));
        assert_eq!(
            column(&preview, "name"),
            json!(["H1", "H2", "H3"]),
            "{header}"
        );
        assert_eq!(
            column(&preview, "type"),
            json!(["VLCC", "VLCC", null]),
            "{header}"
        );
        assert_eq!(unanswered(&preview), []);
    }
}

#[test]
fn a_type_that_gives_the_names_is_no_label() {
    for text in [
        "Type,LOA\nVLCC,333",
        "type,length,dock_days\nVLCC,333,",
        "Ship,Type,LOA\n,VLCC,333",
    ] {
        assert_eq!(
            ships(&paste(text)),
            json!([{"name": "VLCC", "length": 333}]),
            "{text}"
        );
    }
}

#[test]
fn a_column_of_types_changes_nothing_else_in_a_table() {
    let plain = json!([{"name": "H1", "length": 333}]);
    let long = "x".repeat(201);
    for text in [
        "Hull,Class,LOA\nH1,DNV,333".to_owned(),
        format!("Hull,Type,LOA\nH1,{long},333"),
    ] {
        assert_eq!(ships(&paste(&text)), plain, "{text}");
    }
    let sections = paste("Hull,Type,LOA,Owner\n,Tankers,,A\nH1,VLCC,333,A\n,Total,,1");
    assert_eq!(column(&sections, "type"), json!(["VLCC"]));
    let repeats = "Ship,Type,LOA\nA,VLCC,333\nA,ULCC,333\nB,MR,183\nB,MR,183";
    assert_eq!(
        ships(&open("", repeats, json!({"repeated_names": "add"}))),
        json!([{"name": "A", "length": 333, "demand": 2}, {"name": "B", "type": "MR", "length": 183, "demand": 2}])
    );
}

#[test]
fn a_column_sets_a_rule_only_once_the_user_says_so() {
    for header in [
        "Hull,LOA,Dock days,Margin,Late cost",
        "Hull,LOA,Days in dock,Profit (USD),Penalty/day",
        "호선,전장,도크 기간(일),마진,지체상금",
        "船番,全長,在渠日数,限界利益,遅延損害金",
        "船号,总长,坞期,利润,延期罚款",
    ] {
        let text = format!("{header}\nH1,333,10,40,0.5\nH2,183,-,,");
        let bare = json!({"name": "H2", "length": 183});
        let unasked = paste(&text);
        assert_eq!(
            ships(&unasked),
            json!([{"name": "H1", "length": 333}, bare]),
            "{header}"
        );
        assert_eq!(unanswered(&unasked), [Topic::RuleColumns]);
        assert_eq!(
            unasked.questions[0].choices[1].reading,
            "dock_days, margin, late_cost"
        );
        let read = with_rules(&text);
        assert_eq!(
            ships(&read),
            json!([{"name": "H1", "length": 333, "dock_days": 10, "margin": 40, "late_cost": 0.5}, bare]),
            "{header}"
        );
        assert!(read.questions[0].answered);
        assert_eq!(notes(&unasked) + &notes(&read), "");
    }
}

#[test]
fn a_column_that_is_chosen_or_spelled_as_json_needs_no_answer() {
    let chosen = json!({"columns": [{"column": "Margin", "field": "margin"}]});
    for preview in [
        open("", "Hull,LOA,Margin\nH1,333,40", chosen),
        paste("name,length,margin,late_cost\nH1,333,40,"),
    ] {
        assert_eq!(
            (column(&preview, "margin"), unanswered(&preview)),
            (json!([40]), vec![])
        );
    }
    let lone = paste("hull,length,margin\nH1,333,40");
    assert_eq!(column(&lone, "margin"), json!([null]));
    assert_eq!(unanswered(&lone), [Topic::RuleColumns]);
}

#[test]
fn the_one_question_names_the_rules_of_every_sheet() {
    let mut book = rust_xlsxwriter::Workbook::new();
    sheet(&mut book, "Settings", &["Clearance,Max load", "5,900"]);
    sheet(&mut book, "Ships", &["Hull,LOA,Margin", "H1,333,40"]);
    let questions = paste(book.save_to_buffer().unwrap()).questions;
    assert_eq!(questions.len(), 1);
    assert_eq!(questions[0].choices[1].reading, "max_load, margin");
}

#[test]
fn a_share_or_a_weekly_rate_is_no_cost() {
    for (header, cell) in [
        ("Margin (%)", "12"),
        ("Margin %", "12"),
        ("Margin", "12%"),
        ("Margin", "high"),
        ("Penalty/week", "7"),
        ("Penalty (USD per week)", "7"),
    ] {
        let preview = with_rules(&format!("Hull,LOA,{header}\nH1,333,{cell}"));
        assert_eq!(
            ships(&preview),
            json!([{"name": "H1", "length": 333}]),
            "{header}"
        );
        assert!(preview.questions.is_empty(), "{header}");
    }
}

#[test]
fn a_header_of_a_rule_yields_to_a_resource_and_does_not_tell_the_table() {
    let docks = paste("Name,Length,Capacity,Margin,Max load\nA,600,9,5,7");
    assert_eq!(docks.sheets[0].role, Some(Role::Docks));
    assert!(docks.questions.is_empty());
    let source = |name, text: &'static str| dockmix_io::Source {
        name,
        bytes: text.as_bytes(),
        role: None,
    };
    let files = [
        source("docks.csv", "Dock,Length,limits.margin\nA,600,9"),
        source("ships.csv", "Hull,LOA,Margin\nH1,333,4"),
    ];
    let preview = dockmix_io::read(
        &files,
        None,
        &crate::answers(json!({"rule_columns": "keep"})),
    );
    assert_eq!(
        ships(&preview),
        json!([{"name": "H1", "length": 333, "uses": {"margin": 4}}])
    );
}

#[test]
fn units_count_and_a_zero_is_pointed_out() {
    let weeks = with_rules("Hull,LOA,Dock period (weeks),Margin,LD\nH1,333,1.5,5,1\nH2,333,1,0,0");
    assert_eq!(column(&weeks, "dock_days"), json!([10.5, 7]));
    let notes = notes(&weeks);
    assert!(
        notes.contains("row 3, column D (Margin): with a margin of 0"),
        "{notes}"
    );
    assert!(
        notes.contains("row 3, column E (LD): with a late_cost of 0"),
        "{notes}"
    );
    assert_refused(
        &with_rules("Hull,LOA,Dock period (months)\nH1,333,3"),
        "has no fixed length",
    );
    for (header, load) in [
        ("Max load (kt/day)", 2500.0),
        ("부하 한도", 2.5),
        ("負荷上限", 2.5),
        ("最大负荷", 2.5),
    ] {
        let settings = format!("Clearance,{header}\n5,2.5");
        let preview = open("settings.csv", settings, json!({"rule_columns": "keep"}));
        assert_eq!(scenario(&preview)["max_load"], load, "{header}");
    }
}

#[test]
fn a_workbook_has_the_columns_where_they_are_used_and_the_template_always() {
    let yard = |ship: Value| json!({"docks": [{"name": "A", "length": 9}], "ships": [ship]});
    let plain = yard(json!({"name": "S", "length": 1}));
    let (without, template) = (
        headers(scenario_workbook(&plain).unwrap()),
        headers(template_workbook().unwrap()),
    );
    for field in ["type", "dock_days", "margin", "late_cost", "max_load"] {
        assert!(
            !without.contains(&field.into()) && template.contains(&field.into()),
            "{field}"
        );
        let mut written = plain.clone();
        match field {
            "max_load" => written[field] = 3.into(),
            "type" => written["ships"][0][field] = "T".into(),
            _ => written["ships"][0][field] = 3.into(),
        }
        let preview = paste(scenario_workbook(&written).unwrap());
        assert_eq!(
            (scenario(&preview), unanswered(&preview)),
            (written, vec![])
        );
    }
    let nameless = yard(json!({"type": "T", "length": 1}));
    assert_refused(
        &paste(scenario_workbook(&nameless).unwrap()),
        "(name): a value is required",
    );
}
