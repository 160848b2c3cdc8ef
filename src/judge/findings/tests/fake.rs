//! A closure in the place of a solution.

use crate::judge::compile::Variant;
use crate::judge::findings::context::{Executor, Setup};
use crate::judge::findings::{Context, Diagnosis, Finding, Hangs, diagnose};
use crate::judge::options::SUITE;
use crate::judge::process::{End, Execution, Limits, Usage};
use crate::judge::run::{Convention, GroupResult, Outcome, TestGroup};
use crate::judge::source::{Language, SourceFile, SourcePath, Sources, Standard};
use crate::judge::wording;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

type Program<'a> = dyn Fn(&str, &Setup) -> Execution + Sync + 'a;

pub struct Fake<'a> {
    program: Box<Program<'a>>,
    /// It is `a.cpp`, and each of its twenty lines is this text.
    pub line: &'a str,
    pub language: Option<Language>,
    pub compiler_messages: Option<&'a str>,
    pub variants: &'a [Variant],
    pub rejected: &'a [Standard],
    pub headers: &'a [&'static str],
    pub is_cpython: bool,
    pub shows_examples: bool,
    pub jobs: usize,
    pub time_of_a_run: Duration,
    /// The runs after which the checks are cut short, and the runs so far.
    pub cap: usize,
    pub runs: AtomicUsize,
}

impl<'a> Fake<'a> {
    pub fn new(program: impl Fn(&str, &Setup) -> Execution + Sync + 'a) -> Self {
        Self {
            program: Box::new(program),
            line: "code",
            language: None,
            compiler_messages: Some(""),
            variants: &[Variant::Checked],
            rejected: &[],
            headers: &[],
            is_cpython: false,
            shows_examples: true,
            jobs: 1,
            time_of_a_run: Duration::from_millis(1),
            cap: usize::MAX,
            runs: 0.into(),
        }
    }

    fn sources(&self) -> Sources {
        let text = format!("{}\n", self.line).repeat(20);
        Sources {
            kind: self.language.map(Ok),
            files: vec![SourceFile::new(SourcePath::new("a.cpp"), text.into(), None)],
            modules: Vec::new(),
        }
    }

    pub fn findings(&self) -> Vec<Finding> {
        self.diagnosis().findings
    }

    pub fn diagnosis(&self) -> Diagnosis {
        let context = Context {
            executor: self,
            hangs: &Hangs::default(),
            convention: Convention::default(),
            limits: Limits {
                cpu: Duration::from_secs(1),
                memory_bytes: 128 << 20,
                ..Limits::default()
            },
            jobs: self.jobs,
            sources: &self.sources(),
            compiler_messages: self.compiler_messages,
            is_cpython: self.is_cpython,
            is_native: true,
            shows_examples: self.shows_examples,
        };
        diagnose(context, &self.judge_again(Convention::default()))
    }

    /// Checks the kinds of all findings, and that their messages have these words between them.
    ///
    /// It returns the titles and the messages.
    #[track_caller]
    pub fn gets(&self, kinds: &[&str], words: &[&str]) -> Said {
        let Diagnosis { findings, failure, .. } = self.diagnosis();
        if let Some(example) = findings.first().and_then(|first| first.example.as_ref()) {
            assert_eq!(failure.unwrap().outcome.problem, example.problem);
        }
        let mut english = String::new();
        for finding in &findings {
            let title = wording::finding_title(finding, &self.sources()).english;
            let message = wording::finding_with_times(finding, &self.sources()).in_one_paragraph();
            english += &format!("{title}: {message}\n");
            let parts = wording::finding(finding, &self.sources());
            let example = finding.example.as_ref().map(|_| parts.example);
            for part in [parts.seen, parts.advice].into_iter().chain(example) {
                let part = part.thai;
                assert!(part.contains(|char| ('ก'..='ฮ').contains(&char)), "{title}: {part}");
            }
        }
        let found: Vec<_> = findings.iter().map(|each| each.evidence.kind().name).collect();
        assert_eq!(found, kinds, "{english}");
        for words in words {
            assert!(english.contains(words), "{words:?} is not in: {english}");
        }
        Said(english)
    }
}

pub struct Said(String);

impl Said {
    #[track_caller]
    pub fn but_not(&self, words: &[&str]) {
        for words in words {
            assert!(!self.0.contains(words), "{words:?} is in: {}", self.0);
        }
    }
}

impl Executor for Fake<'_> {
    fn run(&self, input: &str, setup: &Setup) -> Execution {
        self.runs.fetch_add(1, SeqCst);
        if self.is_cut_short() { Execution::default() } else { (self.program)(input, setup) }
    }

    fn judge_again(&self, convention: Convention) -> Vec<GroupResult> {
        let groups = TestGroup::all(&SUITE);
        let mut results = GroupResult::for_each(&groups);
        for (group, result) in groups.iter().zip(&mut results) {
            for case in group.cases {
                if result.failed.is_none() {
                    let execution =
                        (self.program)(&convention.input.write(&case.problem), &Setup::default());
                    result.add(
                        case,
                        Outcome::new(case.problem.clone(), execution, convention).unwrap(),
                    );
                }
            }
        }
        results
    }

    fn builds(&self, variant: Variant) -> bool {
        self.variants.contains(&variant)
    }

    fn is_rejected_as(&self, standard: Standard) -> bool {
        self.rejected.contains(&standard)
    }

    fn is_accepted_as(&self, standard: Standard) -> bool {
        !self.is_rejected_as(standard)
    }

    fn windows_headers(&self) -> Vec<&'static str> {
        self.headers.to_vec()
    }

    /// Only runs take time, so the speed of this computer changes no example.
    fn clock(&self) -> Duration {
        self.time_of_a_run * self.runs.load(SeqCst) as u32
    }

    fn is_cut_short(&self) -> bool {
        self.runs.load(SeqCst) > self.cap
    }
}

pub fn prints(text: impl ToString) -> Execution {
    let usage = Usage { cpu: Some(Duration::ZERO), ..Usage::default() };
    Execution {
        end: End::Exited(0),
        usage,
        stdout: text.to_string().into(),
        ..Execution::default()
    }
}

pub fn ends(end: End, stderr: &str) -> Execution {
    Execution { end, stderr: stderr.into(), stderr_bytes: stderr.len() as u64, ..prints("") }
}

/// The same run, if it takes this long under a limit of a second.
pub fn taking(seconds: f64, mut execution: Execution) -> Execution {
    execution.usage.cpu = Some(Duration::from_secs_f64(seconds.min(2.0)));
    execution.is_stopped = seconds > 2.0;
    if seconds > 1.0 {
        execution.end = End::OverTime;
    }
    execution
}
