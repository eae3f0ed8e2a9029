# The words by which tables are read, in English, Dutch, German, French, Spanish, Portuguese, Italian
# and Polish. Another header, system or language is a few more words here, and needs no code.
#
# Commas part the phrases of a list, and the best comes first. Case, accents, spaces and punctuation
# do not count. `parcel/package id/no` is short for all four pairs, and in `tracking /no` the second
# word may be missing. Write `no` for each of word.number, and leave out each word.filler.

# --- How headers are written ---

# Within a name these say nothing. At its start they may: `Van` is a vehicle. Like the next two
# lists, it is in plain lower-case letters.
word.filler: >
  of, the, de, du, des, del, der, van, la, le, el, en, per, pro, par, da, do, dos, das, di, della,
  dei
word.number: nummer, number, nr, num, numero, nro, nbr, numer
# These also end a compound, as in `Paketnummer`.
word.number_ending: nummer, number, nr
# In a header, an example follows one of these.
hint.example: >
  e.g., ex, example, bijv, bijvoorbeeld, bv, z.B., beispiel, bsp, p.ex, exemple, ej, p.ej, ejemplo,
  exemplo, es, esempio, np, przykład, default
# And these say nothing of what the column holds.
hint.word: >
  required, optional, mandatory, for, verplicht, optioneel, pflicht, pflichtfeld, erforderlich,
  obligatoire, facultatif, optionnel, requis, obligatorio, requerido, opcional, obrigatório,
  obbligatorio, facoltativo, opzionale, wymagane, opcjonalne
# A part of a header with one of these lists the values that may stand under it.
hint.choice: or, oder, ou, oppure, lub
# Words that may stand round any header, mostly as the keys above it in JSON. Some fields have their
# own.
around: >
  data, attributes, properties, custom, fields, details, info, metadata, 1, is, flag, yn, jn,
  yes no
# Under such a group of headers, a column says nothing of the delivery.
elsewhere: >
  sender, shipper, from, origin, billing, afzender, absender, expéditeur, remitente, origen,
  remetente, origem, mittente, nadawca
# Part of the header over a column of units.
units: unit, units, uom, wun, eenheid, einheit, unidad, unidade, unità, jednostka
# A word of a line above the header that gives the units.
units.statement: >
  unit, units, uom, dimension, dimensions, size, sizes, measurements, length, lengths, weight,
  weights, eenheid, eenheden, maten, afmetingen, gewicht, einheit, maße, abmessungen, unité, unités,
  poids, unidad, medidas, peso, pesos, unità, misure, dimensioni, jednostka, jednostki, wymiary,
  waga

# --- What a parcel is known by, from the surest to the vaguest ---

# What is printed on one parcel.
id: >
  barcode/barcodes /no/value/data/id, sscc /no/code/18/barcode, nve /no,
  parcel/package/packet/piece/carton/box/case/pkg /tracking id/ids/no/nos/barcode/barcodes/code/label,
  parcel/package/piece tracking, parcel/package/piece identifier/reference/ref,
  tracking no/nos/numbers/id/ids/code/codes/barcode/ref/reference, tracking,
  carrier/courier/shipment/shipping/delivery/label/order/stop/item tracking/barcode/barcodes /no/id/code,
  scan code/id, qr /code, label id/no/code, hu /no/id, handling/shipping/logistic unit /no/id, lpn,
  license/licence plate id, tba /no, trk no, track/scannable id, impb, streepjescode/streepjescodes,
  track and/n/ trace /code/no, t t /code/no, volgcode, pakket/collo/colli/doos no/id/code/barcode,
  zending/zendings barcode, barcode pakket/zending/collo, strichcode/strichcodes,
  paket/packstück/kolli/karton/paketschein no/id/code/barcode,
  sendungsverfolgung/sendungsverfolgungs /no, identcode, versandeinheit, no versandeinheit,
  code/codes /à barre/barres /colis, cab /colis, no/id/code/référence/réf/identifiant colis,
  no/code suivi /colis, suivi, no tracking, unité manutention, código/códigos/cod barras/barra,
  no/código/id/cod seguimiento/rastreo, seguimiento, id/no/código/cod paquete/bulto,
  matrícula bulto, no/código/cod rastreio/rastreamento, rastreio, no/código/id volume/encomenda,
  codice /a barre, segnacollo, codice/id/no collo/pacco, no/codice tracciamento, kod kreskowy,
  no/kod/id paczki, no śledzenia
# These could as well head a count, so the values decide.
id.or_count: >
  parcel/parcels/package/packages/carton/cartons/box, pakket/pakketten/collo/colli,
  paket/pakete/packstück/packstücke/kolli, colis, paquete/paquetes/bulto/bultos, pacote, pacco,
  paczka
