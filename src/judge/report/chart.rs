//! The bars that show a slow program's times on the page.

use super::both::{Both, both, label};
use crate::judge::findings::Finding;
use crate::judge::findings::evidence::Timing;
use crate::judge::wording;

pub struct Chart {
    /// What `measured` was measured on.
    pub caption: Both,
    pub measured: Vec<Bar>,
    /// The failed test and the time limit, on the same scale.
    pub deciding: [Bar; 2],
}

pub struct Bar {
    pub label: Both,
    pub time: Both,
    pub percent: u32,
    /// Its class in the style sheet.
    pub style: &'static str,
}

impl Chart {
    pub fn of(finding: &Finding) -> Option<Self> {
        let slowness = finding.evidence.slowness()?;
        let test = Timing::of(0, &finding.example.as_ref()?.execution);
        let limit = Timing { at: 0, time: slowness.limit, is_stopped: false };
        let longest =
            slowness.timings.iter().chain([&test, &limit]).map(|timing| timing.time).max()?;
        let bar = |label, timing: Timing, style| Bar {
            label,
            time: both(|locale| wording::time(timing, locale)),
            percent: (100.0 * timing.time.div_duration_f64(longest)) as u32,
            style,
        };
        let letter = if slowness.tickets.is_some() { 'K' } else { 'N' };
        let measured =
            |&timing: &Timing| bar(both(|_| format!("{letter} = {}", timing.at)), timing, "");
        Some(Self {
            caption: both(|locale| wording::bars_caption(slowness, locale)),
            measured: slowness.timings.iter().map(measured).collect(),
            deciding: [
                bar(label("The whole test", "ทั้งชุดทดสอบ"), test, "bad"),
                bar(label("Time limit", "เวลาที่โจทย์ให้"), limit, "good"),
            ],
        })
    }
}
