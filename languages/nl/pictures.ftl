## Pictures

view-whole = hele { $vessel }
view-from-aisle = { $area }, vanuit het gangpad
view-from-above = { $area }, van boven
view-above = Boven: { $area }
view-layer = { $area }, laag { $number } van { $count }
view-door = deur
view-side = { $bound } { $side }
view-step = stap { $number }
view-not-numbered = Achter andere of te dun voor een nummer: { $marks }
chart-stops = stops
chart-parcels = pakketten