# Over numbers such as #1001.
id.shop_order: name
# A system's own name for a row, which may or may not be on the parcel.
id.record: id, identifier, identifiant, identificador, kennung, identificativo, identyfikator
# What all parcels of one shipment or order have in common.
id.shipment: >
  shipment barcode, master tracking /no/id, waybill/airwaybill/awb/hawb/connote/docket /no/id,
  consignment/shipment no/id/ids/label/code/ref/reference, con/cn/pro/bol/cmr no, bill lading /no,
  zending/zendings/vrachtbrief no/id, vrachtbrief, sendung/sendungs/frachtbrief no/id,
  no/id/référence/réf envoi/expédition/récépissé, récépissé, lettre voiture,
  no/id/código envío/expedición/guía, guía, albarán, no albarán,
  /customer/sales/external order no/id/ids/ref/reference/code/name,
  delivery no/id/ids/ref/reference, delivery note /no, do/dn/so no,
  job/task/work/booking no/id/ref/reference, short id, external id/ref/reference,
  order info seller order id, seller order id, bestel/pakbon/bon/opdracht/leverings/levering no/id,
  pakbon, auftrag/auftrags/bestell/lieferschein/liefer/lieferungs/beleg no/id, lieferschein,
  no/id/référence/réf/code commande/livraison/bl/bon/ordretransport, /no bon livraison, bl,
  no/id/código pedido/entrega, invoice/factuur/rechnungs no, no facture/factura, po no,
  sales record no, nota fiscal, no nota /fiscal, nf, nfe, no/código remessa,
  no/n/codice/id spedizione/ordine/consegna/bolla, /no/n ddt, lettera vettura,
  no/id przesyłki/zamówienia/zlecenia, list przewozowy, no listu /przewozowego
id.product: >
  sku, item/product/article/artikel/part/material id/no/code, style /no, código produto,
  codice articolo/prodotto, kod produktu/towaru
# Further labels of the same row.
id.further: barcode/tracking/trackingno/sscc/parcelno/strichcode 2/3/4/5/6/7/8/9
# These could be a place in the round, or a name.
id.or_name: >
  shipment, consignment, zending, sendung, envoi, expédition, envío, expedición, order/orders,
  bestelling, opdracht, auftrag, bestellung, commande, pedido, orden, no orden, job, task, delivery,
  invoice, name, item, product, article, artikel, artículo, stop/visit/location name/label/id,
  encomenda, remessa, spedizione, ordine, przesyłka, zamówienie, zlecenie
id.reference: >
  /customer/client/your/our/shipper/sender reference/ref /no, /klant/uw referentie /no,
  /kunden referenz /no, référence client, referencia /cliente, kenmerk, label, etiket, etikett,
  étiquette, etiqueta, code, código, ean, gtin, visit label, location id, outer id, shipment index,
  riferimento, codice, kod, referencja
# A cargo list's own mark for a piece, such as `A1-02`.
id.position: no, pos, position, lfd no, posición, positie, lp
id.around: >
  data, attributes, properties, custom, fields, details, info, metadata, 1, order, shipment, parcel,
  package, label, fulfillment, task, job
# What a row is called, if it has no number.
name: >
  customer/recipient/consignee/receiver/client/contact/company/location/stop/buyer /name,
  visit name, alias, ship/deliver to /name/party, to name,
  klant/ontvanger/geadresseerde/bedrijfs /naam, naam klant/ontvanger, kunde, kunden/empfänger /name,
  firma, /nom destinataire/client, /nombre destinatario/cliente, shipping name,
  nome cliente/destinatário, ragione sociale, odbiorca, nazwa odbiorcy/klienta, ship name
name.vague: >
  name, naam, nom, nombre, parcel, package, pakket, paket, colis, paquete, bulto, item, product,
  article, artikel, artículo, nome, produto, prodotto, articolo, nazwa, produkt, towar
# Which parcel of its shipment a row is.
piece: >
  parcel/package/piece/carton/box/pakket/collo/colli/paket/packstück/kolli /no/index/seq,
  /no colis/bulto/paquete
# A count of the rows, which is the round's order if nothing else is.
place_in_list: no, stop id, lfd no, row, index, pos, position, posición, positie, lp

# --- Packing lists and shops ---

# The goods of a row, of which a parcel may hold several.
article: >
  sku, lineitem/item/product/article/variant sku/name/title,
  item/product/article/artikel/part/material id/no/code, style /no,
  artikel/product naam/name/bezeichnung, nom/référence/code produit/article,
  nombre/código producto/artículo, nome/código produto, nome/codice prodotto/articolo,
  nazwa/kod produktu/towaru
# The number of a row's carton, the first of several, or a run such as 1-4.
carton: >
  carton/cartons/ctn/ctns no/nos /from/start/range, c no,
  carton/cartons/ctn/ctns/box/case /no from/start/range, from/start/first carton/ctn/box/case /no,
  karton/doos no, karton von, no carton/caja/caixa/cartone/kartonu
# The same, but only over runs or beside articles.
carton.or_id: box/case/package/pkg no/nos, carton/cartons/ctn/ctns/box/boxes
last_carton: >
  carton/cartons/ctn/ctns/box/case /no/nos to/end, to/end/last carton/ctn/box/case /no, karton bis

# --- Sizes, weights and counts. A unit in a header is set aside before it is compared ---

length: length, len, l, lengte, länge, longueur, largo, comprimento, lunghezza, długość
length.or_longitude: long, longitud
width: >
  width, w, b, breadth, breedte, breite, largeur, larg, ancho, anchura, largura, larghezza,
  szerokość
height: height, h, ht, hoogte, höhe, hauteur, haut, alto, altura, altezza, wysokość
# Whichever side has no other column.
depth: >
  depth, diepte, tiefe, profondeur, profundidad, fondo, d, profundidade, profondità, głębokość
size: >
  dimensions, dimension, dims, measurements, lxwxh, lwh, afmetingen, afmeting, maten, lxbxh, lbh,
  abmessungen, abmessung, maße, abmaße, lxlxh, dimensiones, medidas, lxaxa, lxaxh, dimensões,
  dimensioni, misure, wymiary
