//! Numbers as people write them.

use super::header::plain;
use super::units;
use crate::Decimal;
use crate::fields::Kind;

/// The number in a cell, and the factor of the unit typed beside it.
pub(super) fn parse(text: &str, kind: Kind, mark: Decimal) -> Option<(f64, Option<f64>)> {
    if text.len() > 100 {
        return None;
    }
    // Made plain, 43⅛ would be 431⁄8.
    let spaced = text.chars().flat_map(|c| {
        let gap = matches!(c, '¼'..='¾' | '⅐'..='⅞').then_some(' ');
        gap.into_iter().chain([c])
    });
    let text = plain(&spaced.collect::<String>()).replace('−', "-");
    let imperial = || (kind == Kind::Length).then(|| imperial(&text, mark))?;
    with_unit(&text, kind, mark).or_else(imperial)
}

fn with_unit(text: &str, kind: Kind, mark: Decimal) -> Option<(f64, Option<f64>)> {
    let start = text.find(|c: char| c.is_ascii_digit() || "+-.,".contains(c))?;
    let end = text.rfind(|c: char| c.is_ascii_digit())? + 1;
    let number = digits(text.get(start..end)?, mark)?;
    match (text[..start].trim(), text[end..].trim()) {
        ("", "") => Some((number, None)),
        ("", unit) => Some((number, Some(units::scale(unit, kind)??))),
        (currency, "") if kind == Kind::Money => {
            Some((number, Some(units::scale(currency, kind)??)))
        }
        _ => None,
    }
}

/// A length such as `43 1/8`, `16'` or `328 ft 2 in`.
fn imperial(text: &str, mark: Decimal) -> Option<(f64, Option<f64>)> {
    let text = text
        .replace(['′', '’'], "'")
        .replace(['”', '“'], "\"")
        .replace("''", "\"")
        .replace('⁄', "/");
    let mut rest = text.trim();
    let feet = ["feet", "foot", "ft.", "ft", "'"]
        .into_iter()
        .find_map(|unit| rest.split_once(unit));
    if let Some((_, after)) = feet {
        rest = after.trim_start_matches([' ', '-']);
    }
    let units = ["inches", "inch", "in.", "in", "\""];
    let inches = units.into_iter().find_map(|unit| rest.strip_suffix(unit));
    let inches = match (feet, inches) {
        (None, None) => return Some((mixed(rest, mark)?, None)),
        (None, Some(inches)) => mixed(inches, mark)?,
        (Some((feet, _)), _) if rest.is_empty() => 12.0 * mixed(feet, mark)?,
        (Some((feet, _)), inches) => {
            12.0 * mixed(feet, mark)?
                + mixed(inches.unwrap_or(rest), mark).filter(|inches| *inches < 12.0)?
        }
    };
    // An inch is a whole number of micrometres, so this leaves no stray digits.
    Some((inches * 25_400.0 / 1e6, Some(1.0)))
}

/// A number, a fraction, or both. Only a ruler's fractions count, since 46/297 is two sizes.
fn mixed(text: &str, mark: Decimal) -> Option<f64> {
    let text = text.trim();
    let Some((before, below)) = text.split_once('/') else {
        return text
            .starts_with(|c: char| c.is_ascii_digit())
            .then(|| digits(text, mark))?;
    };
    let (whole, above) = before.rsplit_once([' ', '-']).unwrap_or(("0", before));
    let [whole, above, below] = [whole, above, below].map(|part| part.trim().parse::<u32>().ok());
    let below = below.filter(|below| [2, 3, 4, 8, 16, 32, 64].contains(below))?;
    let above = above.filter(|above| *above < below)?;
    Some(f64::from(whole?) + f64::from(above) / f64::from(below))
}

/// Digits with a sign, thousands in groups of three, a decimal mark and an exponent.
fn digits(text: &str, mark: Decimal) -> Option<f64> {
    let (point, group) = match mark {
        Decimal::Point => ('.', ','),
        Decimal::Comma => (',', '.'),
    };
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, "0"));
    let (sign, whole) = whole.split_at(usize::from(whole.starts_with(['+', '-'])));
    let groups: Vec<_> = whole.split([group, ' ', '\'', '’']).collect();
    let grouped = match groups.as_slice() {
        [first, rest @ ..] if !rest.is_empty() => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3)
                && !text.contains('e')
        }
        _ => true,
    };
    let number = format!("{sign}0{}.{fraction}e{exponent}", groups.concat())
        .parse()
        .ok();
    number.filter(|number: &f64| grouped && number.is_finite())
}
