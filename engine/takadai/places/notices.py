"""What is said of a row, and of the whole list, about places."""

from takadai.text import Text

NO_POSITION = Text("位置がわかりません。", "Its position is not known.")
NO_BUILDING = Text(
    "この位置に都市モデルの建物がありません。", "The city model has no building at this point."
)
ONLY_NEARBY = Text(
    "都市モデルの建物から離れているため、近くの候補だけを示します。",
    "The point is too far from any footprint, so those nearby are only named.",
)
HAS_RIVALS = Text(
    "隣に別の建物があります。対応付けた棟が正しいか確かめてください。",
    "Other footprints stand close by. Check that this is the right wing.",
)
PARTS_DIFFER = Text(
    "棟の部分ごとに値が違います。階数と高さは最も高い部分のものです。",
    "Its parts differ. The storeys and height are those of the tallest.",
)
FROM_CLASS = Text("浸水深は区分の上限です。", "The depth is the upper end of its class.")
UNKNOWN_CLASS = Text(
    "浸水が想定されていますが、深さの区分を読み取れません。",
    "Water is expected here, but its depth class cannot be read.",
)
NO_DEPTH = Text(
    "公開データに浸水深がありません。浸水しないとは限りません。",
    "The public data has no depth here, which does not prove it dry.",
)

LACKS_DEPTH = Text(
    "この一覧には浸水深がないため、耐えられる深さは求めますが、想定される津波と比べられません。",
    "This list has no depth, so what each building can take cannot be set against a tsunami.",
)
WAYS_TO_A_DEPTH = Text(
    "浸水深は、--hazard（浸水想定図）、--city（PLATEAU）、--join（別の表）、"
    "--set depth=3（全行に同じ値）、--column 見出し=depth で与えられます。",
    "Give one with --hazard (an inundation map), --city (PLATEAU), --join (a second list), "
    "--set depth=3 (every row) or --column HEADING=depth.",
)
LACKS_POSITIONS = Text(
    "一覧に位置（緯度と経度、または X座標と Y座標）がないため、地図と突き合わせられません。",
    "The list has no positions (latitude and longitude, or northing and easting) to match on.",
)
LACKS_SYSTEM = Text(
    "平面直角座標の系が指定されていないため、位置を求められません。",
    "The plane system of its coordinates is not named, so the rows cannot be placed.",
)
NAME_THE_SYSTEM = Text("--crs 8 のように指定してください。", "Name it, as with --crs 8.")
EXCHANGED = Text(
    "X座標を東向き、Y座標を北向きとして読みました。測量の慣例どおりでは、座標系の範囲を外れます。",
    "X was read as the easting and Y as the northing. In the surveyors' order, the points "
    "would lie outside their plane system.",
)
AMBIGUOUS_AXES = Text(
    "測量の慣例どおり、X座標を北向きとして読みました。逆の可能性もあるので、地図で確かめてください。",
    "X was read as the northing, as surveyors write it. The other order would fit too, "
    "so check the map.",
)
UNPLACED = Text("位置がわからない行: {rows} 行", "Rows with no position: {rows}")
MATCHED = Text(
    "{files} の建物に {rows} 行を対応付けました。うち {inside} 行は建物の外形の中にあります。",
    "Rows matched to a building of {files}: {rows}, of which {inside} lie inside its footprint.",
)
HAZARD = Text(
    "{file} の属性 {name} を浸水深として読みました。", "The depth in {file} was read from {name}."
)
SKIPPED = Text(
    "{file} のうち、ポリゴンでないか壊れている {count} 件は使っていません。",
    "Features of {file} that are no polygons, or are broken, and were not used: {count}",
)
FILLED = Text("公開データで補った行: {counts}", "Rows filled from public data: {counts}")


def worded(text: Text, **values: object) -> Text:
    return Text(text.ja.format_map(values), text.en.format_map(values))
