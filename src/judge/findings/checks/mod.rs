//! The checks. None changes anything that another sees, and none words what it finds.

pub mod convention;
pub mod crashes;
pub mod files;
pub mod ladder;
pub mod memory;
pub mod models;
pub mod other_judges;
pub mod sanitizers;
pub mod size;
pub mod stale;
pub mod ten;
pub mod time;
pub mod warnings;
