## Paper

sheet-for-driver = Lijst voor de chauffeur
sheet-for-loader = Laadlijst
sheet-vehicle = Voertuig { $number }
sheet-day = Dag { $day }
sheet-dock = Dok { $name }
sheet-driver = Chauffeur { $name }
sheet-in-all = { $weight } in totaal
sheet-checklist-key = cm: van { $front } tot het begin van het pakket. Vrij: cm tot de wand erachter, op de vloer tot links (L) of rechts (R). Op: het pakket eronder.
sheet-first-box = Eerste doos: { $words }
sheet-picture-key = Een gestippelde doos is breekbaar. Dikke strepen zijn deuren.
sheet-round-key = Per regel: stop, zone, cm vanaf de { $front } en het einde van het pakketnummer.
sheet-move-first = Eerst pakketten van andere stops verplaatsen.
sheet-at-stop = Bij { $stop }: { $others }
sheet-unticked = Niet afgevinkt, dus misschien niet aan boord.
sheet-not-aboard = Niet aan boord voor stop { $stops }: { $reason }
head-step = Stap
head-parcel = Pakket
head-stop = Stop
head-zone = Zone
head-gap = Vrij
head-how = Hoe
head-on = Op
head-what = Wat en hoe
brief-left = { $cm } L
brief-right = { $cm } R
brief-upright = rechtop
brief-flat = plat
brief-on-end = kops
brief-on-edge = op zij
brief-along = langs
brief-across = dwars
label-step = Stap { $number } van { $count }
marks-title = Positiemarkering voor { $van }
marks-how = Druk af op 100%, één keer per plank: een heel vak is 5 cm breed. Knip de stroken uit en plak ze tegen elkaar op de rand van de plank. Een pakket begint in het vak met het getal op de kaart.
marks-edge = Aan de kant { $side }, van { $from } tot { $to } cm

## The label printer

printer-failed = Geen etiket voor { $ids }: { $cause }
printer-not-there = de printer is niet aangesloten
printer-no-answer = de printer antwoordt niet
printer-stalled = De printer antwoordt niet. Wachtende etiketten: { $count }
printer-none = Geen printer: start met --printer
printer-nothing = Scan eerst een pakket
printer-again = Etiket opnieuw: { $parcel }
printer-reprint = Etiket opnieuw
printer-hint = etiket
printer-brief = Geen etiket geprint
