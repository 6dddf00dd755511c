//! A table of closures, whose rows go to their docks.

use dockmix_core::{Cause, Fault, Place, excerpt};
use serde_json::Value;

use super::table::Record;

/// Replaces the closures of all docks. Returns the rows that name none, each with its fault.
pub(super) fn place<'a>(draft: &mut Value, records: &'a [Record]) -> Vec<(&'a Record, Fault)> {
    let docks = draft.get_mut("docks").and_then(Value::as_array_mut);
    let mut docks: Vec<_> = docks
        .into_iter()
        .flatten()
        .filter_map(Value::as_object_mut)
        .collect();
    for dock in &mut docks {
        dock.remove("closed");
    }
    let mut strays = Vec::new();
    for record in records {
        let mut closure = record.fields.clone();
        let name = closure
            .as_object_mut()
            .and_then(|fields| fields.remove("dock"));
        let Some(Value::String(name)) = name else {
            strays.push((record, Fault::new(Place::default(), Cause::Missing)));
            continue;
        };
        let dock = docks
            .iter_mut()
            .find(|dock| dock.get("name").is_some_and(|own| *own == name));
        match dock.map(|dock| dock.entry("closed").or_insert(Value::Array(Vec::new()))) {
            Some(Value::Array(closed)) => closed.push(closure),
            _ => {
                let (name, nearest) = (excerpt(&name), None);
                strays.push((
                    record,
                    Fault::new(Place::default(), Cause::UnknownDock { name, nearest }),
                ));
            }
        }
    }
    strays
}

/// The row and the field that a fault such as `closed.2.to_day` of a dock is about.
pub(super) fn source<'a>(
    place: &'a Place,
    draft: &Value,
    records: &'a [Record],
) -> Option<(&'a Record, &'a str)> {
    let (number, field) = place
        .field
        .as_ref()?
        .strip_prefix("closed.")?
        .split_once('.')?;
    let dock = &draft["docks"][place.row?]["name"];
    let mut own = records
        .iter()
        .filter(|record| record.fields["dock"] == *dock);
    Some((
        own.nth(number.parse::<usize>().ok()?.checked_sub(1)?)?,
        field,
    ))
}
