//! The headers of a route, other than its [ids](super::ids) and [measures](super::measures).

/// Words that may stand round any header, mostly as the keys above it in JSON.
pub const AROUND: &str = "data, attributes, properties, custom, fields, details, info, metadata, 1, is, flag, yn, jn, yes no";
/// And round what happens at a stop, a route, or a rule for a parcel.
pub const AROUND_STOP: &str =
    "data, attributes, properties, details, stop, time, timing, schedule, estimates,
    eta, local, utc, hhmm, planned, estimated, expected, predicted, projected, est, delivery, date";
pub const AROUND_ROUTE: &str = "data, attributes, properties, custom, fields, details, info, metadata, assigned,
    allocated, planned, delivery, toegewezen, zugewiesen/zugewiesener/zugewiesenes, affecté, asignado/asignada";
pub const AROUND_RULE: &str =
    "attributes, properties, custom, fields, details, metadata, handling, flags, options,
    parcel, package, item, goods, is, flag, yn, jn, yes no, ja nee/nein, on, sn, x";

pub const STOP: &str = "stop /no/sequence/seq/order/position/index/rank, sequence/seq /no/order,
    delivery/route/visit/job/task/drop/call/optimized/optimised/planned sequence/seq/order/position /no,
    drop/call/visit no, drop, order/position/sequence in route/tour, volgorde,
    stop/rit/route/aflever/bezorg/lever volgorde, stopp /no/folge/reihenfolge, reihenfolge,
    liefer/zustell/tour/touren/anfahr/anfahrts/abladestellen reihenfolge/folge, halt/haltestelle /no,
    /no arrêt/étape, ordre/rang/no livraison/passage/tournée, /no parada, secuencia,
    orden/secuencia entrega/reparto/visita/parada/ruta";
pub const VAGUE_STOP: &str =
    "volg no, ordre, orden, order, position, pos, posición, positie, rank, rang, step, itinerary";
/// A count of the rows, which is the round's order if nothing else is.
pub const ROW_NUMBER: &str = "no, stop id, lfd no, row, index";

pub const ARRIVAL: &str = "eta /time/local, /estimated/expected/planned/scheduled/est/plan
        arrival/arrive/arr /time/at/datetime, time arrival, estimated time arrival, arrives /at,
    scheduled/planned at/time/atdt/start, estimated/expected/planned delivery time,
    /verwachte/geplande/geschatte aankomst /tijd, geplande tijd,
    /geplante/voraussichtliche/plan/soll ankunft/ankunfts /zeit, ankunft geplant,
    /heure arrivée/passage /prévue/estimée/prévu, heure prévue/estimée,
    /hora llegada /estimada/prevista, hora estimada/prevista /llegada/entrega";
pub const VAGUE_ARRIVAL: &str = "/delivery/start time, /delivery /time window/slot /start/from,
    /bezorg/lever/aflever tijd,
    tijdstip, tijdvak, /liefer/uhr/zustell zeit, zeitfenster, heure /livraison, créneau, hora /entrega, franja /horaria";
pub const DEPARTURE: &str = "departure/depart/finish/end time, departure, etd, vertrek /tijd,
    abfahrt/abfahrts /zeit, heure départ, hora salida";

/// What is done at a stop.
pub const ACTIVITY: &str = "activity, /stop/job/task/order/activity/visit/step/location/shipment/operation/action/event
        type/kind, address stop type, detrack job type, type stop/job/task/order/service, service /type, action, task,
    operation, direction, delivery/pickup/collection /or delivery/pickup/collection/type, p d, d p, d c, del col/pu,
    zustellung abholung,
    /stop/opdracht/order/taak/zending soort/type, soort/type stop/opdracht/order/taak/zending, activiteit, actie, taak,
    laden lossen, /stopp/stop/auftrags/sendungs/halte/vorgangs art/typ, aktion, aktivität, vorgang, tätigkeit,
    /type/nature opération/arrêt/mission/tâche/prestation/étape/ordre/intervention, nature, activité, sens,
    tipo /parada/servicio/operación/tarea/pedido/orden/visita/envío, operación, actividad, acción, servicio";
pub const PICKUP: &str = "pickup /task/job/stop/only/quantity/quantities, collection /job, collect,
    ophalen, afhalen, ophaling, afhaling, ophaalopdracht, abholung, abholen, abholauftrag, enlèvement, collecte,
    ramasse, ramassage, recogida, recoger";
pub const DELIVERY: &str =
    "delivery /quantity/quantities, dropoff, levering, lieferung, zustellung, livraison, entrega";
