//! The headers of sizes, weights and counts. A unit in a header is set aside before it is compared.

pub const LENGTH: &str = "length, len, l, lengte, länge, longueur, long, largo, longitud";
pub const WIDTH: &str = "width, w, b, breadth, breedte, breite, largeur, larg, ancho, anchura";
pub const HEIGHT: &str = "height, h, ht, hoogte, höhe, hauteur, haut, alto, altura";
/// Whichever side has no other column.
pub const DEPTH: &str = "depth, diepte, tiefe, profondeur, profundidad, fondo, d";
pub const SIZE: &str = "dimensions, dimension, dims, measurements, lxwxh, lwh, afmetingen, afmeting,
    maten, lxbxh, lbh, abmessungen, abmessung, maße, abmaße, lxlxh, dimensiones, medidas, lxaxa, lxaxh";
/// These may hold S, M or L instead.
pub const SIZE_OR_CLASS: &str = "size, größe, taille, tamaño, formaat";

pub const SIZE_CLASS: &str = "size class/category/code/band/tier, parcel/package size /class,
    pakket formaat/grootte, grootte/größen klasse, paket größe/klasse, taille/format colis, tamaño paquete/bulto";
pub const LITRES: &str = "volume/vol/volumen/inhoud l/ltr/litre/litres/liter/liters/litros/dm3, litres, liters, liter, litros";
pub const CUBIC_METRES: &str = "/volume/vol/volumen/inhoud m3/cbm";

pub const WEIGHT: &str = "weight, wt, wgt, mass, gewicht, gew, poids, pds, peso, kg, g, lb, oz";
/// Of all the parcels of a row together.
pub const WHOLE_WEIGHT: &str = "total/tot/shipment/consignment/order/line/sum /gross/shipment/order weight/wt,
    weight/wt total/sum, total, totaal/totale/zending/zendings/order /bruto gewicht, gewicht totaal/zending, totaal,
    gesamt/ges/sendungs/auftrags /brutto gewicht/gew, gewicht gesamt/ges/sendung, gesamt,
    poids/pds /brut total/envoi/expédition/commande, peso /bruto total/envío/expedición/pedido";
pub const NET_WEIGHT: &str =
    "net/netto weight/wt/gewicht, weight/gewicht/poids/peso net/netto/neto";

/// Words that may stand round a measure: `Package length`, `Paketgewicht`, `Poids du colis`.
pub const AROUND: &str = "package, parcel, item, box, carton, case, piece, pkg, pack, unit, each, actual,
    gross, value, amount, physical, outer, shipment, order, dimensions, dimension, dims, dim, size, measurements,
    data, attributes, properties, details, custom, fields, shipping, pakket, colli, collo, doos, stuk, bruto,
    afmetingen, afmeting, maten, brutto, paket, packstück, karton, kolli, stück, je, einzel, abmessungen, maße,
    colis, brut, unitaire, réel, paquete, bulto, caja, por, unitario, real, dimensiones, medidas,
    lxwxh, lxbxh, lxlxh, lwh, lbh, layer, lagen, laag, couche, capa";

/// How many parcels a row stands for.
pub const PARCELS: &str = "package/packages/parcel/parcels/carton/cartons/box/boxes/piece/pieces/pkg/colli/label
        count/qty/quantity/total/amount,
    no/total/totalno/qty/quantity/count packages/parcels/cartons/boxes/pieces/pkgs/pcs/ctns/cases/colli/labels,
    no shipping labels, /no handling/shipping units, hu count, packages, parcels, cartons, boxes, pkgs, ctns, cases, pkg, ctn,
    /aantal/totaal colli/collo/collis/pakketten/pakketjes/dozen, colli/pakket aantal, multicollo,
    /anzahl/anz pakete/packstücke/versandstücke/kartons/kolli/colli/kollis, paket/packstück/karton/kolli/colli anzahl/zahl/menge,
    /nombre/nb/nbre/no/qté/quantité/total colis/cartons, /no/cantidad/cant/total bultos/paquetes/cajas,
    pieces, piezas";
/// How many of something, which beside a count of parcels is the goods within them.
pub const QUANTITY: &str =
    "quantity, qty, aantal, anzahl, menge, stückzahl, quantité, qté, cantidad, cant";
pub const VAGUE_QUANTITY: &str =
    "count, pieces, pcs, stuks, stück, stk, unidades, bultos, nombre, nb";
