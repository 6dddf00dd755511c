//! Units named in headers and cells. Lengths become metres, weights tons and times days.

use super::Sheet;
use super::header::{plain, split_unit};
use crate::fields::Kind;
use crate::read::grid::Row;
use crate::{Problem, Trouble};

/// A unit's factor; none for one that has no fixed size.
pub(super) type Scale = Option<f64>;

#[rustfmt::skip]
const UNITS: &[(Kind, &str, Scale)] = &[
    (Kind::Length, "m metre metres meter meters 미터 メートル 米", Some(1.0)),
    (Kind::Length, "mm millimetres millimeters", Some(0.001)),
    (Kind::Length, "cm centimetres centimeters", Some(0.01)),
    (Kind::Length, "km", Some(1000.0)),
    (Kind::Length, "ft feet foot 피트", Some(0.3048)),
    (Kind::Length, "in inch inches", Some(0.0254)),
    (Kind::Length, "yd yards", Some(0.9144)),
    (Kind::Weight, "t ton tons tonne tonnes mt gt g/t grt cgt dwt 톤 トン 吨 噸", Some(1.0)),
    (Kind::Weight, "kg", Some(0.001)),
    (Kind::Weight, "k kt kgt 천 천톤 천gt 千トン 千吨 千噸", Some(1000.0)),
    (Kind::Weight, "만 만톤 만gt 万 万トン 万吨 萬噸", Some(10_000.0)),
    (Kind::Duration, "d day days 일 日 天", Some(1.0)),
    (Kind::Duration, "wk wks week weeks 주 週 周", Some(7.0)),
    (Kind::Duration, "mo month months quarter quarters yr year years 개월 월 분기 년 月 年", None),
    (Kind::Count, "ea pcs ship ships unit units batches 척 회 개 隻 艘 回", Some(1.0)),
    (Kind::Money, "$ € £ ¥ ₩ usd eur gbp jpy cny krw 원 円 元", Some(1.0)),
];

/// The scale of a unit in lower case, if it is one of this kind.
pub(super) fn scale(unit: &str, kind: Kind) -> Option<Scale> {
    let kind = if kind == Kind::Day {
        Kind::Duration
    } else {
        kind
    };
    let unit: String = unit.chars().filter(|c| !" .,'’()[]".contains(*c)).collect();
    // A load is a weight for each day.
    let per_day = ["/day", "/d", "/일", "/日", "/天"].into_iter();
    let mut weights = per_day.filter_map(|rate| unit.strip_suffix(rate));
    let unit = weights
        .next()
        .filter(|_| kind == Kind::Weight)
        .unwrap_or(&unit);
    let thousands = ["thousands", "thousand", "x1000", "1000", "000"]
        .into_iter()
        .find_map(|prefix| unit.strip_prefix(prefix));
    match thousands {
        Some(rest) if kind == Kind::Weight => {
            Some(Some(1000.0 * listed(rest, kind).flatten().unwrap_or(1.0)))
        }
        _ => listed(unit, kind),
    }
}

fn listed(unit: &str, kind: Kind) -> Option<Scale> {
    let fits = |(of, names, _): &&(Kind, &str, Scale)| {
        *of == kind && names.split(' ').any(|name| name == unit)
    };
    UNITS.iter().find(fits).map(|(.., scale)| *scale)
}

pub(super) fn is_known(unit: &str) -> bool {
    UNITS
        .iter()
        .any(|(_, names, _)| names.split(' ').any(|name| name == unit))
}

impl Sheet<'_> {
    /// Takes units from the headers, and from a row of units under them.
    pub(super) fn find_units(&mut self) -> Vec<Problem> {
        let has_units = self.body.first().is_some_and(|row| self.is_unit_row(row));
        let unit_row = has_units.then(|| self.body.remove(0));
        let mut problems = Vec::new();
        for at in 0..self.columns.len() {
            let column = &self.columns[at];
            let Some((_, kind)) = column.field else {
                continue;
            };
            let named = [
                unit_row.as_ref().map(|row| plain(&row.cell(at).text())),
                Some(split_unit(&column.header).1),
            ];
            match named
                .into_iter()
                .flatten()
                .find_map(|unit| Some((scale(&unit, kind)?, unit)))
            {
                Some((None, unit)) if kind == Kind::Duration || !self.holds_dates(at) => {
                    problems.push(Problem::new(
                        self.spot(None, at),
                        Trouble::VagueUnit { unit },
                    ));
                }
                found => self.columns[at].scale = found.and_then(|(scale, _)| scale),
            }
        }
        problems
    }

    fn holds_dates(&self, column: usize) -> bool {
        let is_count = |text: &str| text.parse::<f64>().is_ok_and(|number| number < 1990.0);
        !self
            .body
            .iter()
            .any(|row| is_count(&row.cell(column).text()))
    }

    fn is_unit_row(&self, row: &Row) -> bool {
        let text = |at| plain(&row.cell(at).text());
        let is_unit = |(at, _, kind): &(usize, &str, Kind)| scale(&text(*at), *kind).is_some();
        let has_digit =
            |(at, ..): (usize, &str, Kind)| text(at).contains(|c: char| c.is_ascii_digit());
        self.header.is_some()
            && self.mapped().any(|column| is_unit(&column))
            && !self
                .mapped()
                .filter(|column| !is_unit(column))
                .any(has_digit)
    }
}
