//! The student's source on the page, with the lines that a finding or an error names marked.

use crate::judge::error::JudgeError;
use crate::judge::judgement::Judged;
use crate::judge::source::{Place, SourceFile};
use crate::render::quote;

/// A longer file or line is cut. A marked line and its neighbours are always shown.
const MOST_LINES: usize = 500;
const MOST_LINE_CHARS: usize = 500;
const NEIGHBOURS: usize = 5;

pub struct Listing {
    pub name: String,
    pub lines: Vec<Line>,
    pub is_cut: bool,
}

pub struct Line {
    pub place: Place,
    pub code: String,
    pub is_marked: bool,
}

impl Listing {
    /// The source, and each header that has a marked line.
    pub fn all(judged: &Judged) -> Vec<Self> {
        let places: Vec<&Place> = match &judged.result {
            Ok(judgement) => {
                judgement.findings.iter().filter_map(|finding| finding.place.as_ref()).collect()
            }
            Err(JudgeError::DoesNotCompile(error)) => error.marked_place().into_iter().collect(),
            Err(_) => Vec::new(),
        };
        let mut listings = Vec::new();
        for (index, file) in judged.sources.files.iter().enumerate() {
            let marked: Vec<_> =
                places.iter().filter(|place| place.file == index).map(|place| place.line).collect();
            let is_readable_source =
                index == 0 && !file.text.contains('\0') && !file.text.is_empty();
            if is_readable_source || !marked.is_empty() {
                listings.push(Self::new(index, file, &marked));
            }
        }
        listings
    }

    fn new(index: usize, file: &SourceFile, marked: &[usize]) -> Self {
        let mut listing = Self { name: file.shown_name(), lines: Vec::new(), is_cut: false };
        for (line, code) in (1usize..).zip(file.text.lines()) {
            if line > MOST_LINES && marked.iter().all(|other| other.abs_diff(line) > NEIGHBOURS) {
                listing.is_cut = true;
                continue;
            }
            let start: String = code.chars().take(MOST_LINE_CHARS).collect();
            listing.is_cut |= start.len() < code.len();
            // On a marked line, a character with no width may be the mistake.
            let is_marked = marked.contains(&line);
            let start = if is_marked { start } else { quote::without_zero_widths(&start) };
            listing.lines.push(Line {
                place: Place { file: index, line },
                code: quote::with_dotted_circles(&quote::escape(&start)),
                is_marked,
            });
        }
        listing
    }

    pub fn has_marks(&self) -> bool {
        self.lines.iter().any(|line| line.is_marked)
    }
}
