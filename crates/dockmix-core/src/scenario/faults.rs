//! The faults found so far, and the checks on single values that add to them.

use super::limits;
use super::{Cause, Counted, Fault, Place, Shape};
use crate::exact::micros;

#[derive(Default)]
pub(super) struct Faults(Vec<Fault>);

impl Faults {
    /// Records a fault, unless an earlier one at or around its place explains it.
    pub fn add(&mut self, place: Place, cause: Cause) {
        if !self.is_full() && !self.covers(&place) {
            self.0.push(Fault::new(place, cause));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.0.len() > limits::FAULTS
    }

    /// Whether the value at `place`, or one that holds it, is already at fault.
    pub fn covers(&self, place: &Place) -> bool {
        self.0.iter().any(|fault| holds(&fault.place, place))
    }

    /// The faults in the order of the tables and their rows.
    pub fn finish(mut self) -> Result<(), Vec<Fault>> {
        let cut = self.is_full();
        self.0.truncate(limits::FAULTS);
        self.0
            .sort_by_key(|fault| (fault.place.table, fault.place.row));
        if cut {
            let (what, most) = (Counted::Faults, limits::FAULTS);
            self.0
                .push(Fault::new(Place::default(), Cause::TooMany { what, most }));
        }
        if self.0.is_empty() {
            Ok(())
        } else {
            Err(self.0)
        }
    }

    /// Checks that a number, if given, lies from 0 to `most`.
    pub fn at_most(&mut self, place: &Place, field: &str, value: Option<f64>, most: u32) {
        let most = f64::from(most);
        let cause = match value {
            Some(value) if value.is_nan() => Cause::WrongType {
                expected: Shape::Number,
                found: "NaN".into(),
            },
            Some(value) if value < 0.0 => Cause::Negative,
            Some(value) if value > most => Cause::TooLarge { most },
            _ => return,
        };
        self.add(place.at(field), cause);
    }

    pub fn amount(&mut self, place: &Place, field: &str, value: Option<f64>) {
        self.at_most(place, field, value, limits::NUMBER);
    }

    pub fn positive(&mut self, place: &Place, field: &str, value: Option<f64>) {
        if value.is_some_and(|value| !value.is_nan() && micros(value) <= 0) {
            self.add(place.at(field), Cause::NotPositive);
        }
        self.amount(place, field, value);
    }

    /// Checks a count against its limit, and tells whether it is within.
    pub fn count(&mut self, place: &Place, what: Counted, found: usize, most: usize) -> bool {
        if found > most {
            self.add(place.clone(), Cause::TooMany { what, most });
        }
        found <= most
    }
}

fn holds(outer: &Place, inner: &Place) -> bool {
    if outer.table != inner.table || outer.row != inner.row {
        return false;
    }
    match (&outer.field, &inner.field) {
        (None, None) => true,
        (None, Some(_)) => outer.row.is_some(),
        (Some(_), None) => false,
        (Some(outer), Some(inner)) => inner
            .strip_prefix(outer.as_str())
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('.')),
    }
}

/// The one candidate with the same number as `name`, as Dock 5 is for "5", or else the [`nearest`].
pub(crate) fn nearest_name<'a>(
    name: &str,
    candidates: impl Iterator<Item = &'a str> + Clone,
) -> Option<&'a str> {
    let number = |name: &str| {
        String::from_iter(name.matches(char::is_numeric))
            .parse::<u32>()
            .ok()
    };
    let wanted = number(name);
    let mut numbered = candidates
        .clone()
        .filter(|other| wanted.is_some() && number(other) == wanted);
    let only = numbered.next().filter(|_| numbered.next().is_none());
    only.or_else(|| nearest(name, candidates))
}

/// The candidate that is spelled most like `word`.
pub(super) fn nearest<'a>(
    word: &str,
    candidates: impl Iterator<Item = &'a str>,
) -> Option<&'a str> {
    // Comparing takes time in the product of the lengths, so only the starts are compared.
    let start = |text: &str| {
        text.chars()
            .take(32)
            .collect::<String>()
            .to_ascii_lowercase()
    };
    let word = start(word);
    candidates
        .map(|candidate| (strsim::jaro_winkler(&word, &start(candidate)), candidate))
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, candidate)| candidate)
}
