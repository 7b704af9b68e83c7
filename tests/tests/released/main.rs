//! Every public item of both libraries as released at 793973b, with its signature and its traits.
//!
//! It is a program that someone wrote against that release, and must go on compiling **unedited**.
//! Guard a later release with a new folder.

#![allow(clippy::type_complexity, reason = "each signature is spelled out on purpose")]

use std::panic::{RefUnwindSafe, UnwindSafe};

macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {
        const _: fn() = {
            fn check<T: $($bounds)+>() {}
            check::<$type>
        };
    };
}

/// A variant that only the library can make, and the types of its fields.
macro_rules! fields {
    ($enum:ident, $variant:ident { $($field:ident: $type:ty),+ }) => {
        const _: fn($enum) = |value| {
            if let $enum::$variant { $($field,)+ .. } = value {
                $(let _: $type = $field;)+
            }
        };
    };
}

mod codes;
mod kernels;

/// The traits that the compiler gives by itself, and that a new private field can take away.
trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

// Arguments that meet the released bounds and no others, not even `Send`.
struct Readable(std::rc::Rc<[u8]>);
struct Writable(std::rc::Rc<[u8]>);
type Rows = Box<dyn Iterator<Item = Readable>>;

impl AsRef<[u8]> for Readable {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl AsMut<[u8]> for Writable {
    fn as_mut(&mut self) -> &mut [u8] {
        std::rc::Rc::make_mut(&mut self.0)
    }
}

#[test]
fn a_released_program_still_runs() {
    let code = gf_codes::Code::reed_solomon(1, 1).unwrap();
    let mut parity = [Writable([0; 2].into())];
    code.encode_parity(&[Readable([1, 2].into())], &mut parity).unwrap();
    assert_eq!(*parity[0].0, [1, 2]);
}
