## Shelves across the bulkhead, and the space over the cab

side-bulkhead = mampara
bay-bulkhead-floor = suelo junto a la mampara
bay-bulkhead-shelf = balda de la mampara
bay-bulkhead-numbered = balda { $level } de la mampara
bay-over-cab = sobre la cabina
sheet-across-key = En la mampara y sobre la cabina, los cm se cuentan desde la pared izquierda.
marks-edge-across = A lo ancho, delante, de { $from } a { $to } cm
