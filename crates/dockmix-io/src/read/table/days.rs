//! The numbers in a column of days. Each is a count of days, or a date written without words.

use std::ops::RangeInclusive;

use super::header::{key, plain};
use super::{Sheet, date, number};
use crate::fields::Kind;
use crate::read::grid::Cell;
use crate::{Choice, DateOrder, Decimal, Preview, Question, ShortDates, Topic, Trouble};

/// How one column means its numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct DayStyle {
    /// Its header says that it counts days.
    pub counts_days: bool,
    /// It has dates such as 270324.
    packed: bool,
    /// Numbers such as 27.03 are dates.
    short_dates: bool,
    /// The month of 2027.1, if other cells show whether a zero was lost.
    point_one: Option<&'static str>,
}

/// A number that could be a year, or a month with a year of two digits.
struct Short {
    /// As [`date::parse`] takes it.
    spelled: String,
    /// Whether it would be an odd number of days.
    likely: bool,
    is_year: bool,
}

/// The digits before and after the mark, if the text is nothing else.
fn halves(text: &str) -> Option<(&str, &str)> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    (!whole.is_empty() && digits(whole) && digits(fraction)).then_some((whole, fraction))
}

fn within(digits: &str, range: RangeInclusive<i32>) -> bool {
    digits.parse().is_ok_and(|number| range.contains(&number))
}

fn is_year(digits: &str) -> bool {
    digits.len() == 4 && within(digits, date::YEARS)
}

fn is_month(digits: &str) -> bool {
    digits.len() <= 2 && within(digits, 1..=12)
}

fn is_short_year(digits: &str) -> bool {
    digits.len() == 2 && within(digits, date::SHORT_YEARS)
}

fn is_packed(digits: &str) -> bool {
    (6..=8).contains(&digits.len()) && date::in_any_order(&even(digits)).next().is_some()
}

/// A packed date with the zero that a spreadsheet drops from its front.
fn even(digits: &str) -> String {
    "0".repeat(digits.len() % 2) + digits
}

fn short(text: &str) -> Option<Short> {
    let (year, month, likely) = match halves(text)? {
        (year, "") if is_year(year) => {
            return Some(Short {
                spelled: year.to_owned(),
                likely: true,
                is_year: true,
            });
        }
        (both, "") if both.len() == 4 => (&both[..2], &both[2..], false),
        (year, month) if is_short_year(year) => (year, month, month.len() == 2),
        (month, year) => (year, month, month.starts_with('0') && month.len() == 2),
    };
    (is_short_year(year) && is_month(month)).then(|| Short {
        spelled: format!("20{year}-{month}"),
        likely,
        is_year: false,
    })
}

impl DayStyle {
    /// The text to read as a date; none if the cell is a number of days or a serial number.
    pub fn date_text(self, cell: &Cell) -> Result<Option<String>, Trouble> {
        let text = plain(&cell.text());
        let Some((whole, fraction)) = halves(&text) else {
            let reads = |mark| number::parse(&text, Kind::Day, mark).is_some();
            return Ok((!reads(Decimal::Point) && !reads(Decimal::Comma)).then_some(text));
        };
        let short = short(&text).filter(|_| self.short_dates);
        Ok(match (whole, fraction) {
            _ if self.counts_days => None,
            (year, "1") if is_year(year) || short.is_some() => {
                let found = text.clone();
                let month = self.point_one.ok_or(Trouble::JanuaryOrOctober { found })?;
                Some(format!("{year}-{month}"))
            }
            (year, month) | (month, year) if is_year(year) && is_month(month) => {
                Some(format!("{year}-{month}"))
            }
            (digits, "") if is_packed(digits) || (self.packed && digits.len() > 4) => {
                Some(even(digits))
            }
            _ => short.map(|short| short.spelled),
        })
    }
}

impl Sheet<'_> {
    /// Finds each column's style, and asks about numbers that could be days or dates.
    pub(super) fn settle_days(&mut self, answer: Option<ShortDates>, preview: &mut Preview) {
        let is_dated = |(at, _, kind)| matches!(kind, Kind::Day | Kind::Date).then_some(at);
        let columns: Vec<_> = self.mapped().filter_map(is_dated).collect();
        let numbers_in = |at| {
            let cells = self.body.iter().filter(|row| self.reads(row, at));
            let texts = cells.map(|row| (row.number, plain(&row.cell(at).text())));
            texts.filter(|(_, text)| halves(text).is_some()).collect()
        };
        let numbers: Vec<Vec<_>> = columns.iter().copied().map(numbers_in).collect();
        let months = || {
            let all = numbers
                .iter()
                .flatten()
                .filter_map(|(_, text)| halves(text));
            all.filter(|&(year, month)| (is_year(year) || is_short_year(year)) && is_month(month))
                .map(|(_, month)| month)
        };
        let padded = months().any(|month| month.starts_with('0'));
        let point_one = match (padded, months().any(|month| month == "10")) {
            (_, true) => Some("01"),
            (true, false) => Some("10"),
            (false, false) => None,
        };
        for (&at, numbers) in columns.iter().zip(&numbers) {
            let header = key(&self.columns[at].header);
            let mut style = DayStyle {
                counts_days: self.grid.verbatim
                    || self.columns[at].scale.is_some()
                    || ["day", "기간"].iter().any(|word| header.contains(word)),
                packed: numbers.iter().any(|(_, text)| {
                    text.len() == 6 && halves(text) == Some((text, "")) && is_packed(text)
                }),
                short_dates: false,
                point_one,
            };
            if let Some(question) = self.ask_short_dates(at, numbers, style, answer) {
                preview.ask(question);
                style.short_dates = answer == Some(ShortDates::Dates);
            }
            self.columns[at].days = style;
        }
    }

    /// A year is always in doubt. Other numbers are, unless one among them can only be days.
    fn ask_short_dates(
        &self,
        column: usize,
        numbers: &[(u32, String)],
        style: DayStyle,
        answer: Option<ShortDates>,
    ) -> Option<Question> {
        let as_days = |(_, text): &&(u32, String)| {
            !style.counts_days && style.date_text(&Cell::Text(text.clone())) == Ok(None)
        };
        let days = numbers.iter().filter(as_days);
        let all_short = days.clone().all(|(_, text)| short(text).is_some());
        let (row, text, short) = days
            .filter_map(|(row, text)| Some((*row, text, short(text)?)))
            .filter(|(.., short)| all_short || short.is_year)
            .min_by_key(|(.., short)| !short.likely)?;
        let period = date::parse(&short.spelled, DateOrder::Ymd)?;
        let choices = vec![
            Choice::new(ShortDates::Dates, period),
            Choice::new(ShortDates::Days, text),
        ];
        let spot = self.spot(Some(row), column);
        let question = Question::new(Topic::ShortDates, spot, text, choices, answer.is_some());
        Some(if short.likely {
            question
        } else {
            question.assuming(ShortDates::Days)
        })
    }
}
