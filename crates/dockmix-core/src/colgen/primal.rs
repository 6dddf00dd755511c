//! The master's primal solution, from the columns that the duals make tight.

use std::hash::Hash;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::simplex::{effort, solve};
use super::{Master, Unsolved};
use crate::budget::Work;
use crate::tolerance::{TIGHT, WHOLE};

/// Above this many rows, dense elimination is no quicker than microlp.
const MOST_EQUATIONS: usize = 300;

/// A coefficient below this is no pivot. They start as small whole numbers.
const LEAST_PIVOT: f64 = 1e-6;

impl<Pattern: Clone + Eq + Hash> Master<'_, Pattern> {
    /// Sets each column's amount after an exact solve, and returns what the rows then lack.
    pub async fn find_amounts(&mut self) -> Result<Vec<(usize, f64)>, Unsolved> {
        let (amounts, work) = match self.amounts_by_elimination() {
            Some(found) => found,
            None => (self.amounts_within(TIGHT * self.penalty))
                .or_else(|_| self.amounts_within(f64::INFINITY))?,
        };
        self.columns
            .iter_mut()
            .for_each(|column| column.amount = 0.0);
        for (at, amount) in amounts.into_iter().filter(|&(_, amount)| amount > WHOLE) {
            self.columns[at].amount = amount;
        }
        self.budget.spend(work).await;
        if !self.pays_penalty() {
            return Ok(Vec::new());
        }
        let lacks = self
            .rows
            .iter()
            .zip(self.activities())
            .map(|(row, sum)| row.least - sum);
        Ok(lacks
            .enumerate()
            .filter(|&(_, lack)| lack > WHOLE)
            .collect())
    }

    /// The columns in microlp's last solve whose reduced cost is at most `slack`.
    fn tight(&self, slack: f64) -> Vec<usize> {
        let is_tight = |&at: &usize| self.columns[at].reduced_cost(&self.duals) <= slack;
        let held = (0..self.columns.len()).filter(|&at| self.simplex.holds(at));
        held.filter(is_tight).collect()
    }

    /// Any amounts of the tight columns are optimal if they keep every limit, and meet those that
    /// have a dual. That is a system of equations, and far quicker than a linear program.
    fn amounts_by_elimination(&self) -> Option<(Vec<(usize, f64)>, Work)> {
        if self.size() > MOST_EQUATIONS || self.pays_penalty() {
            return None;
        }
        let limits = self
            .rows
            .iter()
            .enumerate()
            .flat_map(|(at, row)| [(at, 1.0, row.least), (at, -1.0, row.most)]);
        let limits: Vec<_> = limits.filter(|(.., limit)| limit.is_finite()).collect();
        let has_no_dual = |&at: &usize| limits[at].1 * self.duals[limits[at].0] <= TIGHT;
        let loose: Vec<usize> = (0..limits.len()).filter(has_no_dual).collect();
        // The unknowns are the slack in each limit without a dual, then the amounts.
        let tight = self.tight(TIGHT);
        let unknowns = loose.len() + tight.len();
        let mut equations = vec![vec![0.0; unknowns + 1]; limits.len()];
        for (unknown, &at) in loose.iter().enumerate() {
            equations[at][unknown] = -1.0;
        }
        for (unknown, &column) in (loose.len()..).zip(&tight) {
            for &(row, count) in &self.columns[column].terms {
                let first = limits.partition_point(|limit| limit.0 < row);
                for at in (first..limits.len()).take_while(|&at| limits[at].0 == row) {
                    equations[at][unknown] = limits[at].1 * count;
                }
            }
        }
        for (equation, &(_, sign, limit)) in equations.iter_mut().zip(&limits) {
            equation[unknowns] = sign * limit;
        }
        let amounts = solve_nonnegative(equations, unknowns)?.split_off(loose.len());
        let work = 15 * limits.len() as Work * unknowns as Work;
        Some((tight.into_iter().zip(amounts).collect(), work))
    }

    fn amounts_within(&self, slack: f64) -> Result<(Vec<(usize, f64)>, Work), Unsolved> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut sums = vec![Vec::new(); self.rows.len()];
        let mut variables = Vec::new();
        for at in self.tight(slack) {
            let variable = problem.add_var(self.columns[at].cost, (0.0, f64::INFINITY));
            for &(row, count) in &self.columns[at].terms {
                sums[row].push((variable, count));
            }
            variables.push((at, variable));
        }
        for ((row, sum), dual) in self.rows.iter().zip(sums).zip(&self.duals) {
            if row.least.is_finite() {
                let is_bought = *dual >= self.penalty - slack;
                let bought =
                    is_bought.then(|| (problem.add_var(self.penalty, (0.0, f64::INFINITY)), 1.0));
                problem.add_constraint(
                    sum.iter().copied().chain(bought),
                    ComparisonOp::Ge,
                    row.least,
                );
            }
            if row.most.is_finite() {
                let negated = sum.iter().map(|&(variable, count)| (variable, -count));
                problem.add_constraint(negated, ComparisonOp::Ge, -row.most);
            }
        }
        let outcome = solve(&problem, self.budget.time_left()).map_err(|_| Unsolved)?;
        let solution = outcome.into_solution().map_err(|_| Unsolved)?;
        let work = effort(
            solution.stats().lp_iterations,
            self.size() + variables.len(),
        );
        let amounts = variables
            .into_iter()
            .map(|(at, variable)| (at, solution[variable]));
        Ok((amounts.collect(), work))
    }
}

