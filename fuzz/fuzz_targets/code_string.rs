//! Any text is refused, or is a code that prints itself and works.

#![no_main]

use gf_codes::Code;
use twox_hash::XxHash3_64;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(code) = text.parse::<Code>() else { return };
    let full = code.to_string();
    assert_eq!(full.parse::<Code>().unwrap().to_string(), full);
    assert!(full.bytes().all(|byte| byte.is_ascii_graphic()), "a header could not hold {full:?}");
    gfec_fuzz::exercise(&code, XxHash3_64::oneshot(text.as_bytes()));
});
