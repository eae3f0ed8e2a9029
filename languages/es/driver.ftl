## The driver's view

driver-title = Conductor
driver-round = La ruta
driver-go-to = Ir a: { $text }
driver-next = El paquete siguiente
driver-previous = El paquete anterior
driver-find = Con Intro, ir a una parada, un número o una dirección
driver-move-first = Mover antes: { $parcels }
driver-not-aboard = NO VA: { $why }
driver-unticked = sin marcar; previsto en { $zone }
hint-previous = anterior
hint-find = buscar
