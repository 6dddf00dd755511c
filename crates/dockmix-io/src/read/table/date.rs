//! Dates, months and quarters as people and spreadsheets write them.

use std::fmt;
use std::ops::RangeInclusive;

use chrono::{Datelike, Days, Month, Months, NaiveDate};

use super::header::plain;
use crate::DateOrder;

pub(super) const ORDERS: [DateOrder; 3] = [DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd];

/// The numbers that pass for a year where no day stands beside them.
pub(crate) const YEARS: RangeInclusive<i32> = 1990..=2100;
pub(super) const SHORT_YEARS: RangeInclusive<i32> = 20..=60;

/// A day, a month, a quarter, a half or a year.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Period {
    pub first: NaiveDate,
    pub last: NaiveDate,
}

impl Period {
    pub fn is_day(self) -> bool {
        self.first == self.last
    }

    /// What starts in a period may do so on its first day, and what ends in it on its last.
    pub fn day_for(self, field: &str) -> NaiveDate {
        if [
            "release_day",
            "start_date",
            "first_day",
            "from_day",
            "today",
        ]
        .contains(&field)
        {
            self.first
        } else {
            self.last
        }
    }
}

impl From<NaiveDate> for Period {
    fn from(day: NaiveDate) -> Self {
        Self {
            first: day,
            last: day,
        }
    }
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (year, month) = (self.first.year(), self.first.month());
        match self.last.month() - month {
            _ if self.is_day() => self.first.fmt(f),
            0 => write!(f, "{year}-{month:02}"),
            11 => year.fmt(f),
            _ => write!(f, "{}/{}", self.first, self.last),
        }
    }
}

/// Words for parts of a year, and the Latin letters that mean the same.
#[rustfmt::skip]
const PARTS: [(&str, &str); 6] = [
    ("/4분기 분기 四半期 季度 quarter qtr", "q "),
    ("상반기 上半期 上半年 上期", " 1h "), ("하반기 下半期 下半年 下期", " 2h "),
    ("half", "h "), ("第 end 말 末 底", " "), ("年 년", " 년 "),
];

/// The date or period in a cell. `order` counts only where the spelling leaves it open.
pub(super) fn parse(text: &str, order: DateOrder) -> Option<Period> {
    let mut text = plain(text).replace("/4 분기", "분기");
    // Eras and fiscal years are not the calendar's, and a range is no single date.
    let foreign = ["令和", "平成", "民國", "年度"]
        .iter()
        .any(|word| text.contains(word));
    if foreign || text.trim_matches([' ', '~', '〜']).contains(['~', '〜']) {
        return None;
    }
    for (numeral, digit) in ['一', '二', '三', '四'].into_iter().zip(1..) {
        text = text.replace(&format!("{numeral}季度"), &format!(" {digit}q"));
    }
    for (names, letters) in PARTS {
        text = names
            .split(' ')
            .fold(text, |text, name| text.replace(name, letters));
    }
    let words = words(without_time(&text));
    let worded =
        text.contains(|c: char| c.is_alphabetic() && !c.is_ascii() && !"년월月".contains(c));
    day(&words, text.contains('년'), order)
        .map(Period::from)
        .or_else(|| period(&words, text.contains(['년', '\'', '’'])).filter(|_| !worded))
}

pub(super) fn in_any_order(text: &str) -> impl Iterator<Item = Period> {
    ORDERS.into_iter().filter_map(|order| parse(text, order))
}

fn day(words: &[&str], year_first: bool, order: DateOrder) -> Option<NaiveDate> {
    let month = words.iter().position(|word| month_named(word).is_some());
    let [year, month, day] = match (words, month, order) {
        (&[all], ..)
            if all.len() == 8
                && (1900..=2200).contains(&all[..4].parse::<i32>().ok()?)
                && &all[4..6] <= "12" =>
        {
            [&all[..4], &all[4..6], &all[6..]]
        }
        (&[all], ..) if [6, 8].contains(&all.len()) => {
            return day(&[&all[..2], &all[2..4], &all[4..]], false, order);
        }
        (&[y, m, d], ..) if y.len() == 4 && month != Some(0) || year_first => [y, m, d],
        (&[m, d, y], Some(0), _) | (&[d, m, y], Some(1), _) => [y, m, d],
        (&[d, m, y], None, DateOrder::Dmy)
        | (&[m, d, y], None, DateOrder::Mdy)
        | (&[y, m, d], None, DateOrder::Ymd) => [y, m, d],
        _ => return None,
    };
    let year = match (year.len(), year.parse::<i32>().ok()?) {
        (2, year) => 2000 + year,
        (4, year @ 1900..=2200) => year,
        _ => return None,
    };
    NaiveDate::from_ymd_opt(
        year,
        month_named(month).or(month.parse().ok())?,
        day.parse().ok()?,
    )
}

