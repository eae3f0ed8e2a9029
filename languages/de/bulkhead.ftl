## Shelves across the bulkhead, and the space over the cab

side-bulkhead = Trennwand
bay-bulkhead-floor = Boden an der Trennwand
bay-bulkhead-shelf = Regal an der Trennwand
bay-bulkhead-numbered = Regal { $level } Trennwand
bay-over-cab = über der Kabine
sheet-across-key = An der Trennwand und über der Kabine zählen die cm ab der linken Wand.
marks-edge-across = Quer vorn, von { $from } bis { $to } cm
