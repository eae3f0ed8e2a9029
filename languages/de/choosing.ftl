## The file picker

picker-whole-folder = dieser ganze Ordner
picker-no-such = Diese Datei oder diesen Ordner gibt es nicht: { $name }
picker-forbidden = Keine Berechtigung, { $name } zu öffnen
picker-no-match = Keine solche Datei
picker-open = Markierte Datei oder Ordner öffnen
picker-complete = Namen ergänzen
picker-type = Liste eingrenzen oder Pfad tippen
picker-hint-open = öffnen
picker-hint-complete = ergänzen

## Choosing a route

home-title = Welche Tour?
home-saved-plan = Gespeicherter Plan
home-route-file = Tourdatei
home-handed-out = ausgegeben
home-handed-back = zurückgegeben
home-hand-back = { $route } zurückgeben
home-hand-back-about = Als Datei für das Depot
home-hand-back-advice = Geladen: { $done }. Danach lässt sich hier nichts mehr abhaken.
home-bring-file = Diese Datei zum Depot bringen: { $file }
home-sample = Beispiel: { $about }
home-other-file = Andere Datei...
home-other-file-about = Eine Tour, eine Tagesdatei oder ein Plan
home-samples = Beispiele...
home-samples-about = Erfundene Touren und Aufträge zum Ausprobieren
home-board = Tagestafel
home-board-about = Für die Schichtleitung
home-profiles = Wagenprofile
home-profiles-about = Anlegen, kopieren oder ändern
home-which-sample = Welches Beispiel?
van-which = Welcher Wagen?
van-has-errors = hat Fehler
goal-which = Welches Ziel?
goal-deliver = Eine Tour zustellen
goal-deliver-about = eine Ladung, jedes Paket am Stopp griffbereit
goal-fill = Eine Ladung füllen
goal-fill-about = das meiste Volumen; der Rest bleibt hier
goal-fewest = Alles in wenigsten Ladungen
goal-fewest-about = so viele Wagen, Paletten oder Container wie nötig
goal-trucks = Paletten in Lkw
goal-trucks-about = aus einem Auftrag in Lagen
opening-which-route = Welche Tour?
opening-all-routes = Alle, auf der Tagestafel
opening-file-changed = Die Tourdatei hat sich geändert. "Plan ändern" liest sie neu.
opening-planning = { $parcels } für { $van } planen
opening-building = Paletten für { $van } bilden
opening-reading = { $file } wird gelesen
home-what-it-is = stowplan zeigt jedem Paket den Platz.
