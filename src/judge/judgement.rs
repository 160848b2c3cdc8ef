//! The steps of judging, in order: build, run the tests, shrink a failure, look for its cause.

use super::compile::{Precompiled, Request, Solution, Variant};
use super::error::{JudgeError, Note};
use super::findings::{self, Context, Experiments, Finding, counterexample};
use super::options::{Options, SUITE, Scope, Stress, Submission};
use super::process::{self, Limits, NEVER, Runner, Workspace};
use super::run::{
    Convention, FailedTest, GroupName, GroupResult, Listener, Scheduler, TestGroup, total_score,
};
use super::source::{self, Language, Sources, Standard};
use crate::contest::suite;
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{LazyLock, Once};
use std::thread;

/// Stress tests are made this many at a time, as there may be any number of them.
const STRESS_ROUND: usize = 256;

/// What happens on the way, for a user who is waiting.
pub enum Event<'a> {
    Note(Note),
    Building,
    /// The tests that are done or not needed, and the tests in all.
    Testing(usize, usize),
    /// Each group once, in order.
    Judged(&'a GroupResult),
    Shrinking,
    Diagnosing,
}

/// All that there is to report of one solution.
pub struct Judged {
    pub sources: Sources,
    pub result: Result<Judgement, JudgeError>,
}

pub struct Judgement {
    pub groups: Vec<GroupResult>,
    /// Out of 100, if the whole suite was run.
    pub score: Option<u32>,
    pub stress: Option<Stress>,
    /// The failure to show, if there was any, and then at most one with another reason.
    pub failures: Vec<FailedTest>,
    pub findings: Vec<Finding>,
    /// Whether the checks reached the cap on their time, so that a finding may be missing.
    pub is_cut_short: bool,
}

impl Judged {
    pub fn has_passed(&self) -> bool {
        self.result
            .as_ref()
            .is_ok_and(|judgement| judgement.groups.iter().all(|group| group.failed.is_none()))
    }
}

/// Judges any number of solutions alike. A Ctrl-C takes effect when it is dropped.
pub struct Judge<'a> {
    pub(super) runner: Runner,
    options: &'a Options,
    /// How many tests of one solution run at once.
    pub(super) jobs: usize,
    /// Whether the solutions are other people's, and are judged side by side.
    pub(super) is_class: bool,
}

type Tell<'a> = &'a (dyn Fn(Event) + Sync);

impl<'a> Judge<'a> {
    pub fn new(options: &'a Options, tell: &dyn Fn(Note)) -> Result<Self, JudgeError> {
        // The suite is made while the compiler works. If the thread is refused, it is made later.
        if !matches!(options.scope, Scope::Inputs(_)) {
            let _ = thread::Builder::new().spawn(|| LazyLock::force(&SUITE));
        }
        let memory_bytes = u64::from(options.memory_mib) << 20;
        if process::largest_stack() < memory_bytes {
            tell(Note::SmallStack(process::largest_stack() >> 20));
        }
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let wanted = options.jobs.unwrap_or(cores);
        let fitting = process::available_memory().map_or(u64::MAX, |free| free / memory_bytes);
        let jobs = fitting.clamp(1, wanted as u64) as usize;
        if options.jobs.is_some() && jobs < wanted {
            tell(Note::FewerJobs(jobs));
        }
        Ok(Self {
            runner: Runner::new().map_err(JudgeError::System)?,
            options,
            jobs,
            is_class: false,
        })
    }

    pub fn is_interrupted(&self) -> bool {
        self.runner.is_interrupted()
    }

    pub fn judge(
        &self,
        submission: &Submission,
        precompiled: Option<&Precompiled>,
        tell: Tell,
    ) -> Judged {
        match submission.sources() {
            Ok(sources) => Judged {
                result: self.build_and_test(submission, &sources, precompiled, tell),
                sources,
            },
            Err(error) => Judged { sources: Sources::default(), result: Err(error) },
        }
    }

    fn limits(&self) -> Limits {
        let memory_bytes = u64::from(self.options.memory_mib) << 20;
        Limits {
            cpu: self.options.cpu,
            memory_bytes,
            stack_bytes: Some(memory_bytes),
            limits_output: true,
            limits_files: true,
            is_confined: self.is_class,
            ..Limits::default()
        }
    }

    fn build_and_test(
        &self,
        submission: &Submission,
        sources: &Sources,
        precompiled: Option<&Precompiled>,
        tell: Tell,
    ) -> Result<Judgement, JudgeError> {
        let workspace = Workspace::new(&self.runner)?;
        let note = |note| tell(Event::Note(note));
        let solution = match submission {
            Submission::Command(words) => Solution::from_command(&workspace, words.clone()),
            Submission::Source(path) => {
                let stack_bytes = self.limits().memory_bytes;
                let request = Request {
                    options: &self.options.build,
                    language: language(path)?,
                    stack_bytes,
                    precompiled,
                };
                tell(Event::Building);
                Solution::start(&workspace, sources, &request, &note)?
            }
        };

        // A free core makes the builds that the findings are likely to ask for. It is stopped if
        // they turn out not to, and changes no result.
        let is_over = AtomicBool::new(false);
        let cancel = || is_over.load(SeqCst);
        let compiler = solution.compiler.as_ref().filter(|_| self.jobs > 1);
        let first_failure = Once::new();
        thread::scope(|scope| {
            if let Some(compiler) = compiler {
                let _ = thread::Builder::new().spawn_scoped(scope, || {
                    // The free core is making the suite, and a third task would slow the build.
                    self.options.scope.groups();
                    compiler.rejects(Standard::Cpp14, &cancel)
                });
            }
            let on_failure = || {
                let Some(compiler) = compiler else { return };
                let build_checked = || compiler.variant(Variant::Checked, &cancel).is_some();
                first_failure
                    .call_once(|| drop(thread::Builder::new().spawn_scoped(scope, build_checked)));
            };
            let judgement = solution
                .finish(&note)
                .and_then(|()| self.test_and_diagnose(&solution, sources, &on_failure, tell));
            is_over.store(true, SeqCst);
            judgement
        })
    }

