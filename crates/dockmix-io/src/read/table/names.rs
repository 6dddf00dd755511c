//! Rows that share a name.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::{Record, Sheet};
use crate::{Answers, Choice, Preview, Question, RepeatedNames, Role, Topic};

fn name(record: &Record) -> Option<&str> {
    record.fields["name"].as_str()
}

pub(crate) fn settle_repeated_names(
    records: &mut Vec<Record>,
    role: Role,
    sheets: &[Sheet],
    answers: &Answers,
    preview: &mut Preview,
) {
    let mut seen = HashSet::new();
    let Some((record, repeated)) = records
        .iter()
        .find_map(|record| Some((record, name(record).filter(|name| !seen.insert(*name))?)))
    else {
        return;
    };
    let mut choices = vec![Choice::new(RepeatedNames::Number, "")];
    let mut sorts = HashSet::new();
    let can_add = role == Role::Ships
        && records
            .iter()
            .filter_map(sort)
            .any(|(sort, _)| !sorts.insert(sort));
    choices.extend(can_add.then(|| Choice::new(RepeatedNames::Add, "")));
    let spot = sheets[record.sheet].spot_of(record.row, Some("name"));
    preview.ask(Question::new(
        Topic::RepeatedNames,
        spot,
        repeated,
        choices,
        answers.repeated_names.is_some(),
    ));

    if can_add && answers.repeated_names == Some(RepeatedNames::Add) {
        add_up(records);
    }
    number(records);
}

/// All of a row but its demand and its label, and the demand. None if the demand is at fault: a sum would hide that.
fn sort(record: &Record) -> Option<(String, f64)> {
    let mut fields = record.fields.clone();
    fields["type"] = Value::Null;
    let demand = match fields["demand"].take() {
        Value::Null => 1.0,
        given => given
            .as_f64()
            .filter(|demand| *demand >= 0.0 && demand.fract() == 0.0)?,
    };
    Some((fields.to_string(), demand))
}

fn add_up(records: &mut Vec<Record>) {
    let mut firsts = HashMap::<_, (usize, f64)>::new();
    for record in std::mem::take(records) {
        let Some((sort, demand)) = sort(&record) else {
            records.push(record);
            continue;
        };
        let label = record.fields["type"].clone();
        let (at, total) = firsts.entry(sort).or_insert_with(|| {
            records.push(record);
            (records.len() - 1, 0.0)
        });
        *total += demand;
        let fields = &mut records[*at].fields;
        fields["demand"] = (*total).into();
        if fields["type"] != label {
            fields["type"] = Value::Null;
        }
    }
}

fn number(records: &mut [Record]) {
    let given: HashSet<_> = records.iter().filter_map(name).map(str::to_owned).collect();
    let mut last_numbers = HashMap::new();
    for record in records {
        let Some(name) = name(record).map(str::to_owned) else {
            continue;
        };
        let last = last_numbers.entry(name.clone()).or_insert(0);
        *last += 1;
        if *last > 1 {
            while given.contains(&format!("{name} ({last})")) {
                *last += 1;
            }
            record.fields["name"] = format!("{name} ({last})").into();
        }
    }
}
