//! Decides whether a limit on carte itself may have made a right program fail.
//!
//! Every process that carte starts gets the same limit, and carte cannot remove it to find out.

use super::compile::Tool;
use super::error::{InheritedLimit, JudgeError, Resource};
use super::findings::{Evidence, Finding};
use super::process::{self, Crash, End, Limits};
use super::run::{GroupResult, Outcome, Verdict};

/// What C++, Python, Rust and the system's loader say when they get no memory.
const NO_MEMORY: [&str; 8] = [
    "bad_alloc",
    "MemoryError",
    "memory allocation of",
    "Cannot allocate memory",
    "out of memory",
    "failed to map segment",
    // A new thread needs memory for its stack.
    "Resource temporarily unavailable",
    "can't start new thread",
];

/// A right program may reserve more than the memory limit, because only what it touches counts.
/// Its stack and its heap together are taken to reserve at most this many times the limit.
const TIMES_THE_LIMIT: u64 = 4;
/// A program with larger global arrays does not link.
const MOST_GLOBAL_BYTES: u64 = 2 << 30;

pub struct InheritedLimits {
    limits: Vec<InheritedLimit>,
    /// The system's count when this was made.
    kills_for_memory: u64,
}

impl InheritedLimits {
    pub fn from_now() -> Self {
        Self { limits: process::inherited_limits(), kills_for_memory: process::kills_for_memory() }
    }

    /// For a build that has failed, and shows no mistake in the source.
    pub fn check_build(&self) -> Result<(), JudgeError> {
        if self.has_run_out_of_memory() {
            return Err(JudgeError::KilledForMemory);
        }
        // A compiler reserves more memory than it touches.
        let allowed = Tool::limits();
        self.check(|limit| match limit.resource {
            Resource::AddressSpace | Resource::Data => limit.size < 2 * allowed.memory_bytes,
            Resource::CpuSeconds => limit.size <= allowed.cpu.as_secs(),
            Resource::FileSize => true,
            Resource::Stack => false,
        })
    }

    /// For failed tests whose own words or signals point to a limit.
    pub fn check_tests(&self, groups: &[GroupResult], allowed: Limits) -> Result<(), JudgeError> {
        for failure in failures(groups) {
            let end = failure.execution.end;
            let is_killed = matches!(end, End::Crashed(Crash::Signal(_, "SIGKILL" | "SIGXCPU")));
            if is_killed && self.has_run_out_of_memory() {
                return Err(JudgeError::KilledForMemory);
            }
            self.check(|limit| match limit.resource {
                Resource::AddressSpace | Resource::Data => crashes_with(failure, &NO_MEMORY),
                Resource::Stack => {
                    crashes_with(failure, &["has overflowed its stack"])
                        && limit.size < allowed.memory_bytes
                }
                Resource::CpuSeconds => is_killed && limit.size <= allowed.cpu.as_secs(),
                Resource::FileSize => end == End::OverFiles && limit.size < process::FILE_MIB << 20,
            })?;
        }
        Ok(())
    }

    /// For a crash that neither the program nor a finding explains.
    pub fn check_crashes(
        &self,
        groups: &[GroupResult],
        findings: &[Finding],
        allowed: Limits,
    ) -> Result<(), JudgeError> {
        if !failures(groups).any(crashes_silently) || findings.iter().any(proves_why_it_crashes) {
            return Ok(());
        }
        // If the global arrays do not fit, the program crashes before it can pass any test.
        let has_passed_a_test = groups.iter().any(|group| group.passed > 0);
        let global_bytes = if has_passed_a_test { 0 } else { MOST_GLOBAL_BYTES };
        self.check(|limit| match limit.resource {
            Resource::AddressSpace | Resource::Data => {
                limit.size < global_bytes + TIMES_THE_LIMIT * allowed.memory_bytes
            }
            Resource::Stack => limit.size < allowed.memory_bytes,
            Resource::CpuSeconds | Resource::FileSize => false,
        })
    }

    fn check(&self, may_be_the_cause: impl Fn(&InheritedLimit) -> bool) -> Result<(), JudgeError> {
        match self.limits.iter().copied().find(may_be_the_cause) {
            Some(limit) => Err(JudgeError::InheritedLimit(limit)),
            None => Ok(()),
        }
    }

    fn has_run_out_of_memory(&self) -> bool {
        process::kills_for_memory() > self.kills_for_memory
    }
}

fn failures(groups: &[GroupResult]) -> impl Iterator<Item = &Outcome> {
    groups.iter().filter_map(|group| Some(&group.failed.as_ref()?.outcome))
}

fn crashes_with(failure: &Outcome, marks: &[&str]) -> bool {
    let said = failure.execution.stderr_text();
    failure.verdict() == Verdict::RunTimeError && marks.iter().any(|mark| said.contains(mark))
}

/// When `malloc` fails, a program in C uses the null pointer, or ends with no output.
/// A stack that cannot grow gives a bad access too.
fn crashes_silently(failure: &Outcome) -> bool {
    let run = &failure.execution;
    let is_silent = match run.end {
        End::Crashed(crash) => crash.is_bad_access(),
        _ => run.stdout.is_empty() && run.stderr.is_empty(),
    };
    is_silent && failure.verdict() == Verdict::RunTimeError
}

fn proves_why_it_crashes(finding: &Finding) -> bool {
    let is_a_mistake = matches!(
        finding.evidence,
        Evidence::UndefinedBehaviour { .. } | Evidence::Warning { is_confirmed: true, .. }
    );
    is_a_mistake
        && finding.example.as_ref().is_some_and(|run| run.verdict() == Verdict::RunTimeError)
}
