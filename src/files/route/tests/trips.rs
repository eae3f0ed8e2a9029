//! A van that goes out more than once. All data is invented.

use super::*;

#[test]
fn a_reload_starts_another_trip() {
    assert_outlines(
        "r.csv",
        &[
            (
                "Stop,Type,Barcode\n0,depot,\n1,delivery,PK1001\n2,reload,\n3,delivery,PK1002\n4,depot,",
                "r trip 1:PK1001@1 r trip 2:PK1002@3",
            ),
            (
                "Van,Stop,Type,Barcode\nA,2,reload,\nA,3,delivery,PK1002\nA,1,delivery,PK1001\nB,1,delivery,PK1003",
                "A trip 2:PK1002@3 A trip 1:PK1001@1 B:PK1003@1",
            ),
            ("Stop,Type,Barcode\n0,reload,\n1,delivery,PK1001\n2,reload,", "PK1001@1"),
        ],
    );
    let json = r#"{"tours": [{"vehicleId": "van", "stops": [
        {"activities": [{"jobId": "j1", "type": "delivery"}]}, {"activities": [{"jobId": "reload", "type": "reload"}]},
        {"activities": [{"jobId": "j2", "type": "delivery"}]}]}]}"#;
    assert_outlines("r.json", &[(json, "van trip 1:j1@1 van trip 2:j2@1")]);
}

#[test]
fn each_driver_counts_trips_from_one() {
    let day = "Driver,Trip number,Barcode\nD1,1,PK1001\nD2,1,PK1002\nD1,2,PK1003";
    assert_outlines(
        "r.csv",
        &[
            (day, "D1 trip 1:PK1001@1 D2:PK1002@1 D1 trip 2:PK1003@1"),
            (
                "Route,Trip,Barcode\nA,1,PK1001\nA,2,PK1002\nB,1,PK1003",
                "A trip 1:PK1001@1 A trip 2:PK1002@1 B:PK1003@1",
            ),
            ("Driver,Tour,Barcode\nD1,1,PK1001\nD2,2,PK1002", "1:PK1001@1 2:PK1002@1"),
        ],
    );
    let routes = route("r.csv", day).split();
    let found = ["D1", "D2", "d1 trip 2"].map(|name| Route::position(&routes, name));
    assert_eq!(found, [None, Some(1), Some(2)]);
    assert_eq!(routes[2].vehicle().driver, "D1");
}

#[test]
fn trips_may_be_taken_as_one_load() {
    let as_one = Choices { columns: vec![("route".into(), String::new())], ..Choices::default() };
    let text = "Stop,Type,Barcode\n1,delivery,PK1001\n2,reload,\n3,delivery,PK1002";
    assert_eq!(outline(&read_with("r.csv", text, as_one).unwrap()), "PK1001@1 PK1002@3");
}
