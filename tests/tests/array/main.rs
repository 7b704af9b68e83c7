//! The XOR array codes: EVENODD and its extensions, STAR, RDP and X-code.

mod coding;
mod reference;
mod repairs;
mod strings;