    fn test_and_diagnose(
        &self,
        solution: &Solution,
        sources: &Sources,
        on_failure: &(dyn Fn() + Sync),
        tell: Tell,
    ) -> Result<Judgement, JudgeError> {
        let groups = self.options.scope.groups();
        let mut scheduler = Scheduler {
            program: &solution.program,
            limits: self.limits(),
            convention: Convention::default(),
            jobs: self.jobs,
            shares_machine: self.is_class,
            cancel: NEVER,
        };
        let results = self.test(&mut scheduler, &groups, on_failure, tell)?;
        if scheduler.jobs < self.jobs {
            tell(Event::Note(Note::Interference));
        }
        if results.iter().all(|result| result.usage.cpu.is_none()) {
            tell(Event::Note(Note::NoCpuTime));
        }

        let score = total_score(&results);
        let compiler = solution.compiler.as_ref();
        let experiments = Experiments::new(scheduler, &groups, &results, compiler);
        let context = Context {
            runs: &experiments,
            convention: Convention::default(),
            limits: scheduler.limits,
            // Only the whole suite shows whether runs in the user's folder disturb each other.
            jobs: if solution.program.has_own_folder || score.is_some() {
                scheduler.jobs
            } else {
                1
            },
            sources,
            compiler_messages: compiler.map(|compiler| compiler.messages()),
            is_cpython: solution.is_cpython,
            is_native: solution.is_native(),
        };
        let mut failures = Vec::new();
        if self.options.shows_failures && results.iter().any(|result| result.failed.is_some()) {
            tell(Event::Shrinking);
            failures.extend(counterexample::first(&context, &results));
        }
        tell(Event::Diagnosing);
        let diagnosis = findings::diagnose(context, &results);
        let is_cut_short = context.runs.is_cut_short();
        failures.extend(
            failures.first().and_then(|first| counterexample::second(&context, first, &diagnosis)),
        );
        Ok(Judgement {
            score,
            groups: results,
            stress: self.options.stress,
            failures,
            findings: diagnosis.findings,
            is_cut_short,
        })
    }

    /// Runs the groups, and then any stress tests.
    fn test(
        &self,
        scheduler: &mut Scheduler,
        groups: &[TestGroup],
        on_failure: &(dyn Fn() + Sync),
        tell: Tell,
    ) -> Result<Vec<GroupResult>, JudgeError> {
        let stress_tests = self.options.stress.map_or(0, |stress| stress.cases as usize);
        let fixed_tests: usize = groups.iter().map(|group| group.cases.len()).sum();
        let total = fixed_tests + stress_tests;
        let done =
            |result: &GroupResult| if result.is_complete() { result.tests } else { result.passed };
        let told = AtomicUsize::new(0);
        let tell_complete = |results: &[GroupResult]| {
            for result in
                results[told.load(SeqCst)..].iter().take_while(|result| result.is_complete())
            {
                tell(Event::Judged(result));
                told.fetch_add(1, SeqCst);
            }
        };
        // A command's tests may all have to be run again, so its results wait for the end.
        let is_final = scheduler.program.has_own_folder || self.jobs == 1;
        let listener: Listener = &|results| {
            if is_final {
                tell_complete(results);
            }
            if results
                .iter()
                .flat_map(|result| &result.failed)
                .any(|failed| failed.outcome.is_wrong_or_crashed())
            {
                on_failure();
            }
            tell(Event::Testing(results.iter().map(done).sum(), total));
        };
        tell(Event::Testing(0, total));
        let mut results = scheduler.judge(groups, GroupResult::for_each(groups), listener)?;
        tell_complete(&results);

        if let Some(stress) = self.options.stress {
            let mut cases = suite::stress(stress.seed).take(stress_tests);
            let mut result = vec![GroupResult::new(GroupName::Stress, stress_tests)];
            let listener: Listener =
                &|result| tell(Event::Testing(fixed_tests + done(&result[0]), total));
            while !result[0].is_complete() {
                let round: Vec<_> = cases.by_ref().take(STRESS_ROUND).collect();
                result = scheduler.judge(
                    &[TestGroup { name: GroupName::Stress, cases: &round }],
                    result,
                    listener,
                )?;
            }
            results.extend(result);
            tell_complete(&results);
        }
        Ok(results)
    }
}

fn language(path: &Path) -> Result<Language, JudgeError> {
    Language::of(path).ok_or_else(|| {
        if source::has_extra_ending(path) {
            JudgeError::ExtraEnding(path.into())
        } else if source::is_project(path) {
            JudgeError::Project(path.into(), source::one_in(path.parent().unwrap_or(path)))
        } else {
            JudgeError::UnknownLanguage(path.into())
        }
    })
}
