//! A finding's message, in three parts: what was seen, the example, and what to do.

use super::examples::example;
use super::possible_causes::possible_cause;
use super::{
    Locale, SeenAndAdvice, conventions, crashes, models, other_judges, sentences, subject,
    time_and_memory, warnings, wrong_answers,
};
use crate::judge::findings::evidence::Gain;
use crate::judge::findings::{Evidence, Finding};
use crate::judge::source::Sources;

/// The example is empty if no run shows the finding.
pub struct Parts {
    pub seen: String,
    pub example: String,
    pub advice: String,
    /// The advice ends with the words that lead to this list.
    pub possible_causes: Vec<String>,
}

impl Parts {
    /// For English only. Thai has no full stops, so its parts would run into each other.
    pub fn in_one_paragraph(self) -> String {
        let mut causes = self.possible_causes.join("; ");
        if !causes.is_empty() {
            causes += ".";
        }
        sentences([self.seen, self.example, self.advice, causes])
    }
}

/// For the page, where a chart has the times of a slow program.
pub fn finding(finding: &Finding, sources: &Sources, locale: Locale) -> Parts {
    let subject = subject(finding.place.as_ref(), sources, locale);
    let [seen, advice] = seen_and_advice(finding, &subject, locale);
    let gain = finding.gain.map(|each| gain(each, locale)).unwrap_or_default();
    let causes = &finding.possible_causes;
    let lead = match causes.len() {
        0 => String::new(),
        1 => say!(locale, "One possible cause:", "สาเหตุหนึ่งที่เป็นไปได้:"),
        _ => say!(locale, "Some possible causes:", "สาเหตุที่เป็นไปได้ เช่น"),
    };
    Parts {
        seen,
        example: example(finding, locale),
        advice: sentences([advice, gain, lead]),
        possible_causes: causes.iter().map(|&cause| possible_cause(cause, locale)).collect(),
    }
}

/// For the terminal and for JSON. They have no chart, so the example lists the times.
pub fn finding_with_times(found: &Finding, sources: &Sources) -> Parts {
    let parts = finding(found, sources, Locale::English);
    let times = found.evidence.slowness().map(time_and_memory::times).unwrap_or_default();
    Parts { example: sentences([parts.example, times]), ..parts }
}

fn seen_and_advice(finding: &Finding, subject: &str, locale: Locale) -> SeenAndAdvice {
    use Evidence::*;
    let example = match (&finding.evidence, &finding.example) {
        (OtherJudges(difference), _) => return other_judges::difference(difference, locale),
        (Warning { warning, said, is_confirmed }, _) => {
            return warnings::warning(*warning, subject, said, *is_confirmed, locale);
        }
        (_, Some(example)) => example,
        // Every other finding has an example.
        (evidence, None) => return [super::finding_title(evidence, locale), String::new()],
    };
    match &finding.evidence {
        UsesFiles(usage) => conventions::uses_files(usage, locale),
        PrintsEveryBranch => conventions::prints_every_branch(locale),
        ExtraOutput => conventions::extra_output(locale),
        Decimal => conventions::decimal(locale),
        OnStandardError => conventions::on_standard_error(locale),
        PrintsNothing { is_on_every_probe } => {
            conventions::prints_nothing(*is_on_every_probe, locale)
        }
        MisreadsLayout(layout) => conventions::misreads_layout(*layout, locale),
        MisreadsTen => conventions::misreads_ten(locale),
        ExitStatus { is_main_void } => conventions::exit_status(*is_main_void, subject, locale),
        Capacity { model, matched, probes } => models::capacity(*model, *matched, *probes, locale),
        Method { model, probes } => models::method(*model, *probes, example, locale),
        WrongBranch { model, probes } => models::branch(*model, *probes, locale),
        StaleState => wrong_answers::stale_state(locale),
        UndefinedBehaviour { fault, said, is_also_where_it_passes } => {
            let [seen, advice] = crashes::fault(*fault, subject, example, locale);
            [sentences([seen, crashes::proof(said, *is_also_where_it_passes, locale)]), advice]
        }
        StackOverflow(proof) => crashes::overflow(*proof, locale),
        UncaughtError { error, said, is_after_the_answer: true } => {
            crashes::error_after_the_answer(*error, subject, said, locale)
        }
        UncaughtError { error, said, .. } => crashes::error(*error, subject, said, example, locale),
        Unstable(_) => crashes::unstable(locale),
        NeverEnds => time_and_memory::never_ends(example, locale),
        ExponentialTime(_) => time_and_memory::exponential(locale),
        GrowsWithK(_) => time_and_memory::grows_with_k(locale),
        TooSlow(slowness) => time_and_memory::too_slow(slowness, example, locale),
        TooMuchMemory { is_on_one_ticket, limit_mib, peak_mib } => {
            time_and_memory::memory(*is_on_one_ticket, *limit_mib, *peak_mib, locale)
        }
        WrongWithoutK { has, lacks, pattern } => {
            wrong_answers::without_k(has, *lacks, *pattern, example, locale)
        }
        MiscountsK(miscount) => wrong_answers::miscounts(*miscount, locale),
        FailsFrom(measure) => wrong_answers::fails_from(*measure, example, locale),
        FailsWhenLarge => wrong_answers::fails_when_large(example, locale),
        TooLow | TooHigh | FailsWithBranches => {
            wrong_answers::no_cause(&finding.evidence, example, locale)
        }
        Warning { .. } | OtherJudges(_) => SeenAndAdvice::default(),
    }
}

fn gain(gain: Gain, locale: Locale) -> String {
    match gain {
        Gain::Scores(score) => {
            say!(locale, "With that fixed, it would score {score}.", "แก้แล้วจะได้ {score} คะแนน")
        }
        Gain::Passes(tests) => say!(
            locale,
            "With that fixed, it would pass {tests} of {tests} tests.",
            "แก้แล้วจะผ่านครบทั้ง {tests} ชุด"
        ),
    }
}
