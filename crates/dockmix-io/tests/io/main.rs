//! The readers and writers, through their public functions.

mod benchmarks;
mod berth_plans;
mod encodings;
mod extras;
mod faults;
mod in_force;
mod layouts;
mod limits;
mod mutations;
mod pasting;
mod questions;
mod stays;
mod values;
mod workbooks;

use dockmix_io::{Answers, Preview, Source, Topic, read};
use serde_json::{Value, json};

fn yard() -> Value {
    json!({"docks": [{"name": "Dock 1", "length": 600}, {"name": "Dock 2", "length": 400}], "ships": []})
}

fn answers(json: Value) -> Answers {
    serde_json::from_value(json).unwrap()
}

/// Reads one file into a yard of two docks.
fn open(name: &str, bytes: impl AsRef<[u8]>, given: Value) -> Preview {
    let source = Source {
        name,
        bytes: bytes.as_ref(),
        role: None,
    };
    read(&[source], Some(&yard()), &answers(given))
}

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn paste(text: impl AsRef<[u8]>) -> Preview {
    open("", text, json!({}))
}

/// The scenario, with whole numbers as integers so that it equals a literal.
#[track_caller]
fn scenario(preview: &Preview) -> Value {
    let scenario = preview
        .scenario
        .as_ref()
        .unwrap_or_else(|| panic!("{:?}", messages(preview)));
    serde_json::from_slice(&dockmix_io::write::json(scenario).unwrap()).unwrap()
}

#[track_caller]
fn ships(preview: &Preview) -> Value {
    scenario(preview)["ships"].take()
}

/// One field of every ship.
#[track_caller]
fn column(preview: &Preview, field: &str) -> Value {
    ships(preview)
        .as_array()
        .unwrap()
        .iter()
        .map(|ship| ship[field].clone())
        .collect()
}

/// The problems, then the open questions.
fn messages(preview: &Preview) -> Vec<&str> {
    let problems = preview
        .problems
        .iter()
        .map(|problem| problem.message.as_str());
    problems
        .chain(
            preview
                .open_questions()
                .map(|question| question.message.as_str()),
        )
        .collect()
}

/// The notes, a line each.
fn notes(preview: &Preview) -> String {
    let lines = preview.notes.iter().map(|note| note.message.as_str());
    lines.collect::<Vec<_>>().join("\n")
}

/// Also the questions whose answers are assumed.
fn unanswered(preview: &Preview) -> Vec<Topic> {
    let questions = preview
        .questions
        .iter()
        .filter(|question| !question.answered);
    questions.map(|question| question.topic).collect()
}

#[track_caller]
fn assert_refused(preview: &Preview, words: &str) {
    assert!(preview.scenario.is_none());
    let messages = messages(preview);
    assert!(
        messages.len() == 1 && messages[0].contains(words),
        "{messages:?}"
    );
}

fn every_field() -> Value {
    json!({
        "version": 1, "name": "Yard", "clearance": 2.5, "horizon_days": 2027, "start_date": "2028-02-29",
        "today": 12, "move_cost": 2.5, "max_load": 4000.5,
        "bookings": [{"ship": "VLCC", "dock": "A", "slot": 4, "count": 2, "tandem": true, "locked": false}],
        "docks": [
            {"name": "A", "length": 600.125, "capacity": 260_000, "limits": {"Crane (h)": 900}, "cost": 0.000_001,
                "max_batches": 0, "lanes": 2, "width": 70, "cycle_days": 30,
                "first_day": 3, "closed": [{"from_day": 40, "to_day": 54}]},
            {"name": "B", "length": 1_000_000_000, "cycle_days": 7},
        ],
        "ships": [
            {"name": "VLCC", "length": 333, "weight": 157_961, "uses": {"Crane (h)": 1.25, "paint.m2": 3}, "demand": 6,
                "beam": 60, "docks": ["A", "B"], "release_day": 60, "due_day": 2000,
                "type": "Tanker", "dock_days": 75.5, "margin": 40, "late_cost": 0.25,
                "tandem": {"length": 100, "weight": 5, "required": false}},
            {"name": "0017", "length": 1.5, "docks": []},
        ],
    })
}
