## Pictures

view-whole = { $vessel }, vue d'ensemble
view-from-aisle = { $area }, vue de l'allée
view-from-above = { $area }, vue de dessus
view-above = Dessus : { $area }
view-layer = { $area }, couche { $number } sur { $count }
view-door = porte
view-side = { $bound } { $side }
view-step = n° { $number }
view-not-numbered = Cachés ou trop fins pour un numéro : { $marks }
chart-stops = arrêts
chart-parcels = colis