/// Solves `rows`, each of `unknowns` coefficients and a right-hand side, by Gauss-Jordan
/// elimination, and then exchanges unknowns until none is negative. None if that takes long.
fn solve_nonnegative(mut rows: Vec<Vec<f64>>, unknowns: usize) -> Option<Vec<f64>> {
    // The unknown that each of the first rows has been solved for.
    let mut solved = Vec::with_capacity(rows.len());
    for column in 0..unknowns {
        let size = |at: &usize| rows[*at][column].abs();
        let largest = (solved.len()..rows.len()).max_by(|a, b| size(a).total_cmp(&size(b)));
        if let Some(at) = largest.filter(|at| size(at) > LEAST_PIVOT) {
            rows.swap(solved.len(), at);
            pivot(&mut rows, solved.len(), column);
            solved.push(column);
        }
    }
    if rows
        .drain(solved.len()..)
        .any(|row| row[unknowns].abs() > TIGHT)
    {
        return None;
    }
    for _ in 0..=rows.len() {
        let lowest =
            (0..rows.len()).min_by(|&a, &b| rows[a][unknowns].total_cmp(&rows[b][unknowns]));
        let Some(at) = lowest.filter(|&at| rows[at][unknowns] < -TIGHT) else {
            let mut solution = vec![0.0; unknowns];
            solved
                .iter()
                .zip(&rows)
                .for_each(|(&column, row)| solution[column] = row[unknowns]);
            return Some(solution);
        };
        let steepest = (0..unknowns).min_by(|&a, &b| rows[at][a].total_cmp(&rows[at][b]));
        solved[at] = steepest.filter(|&column| rows[at][column] < -LEAST_PIVOT)?;
        pivot(&mut rows, at, solved[at]);
    }
    None
}

/// Solves row `at` for the unknown `column`, and takes that out of every other row.
fn pivot(rows: &mut [Vec<f64>], at: usize, column: usize) {
    let mut solved = std::mem::take(&mut rows[at]);
    let scale = 1.0 / solved[column];
    solved.iter_mut().for_each(|value| *value *= scale);
    for row in rows.iter_mut() {
        if let Some(&factor) = row.get(column).filter(|factor| factor.abs() > f64::EPSILON) {
            row.iter_mut()
                .zip(&solved)
                .for_each(|(own, other)| *own -= factor * other);
        }
    }
    rows[at] = solved;
}

#[cfg(test)]
mod tests {
    use super::solve_nonnegative;

    #[test]
    fn leaves_the_first_solution_for_one_without_negative_values() {
        // Elimination alone gives (3, -1, 0).
        let rows = vec![vec![1.0, 1.0, 0.0, 2.0], vec![1.0, 0.0, 1.0, 3.0]];
        assert_eq!(solve_nonnegative(rows, 3), Some(vec![2.0, 0.0, 1.0]));
    }

    #[test]
    fn gives_nothing_for_a_system_that_has_no_such_solution() {
        assert_eq!(solve_nonnegative(vec![vec![1.0, 1.0, -1.0]], 2), None);
        assert_eq!(
            solve_nonnegative(vec![vec![1.0, 1.0], vec![1.0, 2.0]], 1),
            None
        );
    }
}
