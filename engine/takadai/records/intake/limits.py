"""How large a record may be. Each limit is far above any real building."""

from takadai.errors import Problem, RecordError
from takadai.text import Text

MEGABYTE = 1024 * 1024
FILE_BYTES = 10 * MEGABYTE
UNPACKED_BYTES = 30 * MEGABYTE
WORKBOOK_PARTS = 1_000
WORKBOOK_TAGS = 1_500_000  # of XML, which a formatted empty cell also costs
STYLE_TAGS = 200_000
LIST_ITEMS = 10_000
VALUES = 200_000  # keys, values and cells, with aliases and merged cells written out
NESTING = 30
ALIASES = 5_000
TEXT_CHARACTERS = 10_000
PROBLEMS = 1_000

_WHAT = {
    "file": Text("ファイルの大きさ（MB）", "The size of the file in MB"),
    "unpacked": Text("ブックを展開した大きさ（MB）", "The unpacked size of the workbook in MB"),
    "parts": Text("ブックの部品の数", "The number of parts in the workbook"),
    "tags": Text("ブック内のセルと書式の量（タグ数）", "The number of cell and format tags"),
    "items": Text("一覧の件数", "The length of the list"),
    "values": Text("値の数", "The number of values"),
    "nesting": Text("入れ子の深さ", "The depth of nesting"),
    "aliases": Text("YAML の別名（*）の数", "The number of YAML aliases"),
    "text": Text("文字数", "The length of the text"),
    "problems": Text("誤りの数", "The number of problems"),
}


def over(what: str, limit: int) -> Text:
    return Text(
        f"{_WHAT[what].ja}が上限の {limit:,} を超えています。",
        f"{_WHAT[what].en} is over the limit of {limit:,}.",
    )


def too_large(what: str, limit: int, place: object) -> RecordError:
    hint = Text(
        "1棟の記録だけを入れたファイルか確認してください。",
        "Check that the file holds the record of one building and nothing else.",
    )
    return RecordError(Problem(over(what, limit), str(place), hint=hint))
