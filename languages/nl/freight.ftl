reason-stacking-limits = geen plaats binnen de stapel- en tilgrenzen
fact-unstackable = Waarschuwing
fact-on-unstackable = dit plan zet iets op { $parcels } met "niet stapelen"; plan opnieuw
care-crushing = boven 50 kg, op een veel lichter stuk
care-out-of-reach = meer dan 1 m achter wat eerder is geladen
