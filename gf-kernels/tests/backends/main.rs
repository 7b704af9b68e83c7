//! Every backend against a slow reference, through the public entry points.
//!
//! `GFEC_TEST_BACKENDS=a,b` tests just those backends and fails if this CPU lacks one. Without it,
//! every backend that the CPU has is tested and the others are reported as skipped.

mod batches;
mod checksums;
mod guarded;
mod large;
mod matrices;
mod reference;
mod scalars;
mod slices;

use gf_kernels::{Backend, Error};
use std::io::Write;

fn backends() -> Vec<Backend> {
    match std::env::var("GFEC_TEST_BACKENDS") {
        Ok(names) => names.split(',').map(|name| name.parse().unwrap()).collect(),
        Err(_) => Backend::available().collect(),
    }
}

#[test]
fn backends_are_tested_or_reported_as_skipped() {
    let tested = backends();
    assert!(!tested.is_empty());
    for &name in Backend::NAMES {
        let state =
            if tested.iter().any(|backend| backend.name() == name) { "tested" } else { "skipped" };
        // Straight to the stream, which the test harness does not capture.
        std::io::stderr().write_all(format!("\nbackend {name}: {state}\n").as_bytes()).unwrap();
    }
    // An emulated CPU is chosen for its best backend, so this also shows that dispatch finds it.
    assert_eq!(tested.last(), Some(&Backend::best()));
}

#[test]
fn only_a_backend_that_the_cpu_has_can_be_forced() {
    for &name in Backend::NAMES {
        match Backend::available().find(|backend| backend.name() == name) {
            Some(backend) => assert_eq!(
                format!(" {} ", name.to_uppercase().replace('-', "+")).parse(),
                Ok(backend)
            ),
            None => assert_eq!(name.parse::<Backend>(), Err(Error::UnsupportedBackend(name))),
        }
    }
    assert_eq!("mmx".parse::<Backend>(), Err(Error::UnknownBackend("mmx".into())));
}

#[cfg(target_arch = "x86_64")]
#[test]
fn detection_agrees_with_the_standard_library() {
    use std::arch::is_x86_feature_detected as has;
    let expected = [
        ("ssse3", has!("ssse3")),
        ("avx2", has!("avx2")),
        ("avx2-gfni", has!("avx2") && has!("gfni")),
        ("avx512", has!("avx512bw")),
        ("avx512-gfni", has!("avx512bw") && has!("avx512vbmi") && has!("gfni")),
    ];
    for (name, is_there) in expected {
        assert_eq!(name.parse::<Backend>().is_ok(), is_there, "{name}");
    }
}
