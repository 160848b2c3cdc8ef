//! The checks. No file here uses another, changes what another sees, or writes a message.

pub mod convention;
pub mod crashes;
pub mod exit_status;
pub mod files;
pub mod memory;
pub mod models;
pub mod other_judges;
pub mod sanitizers;
pub mod seen;
pub mod size;
pub mod stale;
pub mod ten;
pub mod time;
pub mod warnings;
