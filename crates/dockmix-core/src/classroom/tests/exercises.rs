//! The marker against a solver that shares nothing with it: every vertex, by Cramer's rule.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::Rational64 as Q;

use crate::classroom::{Exercise, Step, Textbook};
use crate::random::Random;

type Three = [i64; 3];

fn determinant([a, b, c]: [Three; 3]) -> i64 {
    let minor = |i: usize, j: usize| b[i] * c[j] - b[j] * c[i];
    a[0] * minor(1, 2) - a[1] * minor(0, 2) + a[2] * minor(0, 1)
}

/// The weights with which `vectors` add up to `sum`.
fn cramer(vectors: [Three; 3], sum: Three) -> Option<[Q; 3]> {
    let whole = determinant(vectors);
    let with_sum = |at: usize| std::array::from_fn(|i| if i == at { sum } else { vectors[i] });
    (whole != 0).then(|| [0, 1, 2].map(|at| Q::new(determinant(with_sum(at)), whole)))
}

fn worth(pattern: &Three, prices: &[Q]) -> Q {
    prices.iter().zip(pattern).map(|(y, &a)| y * a).sum()
}

/// All optimal vertices of the master, and all those of its dual.
fn optima(patterns: &[Three], demand: Three) -> (Vec<Vec<Q>>, Vec<Vec<Q>>) {
    let columns = [patterns, &[[-1, 0, 0], [0, -1, 0], [0, 0, -1]]].concat();
    let cost = |at: usize| i64::from(at < patterns.len());
    let (mut primal, mut dual, n) = (BTreeSet::new(), BTreeSet::new(), columns.len());
    for basis in (0..n).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| [i, j, k]))) {
        let Some(x) = cramer(basis.map(|at| columns[at]), demand) else {
            continue;
        };
        if x.iter().all(|x| *x >= 0.into()) {
            let amount = |j| {
                basis
                    .iter()
                    .position(|&b| b == j)
                    .map_or(0.into(), |at| x[at])
            };
            primal.insert((0..patterns.len()).map(amount).collect::<Vec<Q>>());
        }
        let rows = [0, 1, 2].map(|row| basis.map(|at| columns[at][row]));
        let y = cramer(rows, basis.map(cost)).unwrap();
        if (0..n).all(|at| worth(&columns[at], &y) <= cost(at).into()) {
            dual.insert(y.to_vec());
        }
    }
    let least = primal.iter().map(|x| x.iter().sum::<Q>()).min().unwrap();
    primal.retain(|x| x.iter().sum::<Q>() == least);
    dual.retain(|y| worth(&demand, y) == least);
    (primal.into_iter().collect(), dual.into_iter().collect())
}

/// The fewest whole batches of `patterns` that meet `demand`, breadth first.
fn best_plan(patterns: &[Three], demand: Three) -> Vec<Q> {
    let mut reached = BTreeMap::from([(demand, vec![Q::from(0); patterns.len()])]);
    while !reached.contains_key(&[0; 3]) {
        for (left, batches) in std::mem::take(&mut reached) {
            for (at, pattern) in patterns.iter().enumerate() {
                let left = [0, 1, 2].map(|row| (left[row] - pattern[row]).max(0));
                reached.entry(left).or_insert_with(|| {
                    let mut more = batches.clone();
                    more[at] += 1;
                    more
                });
            }
        }
    }
    reached.remove(&[0; 3]).unwrap()
}

/// Gives two wrong answers and then a right one to every task.
struct Student {
    random: Random,
    typed: Vec<Vec<String>>,
    right: Vec<Vec<String>>,
}

impl Student {
    /// A vertex, or the point midway between two.
    fn choose(&mut self, optima: &[Vec<Q>]) -> Vec<Q> {
        let [a, b] = [0, 1].map(|_| &optima[self.random.below(optima.len())]);
        a.iter().zip(b).map(|(a, b)| (a + b) / 2).collect()
    }

    fn answer(&mut self, right: &[Q], at: usize, error: Q) {
        for change in [error, -error, 0.into()] {
            let mut numbers = right.to_vec();
            numbers[at] += change;
            self.typed.push(numbers.iter().map(Q::to_string).collect());
        }
        self.right.extend(self.typed.last().cloned());
    }

    fn answer_with_slips(&mut self, right: &[Q], error: Q) {
        let at = self.random.below(right.len());
        self.answer(right, at, error);
    }

