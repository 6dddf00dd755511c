//! One batch of a dock as a capacity vector, for the knapsacks.

use rustc_hash::FxHashMap;

use super::{footprint, room};
use crate::exact::{Micros, ONE, UNLIMITED, gcd};
use crate::instance::{Hull, Instance};

/// The room in a batch and the size of each hull, in the fewest whole steps that are exact.
///
/// Dimension 0 is the length of all lanes together; next come the limits that the dock has. The
/// last say that semi-tandem hulls which stay on must fit the next batch at their next stage, and those
/// which were there the batch before. That tightens the bound by far.
#[derive(Debug)]
pub(crate) struct Capacity {
    pub room: Vec<i64>,
    sizes: Vec<i64>,
    /// Per hull, the first hull that can always take its place, and the other way round.
    pub shapes: Vec<usize>,
    /// The dock, if a mix within `room` may still not [fit](super::fit) it.
    pub strict_dock: Option<usize>,
}

impl Capacity {
    /// `admitted` lists the hulls that may stand in `dock`.
    pub fn of_dock(instance: &Instance, dock: usize, admitted: &[usize]) -> Self {
        let site = &instance.docks[dock];
        let mut limits = site.limits.clone();
        if let Some(heaviest) = instance.heaviest_batch(dock) {
            limits[0] = (heaviest as u128)
                .div_ceil(ONE as u128)
                .min(limits[0] as u128) as Micros;
        }
        // A dimension is a limit, or none for the length, and how many stages on it looks.
        let limited = (0..limits.len()).filter(|&at| limits[at] < UNLIMITED);
        let own: Vec<Option<usize>> = [None].into_iter().chain(limited.map(Some)).collect();
        let mut dims: Vec<(Option<usize>, isize)> = own.iter().map(|&limit| (limit, 0)).collect();
        let has_stages = admitted.iter().any(|&hull| !instance.is_whole(hull));
        if admitted
            .iter()
            .any(|&hull| instance.hulls[hull].part.is_some())
        {
            dims.push((None, 1));
            dims.extend(
                own.get(1)
                    .into_iter()
                    .flat_map(|&first| [(first, 1), (first, -1)]),
            );
        }
        let size = |hull: usize, (limit, ahead): (Option<usize>, isize)| -> Micros {
            let stage = hull.wrapping_add_signed(ahead);
            match limit {
                _ if !instance.stages(hull).contains(&stage) => 0,
                Some(limit) => instance.hulls[stage].loads[limit],
                None => footprint(instance, dock, stage),
            }
        };
        let mut sizes = vec![0; instance.hulls.len() * dims.len()];
        let mut rooms = Vec::new();
        for (at, &dim) in dims.iter().enumerate() {
            let sized = admitted.iter().map(|&hull| (hull, size(hull, dim)));
            let step = sized
                .clone()
                .fold(0, |step, (_, size)| gcd(size, step))
                .max(1);
            sized.for_each(|(hull, size)| sizes[hull * dims.len() + at] = size / step);
            let room = dim.0.map_or(room(instance, dock), |limit| limits[limit]);
            // A step fits the room, since admitted hulls do, unless all their sizes are zero.
            rooms.push((room / step).max(1));
        }
        let mut shapes: Vec<usize> = (0..instance.hulls.len()).collect();
        let mut first_of_shape = FxHashMap::default();
        for &hull in admitted {
            let Hull {
                ship,
                length,
                share,
                ..
            } = instance.hulls[hull];
            let shape = (
                length,
                // A batch may hold only so many sisters.
                (instance.ships[ship].dock_days > 0).then_some(instance.ships[ship].eldest),
                // Its sizes are rounded if it has only a share of its ship's loads.
                (!instance.is_whole(hull)).then_some((share, &instance.ships[ship].loads)),
                &sizes[hull * dims.len()..][..dims.len()],
            );
            shapes[hull] = *first_of_shape.entry(shape).or_insert(hull);
        }
        Self {
            room: rooms,
            sizes,
            shapes,
            strict_dock: (site.lanes > 1 || (has_stages && own.len() > 1)).then_some(dock),
        }
    }

    /// Room for any one hull.
    pub fn for_one(instance: &Instance) -> Self {
        Self {
            room: vec![1],
            sizes: vec![1; instance.hulls.len()],
            shapes: (0..instance.hulls.len()).collect(),
            strict_dock: None,
        }
    }

    pub fn size(&self, hull: usize) -> &[i64] {
        &self.sizes[hull * self.room.len()..][..self.room.len()]
    }

    /// Takes the sizes of `count` of `hull` from `room`.
    pub fn take(&self, room: &mut [i64], hull: usize, count: i64) {
        for (room, size) in room.iter_mut().zip(self.size(hull)) {
            *room -= size * count;
        }
    }

    /// How many of `hull` lie within `room`, up to `most`.
    pub fn count_within(&self, room: &[i64], hull: usize, most: u32) -> u32 {
        let dims = || room.iter().zip(self.size(hull));
        if dims().any(|(room, size)| size > room) {
            return 0;
        }
        if most <= 1 || dims().any(|(room, size)| 2 * size > *room) {
            return most.min(1);
        }
        let counts = dims()
            .filter(|(_, size)| **size > 0)
            .map(|(room, size)| room / size);
        counts.fold(most.into(), i64::min) as u32
    }

    /// Why `mix`, which lies within `room`, has no layout all the same.
    pub fn misfit(&self, instance: &Instance, mix: &[(usize, u32)]) -> Option<super::Misfit> {
        super::fit(instance, self.strict_dock?, mix).err()
    }
}
