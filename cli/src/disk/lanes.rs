//! A thread for each disk, so that a slow one holds up no other's reads and writes.

use super::folders::{device, parent};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, Sender, channel, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const STACK: usize = 256 << 10;
/// How long an idle lane is judged by its last jobs.
const MEMORY: Duration = Duration::from_secs(2);

/// What gets a lane of its own: a folder, or a device that links in the folder lead to. Folders on
/// one device are kept apart, since a pooled or network file system hides its disks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Disk(PathBuf, Option<u64>);

impl Disk {
    pub fn folder(dir: &Path) -> Self {
        Self(dir.into(), None)
    }

    pub fn of(file: &Path) -> Self {
        Self(parent(file).into(), device(file))
    }
}

/// The lanes of some disks.
pub struct Lanes {
    lanes: BTreeMap<Disk, Lane>,
    is_parallel: bool,
    aside: Option<Lane>,
}

impl Lanes {
    /// One disk gains nothing from a thread, so its jobs run at once on the caller's.
    pub fn new(disks: impl IntoIterator<Item = Disk>) -> Self {
        let is_parallel = disks.into_iter().collect::<BTreeSet<_>>().len() > 1;
        Self { lanes: BTreeMap::new(), is_parallel, aside: None }
    }

    pub fn get(&mut self, disk: Disk) -> Lane {
        let start = if self.is_parallel { Lane::thread } else { Lane::default };
        self.lanes.entry(disk).or_insert_with(start).clone()
    }

    /// With one disk, a thread for the jobs that nobody waits for.
    pub fn aside(&mut self) -> Option<Lane> {
        (!self.is_parallel).then(|| self.aside.get_or_insert_with(Lane::thread).clone())
    }

    /// How many stripes of this size to keep in flight beyond the one in hand.
    pub fn depth(&self, stripe_len: usize) -> usize {
        const IN_FLIGHT: usize = 16 << 20;
        if self.is_parallel { (IN_FLIGHT / stripe_len.max(1)).clamp(1, 4) } else { 0 }
    }

    /// The [lag](Lane::lag) past which a lane is slow, both as disks go and beside the others.
    pub fn slow_lag(&self) -> Duration {
        const LEAST: Duration = Duration::from_millis(10);
        let mut lags: Vec<_> = self.lanes.values().filter_map(Lane::lag).collect();
        lags.sort();
        lags.get(lags.len().saturating_sub(1) / 2).map_or(LEAST, |&median| LEAST.max(4 * median))
    }
}

type Job = Box<dyn FnOnce() + Send>;

/// Runs jobs in order. By default it does so at once, on the caller's thread.
#[derive(Clone, Default)]
pub struct Lane {
    jobs: Option<Sender<Job>>,
    pace: Arc<Mutex<Pace>>,
}

#[derive(Default)]
struct Pace {
    busy_since: Option<Instant>,
    /// When the last job ended, and a running mean of the jobs' times.
    past: Option<(Instant, Duration)>,
}

impl Pace {
    fn lag(&self) -> Option<Duration> {
        let remembered = self.past.filter(|(ended, _)| ended.elapsed() < MEMORY);
        remembered.map(|(_, mean)| mean).max(self.busy_since.map(|since| since.elapsed() / 4))
    }

    fn finish_job(&mut self) {
        let time = self.busy_since.take().map_or(Duration::ZERO, |since| since.elapsed());
        let mean = self.past.map_or(time, |(_, mean)| (3 * mean + time) / 4);
        self.past = Some((Instant::now(), mean));
    }
}

/// A panic ends the command, so a poisoned lock is of no interest.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Lane {
    /// With a thread of its own if the system grants one. Nothing waits for the thread to end.
    pub fn thread() -> Self {
        let (jobs, queue) = channel::<Job>();
        let work = move || queue.into_iter().for_each(|job| job());
        let started = thread::Builder::new().stack_size(STACK).spawn(work);
        Self { jobs: started.ok().map(|_| jobs), pace: Arc::default() }
    }

    /// Runs a job that nobody waits for.
    pub fn post(&self, job: impl FnOnce() + Send + 'static) {
        match &self.jobs {
            Some(jobs) => jobs.send(Box::new(job)).expect("a lane outlives its jobs"),
            None => job(),
        }
    }

    /// Runs a job, unless its task is dropped before its turn.
    pub fn run<T: Send + 'static>(&self, job: impl FnOnce() -> T + Send + 'static) -> Task<T> {
        let (sender, receiver) = sync_channel(1);
        let interest = Arc::new(());
        let (is_wanted, pace) = (Arc::downgrade(&interest), Arc::clone(&self.pace));
        self.post(move || {
            if is_wanted.strong_count() > 0 {
                lock(&pace).busy_since = Some(Instant::now());
                let result = job();
                lock(&pace).finish_job();
                let _ = sender.send(result);
            }
        });
        Task { receiver, result: None, _interest: interest }
    }

    /// About how long a job takes of late. `None` if it has had none, or has no thread.
    pub fn lag(&self) -> Option<Duration> {
        self.jobs.as_ref().and_then(|_| lock(&self.pace).lag())
    }
}

/// A job's result, when it comes.
pub struct Task<T> {
    receiver: Receiver<T>,
    result: Option<T>,
    _interest: Arc<()>,
}

impl<T> Task<T> {
    /// Whether the job is done, or is within `patience`.
    pub fn is_done(&mut self, patience: Duration) -> bool {
        self.result = self.result.take().or_else(|| self.receiver.recv_timeout(patience).ok());
        self.result.is_some()
    }

    pub fn wait(self) -> T {
        self.result.or_else(|| self.receiver.recv().ok()).expect("a job does not panic")
    }
}

/// Tasks that may fall only so far behind. Dropping it waits for them.
pub struct Backlog<T> {
    tasks: VecDeque<Task<T>>,
    limit: usize,
}

impl<T> Backlog<T> {
    pub fn new(limit: usize) -> Self {
        Self { tasks: VecDeque::new(), limit }
    }

    /// Adds a task. If that makes too many, waits for the oldest and returns its result.
    pub fn push(&mut self, task: Task<T>) -> Option<T> {
        self.tasks.push_back(task);
        (self.tasks.len() > self.limit).then(|| self.pop())?
    }

    /// Waits for the oldest task.
    pub fn pop(&mut self) -> Option<T> {
        self.tasks.pop_front().map(Task::wait)
    }
}

impl<T> Drop for Backlog<T> {
    fn drop(&mut self) {
        self.tasks
            .drain(..)
            .for_each(|task| drop(task.result.or_else(|| task.receiver.recv().ok())));
    }
}
