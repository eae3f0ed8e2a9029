reason-stacking-limits = kein Platz innerhalb der Stapel- und Hebegrenzen
fact-unstackable = Warnung
fact-on-unstackable = dieser Plan stellt etwas auf { $parcels } mit "nicht stapeln"; neu planen
care-crushing = über 50 kg, auf einem viel leichteren Stück
care-out-of-reach = über 1 m hinter dem zuvor Geladenen
stage-wall = Wand { $number }
stage-layer = Lage { $number }
stage-gap = Lücke von { $cm } cm: füllen oder zurren
block-in-wall = { $boxes }, { $wide } breit, { $high } hoch
block-in-layer = { $boxes }, { $wide } breit, { $deep } tief
view-wall = Wand { $number } von { $count }, von der Tür
view-from-side = { $area }, von links
view-other-products = andere
sheet-stage-key = Grau ist schon geladen. Ein Block trägt die Nummer seines ersten Schritts.
fact-centre = Schwerpunkt
centre-in-the-middle = auf der Mittellinie
centre-off = { $cm } cm außermittig ({ $side })
centre-high = { $cm } cm hoch
fact-dunnage = Füllen, zurren
gap-at-front = vorn { $cm } cm frei
gap-at-door = an der Tür { $cm } cm frei
gap-in-walls =
    { $count ->
        [one] eine Lücke von { $cm } cm an Wand { $walls }
       *[other] Lücken bis { $cm } cm an den Wänden { $walls }
    }
sight-above = von oben
takes = Alles passt in { $containers }.
takes-either = Alles passt in { $containers } oder in { $others }.
takes-at-least = Für alles braucht es mindestens { $containers }.
summary-offer-containers = { $takes } * plant das.
split-which-containers = Welche Container?
split-smallest = Die wenigsten und kleinsten
plan-more-containers = Alles planen, in mehr oder größeren Containern
block-leftwards = nach links
block-rightwards = nach rechts
hint-plan-all = alles planen
