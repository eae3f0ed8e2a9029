reason-stacking-limits = pas de place dans les limites de gerbage et de levage
fact-unstackable = Avertissement
fact-on-unstackable = ce plan pose quelque chose sur { $parcels } "ne pas gerber" ; refaites le plan
care-crushing = de plus de 50 kg, sur un colis bien plus léger
care-out-of-reach = à plus de 1 m derrière ce qui est déjà chargé
stage-wall = mur { $number }
stage-layer = couche { $number }
stage-gap = Vide de { $cm } cm : caler ou sangler
block-in-wall = { $boxes }, { $wide } de large, { $high } de haut
block-in-layer = { $boxes }, { $wide } de large, { $deep } de long
view-wall = Mur { $number } sur { $count }, vu de la porte
view-from-side = { $area }, côté gauche
view-other-products = autres
sheet-stage-key = Le gris est déjà chargé. Un bloc porte le numéro de sa première étape.
fact-centre = Centre de gravité
centre-in-the-middle = dans l'axe
centre-off = à { $cm } cm de l'axe ({ $side })
centre-high = à { $cm } cm de haut
fact-dunnage = À caler
gap-at-front = { $cm } cm libres à l'avant
gap-at-door = { $cm } cm libres à la porte
gap-in-walls =
    { $count ->
        [one] un vide de { $cm } cm au mur { $walls }
       *[other] des vides jusqu'à { $cm } cm aux murs { $walls }
    }
sight-above = de dessus
takes = Le tout tient dans { $containers }.
takes-either = Le tout tient dans { $containers }, ou dans { $others }.
takes-at-least = Il faut au moins { $containers } pour le tout.
summary-offer-containers = { $takes } * le planifie.
split-which-containers = Quels conteneurs ?
split-smallest = Le moins possible, les plus petits
plan-more-containers = Tout planifier, en plus de conteneurs ou de plus grands
block-leftwards = vers la gauche
block-rightwards = vers la droite
hint-plan-all = tout planifier
