//! Numbers as a student types them.

use num_traits::Zero;

use crate::classroom::rational::{Rational, whole};

/// Reads `2`, `-0.25`, `13/3` or `4 1/3`, exactly. A blank is 0.
pub(super) fn read(text: &str) -> Option<Rational> {
    let text = text.trim();
    match text.strip_prefix(['-', '−']) {
        Some(size) => Some(-unsigned(size.trim())?),
        None if text.is_empty() => Some(Rational::zero()),
        None => unsigned(text),
    }
}

fn unsigned(text: &str) -> Option<Rational> {
    let Some((above, below)) = text.split_once('/') else {
        return decimal(text);
    };
    let (units, above) = above.trim().split_once(' ').unwrap_or(("0", above));
    let below = decimal(below).filter(|below| !below.is_zero())?;
    Some(decimal(units)? + decimal(above)? / below)
}

fn decimal(text: &str) -> Option<Rational> {
    let (units, places) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
    let digits: u64 = format!("{units}{places}").parse().ok()?;
    Some(whole(digits) / whole(10u64.checked_pow(places.len() as u32)?))
}

#[cfg(test)]
mod tests {
    use super::read;

    #[test]
    fn reads_fractions_mixed_numbers_and_decimals() {
        let typed = ["", " 26 / 6 ", "4 1/3", "−1 1/2", "-.25", "0.333", "+2"];
        let read = typed.map(|text| read(text).unwrap().to_string());
        assert_eq!(read, ["0", "13/3", "13/3", "-3/2", "-1/4", "333/1000", "2"]);
    }

    #[test]
    fn refuses_what_is_no_number() {
        let long = "9".repeat(30);
        for text in ["x", "-", ".", "1/0", "1/2/3", "1 2", "1,5", "1e3", &long] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
