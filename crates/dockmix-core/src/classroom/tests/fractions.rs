use crate::classroom::program::Program;
use crate::classroom::rational::{Rational, whole};
use crate::classroom::{Fraction, Step, Textbook, paper_yard};

#[test]
fn only_answers_that_prove_each_other_optimal_are_verified() {
    let numbers =
        |text: &str| -> Vec<Rational> { text.split(' ').map(|n| n.parse().unwrap()).collect() };
    let verifies = |amounts, prices| {
        let program = Program {
            needs: numbers("4 5"),
            costs: vec![whole(1); 3],
            columns: ["2 0", "0 3", "1 2"].map(numbers).into(),
        };
        program.verify(numbers(amounts), numbers(prices)).is_some()
    };
    assert!(verifies("3/4 0 5/2", "1/2 1/4"));
    // Each breaks one condition alone: a need, a cost, the equal objectives, a sign.
    assert!(!verifies("5/4 0 2", "1/2 1/4"));
    assert!(!verifies("3/4 0 5/2", "3/16 1/2"));
    assert!(!verifies("2 5/3 0", "1/2 1/4"));
    assert!(!verifies("3/4 0 5/2", "1/2 249/1000"));
    let signed = Program {
        needs: numbers("1"),
        costs: numbers("1 1"),
        columns: vec![numbers("1"); 2],
    };
    assert!(signed.verify(numbers("2 -1"), numbers("1")).is_none());
}

#[test]
fn every_figure_of_a_verified_round_is_whole_or_has_its_fraction() {
    let (mut verified, mut penalised, mut left) = (0, 0, 0);
    for seed in 0..12 {
        let mut scenario = paper_yard(1 + seed % 3, 20, seed);
        if seed % 4 == 3 {
            scenario
                .docks
                .iter_mut()
                .for_each(|dock| dock.max_batches = Some(2));
        }
        let mut textbook = Textbook::new(&scenario, &[]).unwrap();
        textbook.next();
        while let Some(Step::Round(round)) = textbook.next() {
            let Some(fractions) = textbook.fractions() else {
                left += 1;
                continue;
            };
            verified += 1;
            penalised += usize::from(!round.unplanned.is_empty());
            let amounts = round.columns.iter().map(|column| column.amount);
            let reduced = round.knapsacks.iter().map(|knapsack| knapsack.reduced_cost);
            let others = [round.value, round.bound, round.overshoot.unwrap()];
            for figure in amounts.chain(reduced).chain(others).chain(round.prices) {
                let is_near = |other: f64| (figure.abs() - other).abs() < 1e-8;
                let is_it = |&Fraction(a, b): &Fraction| is_near(f64::from(a) / f64::from(b));
                assert!(
                    is_near(figure.abs().round()) || fractions.iter().any(is_it),
                    "{seed}: {figure}"
                );
            }
        }
        assert_eq!(textbook.fractions(), None);
    }
    assert!(
        verified > 50 && penalised > 0 && left < verified / 4,
        "{verified} {penalised} {left}"
    );
}
