//! The order of the numbers in each benchmark format.

use std::iter::Peekable;

use dockmix_core::{Cause, Counted, Fault, Place, Shape, excerpt, limits};
use serde_json::{Value, json};

use super::Format;
use crate::Trouble;

/// A cause and its line.
type Failure = (Option<u32>, Trouble);

/// A bin or an item, and its line.
pub(super) struct Entry {
    pub line: u32,
    pub fields: Value,
}

/// The bins and the items.
pub(super) fn parse(text: &str, format: Format) -> Result<[Vec<Entry>; 2], Failure> {
    let lines = (1..).zip(text.lines().flat_map(|line| line.split('\r')));
    let words =
        lines.flat_map(|(number, line)| line.split_whitespace().map(move |word| (number, word)));
    let mut numbers = Numbers {
        words: words.peekable(),
        line: 1,
    };
    let mut tables = match format {
        Format::Bpplib => numbers.bpplib(),
        Format::Vbp => numbers.vbp(),
        Format::Mvp => numbers.mvp(),
        Format::Variable => numbers.variable(),
    }?;
    if let Some((line, _)) = numbers.words.next() {
        return Err((Some(line), Trouble::TrailingNumbers));
    }
    for (rows, noun) in tables.iter_mut().zip(["Bin", "Item"]) {
        for (number, row) in (1..).zip(rows) {
            row.fields["name"] = format!("{noun} {number}").into();
        }
    }
    Ok(tables)
}

struct Numbers<I: Iterator> {
    words: Peekable<I>,
    /// The line of the last word read.
    line: u32,
}

const BIN: [&str; 2] = ["capacity", "limits"];
const ITEM: [&str; 2] = ["weight", "uses"];

impl<'a, I: Iterator<Item = (u32, &'a str)> + Clone> Numbers<I> {
    fn number(&mut self) -> Result<f64, Failure> {
        let (line, word) = self
            .words
            .next()
            .ok_or((Some(self.line), Trouble::EndsEarly))?;
        self.line = line;
        let number = word.parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| {
            self.invalid(Cause::WrongType {
                expected: Shape::Number,
                found: excerpt(word),
            })
        })
    }

    fn invalid(&self, cause: Cause) -> Failure {
        (Some(self.line), Fault::new(Place::default(), cause).into())
    }

    fn count(&mut self, least: usize) -> Result<usize, Failure> {
        let number = self.number()?;
        if number.fract() != 0.0 || number < least as f64 {
            return Err((
                Some(self.line),
                Trouble::NotACount {
                    found: excerpt(&number.to_string()),
                },
            ));
        }
        Ok(number as usize)
    }

    fn at_most(&self, count: usize, what: Counted, most: usize) -> Result<usize, Failure> {
        if count > most {
            Err(self.invalid(Cause::TooMany { what, most }))
        } else {
            Ok(count)
        }
    }

    fn resources(&mut self) -> Result<usize, Failure> {
        let all = self.count(1)?;
        self.at_most(all.saturating_sub(2), Counted::Resources, limits::RESOURCES)?;
        Ok(all)
    }

    fn rows(
        &mut self,
        what: Counted,
        most: usize,
        row: impl Fn(&mut Self) -> Result<Entry, Failure>,
    ) -> Result<Vec<Entry>, Failure> {
        let count = self.count(0)?;
        (0..self.at_most(count, what, most)?)
            .map(|_| row(self))
            .collect()
    }

    fn sizes(&mut self, resources: usize, [second, further]: [&str; 2]) -> Result<Entry, Failure> {
        let mut fields = json!({"length": self.number()?});
        for resource in 2..=resources {
            match resource {
                2 => fields[second] = self.number()?.into(),
                _ => fields[further][format!("resource_{resource}")] = self.number()?.into(),
            }
        }
        Ok(Entry {
            line: self.line,
            fields,
        })
    }

    fn sizes_and_demand(&mut self, resources: usize) -> Result<Entry, Failure> {
        let mut item = self.sizes(resources, ITEM)?;
        item.fields["demand"] = self.number()?.into();
        Ok(item)
    }

    fn bpplib(&mut self) -> Result<[Vec<Entry>; 2], Failure> {
        let rows = self.count(0)?;
        let bin = self.sizes(1, BIN)?;
        let first_line = self.words.peek().map(|&(line, _)| line);
        let on_first_line = self
            .words
            .clone()
            .take_while(|&(line, _)| Some(line) == first_line)
            .count();
        let with_demands = on_first_line == 2 || self.words.clone().count() / 2 == rows;
        let mut items: Vec<Entry> = Vec::new();
        // A bin-packing file lists equal items one by one.
        let mut first_of_size = std::collections::HashMap::new();
        for _ in 0..rows {
            self.at_most(items.len(), Counted::Ships, limits::SHIPS)?;
            if with_demands {
                items.push(self.sizes_and_demand(1)?);
                continue;
            }
            let size = self.number()?;
            let (at, demand) = first_of_size.entry(size.to_bits()).or_insert_with(|| {
                items.push(Entry {
                    line: self.line,
                    fields: json!({"length": size, "demand": 0}),
                });
                (items.len() - 1, 0)
            });
            *demand += 1;
            items[*at].fields["demand"] = json!(demand);
        }
        Ok([vec![bin], items])
    }

    fn vbp(&mut self) -> Result<[Vec<Entry>; 2], Failure> {
        let resources = self.resources()?;
        let bin = self.sizes(resources, BIN)?;
        let items = self.rows(Counted::Ships, limits::SHIPS, |numbers| {
            numbers.sizes_and_demand(resources)
        })?;
        Ok([vec![bin], items])
    }

    fn variable(&mut self) -> Result<[Vec<Entry>; 2], Failure> {
        let bins = self.rows(Counted::Docks, limits::DOCKS, |numbers| {
            let mut bin = numbers.sizes(1, BIN)?;
            bin.fields["max_batches"] = numbers.number()?.into();
            bin.fields["cost"] = numbers.number()?.into();
            Ok(bin)
        })?;
        let items = self.rows(Counted::Ships, limits::SHIPS, |numbers| {
            numbers.sizes_and_demand(1)
        })?;
        Ok([bins, items])
    }

    fn mvp(&mut self) -> Result<[Vec<Entry>; 2], Failure> {
        let resources = self.resources()?;
        let bins = self.rows(Counted::Docks, limits::DOCKS, |numbers| {
            let mut bin = numbers.sizes(resources, BIN)?;
            bin.fields["cost"] = numbers.number()?.into();
            bin.fields["max_batches"] = Some(numbers.number()?)
                .filter(|&quantity| quantity != -1.0)
                .into();
            Ok(bin)
        })?;
        let items = self.rows(Counted::Ships, limits::SHIPS, |numbers| {
            let found = numbers.count(1)?;
            if found > 1 {
                return Err((Some(numbers.line), Trouble::Incarnations { found }));
            }
            let demand = numbers.number()?;
            let mut item = numbers.sizes(resources, ITEM)?;
            item.fields["demand"] = demand.into();
            Ok(item)
        })?;
        Ok([bins, items])
    }
}
