//! The checks. No file here uses another, changes what another sees, or writes a message.

pub mod convention;
pub mod crashes;
pub mod dish_ten;
pub mod exit_status;
pub mod files;
pub mod large_inputs;
pub mod memory;
pub mod models;
pub mod no_cause;
pub mod old_c;
pub mod other_judges;
pub mod sanitizers;
pub mod stale_state;
pub mod time;
pub mod warnings;
