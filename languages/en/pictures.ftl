## Pictures

view-whole = whole { $vessel }
view-from-aisle = { $area }, from the aisle
view-from-above = { $area }, from above
# The same, for a narrow screen that cuts its end.
view-above = Top: { $area }
view-layer = { $area }, layer { $number } of { $count }
view-door = door
view-side = { $side } { $bound }
view-step = step { $number }
view-not-numbered = Behind others or too thin to number: { $marks }
chart-stops = stops
chart-parcels = parcels