fn period(words: &[&str], says_year: bool) -> Option<Period> {
    let year = |word: &str| match (word.len(), word.parse().ok()?) {
        (2, year) if SHORT_YEARS.contains(&year) => Some(2000 + year),
        (4, year) if YEARS.contains(&year) => Some(year),
        _ => None,
    };
    let months = |part| if part == "q" { 3 } else { 6 };
    // The year, which part of it, and the months in such a part.
    let (year, part, months) = match *words {
        [y] if y.len() == 4 || says_year => (year(y)?, 1, 12),
        [all] if all.len() == 6 => (year(&all[..4])?, all[4..].parse().ok()?, 1),
        [m, y] if month_named(m).is_some() => (year(y)?, month_named(m)?, 1),
        // 27-Mar is as likely a day without its year.
        [y, m] if y.len() == 4 && month_named(m).is_some() => (year(y)?, month_named(m)?, 1),
        // So is 3/24.
        [y, m] | [m, y]
            if year(y).is_some() && (m.len() == 2 || y.len() == 4 || says_year) && m.len() <= 2 =>
        {
            (year(y)?, m.parse().ok()?, 1)
        }
        [y, p @ ("q" | "h"), n]
        | [y, n, p @ ("q" | "h")]
        | [p @ ("q" | "h"), n, y]
        | [n, p @ ("q" | "h"), y]
            if n.len() == 1 =>
        {
            (year(y)?, n.parse().ok()?, months(p))
        }
        _ => return None,
    };
    let first = NaiveDate::from_ymd_opt(year, part.checked_sub(1)? * months + 1, 1)?;
    let last = first.checked_add_months(Months::new(months))?.pred_opt()?;
    Some(Period { first, last })
}

/// The date that a spreadsheet stores as this number, or that is typed as `YYYYMMDD`.
pub(super) fn from_number(number: f64, from_1904: bool) -> Option<NaiveDate> {
    // 1982 to 2099. As day numbers these would lie more than eighty years ahead.
    if (30_000.0..=73_050.0).contains(&number) {
        let days = number as u64 + if from_1904 { 1462 } else { 0 };
        return NaiveDate::from_ymd_opt(1899, 12, 30)?.checked_add_days(Days::new(days));
    }
    let digits = number.to_string();
    (number >= 1e7 && number.fract() == 0.0).then(|| day(&[&digits], false, DateOrder::Ymd))?
}

fn without_time(text: &str) -> &str {
    text.split_once(':').map_or(text, |(before, _)| {
        let before_hour = before.trim_end_matches(|c: char| c.is_ascii_digit());
        before_hour.strip_suffix('t').unwrap_or(before_hour)
    })
}

/// The runs of digits and of Latin letters, but for weekdays and the endings of ordinals.
fn words(text: &str) -> Vec<&str> {
    let runs = text.as_bytes().chunk_by(|a, b| {
        (a.is_ascii_digit() && b.is_ascii_digit())
            || (a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
    });
    let words = runs
        .filter(|run| run[0].is_ascii_alphanumeric())
        .filter_map(|run| str::from_utf8(run).ok());
    let filler = |word: &&str| {
        ["st", "nd", "rd", "th", "of"].contains(word) || word.parse::<chrono::Weekday>().is_ok()
    };
    words.filter(|word| !filler(word)).collect()
}

fn month_named(word: &str) -> Option<u32> {
    let word = if word == "sept" { "sep" } else { word };
    word.parse::<Month>()
        .ok()
        .map(|month| month.number_from_month())
}
