//! Plans as one picture. It has its own background, so it reads the same on any page.
//!
//! A long branch wraps like text. An arc that leaves one row at the right comes back at the left
//! of the row with its next ticket, and carries its minute in both.

use super::{Branch, Plans, digits};
use std::io::{self, Write};

const MARGIN: usize = 24;
/// The widest that a row of tickets gets.
const ROW_WIDTH: usize = 900;
const TICKET_HEIGHT: usize = 26;
/// From one arc to the next above it.
const LEVEL_HEIGHT: usize = 19;

/// A light fill and a dark line for each last digit of a dish.
const COLOURS: [(&str, &str); 10] = [
    ("#d5d9de", "#4b5563"),
    ("#a9cdf7", "#1d5fb8"),
    ("#ffc48a", "#b45309"),
    ("#a8e0a0", "#237a2b"),
    ("#f8a5a5", "#c02626"),
    ("#cfb8f5", "#6d35c9"),
    ("#fbe87e", "#857000"),
    ("#8fe3dd", "#0b7a75"),
    ("#fbc0e6", "#b81f86"),
    ("#d3b69c", "#74482a"),
];

const STYLE: &str = "text{font:13px sans-serif;fill:#111827;text-anchor:middle}\
.heading{font-size:15px;text-anchor:start}.key{font-size:12px;fill:#4b5563;text-anchor:start}\
.place{font-size:10px;fill:#4b5563}.minute{font-size:11px;font-weight:bold}\
path{fill:none;stroke-width:1.6}";

const KEY: &str = "Boxes show dishes. An arc joins the tickets of one pull and shows its minute.";