pub const DEPOT: &str = "depot, break, start, end, warehouse";
/// What is aboard after a step, as VROOM gives it.
pub const ABOARD: &str = "load";
pub const STATUS: &str = "/order/delivery/shipment/job/task/stop/parcel/package/scan/tracking status/state,
    /auftrags/sendungs/liefer/zending status, statut/état /commande/livraison/colis, estado /pedido/envío/entrega";

pub const UPRIGHT: &str = "vertical, this side/way/end up, /keep upright /only, do/ not/no tilt/tip/rotate,
    rechtop /houden/vervoeren, deze zijde/kant boven, niet kantelen, aufrecht, stehend, diese seite oben,
    nicht kippen/stürzen, /tenir/maintenir debout, ce côté haut, ne pas coucher/renverser/basculer,
    este lado /hacia arriba, no volcar/tumbar, mantener vertical";
pub const TILTABLE: &str = "tiltable, can tilt, kantelbaar, kippbar, basculable, volcable";
pub const FRAGILE: &str = "fragile, breakable, breekbaar, fragiel, zerbrechlich, frágil";
pub const SOFT: &str = "soft pack/parcel/packaging, bag, bagged, polybag, poly bag, mailer, satchel, envelope,
    zacht, zak, envelop, weich, beutel, tüte, umschlag, souple, sachet, pochette, enveloppe, blando, bolsa, sobre";
pub const PACKAGING: &str = "packaging/packing/package/parcel/pack/pkg/container/item/piece type/kind/code/format/form,
    packaging, packing, package, type packaging/package/parcel, predefined package, /mail format, mail shape/type,
    verpakking /type/soort/code, verpakkings type/soort/vorm/code, soort/type verpakking, colli/collo/pakket type/soort,
    verpackung, verpackungs/packstück/paket/packmittel art/typ/form, packmittel, /type emballage/conditionnement,
    type/nature colis, /tipo embalaje/envase/empaque, tipo bulto/paquete";
pub const TOTE: &str = "tote /bag /id/no/name/code/barcode/label, bag/sack/crate/tub /id/no/name/code/barcode/label,
    krat/zak/bak /id/no/code, behälter/sack/tasche/kiste/wanne /id/no/code, /no/id/code bac/sac/sacoche,
    /no/id/código saca/cubeta";
pub const STACKABLE: &str = "stackable, stackability, can /be stack/stacked, stack/stacking allowed/ok, stacking,
    allow stacking, stapelbaar, stapelen, stapelbar, stapelbarkeit, stapelfähig, gerbable, empilable, superposable,
    apilable, remontable";
pub const NOT_STACKABLE: &str = "not/non/no/un stackable/stack/stacking, do not stack, don't stack,
    cannot /be stack/stacked, top load/stow /only, top only, no top load, nothing on top,
    niet/on stapelbaar/stapelen, nicht/un stapelbar/stapeln/stapelfähig/belastbar/belasten, stapelverbot,
    non/pas gerbable/empilable/superposable, ne pas gerber/empiler, no apilable/apilar/remontable/remontar";
pub const MAX_LOAD: &str =
    "max/maximum /top/stack/stacking load, max stack/stacking/top weight, max belasting/stapelgewicht,
    draagvermogen, max last/belastung/auflast, traglast, charge max/maximale, carga max/máxima";
pub const FLOOR_ONLY: &str = "floor/bottom/ground /load/stow/level only, only/must /be /on floor/bottom,
    on floor, bottom load/stow, alleen /op vloer/onderop, nur /auf/am boden/unten, /uniquement au sol,
    solo /en suelo";
pub const MAX_STACK: &str =
    "max/maximum stack/stacking/layers/tiers /count/layers/qty/no, stack/stacking limit/factor,
    max stapel/lagen, stapelfactor, stapelfaktor, max couches/capas, couches/gerbage/capas max";
/// Free text that may say how to handle a parcel.
pub const HANDLING: &str =
    "/special handling /instructions/instruction/code/codes, tags, flags, behandeling,
    handhabung, handhabungshinweis, manutention, consignes, manipulación, manejo";

pub const KIND: &str = "category, categorie, kategorie, categoría";
pub const VAGUE_KIND: &str = "type, soort, art, typ, tipo";
pub const GROUP: &str = "groep, gruppe, groupe, grupo";
pub const PRIORITY: &str = "priority, prio, prioriteit, priorität, priorité, prioridad";

pub const ROUTE: &str = "route /name/no/code/id/label/title/naam, round/run/trip/tour /name/no/id,
    rit/ronde /no/naam/id, touren no, /no/nom/code/id tournée, /no/nombre/código/id ruta";
