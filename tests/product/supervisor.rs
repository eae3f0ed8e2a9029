//! The supervisor's day: the built program on a pseudo-terminal, beside a loader's.

use crate::desk::Desk;
use crate::pty::Terminal;

const DAY: &str = "id,route,stop,length_cm,width_cm,height_cm
N0000001,north,1,40,30,20
N0000002,north,2,40,30,20
S0000001,south,1,40,30,20
";

/// Plans a day file, and stays on the board.
fn board(desk: &Desk, size: [u16; 2]) -> Terminal {
    desk.write("day.csv", DAY);
    let mut terminal = Terminal::start(desk.path(), &["open", "day.csv", "--van", "van"], size);
    terminal.wait_for("All of them").enter().wait_for("plan all").enter().wait_for("0 of 3");
    terminal
}

#[test]
fn the_board_follows_a_loader_and_closes_the_load() {
    let desk = Desk::new();
    let mut supervisor = board(&desk, [80, 24]);
    let mut loader = Terminal::start(desk.path(), &[], [80, 24]);
    loader.wait_for("north: 0 of 2").enter().wait_for("Summary").enter().wait_for("Scan or type");
    loader.send(" ").wait_for("1 of 2");

    supervisor.wait_for("1 of 2 loading").function_key(4);
    supervisor
        .wait_for("1 parcel loaded, 1 not loaded.")
        .send("\x1b[A")
        .enter()
        .wait_for("Closed on");
    loader.wait_until("that it is closed", |screen| screen.to_lowercase().contains("closed"));
}

#[test]
fn an_earlier_day_opens_again_on_a_rugged_terminal() {
    let desk = Desk::new();
    let mut terminal = board(&desk, [26, 12]);
    let store = rusqlite::Connection::open(desk.path().join("progress.db")).unwrap();
    store.execute("UPDATE loadings SET day = '2020-03-02'", []).unwrap();

    terminal.wait_for("No route is planned").function_key(8).wait_for("2 Mon 2 Mar 2020");
    terminal.send("\x1b[B").enter().wait_for("Board 2 Mar 2020").wait_for("south");
    terminal.function_key(7).wait_for("In folder").function_key(2).wait_for("Written to");
    let export = desk.read("day-2020-03-02.csv");
    assert_eq!(export.lines().filter(|row| row.starts_with("2020-03-02,")).count(), 3);
}

#[test]
fn a_van_made_in_the_form_can_be_planned_with_until_it_is_deleted() {
    let desk = Desk::new();
    let plan = "plan short-route --van cargo-bike --time 0";
    let mut terminal = Terminal::start(desk.path(), &[], [80, 24]);
    terminal.wait_for("Van profiles").function_key(4).wait_for("built in").function_key(4);
    terminal.wait_for("New van").send("Van").function_key(2).wait_for("van exists already");
    terminal.send("Cargo bike\x1b[B60\x1b[B80\x1b[B50").function_key(2);
    terminal.wait_for("Saved as cargo-bike");
    assert!(desk.run(plan, 3).out.starts_with("Cargo bike"));

    terminal.send("\x1b[3~").wait_for("Delete cargo-bike?").send("\x1b[B").enter();
    terminal.wait_for("Deleted");
    desk.run(plan, 2);
}

#[test]
fn a_plan_keeps_its_vehicle_until_it_is_given_another() {
    let desk = Desk::new();
    desk.write("day.csv", DAY);
    let plan = |flags: &str| {
        desk.run(&format!("plan day.csv --route north --van van --time 0 {flags}"), 0).out
    };
    plan("--vehicle 12 --day 2031-05-06 --out old.json");
    let keep = |flags| plan(&format!("--keep old.json --loaded 2 --out new.json {flags}"));
    assert!(keep("").contains("the first 2 steps"));
    let trip = serde_json::json!({"route": "north", "vehicle": "12", "day": "2031-05-06"});
    assert_eq!(desk.json("new.json")["trip"], trip);
    assert!(keep("--vehicle 14").contains("the first 0 steps"));
    assert!(keep("--other-vehicle").contains("the first 0 steps"));
}

#[test]
fn a_vehicle_added_to_the_fleet_list_gives_its_route_its_profile() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(desk.path(), &[], [80, 24]);
    terminal.wait_for("Day board").function_key(3).wait_for("No route").function_key(10);
    terminal.wait_for("No vehicle is listed").function_key(4).wait_for("Fleet number");
    terminal.send("V-12\x1b[B3\x1b[BD1").function_key(2).wait_for("V-12 is saved");
    assert_eq!(desk.read("fleet.csv"), "vehicle,profile,dock,driver\nV-12,van,3,D1\n");

    desk.write("day.csv", "id,route,stop,driver\nN0000001,north,1,d1\nS0000001,south,1,D2\n");
    desk.run("scan day.csv --time 0", 2);
    desk.run("scan day.csv --van panel-van --time 0 --out p.json", 0);
    let [north, south] = ["p-north.json", "p-south.json"].map(|name| desk.json(name));
    assert_eq!([&north["trip"]["vehicle"], &north["trip"]["dock"]], ["V-12", "3"]);
    assert_ne!(north["profile"]["name"], south["profile"]["name"]);

    desk.run("plan day.csv --route north --van panel-van --time 0 --out trial.json", 0);
    assert!(desk.json("trial.json")["trip"]["vehicle"].is_null());
}

#[test]
fn a_route_goes_to_a_terminal_with_no_line_and_comes_back_with_its_ticks() {
    let (depot, handheld) = (Desk::new(), Desk::new());
    let mut supervisor = board(&depot, [80, 24]);
    let [out, back] = ["north.json", "north-back.json"].map(|it| handheld.path().join(it));
    assert!(depot.run("hand-out west --out x.json", 2).errors.contains("only \"north\""));
    depot.run(&format!("hand-out north --out {}", out.display()), 0);
    supervisor.wait_for("away");

    let mut loader = Terminal::start(handheld.path(), &["open", "north.json"], [80, 24]);
    loader.wait_for("Summary").enter().wait_for("0 of 2").send("N0000002\r").wait_for("1 of 2");
    handheld.run("hand-back north", 0);
    let take_back = format!("take-back {}", back.display());
    assert_eq!(depot.run(&take_back, 0).out, "north is back, with 1 of 2 loaded.\n");
    supervisor.wait_for("1 of 2 loading");
    assert!(depot.run(&take_back, 0).out.contains("nothing has changed"));
    depot.run("take-back --overrule north", 2);
}
