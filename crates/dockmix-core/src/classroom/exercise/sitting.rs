//! One student's way through the loop.

use std::rc::Rc;

use num_traits::{Signed, ToPrimitive};

use super::marker::{self, Condition, Mark};
use super::{Exercise, Task, TaskKind, number, working, yard};
use crate::budget::Budget;
use crate::classroom::board::Board;
use crate::classroom::checked_plan;
use crate::classroom::finish::finish;
use crate::classroom::pricing::{Findings, WatchedPricing};
use crate::classroom::program::Solved;
use crate::classroom::rational::{Rational, dot, whole};
use crate::colgen::{Column, IntegerMaster, Master, Round, Smoothing, generate};
use crate::formulation::Pattern;
use crate::packing;
use crate::scenario::Scenario;
use crate::scenario::limits::NUMBER;

struct Sitting<'a> {
    board: &'a Board<'a>,
    /// Those that are yet to be marked. None for the key, which gives the worked ones.
    answers: Option<std::slice::Iter<'a, Vec<String>>>,
    exercise: Exercise,
    round: u32,
}

/// Runs the loop on `scenario` for as long as `answers` last.
pub(super) fn sit(scenario: Scenario, answers: Option<&[Vec<String>]>) -> Exercise {
    let formulation = Board::formulate(&scenario);
    let board = Board::new(&formulation);
    let mut sitting = Sitting {
        board: &board,
        answers: answers.map(<[_]>::iter),
        exercise: Exercise {
            scenario,
            patterns: Vec::new(),
            tasks: Vec::new(),
            outcome: None,
        },
        round: 0,
    };
    run(&board, async |round| {
        round.columns = sitting.watch(round).await.into_iter().collect();
    });
    sitting.exercise
}

/// The rounds that the loop takes by itself. This is far quicker to find than a key.
pub(super) fn rounds(scenario: &Scenario) -> u32 {
    let (formulation, mut rounds) = (Board::formulate(scenario), 0);
    run(&Board::new(&formulation), async |round| {
        round.master.start_afresh();
        rounds += 1;
    });
    rounds
}

fn run(board: &Board, watch: impl AsyncFnMut(&mut Round<'_, '_, Rc<Pattern>>)) {
    let budget = Budget::new(NUMBER.into());
    let (mut master, mut smoothing) = (board.first_master(&budget), Smoothing::none());
    let mut pricing = WatchedPricing {
        board,
        is_late: &|| false,
        findings: &Findings::default(),
    };
    let stop = |round: &Round<Rc<Pattern>>| round.columns.is_empty();
    let looped = generate(&mut master, &mut pricing, &mut smoothing, watch, stop);
    finish(&budget, looped);
}

