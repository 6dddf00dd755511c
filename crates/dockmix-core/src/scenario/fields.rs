//! Typed access to the fields of one JSON object. A field that is null counts as absent.

use serde_json::{Map, Value};

use super::faults::{Faults, nearest};
use super::{Cause, Counted, Place, Shape, excerpt};
use super::{Resources, limits};
use crate::exact::{decimal, micros};

pub(super) struct Fields<'a> {
    object: &'a Map<String, Value>,
    /// The fields asked for so far. Any other is unknown.
    known: Vec<&'static str>,
    pub place: Place,
    pub faults: &'a mut Faults,
}

impl<'a> Fields<'a> {
    /// Reads an object with `read`, then reports the fields that `read` did not ask for.
    pub fn read<T>(
        value: &'a Value,
        place: Place,
        faults: &'a mut Faults,
        read: impl FnOnce(&mut Self) -> T,
    ) -> Option<T> {
        let Some(object) = value.as_object() else {
            faults.add(place, wrong_type(Shape::Object, value));
            return None;
        };
        let mut fields = Self {
            object,
            known: Vec::new(),
            place,
            faults,
        };
        let read = read(&mut fields);
        fields.report_unknown();
        Some(read)
    }

    fn report_unknown(&mut self) {
        for key in self.object.keys() {
            if !self.known.contains(&key.as_str()) && !self.faults.is_full() {
                let nearest = nearest(key, self.known.iter().copied()).unwrap_or_default();
                let nearest = nearest.to_owned();
                let key = if key.is_empty() { "\"\"" } else { key };
                self.faults
                    .add(self.place.at(key), Cause::UnknownField { nearest });
            }
        }
    }

    pub fn get(&mut self, field: &'static str) -> Option<&'a Value> {
        self.known.push(field);
        self.object.get(field).filter(|value| !value.is_null())
    }

    pub fn fault(&mut self, field: &str, cause: Cause) {
        self.faults.add(self.place.at(field), cause);
    }

    fn convert<T>(
        &mut self,
        field: &str,
        value: &'a Value,
        expected: Shape,
        convert: impl FnOnce(&'a Value) -> Option<T>,
    ) -> Option<T> {
        let converted = convert(value);
        if converted.is_none() && !self.faults.is_full() {
            self.fault(field, wrong_type(expected, value));
        }
        converted
    }

    pub fn typed<T>(
        &mut self,
        field: &'static str,
        expected: Shape,
        convert: impl FnOnce(&'a Value) -> Option<T>,
    ) -> Option<T> {
        let value = self.get(field)?;
        self.convert(field, value, expected, convert)
    }

    pub fn required<T: Default>(
        &mut self,
        field: &'static str,
        read: impl FnOnce(&mut Self, &'static str) -> Option<T>,
    ) -> T {
        read(self, field).unwrap_or_else(|| {
            self.fault(field, Cause::Missing);
            T::default()
        })
    }

    pub fn text(&mut self, field: &'static str) -> Option<String> {
        self.typed(field, Shape::Text, Value::as_str)
            .map(str::to_owned)
    }

    pub fn number(&mut self, field: &'static str) -> Option<f64> {
        self.typed(field, Shape::Number, rounded)
    }

    pub fn boolean(&mut self, field: &'static str) -> Option<bool> {
        self.typed(field, Shape::Boolean, Value::as_bool)
    }

    pub fn list(&mut self, field: &'static str) -> Option<&'a [Value]> {
        self.typed(field, Shape::List, |list| Some(&list.as_array()?[..]))
    }

    pub fn whole(&mut self, field: &'static str) -> Option<u32> {
        let whole = |value| rounded(value).filter(|number| number.fract() == 0.0);
        let number = self.typed(field, Shape::WholeNumber, whole)?;
        if number < 0.0 {
            self.fault(field, Cause::Negative);
        }
        // The cast saturates, so validation sees a huge count as above its limit.
        Some(number as u32)
    }

    pub fn names(&mut self, field: &'static str) -> Option<Vec<String>> {
        let list = self.list(field)?;
        let names = list
            .iter()
            .filter_map(|name| self.convert(field, name, Shape::Text, Value::as_str));
        Some(names.take(limits::DOCKS + 1).map(str::to_owned).collect())
    }

    pub fn resources(&mut self, field: &'static str) -> Option<Resources> {
        let object = self.typed(field, Shape::Object, Value::as_object)?;
        let (place, most) = (self.place.at(field), limits::RESOURCES);
        if !self
            .faults
            .count(&place, Counted::Resources, object.len(), most)
        {
            return None;
        }
        let given = object.iter().filter(|(_, value)| !value.is_null());
        let amounts = given.filter_map(|(name, value)| {
            let amount = self.convert(&format!("{field}.{name}"), value, Shape::Number, rounded)?;
            Some((name.clone(), amount))
        });
        Some(amounts.collect())
    }
}

/// A number to six places. One beyond the limit is left as it is, for validation to refuse.
fn rounded(value: &Value) -> Option<f64> {
    let number = value.as_f64()?;
    let within = number.abs() <= f64::from(limits::NUMBER);
    Some(if within {
        decimal(micros(number))
    } else {
        number
    })
}

fn wrong_type(expected: Shape, value: &Value) -> Cause {
    let found = match value {
        Value::String(text) => excerpt(text),
        Value::Array(_) => "[…]".into(),
        Value::Object(_) => "{…}".into(),
        other => other.to_string(),
    };
    Cause::WrongType { expected, found }
}
