//! The planner for JavaScript: validation, the solver, the plan in force and links.
//!
//! Inputs arrive as JSON text, and pass through the same reader as the command's files.
//! Results leave as plain objects, and a refusal is thrown as one.

mod in_force;
mod input;
mod link;
mod run;

use serde::Serialize;
use wasm_bindgen::prelude::*;

pub use in_force::{check, keep, prospects};
pub use input::validate;
pub use link::{decode_link, encode_link};
pub use run::Run;

/// Small yards solve about a sixth sooner than with the standard allocator.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The value as `JSON.parse` would give it: `None` is null, and a map is an object.
fn to_js(value: &impl Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .expect("our types hold nothing that JavaScript lacks")
}
