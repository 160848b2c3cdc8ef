//! Runs the real solution for the checks. Each experiment runs once, and all share one time limit.

use super::context::{Executor, LimitChange, Setup};
use crate::contest::limits::MEMORY_MIB;
use crate::judge::compile::{Variant, Variants};
use crate::judge::process::{End, Execution, Limits, Program, Stop};
use crate::judge::run::{Convention, GroupResult, Scheduler, TestGroup};
use crate::judge::source::Standard;
use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// Only a program that is slow on every input takes this long.
/// With a time limit of two seconds, the checks get twice as long.
const TIME_FOR_CHECKS: Duration = Duration::from_secs(180);

type Cache = HashMap<(String, Setup), Execution>;

pub struct Experiments<'a, 'c> {
    program: &'a Program<'a>,
    scheduler: Scheduler<'a>,
    groups: &'a [TestGroup<'a>],
    variants: Option<&'a Variants<'c>>,
    cache: Mutex<Cache>,
    start: Instant,
    is_cut_short: AtomicBool,
    wants_checked_build: AtomicBool,
}

impl<'a, 'c> Experiments<'a, 'c> {
    /// `results` are what `scheduler` gave for `groups`.
    pub fn new(
        scheduler: Scheduler<'a>,
        groups: &'a [TestGroup<'a>],
        results: &[GroupResult],
        program: &'a Program<'a>,
        variants: Option<&'a Variants<'c>>,
    ) -> Self {
        let mut cache = Cache::new();
        for failed in results.iter().filter_map(|result| result.failed.as_ref()) {
            let outcome = &failed.outcome;
            if outcome.execution.end != End::OverOutput {
                let key = (outcome.problem.to_string(), Setup::default());
                cache.insert(key, outcome.execution.clone());
            }
        }
        // Too much output is a separate mistake. It must not hide the answer that comes after it.
        let limits = Limits { limits_output: false, ..scheduler.limits };
        let scheduler = Scheduler { limits, ..scheduler };
        Self {
            program,
            scheduler,
            groups,
            variants,
            cache: cache.into(),
            start: Instant::now(),
            is_cut_short: false.into(),
            wants_checked_build: false.into(),
        }
    }

    /// Whether a check asked for the checked build, and some or all of its checks were missing.
    pub fn has_skipped_checks(&self) -> bool {
        self.wants_checked_build.load(SeqCst)
            && !self.is_cut_short()
            && self.variants.is_some_and(|all| !all.has_all_checks())
    }

    fn is_late(&self) -> bool {
        let seconds_for_a_test = self.scheduler.limits.cpu.as_secs_f64().max(1.0);
        if self.clock() > TIME_FOR_CHECKS.mul_f64(seconds_for_a_test) {
            self.is_cut_short.store(true, SeqCst);
        }
        self.is_cut_short()
    }

    fn cache(&self) -> MutexGuard<'_, Cache> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn limits(&self, setup: &Setup) -> Limits {
        let mut limits = self.scheduler.limits;
        // With half the stack and twice the memory, an overflow cannot look like lack of memory.
        let stack = limits.memory_bytes.min(256 << 20);
        match setup.limits {
            LimitChange::None if setup.variant == Some(Variant::Checked) => limits.cpu *= 4,
            LimitChange::None => {}
            LimitChange::Brief => limits.cpu /= 4,
            LimitChange::VeryBrief => {
                limits.cpu = (limits.cpu / 4).min(Duration::from_millis(150));
                limits.stop = Stop::AtTheLimit;
            }
            LimitChange::AfterAHang(time) => {
                limits.cpu = time;
                limits.stop = Stop::WhenNotClose;
            }
            LimitChange::MoreMemory => limits.memory_bytes += 512 << 20,
            LimitChange::SmallStack | LimitChange::EndlessStack => {
                let is_small = setup.limits == LimitChange::SmallStack;
                limits.stack_bytes = Some(if is_small { stack / 2 } else { u64::MAX });
                limits.memory_bytes += stack;
            }
            LimitChange::Reserving { counts } => {
                // Under a lower limit than the contest's, the system's own libraries may not fit.
                limits.memory_bytes = limits.memory_bytes.max(u64::from(MEMORY_MIB) << 20);
                // With a limit on the stack, every thread would reserve that much.
                limits.stack_bytes = Some(u64::MAX);
                limits.counts_reserved = counts;
            }
        }
        if setup.variant == Some(Variant::Checked) {
            limits.memory_bytes = 4 * limits.memory_bytes + (256 << 20);
        }
        limits
    }

    fn execute(&self, input: &str, setup: &Setup) -> Option<Execution> {
        let is_late = || self.is_late();
        let program = match setup.variant {
            Some(variant) => self.variants?.get(variant, &is_late)?,
            None => self.program,
        };
        let run = program.run(input, setup.files.as_deref(), self.limits(setup), &is_late);
        // Another build may be unable to run here. The solution itself ran a moment ago.
        self.is_cut_short.fetch_or(run.is_err() && setup.variant.is_none(), SeqCst);
        let mut execution = run.ok()?;
        if setup.variant == Some(Variant::Checked) {
            self.variants?.add_trace(&mut execution.stderr);
        }
        Some(execution)
    }
}

impl Executor for Experiments<'_, '_> {
    fn run(&self, input: &str, setup: &Setup) -> Execution {
        let key = (input.to_owned(), setup.clone());
        if let Some(known) = self.cache().get(&key) {
            return known.clone();
        }
        let execution = self.execute(input, setup).unwrap_or_default();
        self.cache().entry(key).or_insert(execution).clone()
    }

    fn judge_again(&self, convention: Convention) -> Vec<GroupResult> {
        let is_late = || self.is_late();
        let mut scheduler = Scheduler { convention, cancel: &is_late, ..self.scheduler };
        let results = scheduler.judge(self.groups, GroupResult::for_each(self.groups), &|_| {});
        self.is_cut_short.fetch_or(results.is_err(), SeqCst);
        results.unwrap_or_default()
    }

    fn builds(&self, variant: Variant) -> bool {
        self.wants_checked_build.fetch_or(variant == Variant::Checked, SeqCst);
        self.variants.is_some_and(|all| all.get(variant, &|| self.is_late()).is_some())
    }

    fn is_rejected_as(&self, standard: Standard) -> bool {
        self.variants.is_some_and(|all| all.compiler.rejects(standard, &|| self.is_late()))
    }

    fn is_accepted_as(&self, standard: Standard) -> bool {
        self.variants.is_some_and(|all| all.compiler.accepts(standard, &|| self.is_late()))
    }

    fn windows_headers(&self) -> Vec<&'static str> {
        self.variants.map(Variants::windows_headers).unwrap_or_default()
    }

    fn clock(&self) -> Duration {
        self.start.elapsed()
    }

    fn is_cut_short(&self) -> bool {
        self.is_cut_short.load(SeqCst)
    }
}
