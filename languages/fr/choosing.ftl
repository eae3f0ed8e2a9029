## The file picker

picker-whole-folder = tout ce dossier
picker-no-such = Ce fichier ou dossier n'existe pas : { $name }
picker-forbidden = Pas le droit d'ouvrir { $name }
picker-no-match = Aucun fichier de ce nom
picker-open = Ouvrir le fichier ou dossier marqué
picker-complete = Compléter le nom
picker-type = Réduire la liste, ou taper un chemin
picker-hint-open = ouvrir
picker-hint-complete = compléter

## Choosing a route

home-title = Quelle tournée ?
home-saved-plan = Plan enregistré
home-route-file = Fichier de tournée
home-handed-out = confié
home-handed-back = rendu
home-hand-back = Rendre { $route }
home-hand-back-about = En fichier pour le dépôt
home-hand-back-advice = Chargé : { $done }. Ensuite, plus rien ne peut être coché ici.
home-bring-file = Apportez ce fichier au dépôt : { $file }
home-sample = Exemple : { $about }
home-other-file = Autre fichier...
home-other-file-about = Une tournée, une journée ou un plan
home-samples = Exemples...
home-samples-about = Tournées et commandes inventées, pour essayer
home-board = Tableau du jour
home-board-about = Pour le responsable
home-profiles = Profils
home-profiles-about = Créer, copier ou modifier
home-which-sample = Quel exemple ?
van-which = Quel fourgon ?
van-has-errors = contient des erreurs
goal-which = Quel objectif ?
goal-deliver = Livrer une tournée
goal-deliver-about = un chargement, chaque colis à portée à son arrêt
goal-fill = Remplir un chargement
goal-fill-about = le plus de volume ; le reste attend
goal-fewest = Tout, en un minimum de chargements
goal-fewest-about = autant de fourgons ou palettes qu'il faut
goal-trucks = Palettes en camions
goal-trucks-about = d'après une commande en couches
opening-which-route = Quelle tournée ?
opening-all-routes = Toutes, au tableau du jour
opening-file-changed = Le fichier a changé. "Modifier le plan" le relit.
opening-planning = Plan de { $parcels } dans { $van }
opening-building = Montage des palettes pour { $van }
opening-reading = Lecture de { $file }
home-what-it-is = stowplan dit où va chaque colis.