/// Whoever drives a route, or what.
pub const CARRIER: &str = "/assigned driver/courier/worker/rider /name/fullname/id/no, assign/assigned to,
    /assigned vehicle/van/truck /name/label/id/no/registration/reg/plate/index, registration,
    license/licence/no plate, chauffeur/bezorger/koerier/bestuurder /naam, naam chauffeur,
    voertuig/wagen/busje/bestelbus /no/naam, kenteken, fahrer/zusteller/fahrzeug/lkw /name/no/id, /kfz kennzeichen,
    /nom livreur/conducteur/chauffeur, chauffeur livreur, véhicule, camion, immatriculation,
    /nombre conductor/repartidor/chófer/mensajero, vehículo, furgoneta, matrícula";
/// Words that tell the two kinds of carrier apart. An index is a planner's own count.
pub const OF_VEHICLE: &str =
    "vehicle, van, truck, registration, plate, voertuig, wagen, busje, bestelbus, kenteken,
    fahrzeug, lkw, kennzeichen, véhicule, camion, immatriculation, vehículo, furgoneta, matrícula";
pub const OF_DRIVER: &str =
    "driver, courier, worker, rider, chauffeur, bezorger, koerier, bestuurder, fahrer,
    zusteller, livreur, conducteur, conductor, repartidor, chófer, mensajero";
pub const OF_NEITHER: &str = "index";
pub const DOCK: &str = "/loading dock /no/door, loading bay/door, dok/laaddok /no, rampe/laderampe/ladetor /no, quai, muelle";

pub const ADDRESS: &str = "address, /full/formatted/street address /line /1/one, formatted, unparsed, street /name/line,
    adres, aflever/bezorg adres, straat /naam/huisno, adresse, anschrift, liefer/zustell adresse/anschrift,
    straße /hausno, rue, dirección, domicilio, calle";
pub const HOUSE_NUMBER: &str = "house/street/huis/haus no, address no";
pub const AREA: &str = "area, neighbourhood, neighborhood, sector, district, territory, zone id, wijk, buurt,
    gebied, rayon, gebiet, bezirk, ortsteil, stadtteil, zustellbezirk, secteur, quartier, barrio, distrito";
pub const POSTCODE: &str =
    "postcode, postal /code, zip /code, plz, postleitzahl, code/código postal, cp";
pub const VAGUE_AREA: &str = "zone, zona";
pub const CITY: &str = "city, town, suburb, plaats, woonplaats, stad, ort, stadt, ville, commune, ciudad, población, localidad";
/// Words that may stand round a part of the address that is delivered to.
pub const AROUND_ADDRESS: &str = "address, delivery, shipping, ship, deliver, to, destination, dropoff, recipient,
    receiver, consignee, customer, stop, location, order, ontvanger, aflever, empfänger, liefer, livraison,
    destinataire, entrega, destino, destinatario, data, attributes, properties, 1";
pub const NOTE: &str = "/delivery/driver/stop note/notes/instructions, remark/remarks, comment/comments,
    opmerking/opmerkingen, notitie, bemerkung/bemerkungen, hinweis, notiz, remarque/remarques, commentaire,
    nota/notas, observaciones, comentario";

/// Words of a header whose column may change what is loaded.
pub const WEIGHTY: &str = "count, qty, quantity, quantities, pieces, pcs, packages, parcels, cartons, boxes,
    pallets, plt, items, units, load, aantal, colli, anzahl, menge, paletten, quantité, qté, nb, palettes, cantidad, bultos, palets,
    type, activity, action, soort, art, typ, tipo, status, statut, état, estado, cancelled, canceled, hold,
    geannuleerd, storniert, annulé, cancelado, pickup, collection, collect, return, retour, retoure, abholung,
    ophalen, enlèvement, recogida, stack, stapel, gerbable, apilable, hazardous, hazmat, dangerous, adr, gefahrgut,
    driver, vehicle, route, trip, wave, chauffeur, voertuig, fahrer, fahrzeug, tour, tournée, livreur, véhicule, ruta,
    conductor, repartidor, vehículo, sequence, seq, volgorde, reihenfolge, eta, arrival, aankomst, ankunft, priority";
/// Words of a header whose column is neither that, nor an id, nor a measure.
pub const HARMLESS: &str = "phone, tel, mobile, fax, gsm, telefoon, telefon, téléphone, teléfono, móvil, portable,
    email, mail, url, link, zip, postal, postcode, plz, cp, country, county, province, land, pays, país,
    lat, lon, lng, latitude, longitude, location, coordinates, geometry, polyline, address, date, datum, fecha,
    time, times, at, tijd, zeit, heure, hora, duration, distance, service, setup, waiting, violations, cost, price,
    amount, discount, account, vat, iban, customer, client, klant, klanten, kunde, kunden, cliente, recipient,
    sender, payment, created, updated, timestamp, object";
