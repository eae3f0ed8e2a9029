# A short wheelbase under a high roof.
name: Short high van, four shelves
cargo: {width: 180, length: 257, height: 195}
racks:
  - {side: left, depth: 45, shelves: [65, 130]}
  - {side: right, depth: 45, shelves: [65, 130]}
payload_kg: 1100 # estimate
lift: {kg: 15, height: 120}