    /// Returns the batches of the plan.
    fn work(&mut self, room: i64, lengths: Three, demand: Three) -> Q {
        let mixes = (0..1000).map(|n| [n / 100, n / 10 % 10, n % 10]);
        let fits = |a: &Three| (0..3).map(|i| a[i] * lengths[i]).sum::<i64>() <= room;
        let (mixes, slip): (Vec<_>, _) = (mixes.filter(fits).collect(), Q::new(1, 997));
        let plain = |i: usize| std::array::from_fn(|row| i64::from(row == i) * room / lengths[i]);
        let mut patterns = vec![plain(0), plain(1), plain(2)];
        loop {
            let (primal, dual) = optima(&patterns, demand);
            let (amounts, prices) = (self.choose(&primal), self.choose(&dual));
            self.answer_with_slips(&amounts, slip);
            self.answer_with_slips(&prices, slip);
            let most = mixes.iter().map(|a| worth(a, &prices)).max().unwrap();
            let will_do = |a: &Three| worth(a, &prices) > 1.into() || worth(a, &prices) == most;
            let good: Vec<_> = mixes.iter().copied().filter(will_do).collect();
            let pattern = self.random.pick(&good).unwrap();
            let reduced = Q::from(1) - worth(&pattern, &prices);
            self.answer_with_slips(&[&pattern.map(Q::from)[..], &[reduced]].concat(), slip);
            if most == 1.into() {
                let plan = best_plan(&patterns, demand);
                self.answer_with_slips(&plan, 1.into());
                return plan.iter().sum();
            }
            self.answer(&[amounts.iter().sum::<Q>() / most], 0, slip);
            patterns.push(pattern);
        }
    }
}

fn yard(exercise: &Exercise) -> (i64, Three, Three) {
    let ships = [0, 1, 2].map(|at| &exercise.scenario.ships[at]);
    (
        exercise.scenario.docks[0].length as i64,
        ships.map(|ship| ship.length as i64),
        ships.map(|ship| ship.demand.unwrap().into()),
    )
}

#[test]
fn five_hundred_exercises_are_small_and_take_any_right_answer_and_no_wrong_one() {
    let (mut yards, mut others) = (BTreeSet::new(), BTreeMap::<String, u32>::new());
    for number in 0..500 {
        let seed = format!("2031-{number:05}");
        let key = Exercise::key(&seed);
        let (room, lengths, demand) = yard(&key);
        yards.insert(yard(&key));
        assert!((2..=4).contains(&key.tasks.last().unwrap().round), "{seed}");
        for task in &key.tasks {
            assert!(
                task.mistakes.is_empty() && task.working.len() <= 9,
                "{seed}"
            );
            let numbers = task.worked.iter().map(|text| text.parse::<Q>().unwrap());
            let (is_bound, finest) = (task.worked.len() == 1, numbers.map(|n| *n.denom()).max());
            assert!(finest.unwrap() <= if is_bound { 200 } else { 12 }, "{seed}");
        }

        let mut student = Student {
            random: Random::new(number),
            typed: Vec::new(),
            right: Vec::new(),
        };
        let batches = student.work(room, lengths, demand);
        let marked = Exercise::new(&seed, &student.typed);
        assert_eq!(marked.tasks.len(), student.right.len(), "{seed}");
        for (task, right) in marked.tasks.iter().zip(&student.right) {
            assert_eq!(
                (task.mistakes.len(), task.answer.as_ref()),
                (2, Some(right)),
                "{seed}"
            );
            *others.entry(format!("{:?}", task.question)).or_default() +=
                u32::from(task.worked != *right);
        }
        assert_eq!(
            i64::from(marked.outcome.unwrap().0),
            batches.to_integer(),
            "{seed}"
        );
    }
    assert!(yards.len() > 490, "{}", yards.len());
    for question in ["Amounts", "Prices", "Pattern", "Plan"] {
        assert!(others[question] > 10, "{others:?}");
    }
    // Handed-in links hold only the seed, so no change to the solver may move a yard.
    let numbers = yards
        .iter()
        .flat_map(|(room, l, d)| [&[*room][..], l, d].concat());
    assert_eq!(
        numbers.fold(0, |sum, n| (31 * sum + n) % 1_000_000_007),
        259_236_682
    );
}

#[test]
fn the_key_has_the_rounds_of_the_textbook() {
    for seed in ["a", "b", "c", "학번"] {
        let key = Exercise::key(seed);
        let mut values: Vec<Q> = key.tasks.iter().map(|t| t.value.parse().unwrap()).collect();
        values.dedup();
        let mut rounds: Vec<_> = (Textbook::new(&key.scenario, &[]).unwrap())
            .filter_map(|step| match step {
                Step::Round(round) => Q::approximate_float((round.value * 27720.0).round()),
                _ => None,
            })
            .map(|value| value / 27720)
            .collect();
        rounds.dedup();
        assert_eq!(values, rounds);
    }
}
