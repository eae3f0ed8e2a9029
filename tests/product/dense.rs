//! Containers and pallets, from the command line.

use serde_json::Value;

use crate::desk::Desk;

const HEADER: &str =
    "id,length_cm,width_cm,height_cm,quantity,weight_kg,vertical,max_load_kg,group";

/// Plans `rows` for an open box of this width, length and height. Returns the size of each load.
fn loads(goal: &str, [width, length, height]: [u32; 3], rules: &str, rows: &[&str]) -> Vec<usize> {
    let desk = Desk::new();
    let support = if rules.contains("support") { "" } else { "support: {rule: none}" };
    let cargo = format!("cargo: {{width: {width}, length: {length}, height: {height}}}");
    desk.write(
        "box.yaml",
        &format!("name: Box\n{cargo}\ndoors: [{{side: top}}]\n{support}\n{rules}\n"),
    );
    let padded = |row: &&str| format!("{row}{}\n", ",".repeat(8 - row.matches(',').count()));
    desk.write("goods.csv", &format!("{HEADER}\n{}", rows.iter().map(padded).collect::<String>()));
    desk.run(&format!("plan goods.csv --van box.yaml --goal {goal} --out plan.json"), 0);
    sizes(&desk.json("plan.json"))
}

fn sizes(plan: &Value) -> Vec<usize> {
    let loads = plan["loads"].as_array().unwrap().iter();
    loads.map(|load| load["steps"].as_array().unwrap().len()).collect()
}

#[test]
fn the_order_of_sides_and_rows_does_not_matter() {
    for hold in [[12, 72, 60], [72, 12, 60], [60, 72, 12]] {
        assert_eq!(loads("fill", hold, "", &["A,36,12,24,5"]), [5]);
    }
    for rows in [["A,45,25,15,2", "B,60,30,20,1"], ["B,60,30,20,1", "A,45,25,15,2"]] {
        assert_eq!(loads("fill", [30, 45, 60], "", &rows), [3]);
    }
}

#[test]
fn upright_boxes_are_turned_to_fit() {
    assert_eq!(loads("fill", [245, 1360, 250], "", &["A,95,210,190,14,,h"]), [14]);
}

#[test]
fn a_small_box_does_not_spoil_a_perfect_fill() {
    assert_eq!(loads("fill", [90; 3], "", &["A,90,90,30,3", "B,30,30,30,1"]), [3]);
}

#[test]
fn a_load_limit_keeps_boxes_off_each_other() {
    let rules = "support: {rule: area, share: 1}";
    assert_eq!(loads("fill", [40, 40, 100], rules, &["A,20,20,20,5,6,,2"]), [4]);
}

#[test]
fn an_exact_fit_is_one_load_and_boxes_that_would_cross_are_two() {
    assert_eq!(loads("fewest", [24, 40, 20], "", &["A,24,24,10,2", "B,16,24,10,2"]), [4]);
    assert_eq!(loads("fewest", [110, 140, 95], "", &["A,106,93,90,1", "B,108,85,60,1"]), [1, 1]);
}

#[test]
fn weight_runs_out_before_space_even_in_grams() {
    assert_eq!(loads("fewest", [50; 3], "payload_kg: 28", &["A,20,20,20,5,8"]), [3, 2]);
    assert_eq!(
        loads("fewest", [120, 170, 120], "payload_kg: 5", &["A,70,120,1,100,0.0549"]),
        [91, 9]
    );
}

#[test]
fn groups_never_share_a_load() {
    let rows = ["A,20,20,20,3,,,,chilled", "B,20,20,20,2,,,,dry"];
    assert_eq!(loads("fewest", [100; 3], "", &rows), [3, 2]);
    assert_eq!(loads("fill", [100; 3], "", &rows), [3]);
}

