//! The steps of judging one solution: build it, run the tests, and look for its mistakes.

use super::compile::{self, Precompiled, Protection, Solution, Tool, Variants};
use super::error::{JudgeError, Unconfinable};
use super::events::{Event, Note, Tell};
use super::findings::{self, Context, Diagnosis, Experiments, Hangs};
use super::inherited_limits::InheritedLimits;
use super::judgement::{Conditions, Judged, Judgement};
use super::options::{Options, Submission};
use super::process::{self, Crash, End, NEVER, Runner, Workspace};
use super::run::{Convention, GroupResult, Scheduler, total_score};
use super::run_tests::run_tests;
use super::score_note::{self, ScoreNote};
use super::source::{Alone, OwnFiles, Sources};
use std::path::PathBuf;

/// Judges any number of solutions in the same way.
#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub runner: &'a Runner,
    pub options: &'a Options,
    /// How many tests of one solution run at once.
    pub jobs: usize,
    /// Whether the solutions are other people's, and are judged side by side.
    pub is_class: bool,
    /// Whether the programs are confined. [`Judge::confine`] sets this.
    pub is_confined: bool,
    pub own_files: &'a dyn OwnFiles,
    pub precompiled: Option<&'a Precompiled<'a>>,
}

impl<'a> Judge<'a> {
    pub fn new(runner: &'a Runner, options: &'a Options, tell: &dyn Fn(Note)) -> Self {
        options.scope.prepare();
        let jobs = options.jobs_that_fit(tell);
        Self {
            runner,
            options,
            jobs,
            is_class: false,
            is_confined: false,
            own_files: &Alone,
            precompiled: None,
        }
    }

    /// Confines every source from now on, unless the user does not want that.
    /// If a test shows that this computer cannot do it, this gives the reason.
    /// `class` has the files and folders that the coach has named.
    pub fn confine(&mut self, class: &[PathBuf]) -> Result<Option<Unconfinable>, JudgeError> {
        if !self.options.wants_confinement {
            return Ok(None);
        }
        let why = process::why_unconfinable(self.runner, class)?;
        self.is_confined = why.is_none();
        Ok(why)
    }

    pub fn judge(&self, submission: &Submission, tell: Tell) -> Judged {
        let sources = match submission.sources(self.own_files) {
            Ok(sources) => sources,
            Err(error) => return Judged::from_error(error, self.options),
        };
        let mut conditions = Conditions::new(self.options);
        let result = Workspace::new(self.runner).and_then(|workspace| match submission {
            Submission::Command(words) => {
                self.steps(&Solution::from_command(&workspace, words.clone()), &sources, tell)
            }
            Submission::Source(_) => {
                tell(Event::Building);
                let tool = self.find_tool(&workspace, &sources, &|note| tell(Event::Note(note)))?;
                if self.options.has_page {
                    conditions.compiler = Some(tool.name_and_version());
                }
                self.judge_source(tool, &sources, tell)
            }
        });
        Judged { sources, conditions, result }
    }

