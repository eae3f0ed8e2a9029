## Places

vessel-van = Wagen
vessel-truck = Lkw
vessel-pallet = Palette
vessel-load = Ladung
load-name = { $vessel } { $number } von { $count }
end-cab = Kabine
end-front = vorn
end-rear = Heck
end-back = hinten
bound-wall = Wand
bound-edge = Kante
bound-rack = Regalkante
side-left = links
side-right = rechts
side-centre = mittig
third-front = vorn
third-middle = Mitte
third-back = hinten
bay-rack = Regal { $side }
bay-under-shelf = { $side } unter dem Regal
bay-under-shelves = { $side } unter dem Regal
bay-shelf = Regal { $side }
bay-lower = unteres Regal { $side }
bay-upper = oberes Regal { $side }
bay-bottom = unterstes Regal { $side }
bay-top = oberstes Regal { $side }
bay-numbered = Regal { $level } { $side }
bay-from = { $bay } ab { $cm } cm
area-floor = Boden
area-aisle = Gang
area-side-door = Boden an der Seitentür

## Bags, totes and collections

tote = Kiste { $name }
in-tote = in { $tote }
pose-bag = Ein Beutel
pose-empty-tote = Kiste leer hinstellen
brief-bag = Beutel
field-bag = Beutel
problem-tote-full = Die Kiste ist voll
fact-totes = Kisten
fact-totes-to-fill = { $count } zuerst hinstellen, für { $parcels }
fact-totes-packed = { $count } gepackt, Inhalt { $parcels }
fact-at-stops = { $parcels }, { $stops }
fact-cannot-collect = Nicht abholbar
card-cannot-collect = Abholungen ohne Platz: { $count }.
driver-collect = ABHOLEN
driver-no-place = Dafür ist kein Platz frei: { $why }.
sheet-collect = Abholen und dort abstellen.
sheet-no-place = Kein Platz für die Abholung bei Stopp { $stop }: { $reason }

## A step

stop = Stopp { $number }
from-cab = { $cm } cm ab Kabine
from-front = { $cm } cm von vorn
at-cab-end = ganz vorn
at-front-end = ganz vorn
at-rear-end = ganz hinten
at-wall = an der Wand
at-shelf-edge = an der Gangkante
from-wall = { $cm } cm vor der Wand
at-side = an der { $bound } { $side }
from-side = { $cm } cm ab { $bound } { $side }
pose-set-down = Absetzen
pose-upright = Aufrecht halten
pose-flat = Flach legen
pose-on-end = Hochkant stellen
pose-on-edge = Auf die Längskante
turn-wide = breite Seite zur Wand
turn-narrow = schmale Seite zur Wand
turn-long = lange Seite zur Wand
turn-short = kurze Seite zur Wand
turn-lengthways = längs
turn-crossways = quer
on-shelf = direkt aufs Regal
on-floor = auf den Boden
on-pallet = direkt auf die Palette
at-height = in { $cm } cm Höhe
on-top-of = auf { $name }
on-top-of-two = auf { $name } und { $other }
fitting = { $name }
next-to = neben { $name }, { $side }
its-cab-side = zur Kabine hin
its-front-side = nach vorn hin
its-rear-side = nach hinten hin
its-aisle-side = zum Gang hin
its-wall-side = zur Wand hin
its-left-side = links davon
its-right-side = rechts davon
warning-fragile = ZERBRECHLICH
warning-heavy = SCHWER
warning-this-side-up = NICHT KIPPEN
warning-strap = FESTZURREN
warning-net = NETZ ODER GURT DAVOR
warning-tight = KNAPP
warning-guessed = MASS GESCHÄTZT
layers =
    { $count ->
        [one] { $count } Lage
       *[other] { $count } Lagen
    }
layers-of = { $layers } { $product }, { $weight }
layers-first = Unten: { $layers }
layers-then = Dann { $layers }
layers-each = Lagen zu { $weight }
block = { $count } x { $label }: { $wide } breit, { $high } hoch, { $deep } tief
brief-on = auf { $name }
