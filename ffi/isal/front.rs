//! The library that is installed under ISA-L's name. It has no symbols of its own.
//!
//! `ffi/install` makes it depend on the stand-in and then on the real ISA-L, and the dynamic linker
//! looks for each symbol in that order, for `dlsym` too. So there is no list of ISA-L's symbols to
//! keep. It is an example target because cargo links those with the target's linker.
