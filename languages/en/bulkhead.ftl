## Shelves across the bulkhead, and the space over the cab

side-bulkhead = bulkhead
bay-bulkhead-floor = floor at the bulkhead
bay-bulkhead-shelf = bulkhead shelf
bay-bulkhead-numbered = bulkhead shelf { $level }
bay-over-cab = over the cab
sheet-across-key = At the bulkhead and over the cab, the cm count from the left wall.
marks-edge-across = Across the front, from { $from } to { $to } cm
