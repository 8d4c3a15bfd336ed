"""Saving a record in place of the file that it was read from, without losing what a user added."""

import re
from collections.abc import Collection, Iterable, Iterator

from takadai.errors import RecordError
from takadai.frozen import frozen
from takadai.language.compiled.library import Library
from takadai.records.export.file_bytes import YAML_ENDINGS, checked_ending, record_file
from takadai.records.intake.record_files import is_workbook, read_record_bytes, text_of
from takadai.records.record import Record
from takadai.text import Text

_MOST_PLACES = 5
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"|(?<!\w)'[^'\n]*'""")
_COMMENTS = Text(
    "元のファイルのコメント（# の行）は引き継いでいません。",
    "The comments (#) of the original file are not carried over.",
)
_NOTES = Text("元のブックの備考とメモ", "Remarks and notes from the original workbook")


@frozen()
class Saved:
    content: bytes
    not_kept: tuple[Text, ...] = ()  # to be shown: what is not in the file, or not where it was


def saved_file(
    record: Record,
    library: Library,
    ending: str,
    language: str,
    packs: Collection[str] = (),
    original: bytes | None = None,
) -> Saved:
    """`original` is the file, in any format, that the record was read from before its changes."""
    ending = checked_ending(ending)
    plain = record_file(record, library, ending, language, packs)
    if original is None:
        return Saved(plain)
    if not is_workbook(original, ""):
        has_comments = re.search(r"(?:^|\s)#", _QUOTED.sub("", text_of(original, "")))
        return Saved(plain, (_COMMENTS,) if has_comments else ())

    from takadai.records.workbook.additions.carrying import NOTES_SHEET, Carrier, Original
    from takadai.records.workbook.additions.moves import Moves
    from takadai.records.workbook.additions.survey import Survey

    vocabulary = library.vocabulary
    old = Original(original, Survey(original, vocabulary))
    lost = old.uncopied()
    if ending != ".xlsx":
        notes, titles = old.notes(), old.survey.own_sheets
        cells = (cell for part in old.survey.parts.values() for cell in old.cells(part.title))
        if any(cell.data_type == "f" for cell in cells):
            lost.append(Text("数式（値は残ります）", "Formulas (their values stay)"))
        if titles:
            lost.append(
                Text(f"シート「{'」「'.join(titles)}」", f"Your own sheets ({', '.join(titles)})")
            )
        if notes and ending in YAML_ENDINGS:
            plain += "".join(_as_comments(notes, language)).encode()
        elif notes:
            lost.append(
                Text(f"備考とメモ（{_places(notes)}）", f"Remarks and notes ({_places(notes)})")
            )
        return Saved(plain, tuple(map(_not_carried, lost)))
    try:
        before = read_record_bytes(original, ending, vocabulary)
    except RecordError:  # only its changes have made it sound, so no row can be followed
        before = Record({})
    after = read_record_bytes(plain, ending, vocabulary)
    carrier = Carrier(old, Moves(old.survey, Survey(plain, vocabulary), before, after))
    content = record_file(record, library, ending, language, packs, carrier.write)
    told, sheet = list(map(_not_carried, lost)), NOTES_SHEET[language]
    if places := _places(carrier.set_aside):
        ja = f"元の位置に残せない記入（{places}）は、シート「{sheet}」に移しました。"
        told.append(
            Text(ja, f"What could not stay in its place ({places}) is on the sheet '{sheet}'.")
        )
    if places := _places(carrier.frozen):
        ja = f"数式（{places}）は値に置き換えました。元の数式はシート「{sheet}」にあります。"
        en = f"Formulas ({places}) have given way to values, and are listed on the sheet '{sheet}'."
        told.append(Text(ja, en))
    return Saved(content, tuple(told))


def _not_carried(what: Text) -> Text:
    return Text(f"{what.ja}は引き継いでいません。", f"{what.en} are not carried over.")


def _places(notes: Iterable[tuple[str, str]]) -> str:
    places = list(dict.fromkeys(place for place, _ in notes))
    return ", ".join(places[:_MOST_PLACES] + ["…"] * (len(places) > _MOST_PLACES))


def _as_comments(notes: Iterable[tuple[str, str]], language: str) -> Iterator[str]:
    yield f"\n# {_NOTES[language]}\n"
    for place, text in notes:
        line = "".join(each if each.isprintable() else " " for each in f"{place}: {text}")
        yield f"# {line}\n"
