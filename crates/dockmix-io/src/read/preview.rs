//! What the reader understood, for the user to see before it replaces anything.

use std::fmt;

use serde::Serialize;
use serde_json::Value;

use crate::{Choice, Note, Problem, Question, Role};

/// The outcome of reading.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Preview {
    /// How each sheet or text table was read. JSON and benchmark files have none.
    pub sheets: Vec<SheetPreview>,
    /// What is ambiguous, at most once a topic. A question stays in the list when it is answered.
    pub questions: Vec<Question>,
    /// What is wrong.
    pub problems: Vec<Problem>,
    /// What may not be as the user meant it.
    pub notes: Vec<Note>,
    /// The tables that come from the files. The others are the current scenario's.
    pub replaces: Vec<Role>,
    /// The whole new scenario; null while there is a problem or an open question.
    #[cfg_attr(feature = "schema", ts(as = "Option<dockmix_core::Scenario>"))]
    pub scenario: Option<Value>,
}

impl Preview {
    pub(crate) fn ask(&mut self, question: Question) {
        let mut asked = self.questions.iter_mut();
        match asked.find(|asked| asked.topic == question.topic) {
            None => self.questions.push(question),
            Some(asked) if question.is_open() && !asked.is_open() => *asked = question,
            Some(_) => {}
        }
    }

    /// The questions without whose answers there is no scenario.
    pub fn open_questions(&self) -> impl Iterator<Item = &Question> {
        self.questions.iter().filter(|question| question.is_open())
    }
}

/// How one sheet or text table was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct SheetPreview {
    /// Its file and sheet.
    pub spot: Spot,
    /// The encoding of a text file that is not Unicode.
    pub encoding: Option<String>,
    /// The encodings that can read such a file, each with a sample.
    pub encodings: Vec<Choice>,
    /// What it holds; null if the user has to say.
    pub role: Option<Role>,
    /// The number of the header's row, from 1; 0 if it has none.
    pub header_row: u32,
    /// The columns that are not empty.
    pub columns: Vec<ColumnPreview>,
    /// How many rows were read.
    pub rows: usize,
    /// The numbers of rows that hold something and were left out: titles, units, notes, totals.
    pub skipped_rows: Vec<u32>,
}

/// How one column was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct ColumnPreview {
    /// Its position, from 0.
    pub index: usize,
    /// Its letter, as a spreadsheet shows it.
    pub letter: String,
    /// Its header; may be empty.
    pub header: String,
    /// The field that it fills; null if it is left out.
    pub field: Option<String>,
    /// What its numbers are multiplied by, to turn its unit into metres, tons or days.
    pub scale: f64,
    /// Its first few cells, row for row with the other columns.
    pub samples: Vec<String>,
}

/// A place in the user's files, as exact as is known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Spot {
    /// The file's name.
    pub file: Option<String>,
    /// The sheet's name, in a workbook.
    pub sheet: Option<String>,
    /// The row, or the line of a text, from 1.
    pub row: Option<u32>,
    /// The column's letter.
    pub column: Option<String>,
    /// The column's header.
    pub header: Option<String>,
}

impl Spot {
    pub(crate) fn in_row(&self, row: u32) -> Self {
        Self {
            row: Some(row),
            ..self.clone()
        }
    }

    /// An English sentence about this place.
    pub fn says(&self, words: impl fmt::Display) -> String {
        let header = self.header.as_ref().map(|header| format!(" ({header})"));
        let parts = [
            self.file.clone(),
            self.sheet
                .as_ref()
                .map(|sheet| format!("sheet \"{sheet}\"")),
            self.row.map(|row| format!("row {row}")),
            self.column
                .as_ref()
                .map(|column| format!("column {column}{}", header.unwrap_or_default())),
        ];
        match parts.into_iter().flatten().collect::<Vec<_>>().join(", ") {
            place if place.is_empty() => words.to_string(),
            place => format!("{place}: {words}"),
        }
    }
}