pub fn write(out: &mut impl Write, plans: &Plans) -> io::Result<()> {
    // The size must be written first, so the picture is drawn once just to measure it.
    let (width, height) = draw(io::sink(), plans)?;
    let size = format!(r#"width="{width}" height="{height}""#);
    let view = format!(r#"viewBox="0 0 {width} {height}""#);
    writeln!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {view} role="img">"#)?;
    writeln!(out, "<title>{}</title>\n<style>{STYLE}</style>", plans.heading())?;
    writeln!(out, r##"<rect {size} rx="8" fill="#fff" stroke="#d1d5db"/>"##)?;
    draw(&mut *out, plans)?;
    writeln!(out, "</svg>")
}

/// For a web page, which has the headings in its own languages. The rows are short enough for a
/// phone, and the page may scale the picture down.
pub fn write_without_words(out: &mut impl Write, plans: &Plans) -> io::Result<()> {
    let mut page = Page { body: Vec::new(), right: 0, y: 4, row_width: ROW_WIDTH / 2 };
    plans.branches().try_for_each(|branch| page.branch(&branch))?;
    let (width, height) = (page.right + MARGIN, page.y + MARGIN / 2);
    let view = format!(r#"viewBox="0 0 {width} {height}" width="{}""#, width * 3 / 2);
    writeln!(out, r#"<svg {view} role="img"><style>{STYLE}</style>"#)?;
    writeln!(
        out,
        r##"<rect width="{width}" height="{height}" rx="8" fill="#fff" stroke="#d1d5db"/>"##
    )?;
    out.write_all(&page.body)?;
    writeln!(out, "</svg>")
}

/// Gives the width and the height that it took.
fn draw(body: impl Write, plans: &Plans) -> io::Result<(usize, usize)> {
    let mut page = Page { body, right: 520, y: MARGIN + 8, row_width: ROW_WIDTH };
    page.heading(&plans.heading(), true)?;
    page.y += 20;
    writeln!(page.body, r#"<text class="key" x="{MARGIN}" y="{}">{KEY}</text>"#, page.y)?;
    for branch in plans.branches() {
        page.y += 36;
        page.heading(&branch.heading(), branch.is_slowest)?;
        page.branch(&branch)?;
    }
    Ok((page.right + MARGIN, page.y + MARGIN))
}

/// The part of a pull that lies in one row.
struct Arc {
    minute: usize,
    dish: u32,
    /// The x of each of its tickets.
    feet: Vec<usize>,
    left: usize,
    right: usize,
    /// 1 if no other arc is under it.
    level: usize,
}

struct Page<W> {
    body: W,
    /// How far the drawing reaches.
    right: usize,
    y: usize,
    row_width: usize,
}

impl<W: Write> Page<W> {
    fn heading(&mut self, text: &str, is_bold: bool) -> io::Result<()> {
        let y = self.y;
        let bold = if is_bold { r#" style="font-weight:bold""# } else { "" };
        writeln!(self.body, r#"<text class="heading" x="{MARGIN}" y="{y}"{bold}>{text}</text>"#)
    }

    fn branch(&mut self, branch: &Branch) -> io::Result<()> {
        let pitch = 14 + 8 * branch.dish_digits().max(digits(branch.tickets.len()) - 1).max(2);
        let per_row = self.row_width / pitch;
        let rows = branch.tickets.chunks(per_row).zip(arcs(branch, per_row, pitch));
        for (row, (dishes, arcs)) in rows.enumerate() {
            let levels = arcs.iter().map(|arc| arc.level).max().unwrap_or(0);
            self.y += levels * LEVEL_HEIGHT + 20;
            for arc in &arcs {
                self.arc(arc)?;
            }
            for (column, &dish) in dishes.iter().enumerate() {
                self.ticket(centre(column, pitch), pitch - 4, dish, row * per_row + column + 1)?;
            }
            self.right = self.right.max(MARGIN + dishes.len() * pitch);
            self.y += TICKET_HEIGHT + 13;
        }
        Ok(())
    }

    fn ticket(&mut self, x: usize, width: usize, dish: u32, place: usize) -> io::Result<()> {
        let (fill, line) = colours(dish);
        let left = x - width / 2;
        let y = self.y;
        let shape = format!(r#"x="{left}" y="{y}" width="{width}" height="{TICKET_HEIGHT}""#);
        write!(self.body, r#"<rect {shape} rx="3" fill="{fill}" stroke="{line}"/>"#)?;
        write!(self.body, r#"<text x="{x}" y="{}">{dish}</text>"#, y + 18)?;
        let y = y + TICKET_HEIGHT + 12;
        writeln!(self.body, r#"<text class="place" x="{x}" y="{y}">{place}</text>"#)
    }

    fn arc(&mut self, arc: &Arc) -> io::Result<()> {
        const BEND: usize = 10;
        let bottom = self.y;
        let top = self.y - arc.level * LEVEL_HEIGHT;
        let mut left = arc.left;
        let mut right = arc.right;
        write!(self.body, r#"<path d=""#)?;
        for &x in &arc.feet {
            write!(self.body, "M{x} {bottom}V{}", top + BEND)?;
            let end = if x == arc.left && x < arc.right {
                left += BEND;
                left
            } else if x == arc.right && x > arc.left {
                right -= BEND;
                right
            } else {
                x
            };
            write!(self.body, "Q{x} {top} {end} {top}")?;
        }
        let line = colours(arc.dish).1;
        let minute = arc.minute;
        write!(self.body, r#"M{left} {top}H{right}" stroke="{line}"/>"#)?;
        let x = arc.left.midpoint(arc.right);
        let width = (4 + 8 * digits(minute)).max(16);
        let pill = format!(r#"x="{}" y="{}" width="{width}" height="15""#, x - width / 2, top - 8);
        write!(self.body, r##"<rect {pill} rx="7" fill="#fff" stroke="{line}"/>"##)?;
        writeln!(self.body, r#"<text class="minute" x="{x}" y="{}">{minute}</text>"#, top + 4)
    }
}

/// The arcs of each row. Whatever is under an arc was pulled before it, so it is placed already.
fn arcs(branch: &Branch, per_row: usize, pitch: usize) -> Vec<Vec<Arc>> {
    let mut rows: Vec<Vec<Arc>> = branch.tickets.chunks(per_row).map(|_| Vec::new()).collect();
    let row_of = |ticket: &usize| (ticket - 1) / per_row;
    for (minute, pull) in (1..).zip(branch.pulls) {
        for part in pull.tickets.chunk_by(|a, b| row_of(a) == row_of(b)) {
            let feet: Vec<_> = part.iter().map(|t| centre((t - 1) % per_row, pitch)).collect();
            let starts = part[0] == pull.tickets[0];
            let ends = part.last() == pull.tickets.last();
            let left = if starts { feet[0] } else { MARGIN / 3 };
            let right = if ends { feet[feet.len() - 1] } else { per_row * pitch + MARGIN * 5 / 3 };
            let row = &mut rows[row_of(&part[0])];
            let under = row.iter().filter(|arc| arc.left <= right && left <= arc.right);
            let level = under.map(|arc| arc.level).max().unwrap_or(0) + 1;
            row.push(Arc { minute, dish: pull.dish, feet, left, right, level });
        }
    }
    rows
}

fn centre(column: usize, pitch: usize) -> usize {
    MARGIN + column * pitch + pitch / 2
}

fn colours(dish: u32) -> (&'static str, &'static str) {
    COLOURS[dish as usize % COLOURS.len()]
}
