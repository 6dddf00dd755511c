//! The clock, counted work and pausing.
//!
//! A search is an `async fn`, used only as a coroutine. It waits for nothing: a pause hands control
//! back to the caller, who may go on or drop it. Pauses and turns follow the work that is counted,
//! never the clock, so a run repeats exactly unless time cuts it short.
//!
//! Work is counted where it is done: in the master, the knapsacks, annealing and the sweep, and for
//! each node, box of batch counts and plan. A search that is built of these counts none of its own.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use web_time::Instant;

/// Effort in about a nanosecond each, counted without a clock.
pub(crate) type Work = u64;

pub(crate) const MILLISECOND: Work = 1_000_000;

/// The work between two pauses.
const SLICE: Work = MILLISECOND / 2;

pub(crate) struct Budget {
    started: Instant,
    seconds: f64,
    work: Cell<Work>,
    own_work: Cell<Work>,
    next_pause: Cell<Work>,
}

impl Budget {
    /// Starts a clock that runs out after `seconds`.
    pub fn new(seconds: f64) -> Self {
        Self {
            started: Instant::now(),
            seconds,
            work: Cell::new(0),
            own_work: Cell::new(0),
            next_pause: Cell::new(SLICE),
        }
    }

    /// Makes it run out `seconds` sooner.
    pub fn shorten(&mut self, seconds: f64) {
        self.seconds -= seconds;
    }

    pub fn elapsed(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    pub fn time_left(&self) -> Duration {
        Duration::from_secs_f64((self.seconds - self.elapsed()).max(0.0))
    }

    pub fn work(&self) -> Work {
        self.work.get()
    }

    /// The work of the [`Task`] whose turn it is.
    pub fn own_work(&self) -> Work {
        self.own_work.get()
    }

    /// Counts `work`, and pauses if a slice is over.
    pub async fn spend(&self, work: Work) {
        self.work.set(self.work() + work);
        self.own_work.set(self.own_work() + work);
        if self.work() >= self.next_pause.get() {
            self.pause().await;
        }
    }

    /// Hands control back.
    pub async fn pause(&self) {
        self.next_pause.set(self.work() + SLICE);
        let mut polls = [Poll::Pending, Poll::Ready(())].into_iter();
        poll_fn(|_| polls.next().expect("a pause ends at its second poll")).await;
    }
}

/// A search that runs from pause to pause, so that several can take turns.
pub(crate) struct Task<'a, T> {
    future: Pin<Box<dyn Future<Output = T> + 'a>>,
    /// The work that it has done in its [turns](Self::turn).
    pub spent: Work,
}

impl<'a, T> Task<'a, T> {
    pub fn new(future: impl Future<Output = T> + 'a) -> Self {
        Self {
            future: Box::pin(future),
            spent: 0,
        }
    }

    /// Runs it to its next pause, or to its result. It must not run again after that.
    pub fn resume(&mut self) -> Option<T> {
        let context = &mut Context::from_waker(Waker::noop());
        match self.future.as_mut().poll(context) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    /// [`resume`](Self::resume) from within another search, which then pauses too.
    pub async fn turn(&mut self, budget: &Budget) -> Option<T> {
        let (before, callers) = (self.spent, budget.own_work.replace(self.spent));
        let result = self.resume();
        self.spent = budget.own_work();
        budget.own_work.set(callers + self.spent - before);
        budget.pause().await;
        result
    }
}
