//! Dual smoothing (Wentges, 1997).
//!
//! The duals of a large master swing widely from round to round. So pricing looks first at a point
//! between them and the *centre*, the duals with the best bound so far. If that yields no column
//! for the master, the pull weakens, and at last pricing sees the master's own duals.

/// How far towards the centre the duals are pulled, at each try.
const PULLS: [f64; 2] = [0.85, 0.5];

pub(crate) struct Smoothing {
    pulls: &'static [f64],
    /// Rounds in a row that gave the master no column.
    misses: usize,
    pub centre: Vec<f64>,
    pub best_bound: f64,
}

impl Smoothing {
    /// Pricing sees the master's duals, as in the paper.
    pub fn none() -> Self {
        Self {
            pulls: &[],
            misses: 0,
            centre: Vec::new(),
            best_bound: f64::NEG_INFINITY,
        }
    }

    /// Pulls the duals towards a centre, which starts as this guess.
    pub fn steady(&mut self, guess: Vec<f64>) {
        (self.pulls, self.centre) = (&PULLS, guess);
    }

    pub(super) fn apply(&self, duals: &[f64]) -> Vec<f64> {
        if self.best_bound == f64::NEG_INFINITY && !self.pulls.is_empty() {
            return self.centre.clone();
        }
        let Some(pull) = self.pulls.get(self.misses) else {
            return duals.to_vec();
        };
        let pulled = |(dual, centre): (&f64, &f64)| dual + pull * (centre - dual);
        duals.iter().zip(&self.centre).map(pulled).collect()
    }

    /// Takes note that `duals` gave `bound`, and returns the best bound so far.
    pub(super) fn learn(&mut self, duals: Vec<f64>, bound: f64) -> f64 {
        if bound > self.best_bound {
            (self.centre, self.best_bound) = (duals, bound);
        }
        self.best_bound
    }

    /// Whether another round is due after one that has `added` columns, or has not.
    pub(super) fn goes_on(&mut self, added: bool) -> bool {
        self.misses = if added { 0 } else { self.misses + 1 };
        self.misses <= self.pulls.len()
    }
}