size.or_volume: measurement, meas
size.or_class: size, größe, taille, tamaño, formaat, tamanho, taglia, rozmiar
size_class: >
  size class/category/code/band/tier, parcel/package size /class, pakket formaat/grootte,
  grootte/größen klasse, paket größe/klasse, taille/format colis, tamaño paquete/bulto, gabaryt
size_class.s: s, xs, xxs, /extra small, klein, petit, pequeño, pequeno, piccolo, mały
size_class.m: m, medium, middel, mittel, moyen, mediano, médio, średni
size_class.l: l, large, groot, groß, grand, grande, duży
size_class.xl: xl, xxl, xxxl, extra/x large, oversize, oversized
volume_l: >
  volume/vol/volumen/inhoud l/ltr/litre/litres/liter/liters/litros/dm3, litres, liters, liter,
  litros, objętość l, litri, litry
volume_m3: /volume/vol/volumen/inhoud m3/cbm, cubagem, objętość m3
weight: >
  /gross weight/wt/gw ctn/carton, ctn/carton /gross weight/wt/gw, weight, wt, wgt, gw, mass,
  gewicht, gew, poids, pds, peso, kg, g, lb, oz, waga, masa
# Of all the parcels of a row together.
weight.whole: >
  total/tot/ttl/shipment/consignment/order/line/sum /gross/shipment/order weight/wt/gw,
  weight/wt/gw total/sum, totaal/totale/zending/zendings/order /bruto gewicht,
  gewicht totaal/zending, gesamt/ges/sendungs/auftrags /brutto gewicht/gew,
  gewicht gesamt/ges/sendung, poids/pds /brut total/envoi/expédition/commande,
  peso /bruto total/envío/expedición/pedido, peso /lordo totale,
  waga/masa całkowita/łączna/przesyłki, łączna waga
# The same, but only with a unit of weight.
weight.or_price: total, totaal, gesamt, totale, razem
weight.net: >
  net/netto weight/wt/gewicht, weight/gewicht/poids/peso net/netto/neto, /total/ttl nw,
  peso líquido, waga/masa netto
# A word of a weight's header that makes it that of one article.
weight.of_article: >
  item, lineitem, unit, each, product, article, artikel, stuk, stück, unitaire, unitario
# And one that makes it that of one parcel.
weight.of_parcel: >
  each, unit, item, piece, package, parcel, box, carton, ctn, case, stuk, collo, pakket, einzel,
  stück, paket, unitaire, colis, unitario, paquete, bulto, jednostkowa
# Words that may stand round a measure: `Package length`, `Paketgewicht`, `Poids du colis`.
measure.around: >
  package, parcel, item, box, carton, ctn, case, piece, pkg, pack, unit, each, actual, gross, value,
  amount, physical, outer, shipment, order, dimensions, dimension, dims, dim, size, measurements,
  data, attributes, properties, details, custom, fields, shipping, pakket, colli, collo, doos, stuk,
  bruto, afmetingen, afmeting, maten, brutto, paket, packstück, karton, kolli, stück, je, einzel,
  abmessungen, maße, colis, brut, unitaire, réel, paquete, bulto, caja, por, unitario, real,
  dimensiones, medidas, lxwxh, lxbxh, lxlxh, lwh, lbh, layer, lagen, laag, couche, capa, pacote,
  caixa, pacco, lordo, dimensões, dimensioni, paczki, wymiary
# How many parcels a row stands for.
quantity.parcels: >
  package/packages/parcel/parcels/carton/cartons/box/boxes/ctn/ctns/pkg/pkgs/colli/label count/qty/quantity/total/amount,
  no/total/ttl/totalno/qty/quantity/count packages/parcels/cartons/boxes/pkgs/ctns/cases/colli/labels,
  no shipping labels, /no handling/shipping units, hu count, packages, parcels, cartons, boxes,
  pkgs, ctns, cases, pkg, ctn, /aantal/totaal colli/collo/collis/pakketten/pakketjes/dozen,
  colli/pakket aantal, multicollo,
  /anzahl/anz pakete/packstücke/versandstücke/kartons/kolli/colli/kollis,
  paket/packstück/karton/kolli/colli anzahl/zahl/menge,
  /nombre/nb/nbre/no/qté/quantité/total colis/cartons,
  /no/cantidad/cant/total bultos/paquetes/cajas, total/ttl/qty/quantity ctn/carton,
  /no/qtd/qtde/quantidade/total volumes/caixas/pacotes, /no/totale pacchi,
  liczba/ilość paczek/kartonów, paczki, n colli/pacchi
# A carrier's word for parcels, and a packing list's for the goods in them.
quantity.pieces: >
  piece/pieces count/qty/quantity/total/amount, no/total/ttl/totalno/qty/quantity/count pieces/pcs,
  pieces, piezas
# How many of something, which beside a count of parcels is the goods within them.
quantity: >
  quantity, qty, aantal, anzahl, menge, stückzahl, quantité, qté, cantidad, cant, quantidade, qtd,
  qtde, quantità, qta, ilość, liczba sztuk, pcs, stuks, stück, stk, bultos, pezzi, szt
quantity.of_article: >
  lineitem/item/product/line quantity/qty, quantity/qty ordered/purchased/shipped, quantity refund
# A count only beside the sides of what it counts.
quantity.vague: count, unidades, nombre, nb

# --- The round ---

