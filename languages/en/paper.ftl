## Paper

sheet-for-driver = Driver's sheet
sheet-for-loader = Loader's sheet
sheet-vehicle = Vehicle { $number }
sheet-day = Day { $day }
sheet-dock = Dock { $name }
sheet-driver = Driver { $name }
sheet-in-all = { $weight } in all
# $front is end-cab or end-front.
sheet-checklist-key = cm: from the { $front } to the parcel's nearest end. Gap: cm to the wall behind it, or on the floor to the left (L) or right (R). On: the parcel under it.
sheet-first-box = First box: { $words }
sheet-picture-key = A dashed box is fragile. Thick dashes are doors.
sheet-round-key = Each line: stop, zone, cm from the { $front }, and the end of the parcel's id.
sheet-move-first = Move other stops' parcels first.
sheet-at-stop = At { $stop }: { $others }
sheet-unticked = Not ticked, so it may not be aboard.
sheet-not-aboard = Not aboard for stop { $stops }: { $reason }
# The heads and cells of a table of 80 columns, so the shorter the better.
head-step = Step
head-parcel = Parcel
head-stop = Stop
head-zone = Zone
head-gap = Gap
head-how = How
head-on = On
head-what = What and how
brief-left = { $cm } L
brief-right = { $cm } R
brief-upright = upright
brief-flat = flat
brief-on-end = on end
brief-on-edge = on edge
brief-along = along
brief-across = across
label-step = Step { $number } of { $count }
marks-title = Position marks for { $van }
marks-how = Print at 100%, once for each shelf: a full field is 5 cm wide. Cut the strips out and stick them end to end on the shelf's edge. A parcel starts in the field with the number on its card.
marks-edge = On the { $side }, from { $from } to { $to } cm

## The label printer

printer-failed = No label for { $ids }: { $cause }
printer-not-there = the printer is not connected
printer-no-answer = the printer does not answer
printer-stalled = The printer does not answer. Labels waiting: { $count }
printer-none = No printer: start with --printer
printer-nothing = Scan a parcel first
printer-again = Label again: { $parcel }
printer-reprint = Reprint label
printer-hint = reprint
# At most 19 characters.
printer-brief = Printer: no label
