## Shelves across the bulkhead, and the space over the cab

side-bulkhead = schot
bay-bulkhead-floor = vloer bij het schot
bay-bulkhead-shelf = plank aan het schot
bay-bulkhead-numbered = plank { $level } aan het schot
bay-over-cab = boven de cabine
sheet-across-key = Aan het schot en boven de cabine tellen de cm vanaf de linkerwand.
marks-edge-across = Dwars vooraan, van { $from } tot { $to } cm
