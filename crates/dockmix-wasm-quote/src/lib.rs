//! Quotes for JavaScript. Inputs and answers cross as JSON text.

use dockmix_core::Scenario;
use dockmix_core::check::Outline;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Refusable<Value, Reason> {
    Value(Value),
    Fault(Reason),
}

/// `{value}` with the `Quote` for one more ship of the type `label` beside `plan`, or `{fault}` with
/// the list of faults. Throws an `Error` for what is no plan.
#[wasm_bindgen]
pub fn quote(
    scenario: &str,
    plan: &str,
    label: &str,
    from_day: Option<f64>,
) -> Result<String, JsError> {
    let plan = Outline::from_json_text(plan).map_err(|message| JsError::new(&message))?;
    let answer = Scenario::from_json_text(scenario)
        .and_then(|scenario| dockmix_core::quote::quote(&scenario, &plan.batches, label, from_day))
        .map_or_else(Refusable::Fault, Refusable::Value);
    Ok(serde_json::to_string(&answer)?)
}
