//! A finding's message, in three parts: what was seen, the example, and what to do.

use super::examples::example;
use super::phrases::{Words, subject};
use super::possible_causes::possible_cause;
use super::text::{Text, say, sentences};
use super::{conventions, crashes, models, other_judges, time_and_memory, warnings, wrong_answers};
use crate::judge::findings::evidence::Gain;
use crate::judge::findings::{Evidence, Finding};
use crate::judge::source::Sources;

/// The example is empty if no run shows the finding.
pub struct Parts {
    pub seen: Text,
    pub example: Text,
    pub advice: Text,
    /// The advice ends with the words that lead to this list.
    pub possible_causes: Vec<Text>,
}

impl Parts {
    /// For English only. Thai has no full stops, so its parts would run into each other.
    pub fn in_one_paragraph(self) -> String {
        let paragraph = sentences([self.seen, self.example, self.advice]).english;
        let causes: Vec<_> = self.possible_causes.into_iter().map(|cause| cause.english).collect();
        if causes.is_empty() { paragraph } else { format!("{paragraph} {}.", causes.join("; ")) }
    }
}

/// For the page, where a chart has the times of a slow program.
pub fn finding(finding: &Finding, sources: &Sources) -> Parts {
    let Words { seen, advice, .. } = words(finding, sources);
    let gain = finding.gain.map(gain).unwrap_or_default();
    let causes = &finding.possible_causes;
    let lead = match causes.len() {
        0 => Text::default(),
        1 => say!("One possible cause:", "สาเหตุหนึ่งที่เป็นไปได้:"),
        _ => say!("Some possible causes:", "สาเหตุที่เป็นไปได้ เช่น"),
    };
    Parts {
        seen,
        example: example(finding, sources),
        advice: sentences([advice, gain, lead]),
        possible_causes: causes.iter().map(|&cause| possible_cause(cause)).collect(),
    }
}

/// For the terminal and for JSON. They have no chart, so the example lists the times.
pub fn finding_with_times(found: &Finding, sources: &Sources) -> Parts {
    let mut parts = finding(found, sources);
    if let Some(times) = found.evidence.slowness().and_then(time_and_memory::times) {
        parts.example.english += &format!(" {times}");
    }
    parts
}

pub fn finding_title(finding: &Finding, sources: &Sources) -> Text {
    words(finding, sources).title
}

fn words(finding: &Finding, sources: &Sources) -> Words {
    use Evidence::*;
    let subject = &subject(finding.place.as_ref(), sources);
    let example = match (&finding.evidence, &finding.example) {
        (OtherJudges(difference), _) => return other_judges::difference(difference, sources),
        (Warning { warning, said, is_confirmed }, _) => {
            return warnings::warning(*warning, subject, said, *is_confirmed);
        }
        (_, Some(example)) => example,
        // Every other finding has an example.
        (_, None) => return Words::default(),
    };
    match &finding.evidence {
        UsesFiles(usage) => conventions::uses_files(usage),
        PrintsEveryBranch => conventions::prints_every_branch(),
        ExtraOutput => conventions::extra_output(),
        Decimal => conventions::decimal(),
        OnStandardError => conventions::on_standard_error(),
        PrintsNothing { is_on_every_probe } => conventions::prints_nothing(*is_on_every_probe),
        MisreadsLayout(layout) => conventions::misreads_layout(*layout),
        ReadsExtraNumber => conventions::reads_extra_number(),
        MisreadsTen => conventions::misreads_ten(),
        ExitStatus { is_main_void } => conventions::exit_status(*is_main_void, subject),
        Capacity { model, matched, probes } => models::capacity(*model, *matched, *probes),
        Method { model, probes } => models::method(*model, *probes, example),
        WrongBranch { model, probes } => models::branch(*model, *probes),
        StaleState => wrong_answers::stale_state(),
        UndefinedBehaviour { fault, said, is_also_where_it_passes } => {
            crashes::undefined_behaviour(*fault, subject, said, *is_also_where_it_passes, example)
        }
        StackOverflow(proof) => crashes::overflow(*proof),
        UncaughtError { error, said, is_after_the_answer: true } => {
            crashes::error_after_the_answer(*error, subject, said)
        }
        UncaughtError { error, said, .. } => crashes::error(*error, subject, said, example),
        Unstable(_) => crashes::unstable(),
        NeverEnds => time_and_memory::never_ends(example),
        ExponentialTime(_) => time_and_memory::exponential(),
        GrowsWithK(_) => time_and_memory::grows_with_k(),
        TooSlow(slowness) => time_and_memory::too_slow(slowness, example),
        TooMuchMemory { is_on_one_ticket, limit_mib, peak_mib } => {
            time_and_memory::memory(*is_on_one_ticket, *limit_mib, *peak_mib)
        }
        WrongWithoutK { has, lacks, pattern } => {
            wrong_answers::without_k(has, *lacks, *pattern, example)
        }
        MiscountsK(miscount) => wrong_answers::miscounts(*miscount),
        FailsFrom(measure) => wrong_answers::fails_from(*measure, example),
        FailsWhenLarge => wrong_answers::fails_when_large(example),
        TooLow => wrong_answers::too_low(example),
        TooHigh => wrong_answers::too_high(example),
        FailsWithBranches => wrong_answers::fails_with_branches(),
        Warning { .. } | OtherJudges(_) => Words::default(),
    }
}

fn gain(gain: Gain) -> Text {
    match gain {
        Gain::Scores(score) => {
            say!("With that fixed, it would score {score}.", "แก้แล้วจะได้ {score} คะแนน")
        }
        Gain::Passes(tests) => say!(
            "With that fixed, it would pass {tests} of {tests} tests.",
            "แก้แล้วจะผ่านครบทั้ง {tests} ชุด"
        ),
    }
}
