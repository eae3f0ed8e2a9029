use super::*;

#[test]
fn parcels_for_one_address_move_to_one_new_stop_of_a_route_with_room() {
    let mut trial = board_of_three();
    trial.press(Key::F(3)).press(Key::F(4)).shows("2 parcels marked").press(Key::Enter);
    assert!(!trial.shows("1 9  ").screen().contains("Van for 3"), "route 10 is full");
    trial.press(Key::Enter).shows("LATE2 (left behind, no room) becomes stop 3 in");
    trial.press(Key::Enter).shows("2 parcels moved from 11 to 9").shows("0 of 9");

    let [source, target] = ["11", "9"].map(|route| stored(&trial.store(), route).plan);
    assert_eq!((source.parcels.len(), source.left_behind.len()), (2, 0));
    assert_eq!((target.steps().count(), target.left_behind.len()), (4, 0));
    for moved in target.parcels.iter().filter(|parcel| parcel.id.starts_with("LATE")) {
        assert_eq!((moved.stop, moved.note.as_str()), (3, "from route 11, stop 9"));
    }
}

#[test]
fn stops_that_are_aboard_are_previewed_with_what_comes_out_and_the_move_is_undone() {
    let mut trial = board_of([("1", row_of_cubes("1", 3, 3)), ("2", row_of_cubes("2", 1, 4))]);
    tick(&trial, "1");
    tick(&trial, "1");
    let before = stored(&trial.store(), "1");
    trial.wait().press(Key::F(3)).type_in("2-3\n").shows("[x] 1-P1 stop 3   aboard in F1");
    trial.press(Key::Enter).press(Key::Enter).shows("takes out of 1").shows("1. 1-P2 from M1");
    trial.press(Key::Enter).shows("2 parcels to unload").press(Key::F(5)).shows("1-P1 to route 2");

    trial.press(Key::Enter).command("Undo the last move").shows("To route 1").press(Key::Enter);
    let after = stored(&trial.store(), "1");
    assert_eq!((after.ticks, after.plan), (before.ticks, before.plan));
    assert_eq!(stored(&trial.store(), "2").step_count(), 1);
    assert!(!trial.press(Key::Esc).menu_lines().iter().any(|(_, line)| line.contains("Undo")));
}

#[test]
fn a_move_leaves_alone_what_is_aboard_and_what_is_missing() {
    let source = leaving(row_of_cubes("1", 1, 1), &["LATE"], &Reason::NoRoom);
    let target = leaving(row_of_cubes("2", 1, 3), &["LOST"], &Reason::Missing);
    let mut trial = board_of([("1", source), ("2", target)]);
    tick(&trial, "2");
    let before = stored(&trial.store(), "2");
    trial
        .wait()
        .press(Key::F(3))
        .press(Key::Enter)
        .press(Key::Enter)
        .press(Key::Enter)
        .shows("LATE moved");
    let after = stored(&trial.store(), "2");
    assert_eq!((&after.ticks, after.step_count()), (&before.ticks, 2));
    assert_eq!(after.plan.left_behind[0].reason.text(), "missing");
}

#[test]
fn a_damaged_parcel_is_neither_listed_nor_marked_by_its_label_or_its_stop() {
    let mut trial =
        board_of([("1", leaving(row_of_cubes("1", 1, 1), &["TORN"], &Reason::Damaged))]);
    assert!(!trial.press(Key::F(3)).shows("1 missing or damaged").screen().contains("TORN"));
    trial.scan("TORN").shows("TORN is not moved: left behind, damaged");
    trial.type_in("1-9\n").shows("1 parcel marked");
}

#[test]
fn a_parcel_stays_put_if_its_new_route_has_left_meanwhile() {
    let mut trial = board_of_three();
    trial.press(Key::F(3)).press(Key::Enter).press(Key::Enter);
    trial.store().close(&mut stored(&trial.store(), "9")).unwrap();
    trial.press(Key::Enter).shows("Not moved: this load is closed");
    assert_eq!(stored(&trial.store(), "11").plan.left_behind.len(), 2);
    trial.press(Key::Enter).shows("No open route has room");
}

#[test]
fn the_loader_is_told_where_a_moved_parcel_goes_and_cannot_undo_the_move_alone() {
    let mut trial = board_of([("1", row_of_cubes("1", 1, 1)), ("2", row_of_cubes("2", 1, 2))]);
    tick(&trial, "1");
    let mut loader = trial.beside(|store| crate::tui::loading::open(stored(store, "1")));
    trial.wait().press(Key::F(3)).press(Key::Enter).press(Key::Enter).press(Key::Enter);
    loader.wait().shows("TAKE OUT").shows("Take it to Route 2");
    loader.press(Key::F(5)).choose(1).shows("supervisor can undo");
}
