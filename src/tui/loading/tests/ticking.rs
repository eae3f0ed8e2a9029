use super::*;

#[test]
fn space_ticks_in_order_and_undo_takes_ticks_back() {
    let mut trial = round_at(3);
    trial.shows("3 of 8").press(Key::F(2)).press(Key::F(2)).shows("Unticked P2").shows("1 of 8");
    assert_eq!(ticked(&trial), ["P1"]);
    trial.type_in(&" ".repeat(9)).shows("ALL LOADED").shows("1 left behind").shows("8 of 8");
}

#[test]
fn keys_move_through_the_checklist_and_backspace_returns() {
    let mut trial = round_at(1);
    trial.press(Key::End).shows("P8   stop 3").press(Key::Up).shows("P7   stop 130");
    trial.press(Key::PageUp).shows("It was ticked at").press(Key::PageDown).shows("P8   stop 3");
    trial.press(Key::Backspace).shows("P2   stop 117").press(Key::Home).shows("P1   stop 121");
}

#[test]
fn nothing_goes_in_before_what_bears_it_or_comes_out_from_under() {
    let mut trial = loading(&tower(3));
    trial.press(Key::End).press(Key::SPACE).shows("Not yet: it waits for P2");
    trial
        .scan("P1")
        .scan("P2")
        .press(Key::Home)
        .press(Key::SPACE)
        .choose(2)
        .shows("P2 (stop 2) is in its way");
    assert_eq!(ticked(&trial), ["P1", "P2"]);
}

#[test]
fn a_step_ticked_in_another_terminal_does_not_make_space_tick_the_next() {
    let mut trial = round_at(1);
    trial.beside(opening(&fixtures::round())).press(Key::SPACE);
    trial.wait().shows("TICKED ELSEWHERE").press(Key::SPACE).shows("LOAD NOW");
    assert_eq!(ticked(&trial), ["P1", "P2"]);
}

#[test]
fn a_tick_that_was_not_stored_is_not_shown_as_done() {
    let mut trial = round_at(1);
    trial.store().close(&mut stored(&trial)).unwrap();
    trial.scan("P2").shows("NOT TICKED").shows("closed").shows("1 of 8");
    assert!(trial.rang());
}

#[test]
fn space_never_ticks_a_parcel_that_a_small_screen_hides() {
    let mut trial = loading(&tower(3));
    trial.resize(26, 12).scan("P3").press(Key::SPACE).press(Key::F(6)).shows("#1 waits P3");
    trial.press(Key::SPACE).shows("LOAD NOW").shows("0 of 3");
}

#[test]
fn a_block_is_ticked_and_unticked_as_one_and_loads_follow_each_other() {
    let mut trial = loading(&fixtures::pallets());
    trial.shows("layer 1: 4 of T3, 2 wide, 2 deep").press(Key::SPACE).shows("4 of 14");
    trial.press(Key::F(2)).shows(" 0 of 14").type_in("    ").shows("Pallet 1 of 2 is complete");
    trial.shows("PALLET 2 OF 2").press(Key::F(9)).shows("PALLET 1 OF 2");
}

#[test]
fn the_driver_is_told_what_to_move_first() {
    let mut plan = fixtures::round();
    plan.parcels[4].stop = 110;
    let mut trial = loading(&plan);
    trial.press(Key::F(8)).type_in("102\n").shows("STOP 102").shows("Move first: P5");
    trial.scan("POLE").shows("NOT ABOARD: too long");
}

#[test]
fn the_driver_has_a_stop_s_parcels_together_may_jump_about_and_comes_back_to_the_same_stop() {
    let mut plan = fixtures::round();
    plan.parcels[7].stop = 102;
    let mut trial = loading(&plan);
    trial.resize(120, 30).press(Key::F(8)).type_in("102\n").shows("STOP 102: 2 parcels");
    trial.shows("[M6 ").shows("[B3 ").shows("Move first: P5 (stop 95)");
    trial.type_in("95\n+").shows("STOP 96").type_in("102\n");
    assert!(!trial.screen().contains("Move first"));
    trial
        .beside(opening(&plan))
        .press(Key::Enter)
        .press(Key::F(8))
        .shows("STOP 102")
        .shows("[x]  95");
}

#[test]
fn once_all_is_loaded_the_star_writes_the_driver_s_sheet() {
    let (folder, mut trial) = (tempfile::TempDir::new().unwrap(), round_at(8));
    trial
        .shows("* gives the driver's sheet")
        .type_in("*")
        .type_in(&format!("{}\n", folder.path().display()));
    let sheet =
        std::fs::read_to_string(folder.path().join(format!("114-{}.html", today()))).unwrap();
    assert!(sheet.contains("Driver&#39;s sheet") && sheet.contains("left upper shelf"), "{sheet}");
}
