# Too low to stand up in, so heavy parcels stay lower than in the other vans.
name: Small van, four shelves
cargo: {width: 172, length: 252, height: 141}
racks:
  - {side: left, depth: 43, shelves: [47, 94]}
  - {side: right, depth: 43, shelves: [47, 94]}
payload_kg: 900 # estimate
lift: {kg: 15, height: 90}