stop: >
  stop /no/sequence/seq/order/position/index/rank, sequence/seq /no/order,
  delivery/route/visit/job/task/drop/call/optimized/optimised/planned sequence/seq/order/position /no,
  drop/call/visit no, drop, order/position/sequence in route/tour, volgorde,
  stop/rit/route/aflever/bezorg/lever volgorde, stopp /no/folge/reihenfolge, reihenfolge,
  liefer/zustell/tour/touren/anfahr/anfahrts/abladestellen reihenfolge/folge, halt/haltestelle /no,
  /no arrêt/étape, ordre/rang/no livraison/passage/tournée, /no parada, secuencia,
  orden/secuencia entrega/reparto/visita/parada/ruta, ordem/sequência entrega/visita/parada/rota,
  sequência, /no paragem, /no fermata/tappa, sequenza /consegna, ordine consegna/visita,
  kolejność /dostawy/dostaw, /no przystanek/przystanku
stop.vague: volg no, ordre, orden, order, rank, rang, step, itinerary, ordem, ordine
# In a cargo list these number the pieces.
stop.or_piece: position, pos, posición, positie
stop.around: >
  data, attributes, properties, details, stop, time, timing, schedule, estimates, eta, local, utc,
  hhmm, planned, estimated, expected, predicted, projected, est, delivery, date
arrival: >
  eta /time/local,
  /estimated/expected/planned/scheduled/est/plan arrival/arrive/arr /time/at/datetime, time arrival,
  estimated time arrival, arrives /at, scheduled/planned at/time/atdt/start,
  estimated/expected/planned delivery time, /verwachte/geplande/geschatte aankomst /tijd,
  geplande tijd, /geplante/voraussichtliche/plan/soll ankunft/ankunfts /zeit, ankunft geplant,
  /heure arrivée/passage /prévue/estimée/prévu, heure prévue/estimée,
  /hora llegada /estimada/prevista, hora estimada/prevista /llegada/entrega,
  /hora/horário/previsão chegada /prevista, /ora/orario arrivo /previsto,
  /godzina/czas przyjazd/przyjazdu
arrival.vague: >
  /delivery/start time, /delivery /time window/slot /start/from, /bezorg/lever/aflever tijd,
  tijdstip, tijdvak, /liefer/uhr/zustell zeit, zeitfenster, heure /livraison, créneau,
  hora /entrega, franja /horaria, horário /entrega, ora/orario /consegna, godzina /dostawy
departure: >
  departure/depart/finish/end time, departure, etd, vertrek /tijd, abfahrt/abfahrts /zeit,
  heure départ, hora salida, hora saída, /ora partenza, odjazd
# What is done at a stop.
activity: >
  activity,
  /stop/job/task/order/activity/visit/step/location/shipment/operation/action/event type/kind,
  address stop type, detrack job type, type stop/job/task/order/service, service /type, action,
  task, operation, direction, delivery/pickup/collection /or delivery/pickup/collection/type, p d,
  d p, d c, del col/pu, zustellung abholung, /stop/opdracht/order/taak/zending soort/type,
  soort/type stop/opdracht/order/taak/zending, activiteit, actie, taak, laden lossen,
  /stopp/stop/auftrags/sendungs/halte/vorgangs art/typ, aktion, aktivität, vorgang, tätigkeit,
  /type/nature opération/arrêt/mission/tâche/prestation/étape/ordre/intervention, nature, activité,
  sens, tipo /parada/servicio/operación/tarea/pedido/orden/visita/envío, operación, actividad,
  acción, servicio, tipo serviço/operação/servizio/operazione/fermata, operação, operazione,
  attività, typ/rodzaj zlecenia/operacji, czynność
pickup: >
  pickup /task/job/stop/only/quantity/quantities, collection /job, collect, ophalen, afhalen,
  ophaling, afhaling, ophaalopdracht, abholung, abholen, abholauftrag, enlèvement, collecte,
  ramasse, ramassage, recogida, recoger, coleta, recolha, ritiro, odbiór
delivery: >
  delivery /quantity/quantities, dropoff, levering, lieferung, zustellung, livraison, entrega,
  consegna, dostawa
depot: depot, break, start, end, warehouse
# What is aboard after a step, as VROOM gives it.
aboard: load
status: >
  /order/financial/fulfillment/delivery/shipment/job/task/stop/parcel/package/scan/tracking status/state,
  /auftrags/sendungs/liefer/zending status, statut/état /commande/livraison/colis,
  estado /pedido/envío/entrega, situação, stato /ordine/spedizione, status zamówienia
# A yes or a date under one of these takes the row off the van.
cancelled: >
  /order cancelled/canceled/voided /at/on/date, date cancelled/canceled, geannuleerd /op,
  storniert /am, storno datum, annulé/annulée, date annulation, cancelado /em, fecha cancelación,
  data cancelamento, annullato /il, data annullamento/anulowania, anulowano
route: >
  route /name/no/code/id/label/title/naam, round/run/trip/tour /name/no/id, rit/ronde /no/naam/id,
  touren no, /no/nom/code/id tournée, /no/nombre/código/id ruta, /no/nome/código rota, roteiro,
  /no giro, viagem, viaggio, viaje, trasa, no trasy, kurs
