//! A limit that carte itself runs under, as `ulimit` sets on Unix.

#[derive(Clone, Copy)]
pub struct InheritedLimit {
    pub resource: Resource,
    /// In bytes, or in seconds for the CPU.
    pub size: u64,
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(windows, expect(dead_code, reason = "Windows has no such limits"))]
pub enum Resource {
    AddressSpace,
    Data,
    Stack,
    CpuSeconds,
    FileSize,
}
