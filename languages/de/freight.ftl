reason-stacking-limits = kein Platz innerhalb der Stapel- und Hebegrenzen
fact-unstackable = Warnung
fact-on-unstackable = dieser Plan stellt etwas auf { $parcels } mit "nicht stapeln"; neu planen
care-crushing = über 50 kg, auf einem viel leichteren Stück
care-out-of-reach = über 1 m hinter dem zuvor Geladenen