# A word of a route's header under which each driver may count from 1.
route.trip: trip, run, round, tour, rit, ronde, tournée, viaje, viagem, viaggio, giro, kurs
# Whoever drives a route, or what.
route.carrier: >
  /assigned driver/courier/worker/rider /name/fullname/id/no, assign/assigned to,
  /assigned vehicle/van/truck /name/label/id/no/registration/reg/plate/index, registration,
  license/licence/no plate, chauffeur/bezorger/koerier/bestuurder /naam, naam chauffeur,
  voertuig/wagen/busje/bestelbus /no/naam, kenteken, fahrer/zusteller/fahrzeug/lkw /name/no/id,
  /kfz kennzeichen, /nom livreur/conducteur/chauffeur, chauffeur livreur, véhicule, camion,
  immatriculation, /nombre conductor/repartidor/chófer/mensajero, vehículo, furgoneta, matrícula,
  /nome motorista/entregador/autista, placa /veículo, veículo, targa, veicolo, furgone, kierowca,
  kurier, pojazd, no rejestracyjny
route.around: >
  data, attributes, properties, custom, fields, details, info, metadata, assigned, allocated,
  planned, delivery, toegewezen, zugewiesen/zugewiesener/zugewiesenes, affecté, asignado/asignada
# Words that tell the two kinds of carrier apart. An index is a planner's own count.
vehicle: >
  vehicle, van, truck, registration, plate, voertuig, wagen, busje, bestelbus, kenteken, fahrzeug,
  lkw, kennzeichen, véhicule, camion, immatriculation, vehículo, furgoneta, matrícula, placa,
  veículo, targa, veicolo, furgone, pojazd, rejestracyjny
driver: >
  driver, courier, worker, rider, chauffeur, bezorger, koerier, bestuurder, fahrer, zusteller,
  livreur, conducteur, conductor, repartidor, chófer, mensajero, motorista, entregador, autista,
  kierowca, kurier
carrier.neither: index
dock: >
  /loading dock /no/door, loading bay/door, dok/laaddok /no, rampe/laderampe/ladetor /no, quai,
  muelle, doca, baia, rampa
address: >
  address, /full/formatted/street address /line /1/one, formatted, unparsed, street /name/line,
  adres, aflever/bezorg adres, straat /naam/huisno, adresse, anschrift,
  liefer/zustell adresse/anschrift, straße /hausno, rue, dirección, domicilio, calle, endereço,
  morada, logradouro, rua, indirizzo, ulica
house_number: house/street/huis/haus no, address no, /no civico, no domu
city: >
  city, town, suburb, plaats, woonplaats, stad, ort, stadt, ville, commune, ciudad, población,
  localidad, cidade, localidade, città, comune, località, miasto, miejscowość
area: >
  area, neighbourhood, neighborhood, sector, district, territory, zone id, wijk, buurt, gebied,
  rayon, gebiet, bezirk, ortsteil, stadtteil, zustellbezirk, secteur, quartier, barrio, distrito,
  bairro, quartiere, dzielnica, rejon
area.postcode: >
  postcode, postal /code, zip /code, plz, postleitzahl, code/código postal, cp, cep, cap,
  kod pocztowy
area.vague: zone, zona, strefa
# Words that may stand round a part of the address that is delivered to.
address.around: >
  address, delivery, shipping, ship, deliver, to, destination, dropoff, recipient, receiver,
  consignee, customer, stop, location, order, ontvanger, aflever, empfänger, liefer, livraison,
  destinataire, entrega, destino, destinatario, data, attributes, properties, 1, consegna,
  spedizione, dostawy, odbiorcy, 1 2
note: >
  /delivery/driver/stop note/notes/instructions, remark/remarks, comment/comments,
  opmerking/opmerkingen, notitie, bemerkung/bemerkungen, hinweis, notiz, remarque/remarques,
  commentaire, nota/notas, observaciones, comentario, observação/observações, obs, uwagi

# --- Rules. A cell may say one of these too ---

vertical: >
  vertical, this side/way/end up, /keep upright /only, do/ not/no tilt/tip/rotate,
  rechtop /houden/vervoeren, deze zijde/kant boven, niet kantelen, aufrecht, stehend,
  diese seite oben, nicht kippen/stürzen, /tenir/maintenir debout, ce côté haut,
  ne pas coucher/renverser/basculer, este lado /hacia arriba, no volcar/tumbar, mantener vertical,
  standing, staand, este lado para cima, não tombar, non capovolgere, verticale, nie przewracać,
  pionowo
vertical.opposite: tiltable, can tilt, kantelbaar, kippbar, basculable, volcable, ribaltabile
orientation: >
  /allowed orientation/orientations/rotation/rotations, oriëntatie, ausrichtung, orientación,
  orientação, orientamento, orientacja
orientation.upright: up, height
orientation.free: >
  any, all, free, rotatable, tiltable, vrij, beliebig, libre, livre, libero, dowolna
fragile: >
  fragile, breakable, breekbaar, fragiel, zerbrechlich, frágil, delikatne, kruche, ostrożnie
soft: >
  soft pack/parcel/packaging, bag, bagged, polybag, poly bag, mailer, satchel, envelope, zacht, zak,
  envelop, weich, beutel, tüte, umschlag, souple, sachet, pochette, enveloppe, blando, bolsa, sobre,
  saco, busta, foliopak, koperta
packaging: >
  packaging/packing/package/parcel/pack/pkg/container/item/piece type/kind/code/format/form,
  packaging, packing, package, type packaging/package/parcel, predefined package, /mail format,
  mail shape/type, verpakking /type/soort/code, verpakkings type/soort/vorm/code,
  soort/type verpakking, colli/collo/pakket type/soort, verpackung,
  verpackungs/packstück/paket/packmittel art/typ/form, packmittel, /type emballage/conditionnement,
  type/nature colis, /tipo embalaje/envase/empaque, tipo bulto/paquete,
  /tipo embalagem/imballo/imballaggio, opakowanie, rodzaj/typ opakowania
