//! How long a plan takes, beside the classic heuristic in the same run. Each includes its check.

use std::process::Command;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use stowplan::{Options, Plan, Route, Van};

/// An invented route, and a racked van whose length gives it the same fill whatever its size.
fn route_and_van(parcels: usize) -> (Route, Van) {
    let folder = tempfile::tempdir().unwrap();
    let (route, van) = (folder.path().join("route.csv"), folder.path().join("van.yaml"));
    let mut generate = Command::new(env!("CARGO_BIN_EXE_stowplan"));
    generate.args(["generate", "--parcels", &parcels.to_string(), "--out"]).arg(&route);
    assert!(generate.status().unwrap().success());
    // A hold may be at most 30 m long.
    let length = parcels;
    let profile = format!(
        "name: Bench\ncargo: {{width: 240, length: {length}, height: 240}}\nracks:\n\
         - {{side: left, depth: 70, shelves: [80, 160]}}\n\
         - {{side: right, depth: 70, shelves: [80, 160]}}\n"
    );
    std::fs::write(&van, profile).unwrap();
    (Route::read(route).unwrap(), Van::find(van.to_str().unwrap()).unwrap())
}

fn planning(criterion: &mut Criterion) {
    let first = Options::default().time(Duration::ZERO);
    let runs = [
        ("classic first stage", first.clone().classic()),
        ("first plan", first),
        ("default effort", Options::default()),
        ("by zone", Options::default().by_zone()),
    ];
    let mut group = criterion.benchmark_group("planning");
    group
        .sample_size(10)
        .warm_up_time(Duration::from_secs(1))
        .measurement_time(Duration::from_secs(3));
    for parcels in [300, 3000] {
        let (route, van) = route_and_van(parcels);
        for (name, options) in &runs {
            let plan = || Plan::new(&van, &route, options).unwrap();
            assert_eq!(plan().check().left_behind, 0, "{name} must load all to be comparable");
            group.bench_function(BenchmarkId::new(*name, parcels), |bencher| bencher.iter(plan));
        }
    }
    group.finish();
}

criterion_group!(benches, planning);
criterion_main!(benches);
