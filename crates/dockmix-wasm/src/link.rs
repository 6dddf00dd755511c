//! Links, to and from JSON text.

use dockmix_core::Cause;
use wasm_bindgen::prelude::*;

use crate::{input, to_js};

/// The fragment that carries `json`. Throws a `LinkFault`.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(json: &str) -> Result<String, JsValue> {
    dockmix_link::encode(json).map_err(|fault| to_js(&fault))
}

/// The JSON text that `fragment` carries. Throws a `LinkFault`, or the `Cause` of a repeated key,
/// of which `JSON.parse` would keep the last without a word.
#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(fragment: &str) -> Result<String, JsValue> {
    let json = dockmix_link::decode(fragment).map_err(|fault| to_js(&fault))?;
    match input::text_fault(&json).map(|fault| fault.cause) {
        Some(cause @ Cause::RepeatedKey { .. }) => Err(to_js(&cause)),
        _ => Ok(json),
    }
}
