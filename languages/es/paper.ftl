## Paper

sheet-for-driver = Hoja de reparto
sheet-for-loader = Hoja de carga
sheet-vehicle = Vehículo { $number }
sheet-day = Día { $day }
sheet-dock = Muelle { $name }
sheet-driver = Conductor { $name }
sheet-in-all = { $weight } en total
sheet-checklist-key = cm: desde { $front } hasta donde empieza el paquete. Hueco: cm a la pared, en el suelo a la izquierda (I) o derecha (D). Sobre: el paquete de debajo.
sheet-first-box = Primera caja: { $words }
sheet-picture-key = Una caja a trazos es frágil. Los trazos gruesos son puertas.
sheet-round-key = En cada línea: parada, zona, cm desde { $front } y final del número del paquete.
sheet-move-first = Apartar antes paquetes de otras paradas.
sheet-at-stop = En { $stop }: { $others }
sheet-unticked = Sin marcar, puede que no vaya a bordo.
sheet-not-aboard = No va a bordo para la parada { $stops }: { $reason }
head-step = Paso
head-parcel = Paquete
head-stop = Parada
head-zone = Zona
head-gap = Hueco
head-how = Cómo
head-on = Sobre
head-what = Qué y cómo
brief-left = { $cm } I
brief-right = { $cm } D
brief-upright = derecho
brief-flat = tumbado
brief-on-end = de pie
brief-on-edge = de canto
brief-along = a lo largo
brief-across = cruzado
label-step = Paso { $number } de { $count }
marks-title = Marcas de posición para { $van }
marks-how = Imprimir al 100 %, una vez por balda: una casilla entera mide 5 cm. Recortar las tiras y pegarlas seguidas en el borde de la balda. Un paquete empieza en la casilla con el número de su ficha.
marks-edge = A la { $side }, de { $from } a { $to } cm

## The label printer

printer-failed = Sin etiqueta para { $ids }: { $cause }
printer-not-there = la impresora no está conectada
printer-no-answer = la impresora no responde
printer-stalled = La impresora no responde. Etiquetas en espera: { $count }
printer-none = Sin impresora: iniciar con --printer
printer-nothing = Escanear antes un paquete
printer-again = Etiqueta otra vez: { $parcel }
printer-reprint = Reimprimir
printer-hint = etiqueta
printer-brief = No sale la etiqueta
