//! Buffers that touch pages which fault when read or written.

use std::ops::Range;

/// A multiple of every page size in use.
const PAGE: usize = 512 << 10;
const CANARY: u8 = 0xc5;
const MARGIN: usize = 256;

/// Where a buffer lies in its page.
#[derive(Clone, Copy, Debug)]
pub enum Placement {
    EndAtGuard,
    StartAtGuard,
    /// This many bytes past an aligned address.
    Offset(usize),
    /// At an offset that all buffers of this length share.
    Alike,
}

/// One page between two guard pages, holding a buffer between canaries.
pub struct Guarded {
    page: &'static mut [u8],
    used: Range<usize>,
}

impl Guarded {
    #[cfg(unix)]
    pub fn new() -> Self {
        use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE};
        // SAFETY: the mapping is new and never unmapped, and the slice is its accessible middle.
        let page = unsafe {
            let all = libc::mmap(
                std::ptr::null_mut(),
                3 * PAGE,
                PROT_NONE,
                MAP_PRIVATE | MAP_ANONYMOUS,
                -1,
                0,
            );
            assert_ne!(all, MAP_FAILED);
            assert_eq!(libc::mprotect(all.byte_add(PAGE), PAGE, PROT_READ | PROT_WRITE), 0);
            std::slice::from_raw_parts_mut(all.byte_add(PAGE).cast(), PAGE)
        };
        Self { page, used: 0..0 }
    }

    /// With canaries alone.
    #[cfg(not(unix))]
    pub fn new() -> Self {
        Self { page: vec![0; PAGE].leak(), used: 0..0 }
    }

    pub fn place(&mut self, bytes: &[u8], placement: Placement) {
        let start = match placement {
            Placement::EndAtGuard => PAGE - bytes.len(),
            Placement::StartAtGuard => 0,
            Placement::Offset(offset) => MARGIN + offset,
            Placement::Alike => MARGIN + bytes.len() * 5 % 64,
        };
        self.used = start..start + bytes.len();
        self.margins().into_iter().for_each(|margin| self.page[margin].fill(CANARY));
        self.as_mut().copy_from_slice(bytes);
    }

    /// Whether the buffer holds these bytes, and nothing near it was written.
    pub fn holds(&self, bytes: &[u8]) -> bool {
        let is_intact =
            |margin: Range<usize>| self.page[margin.clone()] == [CANARY; MARGIN][..margin.len()];
        self.as_ref() == bytes && self.margins().into_iter().all(is_intact)
    }

    fn margins(&self) -> [Range<usize>; 2] {
        [
            self.used.start.saturating_sub(MARGIN)..self.used.start,
            self.used.end..PAGE.min(self.used.end + MARGIN),
        ]
    }
}

impl AsRef<[u8]> for Guarded {
    fn as_ref(&self) -> &[u8] {
        &self.page[self.used.clone()]
    }
}

impl AsMut<[u8]> for Guarded {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.page[self.used.clone()]
    }
}

/// Every length through three of the widest steps, then some that span tiles and are prefetched.
pub fn lengths() -> impl Iterator<Item = usize> {
    (0..=800).chain([4095, 4096, 4097, 4159, 4160, 8192, LONGEST])
}

pub const LONGEST: usize = 8300;

/// Long enough that the bytes before an aligned address are coded apart, and with every number of those.
pub const PEELED: Range<usize> = 2112..2176;

/// Both guards, then an odd offset that differs between buffers and between lengths. Only buffers that
/// lie alike are peeled.
pub fn placements(len: usize) -> [fn(usize) -> Placement; 2] {
    let other: fn(usize) -> Placement = match len % 3 {
        _ if PEELED.contains(&len) => |_| Placement::Alike,
        0 => |_| Placement::StartAtGuard,
        _ => |seed| Placement::Offset((seed * 6 + 1) % 64),
    };
    [|_| Placement::EndAtGuard, other]
}
