//! The bars that show a slow program's times on the page.

use crate::judge::findings::Finding;
use crate::judge::findings::evidence::Timing;
use crate::judge::wording::{self, Text, say};

pub struct Chart {
    /// What `measured` was measured on.
    pub caption: Text,
    pub measured: Vec<Bar>,
    /// The failed test and the time limit, on the same scale.
    pub deciding: [Bar; 2],
}

pub struct Bar {
    pub label: Text,
    pub time: Text,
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
            time: wording::time(timing),
            percent: (100.0 * timing.time.div_duration_f64(longest)) as u32,
            style,
        };
        let letter = if slowness.tickets.is_some() { 'K' } else { 'N' };
        let measured =
            |&timing: &Timing| bar(format!("{letter} = {}", timing.at).into(), timing, "");
        Some(Self {
            caption: wording::bars_caption(slowness),
            measured: slowness.timings.iter().map(measured).collect(),
            deciding: [
                bar(say!("The whole test", "ทั้งชุดทดสอบ"), test, "bad"),
                bar(say!("Time limit", "เวลาที่โจทย์ให้"), limit, "good"),
            ],
        })
    }
}
