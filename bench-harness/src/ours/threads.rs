//! Two threads that each rebuild a stripe of their own.

use super::{ReedSolomon, lost_first};
use crate::measure::{Check, Contender, Stripe, Timer};
use crate::results::Role;
use crate::work::{Task, Work};
use anyhow::{Result, bail};
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Each on its own core: woken for a millisecond at a time, they are often left to share one.
pub fn start_two_threads() -> Result<()> {
    let cores = core_affinity::get_core_ids().unwrap_or_default();
    let [first, .., last] = cores[..] else {
        bail!("fewer than two cores are available");
    };
    // However cores are numbered, the first and the last are the least likely to be SMT siblings.
    let pin = move |thread: usize| _ = core_affinity::set_for_current([first, last][thread]);
    Ok(rayon::ThreadPoolBuilder::new().num_threads(2).start_handler(pin).build_global()?)
}

/// Calls `reconstruct` on both threads at once, each with its code and its half of the buffers.
pub fn on_two_stripes(codes: [&ReedSolomon; 2], work: Work) -> Result<Contender<'_>> {
    let Task::Rebuild(count) = work.task else { bail!("only rebuilds are timed so") };
    let lost = Vec::from_iter(0..count);
    let timer: Timer = Box::new(move |buffers, calls| {
        let mut first = buffers.first();
        let second = Stripe {
            inputs: first.inputs.split_off(work.shape.k),
            outputs: first.outputs.split_off(count),
            spare: first.spare.split_off(first.spare.len() / 2),
            object: &mut [],
        };
        let stripes = [first, second].map(Some).map(Mutex::new);
        let ready = AtomicUsize::new(0);
        let times = rayon::broadcast(|thread| -> Result<Duration> {
            let index = thread.index();
            let stripe = stripes[index].lock().unwrap_or_else(PoisonError::into_inner).take();
            // Allocated by this thread, so that the two share no cache line of the harness's.
            let (mut shards, lost) = (stripe.map(lost_first).unwrap_or_default(), lost.clone());
            // Waking takes longer than many calls, so neither starts until both are awake.
            ready.fetch_add(1, Ordering::Relaxed);
            while ready.load(Ordering::Relaxed) < 2 {
                std::thread::yield_now();
            }
            let (code, start) = (&codes[index].code, Instant::now());
            for _ in 0..calls {
                code.reconstruct(black_box(&mut shards), &lost)?;
            }
            Ok(start.elapsed())
        });
        times.into_iter().try_fold(Duration::ZERO, |longest, time| Ok(longest.max(time?)))
    });
    let rebuilt = work.check(codes[0].matrix)?;
    let check: Check = Box::new(move |inputs, outputs| {
        rebuilt(inputs, outputs) && rebuilt(&inputs[work.shape.k..], &outputs[count..])
    });
    let contender = Contender::new(Role::Ours, codes[0].matrix, 2 * work.bytes(), timer, check);
    Ok(contender.calling("reconstruct"))
}
