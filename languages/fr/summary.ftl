## Counts

count-parcels = { $count } colis
count-pallets =
    { $count ->
        [one] { $count } palette
       *[other] { $count } palettes
    }
count-vans =
    { $count ->
        [one] { $count } fourgon
       *[other] { $count } fourgons
    }
count-trucks =
    { $count ->
        [one] { $count } camion
       *[other] { $count } camions
    }
count-loads =
    { $count ->
        [one] { $count } chargement
       *[other] { $count } chargements
    }
count-stops =
    { $count ->
        [one] { $count } arrêt
       *[other] { $count } arrêts
    }
count-of = { $part } sur { $all }
count-copies = { $count } x { $label }
months = janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.
and-more = { $text }, et { $count } de plus
yes = oui
no = non

## The summary

route-named = Tournée { $route }
fact-parcels = Colis
fact-pallets = Palettes
fact-loads = Chargements
fact-fill = Remplissage
fact-weight = Poids
fact-guessed = Estimés
fact-left-behind = Laissés
fact-collections = Enlèvements
fact-misplaced = Mal placés
fact-net = À sangler
fact-shelves = Étagères
fact-take-care = Attention
fact-limits = Limites
fact-for-stops = { $parcels } pour { $stops }
fact-above-bound = { $loads } ; impossible avec moins de { $bound }
fact-at-bound = { $loads } ; impossible avec moins
fact-unweighed = { $weight }, sans compter { $parcels } de poids inconnu
fact-typical-size = { $parcels } de taille inconnue, supposée courante
fact-could-topple = { $shelves } : risque de chute pour { $parcels }
fact-in-aisle = { $parcels } au sol et non sur une étagère
fact-on-several = { $stops } sur plusieurs étagères
fact-changes-shelf = le livreur change { $count } fois d'étagère
care-pinched = à l'étroit sous l'étagère
care-tippy = en hauteur, avec une charge dessus
care-unpropped = sur la tranche, encore sans appui
care-tall = en hauteur, loin d'une paroi
care-heavy-on-light = de poids élevé sur un colis léger
care-heavy-and-high = de poids élevé sur une étagère haute
care-off-centre = en porte-à-faux
care-plugs = en travers de l'allée
care-out-of-run = hors de l'ordre des arrêts
limit-payload = charge utile
limit-front-axle = essieu avant
limit-rear-axle = essieu arrière
limit-full = plein à { $percent }%
fact-cost = Coût
fact-priority = priorité { $number }

## Why a parcel is left behind

reason-too-long = trop long pour l'espace de chargement
reason-too-large = trop grand pour les étagères et le sol
reason-no-allowed-pose = ne tient pas dans le sens imposé
reason-passes-no-door = ne passe par aucune porte
reason-too-heavy = trop lourd : dépasse la charge utile
reason-payload-reached = trop lourd : charge utile atteinte
reason-axles-or-balance = trop lourd pour les essieux ou l'équilibre
reason-other-group = appartient à un autre groupe
reason-no-room = pas de place
reason-missing = manquant
reason-damaged = endommagé
fact-hard-to-reach = Peu accessibles
