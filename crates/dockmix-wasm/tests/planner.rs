//! The binding as JavaScript sees it, in a browser.

use dockmix_wasm::{Run, decode_link, encode_link, validate};
use serde_json::{Value, json};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

const EXACT_FIT: &str = r#"{"docks": [{"name": "도크", "length": 301.2}],
    "ships": [{"name": "S", "length": 100.4, "demand": 6}]}"#;
const A_MINUTE_MS: f64 = 60_000.0;

/// Through `JSON.stringify`, which would lose a `Map` or an `undefined`.
fn plain(value: &JsValue) -> Value {
    let text = js_sys::JSON::stringify(value).unwrap();
    serde_json::from_str(&String::from(text)).unwrap()
}

fn last_event(run: &mut Run) -> Value {
    let events = plain(&run.advance(A_MINUTE_MS).unwrap());
    events.as_array().unwrap().last().unwrap().clone()
}

#[wasm_bindgen_test]
fn the_first_slice_ends_at_the_first_plan_and_the_next_with_the_proof() {
    let mut run = Run::new(EXACT_FIT, "{}").unwrap();
    assert_eq!(last_event(&mut run)["kind"], "plan");
    let done = last_event(&mut run);
    assert_eq!(done["ending"], "proved");
    assert_eq!(done["plan"]["cost"], 2);
    assert_eq!(done["plan"]["batches"][0]["dock"], "도크");
    assert_eq!(plain(&run.advance(A_MINUTE_MS).unwrap()), json!([]));
}

#[wasm_bindgen_test]
fn a_stopped_run_ends_in_its_next_slice_with_a_plan() {
    let scenario = include_str!("../../../bench/cases/hulls/hulls80.json");
    let mut run = Run::new(scenario, "{}").unwrap();
    run.advance(0.0).unwrap();
    run.stop();
    let done = last_event(&mut run);
    assert_eq!(done["ending"], "stopped");
    assert_eq!(done["plan"]["status"], "feasible");
    assert_eq!(done["plan"].get("lp_bound"), Some(&Value::Null));
}

#[wasm_bindgen_test]
fn a_refused_run_throws_the_faults_that_validation_lists() {
    let (scenario, options) = (EXACT_FIT.replace("100.4", "-1"), r#"{"gap": "wide"}"#);
    let faults = plain(&validate(&scenario, options));
    assert_eq!(faults[0]["place"]["field"], "length");
    assert_eq!(faults[1]["place"]["field"], "gap");
    assert_eq!(plain(&Run::new(&scenario, options).err().unwrap()), faults);
    assert_eq!(plain(&validate(EXACT_FIT, "{}")), json!([]));
}

#[wasm_bindgen_test]
fn a_repeated_key_is_refused_in_a_scenario_in_options_and_in_a_link() {
    let scenario = EXACT_FIT.replace(r#""demand": 6"#, r#""demand": 6, "demand": 1"#);
    let repeated = |key| json!({"kind": "repeated_key", "key": key});
    let faults = plain(&validate(&scenario, r#"{"gap": 0, "gap": 1}"#));
    assert_eq!(faults[0]["cause"], repeated("demand"));
    assert_eq!(faults[0]["place"]["line"], 2);
    assert_eq!(faults[1]["cause"], repeated("gap"));
    assert!(Run::new(&scenario, "{}").is_err());
    let link = encode_link(&format!(r#"{{"scenario": {scenario}}}"#)).unwrap();
    assert_eq!(plain(&decode_link(&link).unwrap_err()), repeated("demand"));
}

#[wasm_bindgen_test]
fn a_link_comes_back_whole_or_says_that_it_was_cut_off() {
    let fragment = encode_link(EXACT_FIT).unwrap();
    assert_eq!(decode_link(&fragment).unwrap(), EXACT_FIT);
    let fault = decode_link(&fragment[..20]).unwrap_err();
    assert_eq!(plain(&fault), json!({"kind": "cut_off"}));
}