# Packaging that has no shape of its own. It counts as a word within a value, as in `Poly bag M`.
packaging.soft: >
  soft, softpack, bag/bags, polybag, mailer/mailers, polymailer, satchel, envelope/envelopes, flyer,
  pouch, pak, jiffy, letter, zak, zakje, verzendzak, envelop, luchtkussenenvelop, brief, beutel,
  versandbeutel, polybeutel, tüte, versandtüte, umschlag, versandtasche, luftpolstertasche, kuvert,
  sac, sachet, pochette, enveloppe, pli, souple, bolsa, sobre, saco, busta, sacchetto, foliopak,
  koperta, worek
# What makes a `Mailer box` or a `Bag in box` rigid after all.
packaging.rigid: >
  box, carton, rigid, doos, karton, kiste, boîte, rigide, caja, rígido, caixa, scatola, pudełko
tote: >
  tote /bag /id/no/name/code/barcode/label, bag/sack/crate/tub /id/no/name/code/barcode/label,
  krat/zak/bak /id/no/code, behälter/sack/tasche/kiste/wanne /id/no/code,
  /no/id/code bac/sac/sacoche, /no/id/código saca/cubeta, /no/id/codice cassetta,
  /no pojemnik/pojemnika
stackable: >
  stackable, stackability, can /be stack/stacked, stack/stacking allowed/ok, stacking,
  allow stacking, stapelbaar, stapelen, stapelbar, stapelbarkeit, stapelfähig, gerbable, empilable,
  superposable, apilable, remontable, empilhável, impilabile, sovrapponibile, piętrowanie,
  piętrowalne
stackable.opposite: >
  not/non/no/un stackable/stack/stacking, do not stack, don't stack, cannot /be stack/stacked,
  top load/stow /only, top only, no top load, nothing on top, niet/on stapelbaar/stapelen,
  nicht/un stapelbar/stapeln/stapelfähig/belastbar/belasten, stapelverbot,
  non/pas gerbable/empilable/superposable, ne pas gerber/empiler,
  no apilable/apilar/remontable/remontar, não empilhável/empilhar,
  non impilabile/sovrapponibile/sovrapporre, nie piętrować
max_load: >
  max/maximum /top/stack/stacking load, max stack/stacking/top weight, max belasting/stapelgewicht,
  draagvermogen, max last/belastung/auflast, traglast, charge max/maximale, carga max/máxima,
  carico max/massimo
floor_only: >
  floor/bottom/ground /load/stow/level only, only/must /be /on floor/bottom, on floor,
  bottom load/stow, alleen /op vloer/onderop, nur /auf/am boden/unten, /uniquement au sol,
  solo /en suelo, somente/só /no chão, solo /a terra, tylko /na podłodze
max_stack: >
  max/maximum stack/stacking/layers/tiers /count/layers/qty/no, stack/stacking limit/factor,
  max stapel/lagen, stapelfactor, stapelfaktor, max couches/capas, couches/gerbage/capas max,
  empilhamento máximo, max strati/warstw
rule.around: >
  attributes, properties, custom, fields, details, metadata, handling, flags, options, parcel,
  package, item, goods, is, flag, yn, jn, yes no, ja nee/nein, on, sn, x
# Free text that may say how to handle a parcel.
handling: >
  /special handling /instructions/instruction/code/codes, tags, flags, behandeling, handhabung,
  handhabungshinweis, manutention, consignes, manipulación, manejo, manuseio, movimentazione
kind: category, categorie, kategorie, categoría, kategoria
kind.vague: type, soort, art, typ, tipo, rodzaj
group: groep, gruppe, groupe, grupo, gruppo, grupa
priority: >
  priority, prio, prioriteit, priorität, priorité, prioridad, prioridade, priorità, priorytet

# --- Columns that are not used, by a word of their header ---

# It may change what is loaded, if its values differ.
unused.weighty: >
  count, qty, quantity, quantities, pieces, pcs, packages, parcels, cartons, boxes, pallets, plt,
  items, units, load, aantal, colli, anzahl, menge, paletten, quantité, qté, nb, palettes, cantidad,
  bultos, palets, type, activity, action, soort, art, typ, tipo, status, statut, état, estado,
  cancelled, canceled, hold, geannuleerd, storniert, annulé, cancelado, pickup, collection, collect,
  return, retour, retoure, abholung, ophalen, enlèvement, recogida, hazardous, hazmat, dangerous,
  adr, gefahrgut, driver, vehicle, route, trip, wave, chauffeur, voertuig, fahrer, fahrzeug, tour,
  tournée, livreur, véhicule, ruta, conductor, repartidor, vehículo, sequence, seq, volgorde,
  reihenfolge, eta, arrival, aankomst, ankunft, priority, ctn, ctns, unidades, quantidade, quantità,
  ilość, liczba, motorista, autista, kierowca
# It may be a rule for loading.
unused.rule: >
  stack, tilt, tiltable, rotat, orient, upright, fragil, crush, layers, tiers, bottom, stapel,
  kantel, kippen, gerbable, apilable, empil, impilabile, piętrow
