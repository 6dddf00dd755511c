//! The equations of a worked step, as one would write them by hand.

use num_traits::{One, Zero};

use crate::classroom::program::Program;
use crate::classroom::rational::{Rational, dot};

/// `2 x_1 + x_4 = 7`, over the unknowns that are `wanted`.
fn equation(letter: char, factors: &[Rational], wanted: &[Rational], sum: &Rational) -> String {
    let terms = (1..).zip(factors).zip(wanted);
    let terms = terms.filter(|((_, factor), wanted)| !factor.is_zero() && !wanted.is_zero());
    let terms = terms.map(|((index, factor), _)| match factor.is_one() {
        true => format!("{letter}_{index}"),
        false => format!("{factor} {letter}_{index}"),
    });
    format!("{} = {sum}", terms.collect::<Vec<_>>().join(" + "))
}

/// What the patterns in use build of each ship type.
pub(super) fn amounts(program: &Program, amounts: &[Rational]) -> Vec<String> {
    let line = |(row, need): (usize, &Rational)| {
        let factors = program.row(row);
        let made = dot(&factors, amounts);
        let equation = equation('x', &factors, amounts, &made);
        match made == *need {
            true => equation,
            false => format!("{equation} > {need}"),
        }
    };
    program.needs.iter().enumerate().map(line).collect()
}

/// Complementary slackness: a pattern in use breaks even, and a ship type in surplus is free.
pub(super) fn prices(program: &Program, amounts: &[Rational]) -> Vec<String> {
    let used = (program.columns.iter().zip(amounts)).filter(|(_, amount)| !amount.is_zero());
    let even = used.map(|(column, _)| equation('π', column, column, &Rational::one()));
    let has_surplus = |&row: &usize| dot(&program.row(row), amounts) > program.needs[row];
    let free = (0..program.needs.len()).filter(has_surplus);
    even.chain(free.map(|row| format!("π_{} = 0", row + 1)))
        .collect()
}

pub(super) fn worth(pattern: &[Rational], prices: &[Rational]) -> String {
    equation('π', pattern, pattern, &dot(pattern, prices))
}
