//! Repairs a lost shard file between processes, over loopback sockets, and counts the bytes. Each
//! helper is a process that knows only its own file: it is sent an order, and answers piece by piece.
//!
//! `cargo run -p gf-codes --example socket_repair [CODE]`

use gf_codes::{Code, Newcomer, Order, RepairRequest, Scratch};
use std::env;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::ops::Range;
use std::path::Path;
use std::process::{self, Child, Command, ExitCode, Stdio};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const OBJECT_LEN: usize = 32 << 20;
/// The memory that either side needs depends on this, and not on the shard's length.
const PIECE_LEN: usize = 1 << 20;
const LOST: usize = 1;

/// Calls `transfer` for each range of a file, with that range's part of `joined`.
fn each_range(
    file: &mut File,
    ranges: impl Iterator<Item = Range<usize>>,
    mut joined: &mut [u8],
    transfer: impl Fn(&mut File, &mut [u8]) -> std::io::Result<()>,
) -> Result<()> {
    for range in ranges {
        file.seek(SeekFrom::Start(range.start as u64))?;
        transfer(file, joined.split_off_mut(..range.len()).ok_or("the buffer is too short")?)?;
    }
    Ok(())
}

/// The whole of a helper's process. It prints its port, and carries out one order.
fn help(shard: usize, path: &str) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    println!("{}", listener.local_addr()?.port());
    let (mut socket, mut bytes) = (listener.accept()?.0, Vec::new());
    (&socket).take(Order::MAX_LEN as u64 + 1).read_to_end(&mut bytes)?;

    let mut file = File::open(path)?;
    let order = Order::from_bytes(&bytes, shard, file.metadata()?.len().try_into()?)?;
    let (mut read, mut message, mut scratch) = (Vec::new(), Vec::new(), Scratch::new());
    for piece in 0..order.pieces() {
        read.resize(order.read_len(piece)?, 0);
        each_range(&mut file, order.ranges(piece)?, &mut read, File::read_exact)?;
        message.resize(order.message_len(piece)?, 0);
        order.respond(piece, &read, &mut message, &mut scratch)?;
        socket.write_all(&message)?;
    }
    Ok(())
}

/// A helper's process, which ends when this is dropped.
struct Machine(Child);

impl Machine {
    fn start(shard: usize, folder: &Path) -> Result<(Self, TcpStream)> {
        let mut command = Command::new(env::current_exe()?);
        command.arg("--help-with").arg(shard.to_string()).arg(folder.join(shard.to_string()));
        let (mut machine, mut port) =
            (Self(command.stdout(Stdio::piped()).spawn()?), String::new());
        BufReader::new(machine.0.stdout.take().ok_or("no output")?).read_line(&mut port)?;
        Ok((machine, TcpStream::connect((Ipv4Addr::LOCALHOST, port.trim().parse()?))?))
    }
}

impl Drop for Machine {
    fn drop(&mut self) {
        // Neither can fail in a way that matters: the process has usually ended already.
        let _ = (self.0.kill(), self.0.wait());
    }
}

/// Writes the lost file, and returns the bytes of the orders and of the messages.
fn repair(newcomer: &Newcomer, folder: &Path) -> Result<(usize, usize)> {
    let (mut helpers, mut sent, mut received) = (Vec::new(), 0, 0);
    for order in newcomer.orders() {
        let ((machine, mut socket), bytes) =
            (Machine::start(order.shard(), folder)?, order.to_bytes());
        socket.write_all(&bytes)?;
        socket.shutdown(Shutdown::Write)?;
        sent += bytes.len();
        helpers.push((machine, socket, order));
    }

    let mut file = File::create_new(folder.join(LOST.to_string()))?;
    let mut messages = vec![Vec::new(); helpers.len()];
    let (mut rebuilt, mut scratch) = (Vec::new(), Scratch::new());
    for piece in 0..newcomer.pieces() {
        for ((_, socket, order), message) in helpers.iter_mut().zip(&mut messages) {
            message.resize(order.message_len(piece)?, 0);
            socket.read_exact(message)?;
            received += message.len();
        }
        rebuilt.resize(newcomer.piece_len(piece)?, 0);
        newcomer.rebuild(piece, &messages, &mut [&mut rebuilt], &mut scratch)?;
        each_range(&mut file, newcomer.ranges(piece)?, &mut rebuilt, |file, part| {
            file.write_all(part)
        })?;
    }
    Ok((sent, received))
}

fn demonstrate(code: &Code, folder: &Path) -> Result<()> {
    let object: Vec<_> = (0..OBJECT_LEN as u64).map(|at| (at * at / 977) as u8).collect();
    let shard_len = code.shard_len(OBJECT_LEN)?;
    let mut shards = vec![vec![0; shard_len]; code.shards()];
    code.encode(&object, &mut shards)?;
    for shard in (0..code.shards()).filter(|&shard| shard != LOST) {
        fs::write(folder.join(shard.to_string()), &shards[shard])?;
    }

    let newcomer =
        code.plan_repair(&RepairRequest::new(&[LOST]))?.newcomer(shard_len, PIECE_LEN)?;
    let (sent, received) = repair(&newcomer, folder)?;
    if fs::read(folder.join(LOST.to_string()))? != shards[LOST] {
        return Err("the repaired file differs".into());
    }
    let (helpers, naive) = (newcomer.orders().len(), code.min_shards() * shard_len);
    println!(
        "{code}: repaired shard {LOST}, of {shard_len} bytes, in {} pieces",
        newcomer.pieces()
    );
    println!("orders to {helpers} helpers: {sent} bytes");
    println!("their messages: {received} bytes; plain decoding takes {naive}");
    Ok(())
}

fn main() -> ExitCode {
    let run = || match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [flag, shard, path] if flag == "--help-with" => help(shard.parse()?, path),
        arguments => {
            let code = arguments.first().map_or("clay:k=10,m=4", String::as_str).parse()?;
            let folder = env::temp_dir().join(format!("gfec-socket-repair-{}", process::id()));
            fs::create_dir(&folder)?;
            demonstrate(&code, &folder).and(fs::remove_dir_all(&folder).map_err(Into::into))
        }
    };
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