unused.weight: weight, wt, wgt, mass, gw, gewicht, poids, peso, waga, masa
# It is none of those, and neither an id nor a measure.
unused.harmless: >
  phone, tel, mobile, fax, gsm, telefoon, telefon, téléphone, teléfono, móvil, portable, email,
  mail, url, link, zip, postal, postcode, plz, cp, country, county, province, land, pays, país, lat,
  lon, lng, latitude, longitude, location, coordinates, geometry, polyline, address, date, datum,
  fecha, time, times, at, tijd, zeit, heure, hora, duration, distance, service, setup, waiting,
  violations, cost, price, amount, discount, account, vat, iban, customer, client, klant, klanten,
  kunde, kunden, cliente, recipient, sender, payment, created, updated, timestamp, object, telefone,
  telefono, cep, cap, data, preço, prezzo, cena, klient, transaction

# --- Values ---

# A whole value must match: a `Pickup point` is delivered to.
activity.delivery: >
  delivery/deliveries/deliver /shipment/ids/stop/job/task, drop /off/offs, del, dlv, unload, stop,
  job, order, service, visit, customer, exchange, swap, levering/aflevering/bezorging /en, leveren,
  afleveren, bezorgen, lossen, lieferung/zustellung/auslieferung/anlieferung /en, liefern, entladen,
  entladung, kunde, livraison/livraisons, livrer, liv, déchargement, entrega/entregas, entregar,
  reparto, descarga, consegna/consegne, scarico, dostawa/dostawy, doręczenie, rozładunek
activity.collection: >
  pickup/pickups /shipment/ids/stop/job/task/only, collection/collections /job, collect, pu, col,
  return/returns, return pickup/collection, ophalen, afhalen, ophaling/afhaling /en,
  ophaal/afhaal /opdracht, laden, retour/retours/retouren/retoure, abholung /en, abholen,
  abholauftrag, rückholung, beladen, enlèvement/enlèvements, enl, collecte/collectes,
  ramasse/ramasses, ramassage, reprise, recogida/recogidas, recoger, recolección, retiro,
  devolución, coleta/coletas, recolha, devolução, ritiro/ritiri, reso, odbiór/odbiory, zwrot
# The depot, a break, or anything else that has no parcel.
activity.other: >
  depot/warehouse/hub/base /start/end/departure/arrival/return/stop,
  start/end/finish /depot/location/point/address/route, route/tour/shift/vehicle/driver start/end,
  return/back to depot/base/start/warehouse/hub, departure, arrival, /driver/lunch/rest/meal break,
  lunch, rest, refuel, fuel, recharge, charging, wait, waiting, idle, driving, travel, waypoint,
  pauze, lunchpauze, rust, vertrek /depot, aankomst /depot, einde /rit/route, eind, begin,
  startpunt, eindpunt, magazijn, terug naar depot, /mittags/fahrer pause, lager, abfahrt /depot,
  ankunft /depot, /tour/touren ende/beginn/start, ziel, rückkehr /depot, rückfahrt, tanken,
  entrepôt, départ/arrivée/début/fin /dépôt/tournée, retour /au dépôt, pause déjeuner/repas,
  déjeuner, repos, almacén, depósito, inicio/fin/final /ruta, salida, llegada, regreso, descanso,
  pausa, almuerzo, comida, armazém, fim, saída, chegada, almoço, magazzino, partenza, arrivo,
  inizio, pranzo, magazyn, baza, koniec, przerwa
# The van is loaded again, for another trip.
activity.reload: >
  /depot reload/reloading/replenish/replenishment/renewal/restock, herladen, bijladen, nachladen,
  nachladung, rechargement, recarga, ricarico, doładunek
# Sets of short values, each with the headers that it is trusted under.
code.numbers.headers: stop type
code.numbers.delivery: "0"
code.numbers.collection: ""
code.numbers.other: "1, 2"
code.german.headers: stopp/auftrags art/typ, zustellung abholung
code.german.delivery: Z
code.german.collection: A
code.german.other: ""
code.english.headers: /stop/job/task/order type, activity, action, p d, d p, d c
code.english.delivery: D
code.english.collection: P, C
code.english.other: T
code.continental.headers: stopp/auftrags art/typ, /type opération/arrêt/mission, sens
code.continental.delivery: L
code.continental.collection: A, E, R
code.continental.other: ""
# A word that makes a name, such as `North Depot`, that of a place without parcels.
no_customer: >
  depot, warehouse, hub, start, end, break, lunch, magazijn, pauze, lager, pause, entrepôt, almacén,
  descanso, armazém, magazzino, magazyn
status.cancelled: >
  cancelled, canceled, void, voided, deleted, geannuleerd, vervallen, storniert, storno, annulliert,
  annulé/annulée, cancelado/cancelada, anulado/anulada, annullato/annullata,
  anulowane/anulowana/anulowano
# The first word of a row of sums.
total: >
  total, totals, subtotal, sum, grand, totaal, subtotaal, eindtotaal, som, summe, gesamt,
  gesamtsumme, gesamtergebnis, zwischensumme, insgesamt, ergebnis, totaux, somme, totales, suma,
  totais, soma, totale, totali, razem
# Units, and yes and no, as they are spelled but for capitals.
unit.mm: >
  mm, mmt, millimeter, millimeters, millimetre, millimetres, milimetros, millimètres, milímetros,
  millimetri, milimetry
unit.cm: >
  cm, cms, cmt, centimeter, centimeters, centimetre, centimetres, zentimeter, centimetros,
  centimètres, centímetros, centimetri, centymetry
unit.m: m, mtr, meter, meters, metre, metres, metros, mètres, metri, metry
unit.in: >
  in, inh, inch, inches, ins, ", ”, ″, '', zoll, pouces, pulgadas, polegadas, pollici
