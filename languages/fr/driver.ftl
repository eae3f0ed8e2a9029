## The driver's view

driver-title = Livreur
driver-round = La tournée
driver-go-to = Aller à : { $text }
driver-next = Arrêt fait ; passer au suivant
driver-previous = L'arrêt précédent
driver-find = Avec Entrée, aller à un arrêt, un numéro ou une adresse
driver-move-first = Déplacer d'abord : { $parcels }
driver-not-aboard = PAS À BORD : { $why }
driver-unticked = non pointé ; prévu en { $zone }
hint-previous = avant
hint-find = chercher
driver-undo = Cet arrêt n'est pas fait
driver-views = Le plan, l'étagère, la liste
