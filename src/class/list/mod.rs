//! The coach's class list: `file` reads its cells, `table` finds its students,
//! and `index` finds the rows that a name fits.

mod file;
mod index;
mod table;
mod words;

pub use file::{Fault, LARGEST_MIB, MOST_COLUMNS, MOST_ROWS};
pub use index::{Index, Name, common_rows};
use std::path::Path;
pub use table::List;

/// A list for each sheet that has a student. There is at least one.
pub fn read(path: &Path) -> Result<Vec<List>, Fault> {
    let lists = file::read(path)?.into_iter().map(List::new);
    let lists: Vec<_> = lists.filter(|list| !list.rows.is_empty()).collect();
    if lists.is_empty() { Err(Fault::NoStudent) } else { Ok(lists) }
}
