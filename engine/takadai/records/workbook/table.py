"""Reading a list's sheet: a row for each item."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from takadai.language.compiled.vocabulary import DIRECTION
from takadai.records.intake.normalising import key_of
from takadai.records.intake.raw import WrittenList, WrittenMap, brief, placed
from takadai.records.notation.spellings import fold, identity, narrow, one_of, senses, words
from takadai.records.workbook.filling import holder_in
from takadai.records.workbook.header import Header, find_header
from takadai.records.workbook.headings import is_remark
from takadai.records.workbook.layout import Table, label, number_path
from takadai.records.workbook.owners import Owners
from takadai.records.workbook.sheets import Cell, Row, Sheet
from takadai.text import Text


def is_reserved(text: str) -> bool:
    """Whether a row that starts with this text, and has no number, may be taken for no item."""
    word = fold(text[:200])
    return text.startswith("※") or any(
        word in words(g) for g in ("nothing", "blank_item", "totals")
    )


def is_caption(row: Row, header: Header, table: Table) -> bool:
    """A footnote, a line of text merged across fields, or the headings over again."""
    first, *others = row.values()
    if any(cell is not first for cell in others):
        known = [at for at in row if at in header.columns]
        find = table.headings.find
        return len(known) > 1 and all(find(row[at].text) == header.columns[at] for at in known)
    spanned = {header.columns[at].path for at in row if at in header.columns}
    is_words = not (first.fault or re.match(r"[-+▲△.]?\d[\d.,]*\s*[a-z%]*$", narrow(first.text)))
    is_none = fold(first.text[:200]) in words("nothing")
    return first.text.startswith("※") or (len(spanned) > 1 and is_words and not is_none)


class TableReader:
    def __init__(self, sheet: Sheet, owners: Owners) -> None:
        self.table = table = owners.table
        self.sheet = sheet
        self.filler = owners.filler
        self.problems = owners.filler.problems
        self.owners = owners
        self.fields = {each.path: each for each in table.fields}
        self.key_path = f"{table.declared.path}[].{table.declared.key}"
        self.emptied: dict[int, Cell] = {}  # lists stated to hold nothing, by their identity

    def read(self) -> None:
        header = find_header(self.sheet, self.table.headings)
        if header is None:
            if self.sheet.rows:
                message = Text("見出しの行がありません。", "The heading row is not there.")
                fields = self.table.fields
                hint = one_of((f.name for f in fields), (label(f, "ja") for f in fields))
                self.problems.add(message, self.sheet.origin, self.table.declared.path, hint)
            return
        rows = {n: row for n, row in self.sheet.rows.items() if n > header.last_row}
        rows = {n: row for n, row in rows.items() if not is_caption(row, header, self.table)}
        before = len(self.problems)
        self.check_columns(header, list(rows.values()))
        keys = {*self.table.owners, *self.fields.keys() & {self.key_path}}
        if len(self.problems) > before and keys - {each.path for each in header.columns.values()}:
            return  # every row would repeat what has been said of the heading
        above: Row = {}
        for number, row in rows.items():
            cells = {at: cell for at, cell in row.items() if at in header.columns}
            if any(cell is not above.get(at) for at, cell in cells.items()):  # else all merged
                above = {at: self.undittoed(c, at, header, above) for at, c in cells.items()}
                for each in self.for_each_sense(above, header):
                    self.read_row(number, each, header)

    def for_each_sense(self, row: Row, header: Header) -> Iterator[Row]:
        """Where a direction names the item or its owner, `X` is a row for X+ and one for X-."""
        fields, both = self.filler.vocabulary.fields, {}
        for at, cell in row.items():
            path = header.columns[at].path
            is_key = path == self.key_path or path in self.table.owners
            is_direction = is_key and path in fields and fields[path].form == DIRECTION
            if is_direction and len(found := senses(cell.text)) > 1:
                both[at] = [replace(cell, text=each) for each in found]
        for chosen in product(*both.values()):
            yield row | dict(zip(both, chosen, strict=True))

    def check_columns(self, header: Header, rows: list[Row]) -> None:
        first: dict[tuple[str, str], Cell] = {}
        for at, heading in header.columns.items():
            cell = header.cells[at]
            other = first.setdefault((heading.path, heading.side), cell)
            if other is not cell:
                self.problems.add_repeat(cell.text, cell.origin, other.origin)
        # If every field has its column, what stands beside the table can only be a remark.
        is_whole = set(self.fields) <= {heading.path for heading in header.columns.values()}
        strays: dict[int, Cell] = {}
        for row in rows:
            read = {id(cell) for at, cell in row.items() if at in header.columns}
            strays = {at: cell for at, cell in row.items() if id(cell) not in read} | strays
        for at, cell in strays.items():
            title = header.cells.get(at)
            is_beside = is_whole and not min(header.cells) < at < max(header.columns)
            if not is_remark((title or cell).text) and (title or not is_beside):
                self.unknown_column(title, cell)

    def unknown_column(self, title: Cell | None, cell: Cell) -> None:
        hint = Text(
            "メモの列なら、見出しを「備考」にしてください。",
            "If the column holds remarks, head it 'Remarks'.",
        )
        message = Text("この列には見出しがありません。", "This column has no heading.")
        if title:
            shown = brief(" ".join(title.text.split()))
            message = Text(f"「{shown}」という項目はありません。", f"There is no field '{shown}'.")
            hint = self.table.headings.suggest(title.text) or hint
        self.problems.add(message, (title or cell).origin, self.table.declared.path, hint)

    def undittoed(self, cell: Cell, at: int, header: Header, above: Row) -> Cell:
        declared = self.fields.get(header.columns[at].path)
        if (declared is None or declared.form != "text") and cell.text in words("ditto"):
            return above.get(at, cell)
        return cell

    def read_row(self, number: int, row: Row, header: Header) -> None:
        declared = self.table.declared
        by_path = {header.columns[at].path: cell for at, cell in row.items()}
        own = {(header.columns[at], id(cell)): cell for at, cell in row.items()}
        values = [
            (heading, cell) for (heading, _), cell in own.items() if heading.path in self.fields
        ]
        numbered = by_path.get(number_path(declared))
        if not values:
            self.read_bare_row(by_path)
            return
        first = values[0][1]
        word = fold(first.text[:200]) if all(cell is first for _, cell in values) else ""
        owner = self.owners.of(by_path, first)
        if owner is None:
            return
        if word in words("nothing") and numbered is None:
            self.add(owner, None, first)
            return
        key = by_path.get(self.key_path)
        if key and numbered is None and fold(key.text[:200]) in words("totals"):
            message = Text("合計の行は読めません。", "A row of totals cannot be read.")
            hint = Text("行を消すか、別のシートに移してください。", "Move it to another sheet.")
            self.problems.add(message, key.origin, declared.path, hint)
            return
        item = placed(WrittenMap(), self.sheet.place(number, min(row)))
        for heading, cell in values if declared.key or word not in words("blank_item") else ():
            self.filler.put(item, heading, cell)
        position = self.add(owner, item, first)
        name = key_of(item, declared, self.filler.vocabulary)
        if not declared.key:
            name = numbered.text if numbered else str(position)
        known = self.owners.items.setdefault((declared.path, id(owner)), {})
        namesakes = known.setdefault(identity(name, declared.type.item), [])
        if namesakes and numbered and not declared.key and self.is_an_owner():
            self.problems.add_repeat(name, numbered.origin, namesakes[0].origin, declared.path)
        namesakes.append(item)

    def is_an_owner(self) -> bool:
        lists = self.filler.vocabulary.lists.values()
        return any(each.list_path == self.table.declared.path for each in lists)

    def read_bare_row(self, by_path: dict[str, Cell]) -> None:
        """With no value of its own, a row can only say that there is nothing at all."""
        for cell in by_path.values():
            if cell.fault:
                self.problems.add(cell.fault[0], cell.origin, hint=cell.fault[1])
            elif fold(cell.text[:200]) in words("nothing") and len(by_path) == 1:
                for owner in self.owners.every():
                    self.add(owner, None, cell)

    def add(self, owner: WrittenMap, item: WrittenMap | None, cell: Cell) -> int:
        """Adds an item, or with None states that there are none. Returns the list's length."""
        declared = self.table.declared
        holder = holder_in(owner, declared, cell.origin)
        items = holder.setdefault(declared.name, placed(WrittenList(), cell.origin))
        if item is None:
            self.emptied[id(items)] = cell
        else:
            items.append(item)
        if items and (none := self.emptied.pop(id(items), None)):
            message = Text(
                f"「{none.text}」とありますが、ほかの行に記入があります。",
                f"It says '{none.text}', but other rows hold items.",
            )
            hint = Text("この行を消してください。", "Delete this row.")
            self.problems.add(message, none.origin, declared.path, hint)
        return len(items)
