//! The original's two macros.

/// A `Vec` of `Vec`s: `shards!([1, 2], [3, 4])`.
#[macro_export]
macro_rules! shards {
    ($([$($element:expr),*]),*) => { vec![$(vec![$($element),*]),*] };
}

/// Gathers a list's items, or references to them, in another list, coercing each to its item type.
///
/// After the list comes `=>into_vec`, `=>to_vec` or `=>to_mut_vec` and the item type. Or else
/// `=>into`, `=>to` or `=>to_mut`, a type of list, and a function that makes one with a capacity.
///
/// ```
/// let mut shards = [[1_u8, 2], [3, 4]];
/// let slices = reed_solomon_erasure::convert_2D_slices!(shards =>to_mut_vec &mut [u8]);
/// assert_eq!(slices[1], [3, 4]);
/// ```
#[macro_export]
macro_rules! convert_2D_slices {
    (@by $walk:ident, $from:expr, $list:ty, $make:path) => {{
        let mut list: $list = $make($from.len());
        $from.$walk().for_each(|item| {
            list.push(item);
        });
        list
    }};
    ($from:expr =>into $list:ty, $make:path) => { $crate::convert_2D_slices!(@by into_iter, $from, $list, $make) };
    ($from:expr =>to $list:ty, $make:path) => { $crate::convert_2D_slices!(@by iter, $from, $list, $make) };
    ($from:expr =>to_mut $list:ty, $make:path) => { $crate::convert_2D_slices!(@by iter_mut, $from, $list, $make) };
    ($from:expr =>into_vec $item:ty) => { $crate::convert_2D_slices!($from =>into Vec<$item>, Vec::with_capacity) };
    ($from:expr =>to_vec $item:ty) => { $crate::convert_2D_slices!($from =>to Vec<$item>, Vec::with_capacity) };
    ($from:expr =>to_mut_vec $item:ty) => { $crate::convert_2D_slices!($from =>to_mut Vec<$item>, Vec::with_capacity) };
}
