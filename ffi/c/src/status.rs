//! Status codes, their messages, and the barrier against panics.

use gf_codes::Error;
use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// `gfec_status`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub(crate) enum Status {
    Ok = 0,
    Null = 1,
    Code = 2,
    Argument = 3,
    Length = 4,
    Overlap = 5,
    TooLarge = 6,
    Unrecoverable = 7,
    Backend = 8,
    Internal = 9,
    Corrupt = 10,
    TooCorrupt = 11,
    Order = 12,
    Message = 13,
}

pub(crate) struct Refusal {
    status: Status,
    message: String,
}

pub(crate) type Result<T> = std::result::Result<T, Refusal>;

impl Status {
    #[cold]
    pub fn because(self, message: impl ToString) -> Refusal {
        Refusal { status: self, message: message.to_string() }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::InvalidCode { .. } => Status::Code,
            Error::Count { .. }
            | Error::Length { .. }
            | Error::Indivisible { .. }
            | Error::OutOfRange { .. } => Status::Length,
            Error::TooLarge { .. } => Status::TooLarge,
            Error::Unrecoverable { .. } => Status::Unrecoverable,
            Error::Kernel(_) => Status::Backend,
            Error::Corrupt { .. } => Status::Corrupt,
            Error::TooCorrupt { .. } => Status::TooCorrupt,
            Error::InvalidOrder { .. } => Status::Order,
            Error::InvalidMessage { .. } => Status::Message,
            _ => Status::Argument,
        };
        status.because(error)
    }
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Runs the body of an exported function.
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> Status {
    let refusal = match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => return Status::Ok,
        Ok(Err(refusal)) => refusal,
        Err(panic) => {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let text = formatted.or(panic.downcast_ref().copied()).unwrap_or("no message");
            Status::Internal.because(format!("a fault in gfec: {text}"))
        }
    };
    // A thread that is exiting gets the status alone.
    let _ = LAST_ERROR.try_with(|last| last.replace(c_string(refusal.message)));
    refusal.status
}

pub(crate) fn c_string(text: impl ToString) -> CString {
    CString::new(text.to_string().replace('\0', "\\0")).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub(crate) extern "C" fn gfec_last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}
