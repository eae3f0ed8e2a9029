## Pictures

view-whole = { $vessel }, gesamt
view-from-aisle = { $area }, vom Gang aus
view-from-above = { $area }, von oben
view-above = Oben: { $area }
view-layer = { $area }, Lage { $number } von { $count }
view-door = Tür
view-side = { $bound } { $side }
view-step = Nr. { $number }
view-not-numbered = Verdeckt oder zu dünn für eine Nummer: { $marks }
chart-stops = Stopps
chart-parcels = Pakete
