//! Reads what a run needs.

use dockmix_core::{Cause, Fault, Options, Scenario};
use wasm_bindgen::prelude::*;

use crate::to_js;

/// What is wrong with any JSON text as such. The scenario's reader finds it before any field.
pub(crate) fn text_fault(json: &str) -> Option<Fault> {
    let fault = Scenario::from_json_text(json).err()?.into_iter().next()?;
    matches!(
        fault.cause,
        Cause::Syntax { .. } | Cause::RepeatedKey { .. }
    )
    .then_some(fault)
}

fn read_options(json: &str) -> Result<Options, Vec<Fault>> {
    match text_fault(json) {
        Some(fault) => Err(vec![fault]),
        None => Options::from_json(&serde_json::from_str(json).unwrap_or_default()),
    }
}

/// The scenario and the options, or the faults of both.
pub(crate) fn read(scenario: &str, options: &str) -> Result<(Scenario, Options), Vec<Fault>> {
    match (Scenario::from_json_text(scenario), read_options(options)) {
        (Ok(scenario), Ok(options)) => Ok((scenario, options)),
        (scenario, options) => {
            let faults = scenario.err().into_iter().chain(options.err());
            Err(faults.flatten().collect())
        }
    }
}

/// The list of everything that is wrong with a scenario and its options.
#[wasm_bindgen]
pub fn validate(scenario: &str, options: &str) -> JsValue {
    to_js(&read(scenario, options).err().unwrap_or_default())
}
