"""Finding the item that a row of a nested list belongs to."""

from takadai.language.compiled.vocabulary import Field
from takadai.records.intake.normalising import key_of
from takadai.records.intake.raw import UNREADABLE, WrittenMap, brief
from takadai.records.intake.schedules import name_with_place, place_word
from takadai.records.notation.spellings import identity, narrow, one_of, place_fields
from takadai.records.workbook.filling import Filler
from takadai.records.workbook.layout import Table, label
from takadai.records.workbook.sheets import Cell
from takadai.text import Text

# The items that have been read: by their list's path, the identity of their owner, and their name.
Items = dict[tuple[str, int], dict[object, list[WrittenMap]]]


class Owners:
    def __init__(self, table: Table, filler: Filler, items: Items, building: WrittenMap) -> None:
        self.table = table
        self.filler = filler
        self.vocabulary = filler.vocabulary
        self.items = items
        self.building = building

    def every(self) -> list[WrittenMap]:
        path = self.table.declared.list_path
        lists = [named for (listed, _), named in self.items.items() if listed == path]
        found = [item for named in lists for items in named.values() for item in items]
        return found if path else [self.building]

    def of(self, by_path: dict[str, Cell], near: Cell) -> WrittenMap | None:
        """None once it has been reported."""
        item: WrittenMap | None = self.building
        for path, holder in self.table.owners.items():
            if (cell := by_path.get(path)) is None:
                message = Text(
                    f"どの「{label(holder, 'ja')}」の行か書かれていません。",
                    f"The row does not say which of {holder.path} it belongs to.",
                )
                hint = Text(
                    "各行に書くか、セルを結合してください。",
                    "Name it in each row, or merge the cells.",
                )
                self.refuse(message, near, hint)
                return None
            known = self.items.get((holder.path, id(item)), {})
            if (item := self.among(known, cell, holder, by_path)) is None:
                return None
        return item

    def among(
        self, known: dict[object, list[WrittenMap]], cell: Cell, holder: Field, row: dict[str, Cell]
    ) -> WrittenMap | None:
        if (name := self.name_in(cell, holder)) is UNREADABLE:
            return None
        stem = str(name).rpartition("(")[0]
        namesakes = known.get(name) or known.get(stem, [])
        found = known.get(name) or [e for e in namesakes if narrow(self.full(e, holder)) == name]
        for field in place_fields(holder, self.vocabulary):
            if field.name != holder.key and (said := row.get(field.path)):
                place = place_word(said.text, field)
                found = [e for e in found if place_word(e.get(field.name), field) == place]
        if len({self.full(each, holder) for each in found}) == 1:
            return found[0]
        shown, ja, en = brief(cell.text), label(holder, "ja"), label(holder, "en")
        message = Text(
            f"「{shown}」は「{ja}」のシートに{'複数あります' if found else 'ありません'}。",
            f"There is {'more than one' if found else 'no'} '{shown}' on the sheet '{en}'.",
        )
        names = [self.full(each, holder) for each in namesakes] or map(str, filter(None, known))
        first = Text("先にそのシートに書いてください。", "Add it there first.")
        self.refuse(message, cell, one_of(names) or first)
        return None

    def full(self, item: WrittenMap, holder: Field) -> str:
        return name_with_place(item, holder, self.vocabulary)

    def name_in(self, cell: Cell, holder: Field) -> object:
        key_field = self.vocabulary.children(holder.path).get(holder.key, holder)
        written = self.filler.written(cell, key_field)
        if written is UNREADABLE:
            return written
        key = key_of({holder.key: written}, holder, self.vocabulary)
        return identity(str(written) if key is None else key, holder.type.item)

    def refuse(self, message: Text, cell: Cell, hint: Text) -> None:
        self.filler.problems.add(message, cell.origin, self.table.declared.path, hint)