impl Sitting<'_> {
    /// Asks the tasks of one round. Returns the student's column, if the loop is to go on.
    async fn watch(
        &mut self,
        round: &mut Round<'_, '_, Rc<Pattern>>,
    ) -> Option<Column<Rc<Pattern>>> {
        let (formulation, master) = (self.board.formulation(), &mut *round.master);
        let lacks = master.find_amounts().await.ok()?;
        master.start_afresh();
        let solved = Solved::of(formulation, master, &lacks)?;
        let (program, value) = (&solved.program, &solved.value);
        self.round += 1;
        self.exercise.patterns = master.columns.iter().map(ships_of).collect();

        let working = working::amounts(program, &solved.amounts);
        let task = self.task(TaskKind::Amounts, value, &solved.amounts, working);
        let amounts = self.ask(task, |x| marker::amounts(&solved, value, x))?;

        let working = working::prices(program, &amounts);
        let task = self.task(TaskKind::Prices, value, &solved.prices, working);
        let prices = self.ask(task, |y| marker::prices(&solved, y))?;

        // The student's prices may not be the solver's, whose pattern then need not be best.
        let yard = self.exercise.scenario.clone();
        let rational = |ships: Vec<u32>| ships.into_iter().map(whole).collect::<Vec<_>>();
        let full: Vec<_> = yard::full_patterns(&yard)
            .into_iter()
            .map(rational)
            .collect();
        let working = full.iter().map(|a| working::worth(a, &prices)).collect();
        let solvers = round.columns.iter().map(ships_of).map(rational);
        let best = (full.into_iter().chain(solvers)).max_by_key(|a| dot(a, &prices))?;
        let overshoot = dot(&best, &prices);
        let least = whole(1) - &overshoot;
        let worked = [best, vec![least.clone()]].concat();
        let task = self.task(TaskKind::Pattern, value, &worked, working);
        let ships = self.ask(task, |a| marker::pattern(&yard, &prices, &least, a))?;
        if !least.is_negative() {
            self.exercise.outcome = self.ask_for_plan(master, &solved);
            return None;
        }

        let farley = [value / &overshoot];
        let working = vec![
            format!("ρ = {overshoot}"),
            format!("z/ρ = {value} ÷ {overshoot}"),
        ];
        let task = self.task(TaskKind::Bound, value, &farley, working);
        self.ask(task, |bound| marker::bound(&farley[0], &bound[0]))?;

        let counts = ships[..prices.len()].iter().filter_map(Rational::to_u32);
        let hulls = counts.enumerate().filter(|&(_, count)| count > 0);
        Some(self.board.column(formulation.pattern(0, hulls)))
    }

    fn ask_for_plan(
        &mut self,
        master: &Master<Rc<Pattern>>,
        solved: &Solved,
    ) -> Option<(u32, u32)> {
        let mut search =
            IntegerMaster::new(&master.rows, &master.columns, self.board.root.hulls_left());
        while search.advance(std::time::Duration::from_secs(60)) {}
        let best: Vec<_> = search.best()?.into_iter().map(whole).collect();
        let (fewest, value) = (best.iter().sum(), &solved.value);
        let mut working = working::amounts(&solved.program, &best);
        working.push(format!("⌈ z ⌉ = ⌈ {value} ⌉ = {}", value.ceil()));
        let task = self.task(TaskKind::Plan, value, &best, working);
        let batches = self.ask(task, |x| marker::plan(solved, &fewest, x))?;

        let batches: Vec<_> = (master.columns.iter().zip(batches))
            .filter_map(|(column, n)| Some((Rc::clone(&column.pattern), n.to_i64()?)))
            .filter(|&(_, count)| count > 0)
            .collect();
        let schedule = self.board.formulation().schedule(&batches);
        let plan = checked_plan(&self.exercise.scenario, &schedule).ok()?;
        Some((plan.cost as u32, value.ceil().to_u32()?))
    }

    fn task(
        &self,
        question: TaskKind,
        value: &Rational,
        worked: &[Rational],
        working: Vec<String>,
    ) -> Task {
        Task {
            round: self.round,
            question,
            patterns: self.exercise.patterns.len(),
            value: value.to_string(),
            worked: texts(worked),
            working,
            mistakes: Vec::new(),
            answer: None,
        }
    }

    /// Marks answers until one is right, and returns that. None if they run out first.
    fn ask(&mut self, mut task: Task, mark: impl Fn(&[Rational]) -> Mark) -> Option<Vec<Rational>> {
        let (mut key, mut right) = (Some(task.worked.clone()), None);
        let answers = &mut self.answers;
        let next = || {
            answers
                .as_mut()
                .map_or_else(|| key.take(), |a| a.next().cloned())
        };
        for typed in std::iter::from_fn(next) {
            let read = |at: usize| {
                let text = typed.get(at).map_or("", String::as_str);
                number::read(text).ok_or_else(|| Condition::Number.broken(at, text))
            };
            let numbers: Result<Vec<_>, _> = (0..task.worked.len()).map(read).collect();
            match numbers.and_then(|numbers| mark(&numbers).map(|()| numbers)) {
                Ok(numbers) => {
                    right = Some(numbers);
                    break;
                }
                Err(mistake) => task.mistakes.push((typed, mistake)),
            }
        }
        task.answer = right.as_deref().map(texts);
        self.exercise.tasks.push(task);
        right
    }
}

fn texts(numbers: &[Rational]) -> Vec<String> {
    numbers.iter().map(Rational::to_string).collect()
}

/// In these yards each ship type has one hull.
fn ships_of(column: &Column<Rc<Pattern>>) -> Vec<u32> {
    (0..3)
        .map(|hull| packing::count(&column.pattern.mix, hull))
        .collect()
}
