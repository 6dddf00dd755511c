//! JSON text to a value. Left to itself, the parser would keep the last of two equal keys.

use std::cell::Cell;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use super::limits;
use super::{Cause, Counted, Fault, Place, excerpt};

pub(super) fn parse(text: &str) -> Result<Value, Box<Fault>> {
    if text.len() > limits::FILE_BYTES {
        let (what, most) = (Counted::Bytes, limits::FILE_BYTES);
        return Err(Fault::new(Place::default(), Cause::TooMany { what, most }).into());
    }
    let text = text.trim_start_matches('\u{feff}');
    let repeated = Cell::new(None);
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = UniqueKeys(&repeated).deserialize(&mut parser);
    parsed
        .and_then(|value| parser.end().map(|()| value))
        .map_err(|error| {
            let cause = match repeated.take() {
                Some(key) => Cause::RepeatedKey { key },
                None => {
                    let mut detail = error.to_string();
                    detail.truncate(detail.rfind(" at line ").unwrap_or(detail.len()));
                    Cause::Syntax { detail }
                }
            };
            Fault::new(place_of(&error, text), cause).into()
        })
}

/// The parser counts bytes, and an editor counts characters.
fn place_of(error: &serde_json::Error, text: &str) -> Place {
    let line = text
        .split('\n')
        .nth(error.line().saturating_sub(1))
        .unwrap_or_default();
    let before = line
        .char_indices()
        .take_while(|(at, _)| *at < error.column());
    Place {
        line: Some(error.line().max(1)),
        column: Some(before.count().max(1)),
        ..Place::default()
    }
}

/// Builds a value, and fails at a repeated key, which it leaves in the cell.
#[derive(Clone, Copy)]
struct UniqueKeys<'a>(&'a Cell<Option<String>>);

impl<'de> DeserializeSeed<'de> for UniqueKeys<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Value, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for UniqueKeys<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_f64<E>(self, value: f64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let mut list = Vec::new();
        while let Some(item) = items.next_element_seed(self)? {
            list.push(item);
        }
        Ok(list.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        while let Some(key) = entries.next_key::<String>()? {
            if object.contains_key(&key) {
                self.0.set(Some(excerpt(&key)));
                return Err(A::Error::custom("repeated key"));
            }
            object.insert(key, entries.next_value_seed(self)?);
        }
        Ok(object.into())
    }
}
