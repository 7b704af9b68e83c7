//! What needs no C compiler. The programs in `tests` try every function through the header.

use crate::code::{gfec_code_free, gfec_code_new, gfec_encode, gfec_rebuild};
use crate::status::{Status, gfec_last_error, guard};
use std::ffi::CStr;
use std::ptr::null_mut;

fn last_error() -> String {
    // SAFETY: it is a C string until this thread's next error.
    unsafe { CStr::from_ptr(gfec_last_error()) }.to_str().unwrap().into()
}

#[test]
fn a_panic_becomes_a_status_and_a_message_for_its_thread_alone() {
    assert_eq!(guard(|| panic!("plain")), Status::Internal);
    assert_eq!(last_error(), "a fault in gfec: plain");
    assert_eq!(guard(|| panic!("{}\0", String::from("formatted"))), Status::Internal);
    assert_eq!(last_error(), "a fault in gfec: formatted\\0");
    assert_eq!(std::thread::spawn(last_error).join().unwrap(), "");
}

#[test]
fn a_stripe_is_encoded_and_rebuilt_and_bad_pointers_are_refused() {
    let (mut code, mut memory) = (null_mut(), [0_u8; 9]);
    let base = memory.as_mut_ptr();
    let [a, b, parity] = [0, 3, 6].map(|start| base.wrapping_add(start));
    // SAFETY: every pointer is null or to three bytes of `memory`, and the code is freed last.
    unsafe {
        assert_eq!(gfec_code_new(c"rs:k=2,m=1,matrix=power".as_ptr(), &mut code), Status::Ok);
        let encode = |shards: [*mut u8; 3]| {
            gfec_encode(code, [1, 2, 3, 4, 4].as_ptr(), 5, shards.as_ptr(), 3, 3)
        };
        assert_eq!(encode([a, b, parity]), Status::Ok);
        assert_eq!(encode([a, null_mut(), parity]), Status::Null);
        assert_eq!(last_error(), "shards[1] is null");
        assert_eq!(encode([a, b, b.add(2)]), Status::Overlap);
        assert_eq!(last_error(), "shards[2] overlaps shards[1]");
        a.write_bytes(0, 3);
        assert_eq!(gfec_rebuild(code, [a, b, parity].as_ptr(), 3, 3, &0, 1), Status::Ok);
        gfec_code_free(Some(Box::from_raw(code)));
    }
    assert_eq!(memory, [1, 2, 3, 4, 4, 0, 5, 6, 3]);
}