    fn find_tool<'w>(
        &self,
        workspace: &'w Workspace,
        sources: &Sources,
        tell: &dyn Fn(Note),
    ) -> Result<Tool<'w>, JudgeError> {
        let protection = if self.is_confined {
            Protection::Confined
        } else if self.is_class || self.options.wants_confinement {
            Protection::FileCheck
        } else {
            Protection::None
        };
        let tool = compile::find_tool(workspace, sources, &self.options.build, protection, tell)?;
        if !tool.toolchain.has_failed_the_test {
            return Ok(tool);
        }
        // On Windows this is usual, because Python is installed in the user's own folder.
        // A student must still be able to judge their own source.
        if cfg!(windows) && !self.is_class {
            tell(Note::NotConfined);
            return Ok(tool.unconfined());
        }
        compile::check_the_computer(&tool.unconfined(), self.options.memory_bytes())?;
        Err(JudgeError::UnconfinablePython)
    }

    /// If the build fails with no mistake to show, this tests whether the computer is the cause.
    fn judge_source(
        &self,
        tool: Tool,
        sources: &Sources,
        tell: Tell,
    ) -> Result<Judgement, JudgeError> {
        let memory_bytes = self.options.memory_bytes();
        let judge_with = |tool| {
            let solution = Solution::start(tool, sources, memory_bytes, self.precompiled)?;
            self.steps(&solution, sources, tell)
        };
        // Other builds may have used the memory or the disk, so the next builds run alone.
        let alone = Tool { is_alone: true, ..tool.clone() };
        match judge_with(tool) {
            result if shows_no_mistake(&result) => {
                compile::check_the_computer(&alone, memory_bytes)?;
                let inherited = InheritedLimits::from_now();
                let result = judge_with(alone);
                if shows_no_mistake(&result) {
                    inherited.check_build()?;
                }
                result
            }
            // Other builds cannot cause these errors, so a second try would not help.
            Err(error @ (JudgeError::CompilerOverLimit(_) | JudgeError::NeedsOtherFile(..))) => {
                compile::check_the_computer(&alone, memory_bytes)?;
                Err(error)
            }
            // The compiler or the program may need a file that confinement has refused.
            result if alone.is_confined() && may_not_have_started(&result) => {
                compile::check_the_computer(&alone, memory_bytes)?;
                result
            }
            result => result,
        }
    }

    fn steps(
        &self,
        solution: &Solution,
        sources: &Sources,
        tell: Tell,
    ) -> Result<Judgement, JudgeError> {
        let variants = solution.compiler.as_ref().map(Variants::new);
        let for_free_core = if self.jobs > 1 { variants.as_ref() } else { None };
        // The free core is busy until the tests are made. A third task would slow the main build.
        let wait_for_the_tests = || drop(self.options.scope.groups());
        compile::with_background_builds(for_free_core, wait_for_the_tests, |on_failure| {
            solution.finish(&|note| tell(Event::Note(note)))?;
            let inherited = InheritedLimits::from_now();
            let (scheduler, groups) = self.test(solution, on_failure, tell)?;
            inherited.check_tests(&groups, scheduler.limits)?;
            let tests = self.options.scope.groups();
            let experiments =
                Experiments::new(scheduler, &tests, &groups, &solution.program, variants.as_ref());
            let diagnosis =
                self.diagnose(solution, &experiments, sources, scheduler, &groups, tell);
            inherited.check_crashes(&groups, &diagnosis.findings, scheduler.limits)?;
            let mut score_notes: Vec<_> =
                score_note::close_time(&groups, self.options.cpu).into_iter().collect();
            if experiments.has_skipped_checks() {
                score_notes.push(ScoreNote::SkippedChecks);
            }
            Ok(Judgement {
                score: total_score(&groups),
                groups,
                stress: self.options.stress,
                time_limit: self.options.cpu,
                failure: diagnosis.failure,
                findings: diagnosis.findings,
                is_cut_short: diagnosis.is_cut_short,
                score_notes,
            })
        })
    }

    fn test<'s>(
        &self,
        solution: &'s Solution,
        on_failure: &(dyn Fn() + Sync),
        tell: Tell,
    ) -> Result<(Scheduler<'s>, Vec<GroupResult>), JudgeError> {
        let mut scheduler = Scheduler {
            program: &solution.program,
            limits: self.options.limits(),
            convention: Convention::default(),
            jobs: self.jobs,
            shares_machine: self.is_class,
            cancel: NEVER,
        };
        let results = run_tests(&mut scheduler, self.options, on_failure, tell)?;
        if scheduler.jobs < self.jobs {
            tell(Event::Note(Note::Interference));
        }
        if results.iter().all(|result| result.usage.cpu.is_none()) {
            tell(Event::Note(Note::NoCpuTime));
        }
        Ok((scheduler, results))
    }

    fn diagnose(
        &self,
        solution: &Solution,
        experiments: &Experiments,
        sources: &Sources,
        scheduler: Scheduler,
        results: &[GroupResult],
        tell: Tell,
    ) -> Diagnosis {
        tell(Event::Diagnosing);
        // Runs in the user's folder may disturb each other. Only the whole suite would show that.
        let can_run_together = solution.program.has_own_folder || total_score(results).is_some();
        let context = Context {
            executor: experiments,
            hangs: &Hangs::default(),
            convention: Convention::default(),
            limits: scheduler.limits,
            jobs: if can_run_together { scheduler.jobs } else { 1 },
            sources,
            compiler_messages: solution.compiler.as_ref().map(|compiler| compiler.messages()),
            is_cpython: solution.is_cpython,
            is_native: solution.is_native(),
            shows_examples: self.options.shows_failures,
        };
        findings::diagnose(context, results)
    }
}

/// Whether the build has failed, though the compiler has not refused the source in every standard.
fn shows_no_mistake(result: &Result<Judgement, JudgeError>) -> bool {
    let Err(JudgeError::DoesNotCompile(error)) = result else { return false };
    !error.names_a_mistake() || error.has_untested_standard
}

/// Whether it failed in a way that a program does before its own code runs.
fn may_not_have_started(result: &Result<Judgement, JudgeError>) -> bool {
    let judgement = match result {
        Ok(judgement) => judgement,
        Err(error) => return matches!(error, JudgeError::CannotRun(..)),
    };
    let end = judgement.failure.as_ref().map(|failed| failed.outcome.execution.end);
    match end {
        // The first means that a library is missing. The second ends a program for another processor.
        Some(End::Exited(127) | End::Crashed(Crash::Signal(_, "SIGSYS"))) => true,
        Some(End::Crashed(Crash::Exception(status))) => Crash::FROM_THE_LOADER.contains(&status),
        _ => false,
    }
}
