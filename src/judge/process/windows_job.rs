//! Windows's job objects, behind safe calls.
#![expect(unsafe_code, reason = "no crate has safe calls for a job's accounting")]

use super::windows_calls::check;
use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::ptr::{null, null_mut};
use std::time::{Duration, Instant};
use windows_sys::Win32::Foundation::HANDLE;
use windows_sys::Win32::System::JobObjects as jobs;

/// A set of processes that their children join too. They are killed when it is closed.
pub struct Job(OwnedHandle);

const USUAL_FLAGS: jobs::JOB_OBJECT_LIMIT =
    jobs::JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | jobs::JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;

impl Job {
    pub fn new() -> io::Result<Self> {
        // SAFETY: both arguments may be null, and the call gives a new handle, or null.
        let job = unsafe { HandleOrNull::from_raw_handle(jobs::CreateJobObjectW(null(), null())) };
        let job = Self(OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?);
        job.set_flags(USUAL_FLAGS)?;
        Ok(job)
    }

    /// The first process that it takes cannot start another.
    pub fn allow_one_process(&self) -> io::Result<()> {
        self.set_flags(USUAL_FLAGS | jobs::JOB_OBJECT_LIMIT_ACTIVE_PROCESS)
    }

    /// With no flags, its processes outlive it.
    pub fn set_flags(&self, flags: jobs::JOB_OBJECT_LIMIT) -> io::Result<()> {
        let mut limits = jobs::JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = flags;
        // This number counts only if its flag is set.
        limits.BasicLimitInformation.ActiveProcessLimit = 1;
        let class = jobs::JobObjectExtendedLimitInformation;
        let size = size_of_val(&limits) as u32;
        let limits = (&raw const limits).cast();
        // SAFETY: the pointer is to a live structure of that class and size.
        check(unsafe { jobs::SetInformationJobObject(self.0.as_raw_handle(), class, limits, size) })
    }

    pub fn take(&self, process: HANDLE) -> io::Result<()> {
        // SAFETY: the system checks both handles.
        check(unsafe { jobs::AssignProcessToJobObject(self.0.as_raw_handle(), process) })
    }

    /// Kills its processes, and waits a while for them to go, as they keep their folders in use.
    pub fn kill(&self) -> io::Result<()> {
        // SAFETY: no pointers are involved.
        check(unsafe { jobs::TerminateJobObject(self.0.as_raw_handle(), 1) })?;
        let patience = Instant::now() + Duration::from_secs(2);
        while !self.members().is_empty() && Instant::now() < patience {
            std::thread::sleep(Duration::from_millis(1));
        }
        Ok(())
    }

    pub fn cpu(&self) -> Duration {
        let mut accounts = jobs::JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        self.query(jobs::JobObjectBasicAccountingInformation, &mut accounts);
        Duration::from_nanos((accounts.TotalUserTime + accounts.TotalKernelTime) as u64 * 100)
    }

    pub fn written_bytes(&self) -> u64 {
        let mut accounts = jobs::JOBOBJECT_BASIC_AND_IO_ACCOUNTING_INFORMATION::default();
        self.query(jobs::JobObjectBasicAndIoAccountingInformation, &mut accounts);
        accounts.IoInfo.WriteTransferCount
    }

    pub fn peak_committed_bytes(&self) -> u64 {
        let mut limits = jobs::JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        self.query(jobs::JobObjectExtendedLimitInformation, &mut limits);
        limits.PeakProcessMemoryUsed as u64
    }

    /// The ids of its live processes, or of as many as any solution needs.
    pub fn members(&self) -> Vec<u32> {
        #[repr(C)]
        struct List {
            assigned: u32,
            listed: u32,
            ids: [usize; 64],
        }
        let mut list = List { assigned: 0, listed: 0, ids: [0; 64] };
        self.query(jobs::JobObjectBasicProcessIdList, &mut list);
        list.ids.iter().take(list.listed as usize).map(|&id| id as u32).collect()
    }

    /// `answer` must be the structure for `class`, and hold only numbers.
    /// A failure does not change it.
    fn query<T>(&self, class: jobs::JOBOBJECTINFOCLASS, answer: &mut T) {
        let job = self.0.as_raw_handle();
        let size = size_of::<T>() as u32;
        let answer = std::ptr::from_mut(answer).cast();
        // SAFETY: the pointer is to that many bytes, for which any values are valid.
        unsafe { jobs::QueryInformationJobObject(job, class, answer, size, null_mut()) };
    }
}
