//! Looks for a witness: as few groups as the bound allows, each with at most K tickets.
//!
//! It is a depth-first search through the choices that lose no join. Its stack is a vector, as
//! runs may be nested 10,000 deep.

use super::joins::Joins;
use crate::memory::{self, Refused};
use crate::solver::pulls::Groups;
use crate::solver::shape::Shape;
use fearless_simd::dispatch;

/// The runs l..r-1, where run l joins a group that has `carried` tickets already.
#[derive(Clone, Copy, Default)]
struct Task {
    l: usize,
    r: usize,
    carried: u64,
}

/// A task that is under way.
struct Frame {
    task: Task,
    stage: Stage,
    /// The part of the present choice that is yet to be started.
    waiting: Option<Task>,
}

/// The choice that a task is trying.
#[derive(Clone, Copy)]
enum Stage {
    NotBegun,
    /// Run l ends its group.
    Ending,
    /// Run l links to the run at this place in [`Shape::order`].
    Linking(usize),
}

/// The search's memory. It is reused for the next branch.
#[derive(Default)]
pub struct Search {
    /// The witness, once one is found.
    groups: Vec<Option<usize>>,
    stack: Vec<Frame>,
    /// Tasks that have failed, by a hash of their interval. A newer one replaces an older.
    failed: Vec<Task>,
    /// How many more choices may be looked at.
    budget: usize,
}

impl Search {
    /// Whether the first `runs` runs have groups of at most `capacity` tickets that meet the bound,
    /// as far as `budget` choices can show.
    pub fn run(
        &mut self,
        shape: &Shape,
        joins: &Joins,
        runs: usize,
        capacity: u64,
        budget: usize,
    ) -> Result<bool, Refused> {
        self.budget = budget;
        memory::refill(&mut self.groups, runs, None)?;
        memory::refill(&mut self.failed, (runs / 2).next_power_of_two(), Task::default())?;
        // Each frame starts at a later run than the one before it.
        memory::clear_for(&mut self.stack, runs)?;
        let task = Task { l: 0, r: runs, carried: 0 };
        let mut stack = std::mem::take(&mut self.stack);
        // The dispatch lets this use the processor's instruction that counts bits.
        let level = shape.settings.level;
        let is_found = dispatch!(level, _ => self.solve(task, &mut stack, shape, joins, capacity));
        self.stack = stack;
        Ok(is_found)
    }

    #[inline(always)]
    fn solve(
        &mut self,
        task: Task,
        stack: &mut Vec<Frame>,
        shape: &Shape,
        joins: &Joins,
        capacity: u64,
    ) -> bool {
        // This is about the last task to have ended, and is false for a task that has just begun.
        let mut has_succeeded = self.start(task, stack);
        while let Some(frame) = stack.last_mut() {
            let next = if has_succeeded {
                frame.waiting.take()
            } else if self.budget == 0 {
                return false;
            } else {
                self.choose(frame, shape, joins, capacity)
            };
            if let Some(task) = next {
                has_succeeded = self.start(task, stack);
                continue;
            }
            if !has_succeeded {
                *self.slot(frame.task) = frame.task;
            }
            stack.pop();
        }
        has_succeeded
    }

    /// The groups that `run` has found.
    pub fn groups(&self) -> &Groups {
        &self.groups
    }

    /// The minutes of those groups, with as many pulls for each as it needs.
    pub fn minutes(&self, shape: &Shape) -> Result<usize, Refused> {
        let mut carried = Vec::new();
        memory::refill(&mut carried, shape.runs(), 0)?;
        let mut minutes = 0;
        for (l, next) in self.groups.iter().enumerate() {
            let size = carried[l] + shape.rows[l].weight;
            match *next {
                Some(k) => carried[k] = size,
                None => minutes += (size + shape.scale.opening()).div_ceil(shape.scale.minute),
            }
        }
        Ok(minutes as usize)
    }

    /// Says whether a task is done at once. If not, it is put on the stack, unless it has failed
    /// before with no more tickets carried.
    #[inline(always)]
    fn start(&mut self, task: Task, stack: &mut Vec<Frame>) -> bool {
        if task.r - task.l <= 1 {
            self.groups[task.l..task.r].fill(None);
            return true;
        }
        let earlier = *self.slot(task);
        let has_failed =
            earlier.l == task.l && earlier.r == task.r && earlier.carried <= task.carried;
        if !has_failed {
            stack.push(Frame { task, stage: Stage::NotBegun, waiting: None });
        }
        false
    }

    #[inline(always)]
    fn slot(&mut self, task: Task) -> &mut Task {
        let mask = self.failed.len() - 1;
        &mut self.failed[(task.l + task.r * 40_503) & mask]
    }

    /// Makes the frame's next choice, and gives the first task that this leads to. Ending the
    /// group comes first and then the farthest link, as both keep groups small.
    #[inline(always)]
    fn choose(
        &mut self,
        frame: &mut Frame,
        shape: &Shape,
        joins: &Joins,
        capacity: u64,
    ) -> Option<Task> {
        let Task { l, r, carried } = frame.task;
        let row = &shape.rows[l];
        let wanted = joins.of(l, r);
        let first_link = row.place + 1;
        self.budget -= 1;
        if matches!(frame.stage, Stage::NotBegun) && joins.of(l + 1, r) == wanted {
            frame.stage = Stage::Ending;
            self.groups[l] = None;
            return Some(Task { l: l + 1, r, carried: 0 });
        }

        let carried = carried + row.weight;
        // If the last run has this dish too, the fewest groups have both ends in one.
        let last = &shape.rows[r - 1];
        let least_to_come = if last.dish == row.dish { last.weight } else { shape.scale.ticket };
        if carried + least_to_come > capacity {
            return None;
        }
        let untried = match frame.stage {
            Stage::Linking(place) => place,
            _ if last.dish == row.dish => last.place + 1,
            Stage::NotBegun | Stage::Ending => {
                let links = &shape.order[first_link..shape.dishes[row.dish].end];
                first_link + links.partition_point(|&k| k < r)
            }
        };
        for place in (first_link..untried).rev().take(self.budget) {
            self.budget -= 1;
            let k = shape.order[place];
            let loses_nothing = joins.of(l + 1, k) + 1 + joins.of(k, r) == wanted;
            if loses_nothing && carried + shape.rows[k].weight <= capacity {
                frame.stage = Stage::Linking(place);
                frame.waiting = Some(Task { l: l + 1, r: k, carried: 0 });
                self.groups[l] = Some(k);
                return Some(Task { l: k, r, carried });
            }
        }
        None
    }
}
