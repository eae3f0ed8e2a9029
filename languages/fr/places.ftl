## Places

vessel-van = fourgon
vessel-truck = camion
vessel-pallet = palette
vessel-load = chargement
load-name = { $vessel } { $number } sur { $count }
end-cab = cabine
end-front = avant
end-rear = arrière
end-back = arrière
bound-wall = paroi
bound-edge = bordure
bound-rack = étagère
side-left = gauche
side-right = droite
side-centre = centre
third-front = avant
third-middle = milieu
third-back = arrière
bay-rack = casier à { $side }
bay-under-shelf = sous l'étagère { $side }
bay-under-shelves = sous les étagères à { $side }
bay-shelf = étagère { $side }
bay-lower = étagère basse { $side }
bay-upper = étagère haute { $side }
bay-bottom = étagère du bas, { $side }
bay-top = étagère du haut, { $side }
bay-numbered = étagère { $level } { $side }
bay-from = { $bay } dès { $cm } cm
area-floor = plancher
area-aisle = allée
area-side-door = sol, porte latérale

## Bags, totes and collections

tote = bac { $name }
in-tote = dans le { $tote }
pose-bag = Un sachet
pose-empty-tote = Poser le bac vide
brief-bag = sachet
field-bag = Sachet
problem-tote-full = Le bac est plein
fact-totes = Bacs
fact-totes-to-fill = { $count } à poser d'abord, pour { $parcels }
fact-totes-packed = { $count } déjà remplis, avec { $parcels }
fact-at-stops = { $parcels }, { $stops }
fact-cannot-collect = Non enlevables
card-cannot-collect = Enlèvements sans place : { $count }.
driver-collect = ENLEVER
driver-no-place = Aucune place libre : { $why }.
sheet-collect = L'enlever et le poser là.
sheet-no-place = Pas de place pour l'enlèvement à l'arrêt { $stop } : { $reason }

## A step

stop = arrêt { $number }
from-cab = { $cm } cm de la cabine
from-front = { $cm } cm de l'avant
at-cab-end = tout à l'avant
at-front-end = tout à l'avant
at-rear-end = tout à l'arrière
at-wall = contre la paroi
at-shelf-edge = au bord de l'allée
from-wall = { $cm } cm de la paroi
at-side = contre { $bound } { $side }
from-side = { $cm } cm depuis { $bound } { $side }
pose-set-down = Poser
pose-upright = Garder droit
pose-flat = À plat
pose-on-end = Debout
pose-on-edge = Sur le chant long
turn-wide = face large vers paroi
turn-narrow = face étroite vers paroi
turn-long = côté long vers paroi
turn-short = côté court vers paroi
turn-lengthways = en long
turn-crossways = en travers
on-shelf = à même l'étagère
on-floor = au sol
on-pallet = à même la palette
at-height = à { $cm } cm de haut
on-top-of = sur { $name }
on-top-of-two = sur { $name } et { $other }
fitting = { $name }
next-to = contre { $name }, { $side }
its-cab-side = côté cabine
its-front-side = côté avant
its-rear-side = côté arrière
its-aisle-side = côté allée
its-wall-side = côté paroi
its-left-side = à sa gauche
its-right-side = à sa droite
warning-fragile = FRAGILE
warning-heavy = LOURD
warning-this-side-up = NE PAS COUCHER
warning-strap = SANGLER
warning-net = FILET OU SANGLE
warning-tight = SERRÉ
warning-guessed = TAILLE ESTIMÉE
layers =
    { $count ->
        [one] { $count } couche
       *[other] { $count } couches
    }
layers-of = { $layers } de { $product }, { $weight }
layers-first = En bas : { $layers }
layers-then = Puis { $layers }
layers-each = couches de { $weight }
block = { $count } x { $label } : { $wide } de large, { $high } de haut, { $deep } de long
brief-on = sur { $name }
