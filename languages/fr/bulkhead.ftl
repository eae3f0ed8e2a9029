## Shelves across the bulkhead, and the space over the cab

side-bulkhead = cloison
bay-bulkhead-floor = sol contre la cloison
bay-bulkhead-shelf = étagère de cloison
bay-bulkhead-numbered = étagère { $level } de cloison
bay-over-cab = capucine
sheet-across-key = À la cloison et dans la capucine, les cm se comptent depuis la paroi gauche.
marks-edge-across = En travers à l'avant, de { $from } à { $to } cm
