//! Any bytes are refused, or are a header that writes back the same and describes a sane file.

#![no_main]

use gfec_fuzz::format::{Header, Layout, Version};
use twox_hash::XxHash3_64;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(bytes);
    check(&forge(bytes));
});

/// Mends the lengths and the checksum, as a forger would, so that the fields behind them are reached.
fn forge(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let len = bytes.len();
    if len >= Header::FRONT_LEN + Header::BACK_LEN {
        for offset in [Header::FRONT_LEN - 4, len - Header::BACK_LEN] {
            bytes[offset..][..4].copy_from_slice(&(len as u32).to_le_bytes());
        }
        let (covered, checksum) = bytes.split_at_mut(len - 8);
        checksum.copy_from_slice(&XxHash3_64::oneshot(covered).to_le_bytes());
    }
    bytes
}

fn check(bytes: &[u8]) {
    for len in [Header::len_from_front(bytes), Header::len_from_back(bytes)] {
        assert!(len.unwrap_or(0) <= Header::MAX_LEN);
    }
    let Ok(Header { shard, encoding }) = Header::parse(bytes) else { return };
    assert_eq!(encoding.header(shard), bytes);
    let Ok(code) = encoding.code.parse() else { return };
    let Ok(layout) = Layout::new(code, &encoding) else { return };

    let (limit, page) = match encoding.version {
        Version::Packed => (16 << 20, 1),
        Version::Paged => (128 << 20, 4096),
    };
    assert!(layout.stripe(0).block_len * encoding.shards() <= limit);
    assert_eq!(layout.stripes_within(layout.file_len()), layout.stripes());
    if let Some(index) = layout.stripes().checked_sub(1) {
        let last = layout.stripe(index);
        assert!(last.offset.is_multiple_of(page));
        let before = index * layout.stripe_capacity() as u64;
        assert_eq!(before + last.data_len as u64, encoding.object_len);
        assert_eq!(last.end() + bytes.len() as u64, layout.file_len());
        assert_eq!(layout.stripes_within(last.end() - 1), index);
    }
}
