# shellcheck shell=bash
# Sourced from the checkout's root. Builds for other platforms with Debian's Rust, which has the
# standard library's source, so that no target needs a download of its own.

platforms=$(realpath -m "${CARGO_TARGET_DIR:-target}/platforms")
# shellcheck disable=SC2034 # For the scripts that source this.
programs=scripts/platforms/programs/Cargo.toml

# Installs those of these Debian packages that are missing, and the compiler.
need() { scripts/install-packages rustc-web cargo-web rust-web-src "$@"; }

need_wasm() {
  need lld-19 wasi-libc
  command -v node >/dev/null || need nodejs
}

# cross TARGET COMMAND [ARGUMENT...]: a cargo command for that target.
cross() {
  local cargo=(/usr/bin/cargo "$2")
  # `cargo clippy` would find rustup's first.
  [ "$2" != clippy ] || cargo=(/usr/bin/cargo-clippy clippy)
  PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$platforms CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false \
    "${cargo[@]}" --locked -Zbuild-std=std,panic_abort --target "$1" "${@:3}"
}

# Node 20 crashes in its fast calls to WASI.
node=(node --no-warnings --no-turbo-fast-api-calls "$PWD/scripts/platforms/run-wasm.mjs")
export CARGO_TARGET_WASM32_WASIP1_RUNNER=${node[*]} CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=${node[*]}
export CARGO_TARGET_WASM32_WASIP1_LINKER=wasm-ld-19 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-19
# Debian's WASI libc lacks the calls that join threads. Nothing here starts one, and a call would trap.
export CARGO_TARGET_WASM32_WASIP1_RUSTFLAGS="-Ctarget-feature=+simd128 -Clink-self-contained=no -L/usr/lib/wasm32-wasi \
  -Clink-arg=/usr/lib/wasm32-wasi/crt1-command.o -Clink-arg=--unresolved-symbols=ignore-all"
# Either would replace the flags above.
unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS
