//! Seeded random numbers that come out the same natively and in WebAssembly.

pub(crate) struct Random(fastrand::Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    /// From 0 up to `bound`. It draws 32 bits, since a `usize` would follow the pointer width.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.u32(..bound as u32) as usize
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    /// From 0 up to 1.
    pub fn fraction(&mut self) -> f64 {
        self.0.f64()
    }

    /// Exponential with a mean of 1. The platforms' own logarithms differ in their last digits.
    pub fn exponential(&mut self) -> f64 {
        -libm::log(1.0 - self.fraction())
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for at in 1..items.len() {
            items.swap(at, self.below(at + 1));
        }
    }

    /// The indices below `count`. If they are more than `most`, so many in a row from a random one on.
    pub fn stretch(&mut self, count: usize, most: usize) -> impl Iterator<Item = usize> + use<> {
        let first = if count > most { self.below(count) } else { 0 };
        (first..count).chain(0..first).take(most)
    }
}
