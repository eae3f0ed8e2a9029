## Paper

sheet-for-driver = Feuille du chauffeur
sheet-for-loader = Feuille de chargement
sheet-vehicle = Véhicule { $number }
sheet-day = Jour { $day }
sheet-dock = Quai { $name }
sheet-driver = Chauffeur { $name }
sheet-in-all = { $weight } en tout
sheet-checklist-key = cm : depuis { $front } jusqu'au début du colis. Écart : cm jusqu'à la paroi, au sol jusqu'à gauche (G) ou droite (D). Sur : le colis du dessous.
sheet-first-box = Premier carton : { $words }
sheet-picture-key = Un carton en pointillé est fragile. Les gros tirets sont les portes.
sheet-round-key = Par ligne : arrêt, zone, cm côté { $front } et fin du numéro du colis.
sheet-move-first = Déplacer d'abord les colis d'autres arrêts.
sheet-at-stop = À { $stop } : { $others }
sheet-unticked = Non coché, donc peut-être pas à bord.
sheet-not-aboard = Pas à bord pour l'arrêt { $stops } : { $reason }
head-step = N°
head-parcel = Colis
head-stop = Arrêt
head-zone = Zone
head-gap = Écart
head-how = Pose
head-on = Sur
head-what = Quoi et comment
brief-left = { $cm } G
brief-right = { $cm } D
brief-upright = droit
brief-flat = à plat
brief-on-end = debout
brief-on-edge = sur chant
brief-along = en long
brief-across = travers
label-step = Étape { $number } sur { $count }
marks-title = Repères de position pour { $van }
marks-how = Imprimer à 100 %, une fois par étagère : une case entière fait 5 cm. Découper les bandes et les coller bout à bout sur le bord de l'étagère. Un colis commence dans la case qui porte le nombre de sa fiche.
marks-edge = À { $side }, de { $from } à { $to } cm

## The label printer

printer-failed = Pas d'étiquette pour { $ids } : { $cause }
printer-not-there = l'imprimante n'est pas branchée
printer-no-answer = l'imprimante ne répond pas
printer-stalled = L'imprimante ne répond pas. Étiquettes en attente : { $count }
printer-none = Pas d'imprimante : lancer avec --printer
printer-nothing = Scanner d'abord un colis
printer-again = Étiquette réimprimée : { $parcel }
printer-reprint = Réimprimer
printer-hint = étiquette
printer-brief = Pas d'étiquette
