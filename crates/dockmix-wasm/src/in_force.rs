//! The plan in force: keeping a plan, checking one, and where a ship could go.

use dockmix_core::Scenario;
use dockmix_core::check::Outline;
use wasm_bindgen::prelude::*;

use crate::to_js;

fn read(scenario: &str) -> Result<Scenario, JsValue> {
    Scenario::from_json_text(scenario).map_err(|faults| to_js(&faults))
}

fn read_plan(plan: &str) -> Result<Outline, JsValue> {
    Outline::from_json_text(plan).map_err(|message| JsError::new(&message).into())
}

/// The scenario with the plan's ships as its bookings. Throws the scenario's faults or the result's,
/// or an `Error` for what is no plan.
#[wasm_bindgen]
pub fn keep(scenario: &str, plan: &str) -> Result<JsValue, JsValue> {
    let kept = read(scenario)?.keeping(&read_plan(plan)?.batches);
    kept.validate().map_err(|faults| to_js(&faults))?;
    Ok(to_js(&kept))
}

/// `{cost, broken}`: the plan's cost, or else null and a sentence for each rule that it breaks.
#[wasm_bindgen]
pub fn check(scenario: &str, plan: &str) -> Result<JsValue, JsValue> {
    let verdict = read_plan(plan)?.check(&read(scenario)?);
    let (cost, broken) = (
        verdict.as_ref().ok().copied(),
        verdict.err().unwrap_or_default(),
    );
    Ok(to_js(
        &serde_json::json!({ "cost": cost, "broken": broken }),
    ))
}

/// A `Prospect` for one more ship of the order book's row `ship`, in each slot that starts before `until_day`.
#[wasm_bindgen]
pub fn prospects(scenario: &str, ship: usize, until_day: f64) -> Result<JsValue, JsValue> {
    let prospects = read(scenario)?.prospects(ship, until_day);
    prospects
        .map(|found| to_js(&found))
        .map_err(|faults| to_js(&faults))
}
