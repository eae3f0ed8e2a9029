## Paper

sheet-for-driver = Fahrerliste
sheet-for-loader = Ladeliste
sheet-vehicle = Fahrzeug { $number }
sheet-day = Tag { $day }
sheet-dock = Tor { $name }
sheet-driver = Fahrer { $name }
sheet-in-all = { $weight } insgesamt
sheet-checklist-key = cm: von { $front } bis zum Anfang des Pakets. Luft: cm bis zur Wand dahinter, am Boden bis links (L) oder rechts (R). Auf: das Paket darunter.
sheet-first-box = Erster Karton: { $words }
sheet-picture-key = Ein gestrichelter Karton ist zerbrechlich. Dicke Striche sind Türen.
sheet-round-key = Je Zeile: Stopp, Zone, cm ab { $front } und das Ende der Paketnummer.
sheet-move-first = Erst Pakete anderer Stopps wegnehmen.
sheet-at-stop = Bei { $stop }: { $others }
sheet-unticked = Nicht abgehakt, also vielleicht nicht geladen.
sheet-not-aboard = Nicht geladen für Stopp { $stops }: { $reason }
head-step = Nr.
head-parcel = Paket
head-stop = Stopp
head-zone = Zone
head-gap = Luft
head-how = Wie
head-on = Auf
head-what = Was und wie
brief-left = { $cm } L
brief-right = { $cm } R
brief-upright = aufrecht
brief-flat = flach
brief-on-end = hochkant
brief-on-edge = auf Kante
brief-along = längs
brief-across = quer
label-step = Schritt { $number } von { $count }
marks-title = Positionsmarken für { $van }
marks-how = Mit 100 % drucken, einmal je Regalboden: ein ganzes Feld ist 5 cm breit. Die Streifen ausschneiden und lückenlos auf die Regalkante kleben. Ein Paket beginnt im Feld mit der Zahl auf seiner Karte.
marks-edge = Seite { $side }, von { $from } bis { $to } cm

## The label printer

printer-failed = Kein Etikett für { $ids }: { $cause }
printer-not-there = der Drucker ist nicht angeschlossen
printer-no-answer = der Drucker antwortet nicht
printer-stalled = Der Drucker antwortet nicht. Wartende Etiketten: { $count }
printer-none = Kein Drucker: mit --printer starten
printer-nothing = Erst ein Paket scannen
printer-again = Etikett erneut: { $parcel }
printer-reprint = Etikett erneut
printer-hint = Etikett
printer-brief = Kein Etikettendruck
