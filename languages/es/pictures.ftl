## Pictures

view-whole = { $vessel }, vista general
view-from-aisle = { $area }, desde el pasillo
view-from-above = { $area }, desde arriba
view-above = Arriba: { $area }
view-layer = { $area }, capa { $number } de { $count }
view-door = puerta
view-side = { $bound } { $side }
view-step = paso { $number }
view-not-numbered = Tapados o demasiado finos para un número: { $marks }
chart-stops = paradas
chart-parcels = paquetes