#[test]
fn the_samples_load_by_the_rules_of_every_shipped_profile() {
    let desk = Desk::new();
    let planned = |sample: &str, van: &str, goal: &str| {
        desk.run(&format!("plan {sample} --van {van} --goal {goal} --time 0 --out plan.json"), 0);
        desk.run("check plan.json", 0);
        sizes(&desk.json("plan.json"))
    };
    for van in ["container-20ft", "container-40ft", "container-40ft-high-cube", "box-truck"] {
        assert!(planned("appliances", van, "fill")[0] > 30, "{van}");
    }
    for (van, most) in [("euro-pallet", 5), ("iso-pallet", 4), ("roll-cage", 8)] {
        let loads = planned("grocery", van, "fewest");
        assert!(loads.len() <= most && loads.iter().sum::<usize>() == 170, "{van}: {loads:?}");
    }
}

#[test]
fn several_kinds_of_load_are_chosen_for_the_least_cost_and_kept_in_a_rerun() {
    let desk = Desk::new();
    for (name, length, cost) in [("Large", 400, 100), ("Small", 100, 40)] {
        let cargo = format!("cargo: {{width: 100, length: {length}, height: 100}}");
        desk.write(&format!("{name}.yaml"), &format!("name: {name}\n{cargo}\ncost: {cost}\n"));
    }
    let goods = |count| format!("id,length_cm,width_cm,height_cm,quantity\nA,100,100,50,{count}\n");
    let kinds = || {
        let plan = desk.json("plan.json");
        let name = |load: &Value| load["profile"]["name"].as_str().unwrap().to_owned();
        plan["loads"].as_array().unwrap().iter().map(name).collect::<Vec<_>>().join(" ")
    };
    desk.write("goods.csv", &goods(9));
    let line = "plan goods.csv --van Small.yaml --van Large.yaml --out plan.json";
    assert!(desk.run(line, 2).errors.contains("only `--goal fewest`"));
    let summary = desk.run(&format!("{line} --goal fewest"), 0).out;
    assert!(summary.contains("1 x Small; 1 x Large") && summary.contains(" 140\n"), "{summary}");
    assert_eq!(kinds(), "Large Small");
    desk.run("check plan.json", 0);
    assert!(desk.run("print plan.json --format text", 0).out.contains("2 of 2 (Small)"));

    desk.write("goods.csv", &goods(11));
    desk.run("plan goods.csv --van Small.yaml --keep plan.json --loaded 9 --out plan.json", 0);
    assert_eq!(kinds(), "Large Small Small");
}

#[test]
fn the_priority_column_says_what_stays_behind() {
    let desk = Desk::new();
    desk.write("box.yaml", "name: Box\ncargo: {width: 100, length: 100, height: 100}\n");
    let rows = "id,length_cm,width_cm,height_cm,priority\nA,90,90,90,-1\nB,80,80,80,\nC,70,70,70,";
    desk.write("goods.csv", &format!("{rows}2\n"));
    let summary = desk.run("plan goods.csv --van box.yaml --time 0", 3).out;
    assert!(summary.contains("A (90 x 90 x 90 cm, priority -1): no room"), "{summary}");
    assert!(summary.contains("B (") && !summary.contains("C ("), "{summary}");
    desk.write("goods.csv", &format!("{rows}2\nD,5,5,5,soon\n"));
    assert!(desk.run("plan goods.csv --van box.yaml", 2).errors.contains("no whole number"));
}

#[test]
fn what_fits_exactly_in_inches_fits_and_an_inch_more_does_not() {
    let desk = Desk::new();
    let cargo = "cargo: {width: 40 in, length: 48 in, height: 48 in}";
    desk.write(
        "pallet.yaml",
        &format!("name: Pallet\n{cargo}\ndoors: [{{side: top, width: 40 in}}]\n"),
    );
    for (row, status, loads) in
        [("12,10,8,96", 0, vec![96]), ("48,40,48,1", 0, vec![1]), ("49,10,8,1", 3, vec![])]
    {
        desk.write("cases.csv", &format!("id,Length (in),Width (in),Height (in),Qty\nA,{row}\n"));
        desk.run("plan cases.csv --van pallet.yaml --goal fewest --out plan.json", status);
        assert_eq!(sizes(&desk.json("plan.json")), loads, "{row}");
        desk.run("check plan.json", 0);
    }
}
