//! Repair in pieces: the newcomer, and the orders that it sends. `gfec_order` is [`Order`] itself.

use crate::arguments::{Buffers, Name, array, numbered, result, value};
use crate::repair::Repair;
use crate::scratch::with_scratch;
use crate::status::{Status, guard};
use crate::transfer::{HelperInfo, Message, Range, receive, write_ranges};
use gf_codes::{Newcomer, Order};
use std::ptr;

/// `GFEC_MAX_ORDER_LEN`.
const _: () = assert!(Order::MAX_LEN == 1_048_576);

/// `gfec_newcomer`.
struct Rebuilder {
    newcomer: Newcomer,
    lost_count: usize,
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_new(
    repair: *const Repair,
    shard_len: usize,
    piece_len: usize,
    made: *mut *mut Rebuilder,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let made = result("newcomer", made)?.write(ptr::null_mut());
        let plan = &value("repair", repair)?.plan;
        let newcomer = plan.newcomer(shard_len, piece_len)?;
        *made = Box::into_raw(Box::new(Rebuilder { newcomer, lost_count: plan.lost().len() }));
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_free(newcomer: Option<Box<Rebuilder>>) {
    drop(newcomer);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_order(
    newcomer: *const Rebuilder,
    helper: usize,
    order: *mut *const Order,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let orders = value("newcomer", newcomer)?.newcomer.orders();
        result("order", order)?.write(numbered("helper", orders, helper)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_piece_count(
    newcomer: *const Rebuilder,
    count: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("count", count)?.write(value("newcomer", newcomer)?.newcomer.pieces());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_piece(
    newcomer: *const Rebuilder,
    piece: usize,
    range_count: *mut usize,
    piece_len: *mut usize,
) -> Status {
    // SAFETY: the header's contract. The two results are lent one after the other.
    guard(|| unsafe {
        let newcomer = &value("newcomer", newcomer)?.newcomer;
        let (count, len) = (newcomer.ranges(piece)?.count(), newcomer.piece_len(piece)?);
        result("piece_len", piece_len)?;
        result("range_count", range_count)?.write(count);
        result("piece_len", piece_len)?.write(len);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_ranges(
    newcomer: *const Rebuilder,
    piece: usize,
    ranges: *mut Range,
    capacity: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        write_ranges(value("newcomer", newcomer)?.newcomer.ranges(piece)?, ranges, capacity)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_newcomer_rebuild(
    newcomer: *const Rebuilder,
    piece: usize,
    messages: *const Message,
    message_count: usize,
    rebuilt: *const *mut u8,
    rebuilt_count: usize,
    piece_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let Rebuilder { newcomer, lost_count } = value("newcomer", newcomer)?;
        let messages = array("messages", messages, message_count, newcomer.orders().len())?;
        let rebuilt = array("rebuilt pieces", rebuilt, rebuilt_count, *lost_count)?;
        let mut buffers = Buffers::default();
        let received = receive(&mut buffers, "messages", messages)?;
        let mut rebuilt = buffers.write_all("rebuilt", rebuilt, piece_len)?;
        Ok(with_scratch(|scratch| newcomer.rebuild(piece, &received, &mut rebuilt, scratch))?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_bytes(
    order: *const Order,
    room: *mut u8,
    capacity: usize,
    len: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let (bytes, len) = (value("order", order)?.to_bytes(), result("len", len)?);
        if !room.is_null() || capacity > 0 {
            let room = Buffers::default().write(Name("bytes", None), room, capacity)?;
            let reason = || format!("an order of {} bytes, but room for {capacity}", bytes.len());
            let room =
                room.get_mut(..bytes.len()).ok_or_else(|| Status::Length.because(reason()))?;
            room.copy_from_slice(&bytes);
        }
        len.write(bytes.len());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_new(
    bytes: *const u8,
    len: usize,
    shard: usize,
    shard_len: usize,
    made: *mut *mut Order,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let made = result("order", made)?.write(ptr::null_mut());
        let order = Order::from_bytes(array("bytes", bytes, len, len)?, shard, shard_len)?;
        *made = Box::into_raw(Box::new(order));
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_free(order: Option<Box<Order>>) {
    drop(order);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_piece_count(order: *const Order, count: *mut usize) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("count", count)?.write(value("order", order)?.pieces());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_piece(
    order: *const Order,
    piece: usize,
    info: *mut HelperInfo,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let order = value("order", order)?;
        result("info", info)?.write(HelperInfo {
            shard: order.shard(),
            range_count: order.ranges(piece)?.count(),
            read_len: order.read_len(piece)?,
            message_len: order.message_len(piece)?,
            only_copies: false,
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_ranges(
    order: *const Order,
    piece: usize,
    ranges: *mut Range,
    capacity: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe { write_ranges(value("order", order)?.ranges(piece)?, ranges, capacity) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_order_respond(
    order: *const Order,
    piece: usize,
    read: *const u8,
    read_len: usize,
    message: *mut u8,
    message_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let (order, mut buffers) = (value("order", order)?, Buffers::default());
        let read = buffers.read(Name("read", None), read, read_len)?;
        let message = buffers.write(Name("message", None), message, message_len)?;
        Ok(with_scratch(|scratch| order.respond(piece, read, message, scratch))?)
    })
}
