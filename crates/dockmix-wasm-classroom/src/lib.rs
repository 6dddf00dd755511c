//! The classroom for JavaScript. Inputs arrive as JSON text, results leave as plain objects, and a
//! scenario's faults are thrown as a list.

use dockmix_core::Scenario;
use dockmix_core::classroom::{self, Exercise, Fraction, Proposal, Race, Tree};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_time::Instant;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn plain(value: impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("plain data converts")
}

/// A report, with the exact values of its figures where those are known.
#[derive(Serialize)]
struct Exact<T> {
    #[serde(flatten)]
    report: T,
    fractions: Option<Vec<Fraction>>,
}

fn read(scenario: &str) -> Result<Scenario, JsValue> {
    Scenario::from_json_text(scenario).map_err(plain)
}

/// One run of the textbook procedure.
#[wasm_bindgen]
pub struct Textbook {
    scenario: Scenario,
    steps: classroom::Textbook,
}

#[wasm_bindgen]
impl Textbook {
    /// `proposals` come from links, so a list that cannot be read counts as empty.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, proposals: &str) -> Result<Textbook, JsValue> {
        let scenario = read(scenario)?;
        let proposals: Vec<Proposal> = serde_json::from_str(proposals).unwrap_or_default();
        let steps = classroom::Textbook::new(&scenario, &proposals).map_err(plain)?;
        Ok(Self { scenario, steps })
    }

    /// The scenario as it was read.
    pub fn scenario(&self) -> JsValue {
        plain(&self.scenario)
    }

    /// Works for about `milliseconds`, and returns the steps taken.
    pub fn advance(&mut self, milliseconds: f64) -> JsValue {
        let (start, mut steps) = (Instant::now(), Vec::new());
        while let Some(report) = self.steps.next() {
            let fractions = self.steps.fractions();
            steps.push(Exact { report, fractions });
            if start.elapsed().as_secs_f64() * 1000.0 >= milliseconds {
                break;
            }
        }
        plain(steps)
    }
}

/// How a student's pattern stands at `prices`.
#[wasm_bindgen]
pub fn appraise(scenario: &str, proposal: &str, prices: &[f64]) -> Result<JsValue, JsValue> {
    let proposal = serde_json::from_str(proposal).map_err(JsError::from)?;
    let appraisal = classroom::appraise(&read(scenario)?, &proposal, prices);
    Ok(plain(appraisal.map_err(plain)?.map(|report| Exact {
        fractions: Some(Fraction::of_pattern(&report.pattern, prices)),
        report,
    })))
}

/// Each dock's best pattern at `prices`.
#[wasm_bindgen]
pub fn knapsacks(scenario: &str, prices: &[f64]) -> Result<JsValue, JsValue> {
    let knapsacks = classroom::knapsacks(&read(scenario)?, prices).map_err(plain)?;
    let exact = knapsacks.into_iter().map(|report| Exact {
        fractions: Some(Fraction::of_pattern(&report.best, prices)),
        report,
    });
    Ok(plain(exact.collect::<Vec<_>>()))
}

/// The exercise of `seed`, with `answers` marked: a list of lists of text.
#[wasm_bindgen]
pub fn exercise(seed: &str, answers: JsValue) -> Result<JsValue, JsValue> {
    let answers: Vec<Vec<String>> = serde_wasm_bindgen::from_value(answers)?;
    Ok(plain(Exercise::new(seed, &answers)))
}

/// The exercise of `seed`, worked to its end.
#[wasm_bindgen(js_name = exerciseKey)]
pub fn exercise_key(seed: &str) -> JsValue {
    plain(Exercise::key(seed))
}

/// The loop with plain duals and with smoothed ones.
#[wasm_bindgen]
pub fn race(scenario: &str) -> Result<JsValue, JsValue> {
    Race::new(&read(scenario)?).map(plain).map_err(plain)
}

/// The tree after a student's `splits`: pairs of a node and a rule. Null if it takes too long.
#[wasm_bindgen]
pub fn tree(scenario: &str, splits: &str) -> Result<JsValue, JsValue> {
    let splits: Vec<_> = serde_json::from_str(splits).unwrap_or_default();
    Tree::new(&read(scenario)?, &splits)
        .map(plain)
        .map_err(plain)
}

/// What one approach makes of the scenario within `seconds`.
#[wasm_bindgen]
pub fn attempt(scenario: &str, approach: JsValue, seconds: f64) -> Result<JsValue, JsValue> {
    let approach = serde_wasm_bindgen::from_value(approach)?;
    let attempt = classroom::attempt(&read(scenario)?, approach, seconds);
    attempt.map(plain).map_err(plain)
}

/// The compact model as an LP file. Throws a `Refusal` if there is none.
#[wasm_bindgen(js_name = compactLp)]
pub fn compact_lp(scenario: &str) -> Result<String, JsValue> {
    let file = classroom::compact_lp(&read(scenario)?).map_err(plain)?;
    file.map_err(plain)
}

/// A yard of one of the sizes in the paper's experiment.
#[wasm_bindgen(js_name = paperYard)]
pub fn paper_yard(docks: u32, ships: u32, seed: u32) -> JsValue {
    plain(classroom::paper_yard(docks, ships, seed))
}
