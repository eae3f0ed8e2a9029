reason-stacking-limits = geen plaats binnen de stapel- en tilgrenzen
fact-unstackable = Waarschuwing
fact-on-unstackable = dit plan zet iets op { $parcels } met "niet stapelen"; plan opnieuw
care-crushing = boven 50 kg, op een veel lichter stuk
care-out-of-reach = meer dan 1 m achter wat eerder is geladen
stage-wall = muur { $number }
stage-layer = laag { $number }
stage-gap = Gat van { $cm } cm: opvullen of vastzetten
block-in-wall = { $boxes }, { $wide } breed, { $high } hoog
block-in-layer = { $boxes }, { $wide } breed, { $deep } diep
view-wall = Muur { $number } van { $count }, vanaf de deur
view-from-side = { $area }, van links
view-other-products = overige
sheet-stage-key = Grijs is al geladen. Een blok draagt het nummer van zijn eerste stap.
fact-centre = Zwaartepunt
centre-in-the-middle = op de middellijn
centre-off = { $cm } cm uit het midden ({ $side })
centre-high = { $cm } cm hoog
fact-dunnage = Opvullen
gap-at-front = { $cm } cm vrij voorin
gap-at-door = { $cm } cm vrij bij de deur
gap-in-walls =
    { $count ->
        [one] een gat van { $cm } cm bij muur { $walls }
       *[other] gaten tot { $cm } cm bij muren { $walls }
    }
sight-above = van boven
takes = Alles past in { $containers }.
takes-either = Alles past in { $containers }, of in { $others }.
takes-at-least = Voor alles is minstens { $containers } nodig.
summary-offer-containers = { $takes } * plant dat.
split-which-containers = Welke containers?
split-smallest = De minste en kleinste
plan-more-containers = Alles plannen, in meer of grotere containers
block-leftwards = naar links
block-rightwards = naar rechts
hint-plan-all = alles plannen
