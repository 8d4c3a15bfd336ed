# The units that rules and records may name, each with its definition in Pint's terms.
# Products, quotients and powers of them need no entry: kN*m, N/mm2, t/m3.
m: meter
mm: millimeter
cm: centimeter
km: kilometer
s: second
t: metric_ton
kg: kilogram
N: newton
kN: kilonewton
MN: meganewton
kgf: force_kilogram
tf: force_metric_ton
kNm: kilonewton * meter
tfm: force_metric_ton * meter
Pa: pascal
kPa: kilopascal
MPa: megapascal
GPa: gigapascal
gal: centimeter / second ** 2
Gal: centimeter / second ** 2
rad: radian
deg: degree
"°": degree
"%": percent
