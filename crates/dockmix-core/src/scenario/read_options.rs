//! Reading and validating the solver's options, with faults like a scenario's.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::faults::Faults;
use super::fields::Fields;
use super::{Cause, Fault, Options, Place, Shape, Table};

impl Options {
    /// Reads and validates options. One that is absent or null takes its default.
    ///
    /// # Errors
    /// Every fault at once, each with its place.
    pub fn from_json(json: &Value) -> Result<Self, Vec<Fault>> {
        let mut faults = Faults::default();
        let place = Place::table(Table::Options);
        let options = Fields::read(json, place, &mut faults, read).unwrap_or_default();
        check(&options, faults).map(|()| options)
    }

    /// Checks that no number is negative or huge, and that the fractions are at most 1.
    ///
    /// # Errors
    /// Every fault at once, each with its place.
    pub fn validate(&self) -> Result<(), Vec<Fault>> {
        check(self, Faults::default())
    }
}

fn check(options: &Options, mut faults: Faults) -> Result<(), Vec<Fault>> {
    let place = &Place::table(Table::Options);
    faults.amount(place, "timeLimit", Some(options.time_limit));
    faults.at_most(place, "gap", Some(options.gap), 1);
    faults.at_most(place, "tolerance", Some(options.tolerance), 1);
    faults.amount(place, "extraCost", Some(options.extra_cost));
    faults.finish()
}

fn read(fields: &mut Fields) -> Options {
    let usual = Options::default();
    let mut number = |field| fields.typed(field, Shape::Number, Value::as_f64);
    Options {
        time_limit: number("timeLimit").unwrap_or(usual.time_limit),
        gap: number("gap").unwrap_or(usual.gap),
        tolerance: number("tolerance").unwrap_or(usual.tolerance),
        extra_cost: number("extraCost").unwrap_or(usual.extra_cost),
        method: choice(fields, "method", &["branch-and-price", "paper"]).unwrap_or(usual.method),
        levelling: choice(fields, "levelling", &["auto", "full", "off"]).unwrap_or(usual.levelling),
    }
}

fn choice<T: DeserializeOwned>(
    fields: &mut Fields,
    field: &'static str,
    choices: &[&str],
) -> Option<T> {
    let chosen = T::deserialize(fields.get(field)?).ok();
    if chosen.is_none() {
        let choices = choices.iter().map(|&choice| choice.to_owned()).collect();
        fields.fault(field, Cause::NotAChoice { choices });
    }
    chosen
}