unit.ft: ft, foot, feet
unit.g: g, gr, grm, gram, grams, gramm, gramme, grammes, gramos, gramas, grammi, gramy
unit.kg: >
  kg, kgs, kgm, kilo, kilos, kilogram, kilograms, kilogramm, kilogrammes, kilogramos, quilos,
  quilogramas, chili, chilogrammi, kilogramy
unit.lb: lb, lbs, lbr, pound, pounds, libras
unit.oz: oz, ozs, onz, ounce, ounces, onzas
answer.yes: >
  yes, y, true, t, 1, 1.0, -1, x, on, ja, j, waar, wahr, oui, o, vrai, si, sí, s, verdadero, sim,
  verdadeiro, sì, vero, tak, prawda, ✓, ✔, ☑
answer.no: >
  no, n, false, f, 0, 0.0, off, nee, neen, onwaar, nein, falsch, non, faux, falso, não, nao, nie,
  fałsz, ☐
# What a spreadsheet shows where a look-up finds nothing, and where a formula fails otherwise.
formula.not_found: "#N/A, #N/B, #NV, #N/D, #N/D!"
formula.failed: >
  #REF!, #VALUE!, #NAME?, #DIV/0!, #NUM!, #NULL!, #SPILL!, #CALC!, #ERROR!, #VERW!, #WAARDE!,
  #NAAM?, #DEEL/0!, #GETAL!, #BEZUG!, #WERT!, #ZAHL!, #VALEUR!, #NOM?, #NOMBRE!, #¡REF!, #¡VALOR!,
  #¿NOMBRE?, #¡DIV/0!, #VALOR!, #NOME?, #NÚM!, #RIF!, #VALORE!, #ADR!, #ARG!, #NAZWA?, #DZIEL/0!,
  #LICZBA!

# --- The keys of lists in JSON and YAML, and the names of sheets ---

list.routes: >
  /scheduled/planned routes, tours, trips, rounds, runs, vehicles, vans, drivers, workers, couriers,
  solution, ritten, rondes, chauffeurs, voertuigen, routen, touren, fahrer, fahrzeuge, tournées,
  véhicules, rutas, vehículos, conductores, rotas, veículos, giri, veicoli, trasy, pojazdy
# In the order in which they are driven.
list.stops: >
  /route stops/steps/visits/timeline, activities, waypoints, addresses, sequence, itinerary, drops,
  destinations, route, tour, rit, adressen, stopps, halte, haltes, haltestellen, tournée, arrêts,
  étapes, ruta, paradas, visitas, paragens, fermate, tappe, przystanki
list.orders: >
  orders, shipments, consignments, tasks, jobs, services, deliveries, dropoffs, pickups,
  collections, delivery/pickup/order ids, zendingen, opdrachten, bestellingen, leveringen,
  ophalingen, sendungen, aufträge, lieferungen, zustellungen, abholungen, commandes, envois,
  expéditions, livraisons, enlèvements, collectes, pedidos, envíos, expediciones, entregas,
  recogidas, encomendas, coletas, ordini, spedizioni, consegne, ritiri, zamówienia, przesyłki,
  dostawy
list.parcels: >
  parcels, packages, pieces, cartons, boxes, barcodes, handling units, colli, pakketten, pakete,
  packstücke, colis, paquetes, bultos, parcel, package, pacotes, pacchi, paczki
list.any: >
  data, items, results/result, rows, records, features, list, content, value, output, response
# Over one map, and not a list, these name a route.
list.one_route: route, tour, trip, rit, tournée, ruta, rota, giro, trasa
# What is not on any van.
list.left_out: >
  unassigned/unserved/unscheduled/unplanned/unrouted/skipped/dropped/cancelled/canceled/rejected /jobs/stops/orders/shipments/visits/tasks,
  not assigned/scheduled/planned, niet gepland/ingepland/toegewezen, ongepland, geannuleerd,
  nicht verplant/zugeordnet/zugewiesen, ungeplant, storniert,
  non affecté/affectés/planifié/planifiés, annulés, sin asignar, no asignados, cancelados,
  não atribuídos, non assegnati, annullati, nieprzypisane, anulowane
# What describes the entry round it, and is never a parcel.
list.details: >
  time windows/window, transitions, violations, breaks, legs, points, events, history, errors,
  warnings, tags, metadata, custom fields/properties, recipients, contacts, photos, notes, depots,
  locations, metrics, summary, statistic/statistics, reports, links, billing, shipping, pickup,
  delivery, from, to, origin, destination, start, end, sender, recipient, address, dimensions,
  weight
# The keys by which a route gives its own name, a stop its number, and a value its unit and amount.
key.route_name: name, title, label, no, code, id
key.stop_number: no
key.unit: >
  unit, units, uom, unit measure/measurement, eenheid, einheit, unité, unidad, unidade, unità,
  jednostka
key.amount: value, waarde, wert, valeur, valor, valore, wartość

# --- Orders for trucks and cartons, and the fleet list ---

order: >
  order id/no, bestelling, bestellung, bestell/auftrags no, auftrag, /no commande/pedido/ordine,
  zamówienie, no zamówienia
layers: >
  no layers, layer count, tiers, /aantal/anzahl lagen, /nombre couches, /no capas/camadas/strati,
  warstwy
max_layers: maximum layers, layers pallet, max lagen/couches/capas/camadas/strati/warstw
stack_group: stacking group, stapelgroep, stapelgruppe
day: delivery day/date, dag, lever dag/datum, liefer tag/datum, jour, día, giorno, dzień
day.vague: tag, date, datum, fecha
fleet_number: /fleet no
