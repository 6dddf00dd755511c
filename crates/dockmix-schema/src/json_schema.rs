//! The scenario's JSON Schema: its shape from the types, and its ranges from the limits.

use dockmix_core::{FORMAT_VERSION, Scenario, limits};
use schemars::Schema;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use serde_json::{Value, json};

/// No number is negative or huge. Rust's number formats mean nothing to other validators.
fn bound_numbers(schema: &mut Schema) {
    if schema.remove("format").is_some() {
        schema.insert("minimum".into(), 0.into());
        schema.insert("maximum".into(), limits::NUMBER.into());
    }
}

/// Further rules, by type (none for the scenario itself) and field.
fn field_rules() -> Vec<(Option<&'static str>, &'static str, Value)> {
    let (dock, ship, tandem) = (Some("Dock"), Some("Ship"), Some("Tandem"));
    let positive = || json!({"exclusiveMinimum": 0});
    let name = || json!({"minLength": 1, "maxLength": limits::NAME});
    let resources = || json!({"maxProperties": limits::RESOURCES});
    vec![
        (
            None,
            "version",
            json!({"minimum": 1, "maximum": FORMAT_VERSION}),
        ),
        (None, "name", json!({"maxLength": limits::TITLE})),
        (
            None,
            "start_date",
            json!({"pattern": r"^\d{4}-\d{2}-\d{2}$"}),
        ),
        (
            None,
            "docks",
            json!({"minItems": 1, "maxItems": limits::DOCKS}),
        ),
        (None, "ships", json!({"maxItems": limits::SHIPS})),
        (dock, "name", name()),
        (dock, "length", positive()),
        (dock, "limits", resources()),
        (
            dock,
            "lanes",
            json!({"minimum": 1, "maximum": limits::LANES}),
        ),
        (dock, "cycle_days", positive()),
        (ship, "name", name()),
        (ship, "type", json!({"maxLength": limits::NAME})),
        (ship, "length", positive()),
        (ship, "uses", resources()),
        (ship, "demand", json!({"maximum": limits::DEMAND})),
        (tandem, "length", positive()),
    ]
}

pub fn scenario() -> Schema {
    let mut schema = SchemaSettings::draft2020_12()
        .with_transform(RecursiveTransform(bound_numbers))
        .into_generator()
        .into_root_schema_for::<Scenario>();
    for (owner, field, mut rules) in field_rules() {
        let definition = owner
            .map(|name| format!("/$defs/{name}"))
            .unwrap_or_default();
        schema
            .pointer_mut(&format!("{definition}/properties/{field}"))
            .and_then(Value::as_object_mut)
            .expect("the scenario has this field")
            .append(rules.as_object_mut().expect("rules are an object"));
    }
    schema
}
