//! How soon `stowplan scan` answers and stores a scan, with the parcels in a shuffled order.
//!
//! It times the built program on one thread, from the scan's line to the answer's, so the write to
//! the disk counts too. Parcels that are called from a pile are scanned again at once.

#[path = "../tests/product/scanner.rs"]
pub mod scanner;

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use scanner::Scanner;
use tempfile::TempDir;

fn main() {
    let headings =
        ["by", "parcels", "scans", "aside", "median ms", "99% ms", "worst ms", "peak MB"];
    println!("{}", headings.map(|heading| format!("{heading:>10}")).concat());
    // Ten times the parcels get ten times the shelves.
    let holds = [(300, 450, 3), (3000, 2250, 6)];
    for (by, (parcels, length, levels)) in itertools::iproduct!(["zone", "place"], holds) {
        let home = TempDir::new().unwrap();
        let belt = prepare(home.path(), parcels, length, levels);
        let args = format!("route.csv --van hold.yaml --threads 1 --by {by}");
        let mut scanner = Scanner::start(home.path(), &args);
        let (mut times, mut aside) = (Vec::new(), 0);
        Scanner::load(&belt, |label| {
            let sent = Instant::now();
            let answer = scanner.scan(label);
            times.push(sent.elapsed());
            assert!(answer["answer"] != "error" && answer["answer"] != "unknown", "{answer}");
            aside += usize::from(answer["answer"] == "aside");
            answer
        });
        times.sort_unstable();
        let ms = |percent: usize| 1e3 * times[(times.len() - 1) * percent / 100].as_secs_f64();
        let peak = peak_mb(scanner.process.id()).map_or("-".into(), |mb| mb.to_string());
        let (scans, [median, most, worst]) = (times.len(), [50, 99, 100].map(ms));
        print!("{by:>10}{parcels:10}{scans:10}{aside:10}");
        println!("{median:10.1}{most:10.1}{worst:10.1}{peak:>10}");
        scanner.finish();
    }
}

/// Writes a route and a racked hold. Returns the shuffled labels.
fn prepare(folder: &Path, parcels: usize, length: usize, levels: usize) -> Vec<String> {
    let shelves: Vec<usize> = (1..levels).map(|level| 65 * level).collect();
    let rack = |side| format!("  - {{side: {side}, depth: 55, shelves: {shelves:?}}}\n");
    let cargo = format!("{{width: 200, length: {length}, height: {}}}", 65 * levels);
    let profile = format!("name: Hold\ncargo: {cargo}\nracks:\n{}{}", rack("left"), rack("right"));
    fs::write(folder.join("hold.yaml"), profile).unwrap();
    let mut generate = Command::new(env!("CARGO_BIN_EXE_stowplan"));
    generate.args(["generate", "--parcels", &parcels.to_string()]);
    let route = String::from_utf8(generate.output().unwrap().stdout).unwrap();
    fs::write(folder.join("route.csv"), &route).unwrap();
    let ids = route.lines().skip(1).map(|row| row.split(',').next().unwrap().to_owned());
    let mut belt: Vec<String> = ids.collect();
    belt.shuffle(&mut rand_pcg::Pcg64Mcg::seed_from_u64(0));
    belt
}

/// The most memory that it has held, first plan included. Only Linux tells.
fn peak_mb(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().strip_suffix(" kB")?.parse::<u64>().ok()? / 1024)
}
