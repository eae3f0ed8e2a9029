# A medium panel van, with one rack opposite its sliding door. All figures are estimates.
name: Mid-size van, one rack
cargo: {width: 170, length: 255, height: 140}
racks:
  - {side: left, depth: [45, 35], shelves: [48, 94], thickness: 2, max_kg: 80}
obstacles:
  - {name: wheel arch, pair: true, y: 140, width: 18, length: 85, height: 32}
doors:
  - {side: rear, width: 140, height: 132}
  - {side: right, from: 10, width: 100, height: 130}
payload_kg: 1000
lift: {kg: 15, height: 90}
