# A step van, which the driver works from the cab. All figures are estimates.
name: Walk-in van, door to the cab
cargo: {width: 210, length: 380, height: 205}
racks:
  - {side: left, depth: [55, 45], shelves: [70, 135], thickness: 2}
  - {side: right, depth: [55, 45], shelves: [70, 135], thickness: 2}
obstacles:
  - {name: wheel arch, pair: true, y: 210, width: 30, length: 90, height: 20}
doors:
  - {side: front, from: 70, width: 70, height: 190}
  - {side: rear, width: 150, height: 190}
payload_kg: 1800
lift: {kg: 15, height: 120}
