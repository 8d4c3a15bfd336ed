"""What a screening read and found, in words, for the terminal, the page and the workbook."""

from collections import Counter
from collections.abc import Iterable, Sequence

from takadai.frozen import frozen
from takadai.places.placed import PlacedScreening
from takadai.render.messages import Messages
from takadai.render.text_table import printable, text_table
from takadai.screening.layout import Layout, ListColumn
from takadai.screening.results import ROW_VERDICTS
from takadai.screening.run import Screening
from takadai.screening.tally import SHOWN


@frozen()
class Table:
    title: str
    rows: Sequence[Sequence[str | int]]

    def __str__(self) -> str:
        right = {at for at, cell in enumerate(self.rows[0]) if isinstance(cell, int)}
        cells = [
            ["", *(f"{cell:,}" if isinstance(cell, int) else cell for cell in row)]
            for row in self.rows
        ]
        return f"{printable(self.title)}\n{text_table(cells, right={at + 1 for at in right})}"


class Summary:
    def __init__(self, screening: Screening, say: Messages) -> None:
        self.screening, self.say = screening, say
        self.plan, self.tally = screening.plan, screening.tally
        plan = self.plan
        self._labels = {
            **{each.name: each.label for each in plan.vocabulary.fields.values()},
            **{name: each.label for name, each in plan.rulebook.library.findings.items()},
            **{each.name: each.label for each in (*plan.clauses, *plan.outputs)},
            **{each.name: each.label for each in plan.quantities("floors_limit")},
            **{name: each.label for name, each in plan.columns.items()},
        }

    @property
    def title(self) -> str:
        return self.say("screening.title", file=self.screening.layout.source.name)

    def label(self, name: str) -> str:
        """Of a column of the list or of the results, a clause, a verdict or a finding."""
        label = self._labels.get(name)
        return (self.say(label) or name) if label is not None else self.say(f"screening.{name}")

    def understood(self) -> list[Table]:
        """The columns of each file, and the values that every row is given."""
        screening = self.screening
        tables = [self._columns(each) for each in (screening.layout, screening.joined) if each]
        values = [(name, self.label(name), text) for name, text in screening.values.items()]
        return _filled([*tables, Table(self.say("screening.values"), values)])

    def as_read(self) -> str:
        """The same on one line, for a file that holds only a table."""
        return " / ".join(
            f"{table.title}: " + "; ".join(" ".join(map(str, row)) for row in table.rows)
            for table in self.understood()
        )

    def _columns(self, layout: Layout) -> Table:
        source = layout.source
        file = f"{source.name} [{source.sheet}]" if source.sheet else source.name
        rows = [
            (each.letter, " ".join(each.heading.split())[:60], self._meaning(each))
            for each in layout.columns
            if each.heading or each.samples
        ]
        return Table(self.say("screening.columns", file=file), rows)

    def _meaning(self, column: ListColumn) -> str:
        if not column.name:
            if column.rival_of:
                return self.say("screening.could_be", name=self.label(column.rival_of))
            return self.say("screening.not_read")
        how = "" if column.by == "heading" else self.say(f"screening.by_{column.by}")
        unit = f"[{column.unit}]" if column.unit else ""
        label = self.label(column.name)
        label = f"({label})" if label != column.name else ""
        return " ".join(filter(None, ("→", column.name, label, unit, how)))

    def counts(self) -> list[Table]:
        """Each row is a name, its label, a number of buildings, and perhaps an explanation."""
        say, tally = self.say, self.tally
        verdicts = [
            (name, self.label(name), tally.verdicts[name], say(f"screening.{name}_means"))
            for name in ROW_VERDICTS
        ]
        assumed = [
            (
                name,
                say(self.plan.assumptions[name].label),
                count,
                say(self.plan.assumptions[name].summary),
            )
            for name, _, count in self._counted(tally.assumed)
        ]
        return _filled(
            [
                Table(say("screening.verdicts", rows=f"{tally.rows:,}"), verdicts),
                Table(say("screening.failures"), self._counted(tally.failures)),
                Table(say("screening.needs"), self._counted(tally.needs)),
                Table(say("screening.assumed"), assumed),
            ]
        )

    def _counted(self, counter: Counter[str]) -> list[tuple[str, str, int]]:
        ordered = sorted(counter.items(), key=lambda entry: (-entry[1], entry[0]))
        return [(name, self.label(name), count) for name, count in ordered]

    def errors(self) -> list[Table]:
        rows = [(name or "", " ".join(note.split())) for name, note in self.tally.errors]
        count = f"{self.tally.verdicts['error']:,}"
        return _filled([Table(self.say("screening.errors", shown=len(rows), rows=count), rows)])

    def tables(self) -> list[Table]:
        return [*self.counts(), *self.understood()]

    def legend(self, names: Sequence[str]) -> Table:
        return Table(self.say("screening.legend"), [(name, self.label(name)) for name in names])

    def remarks(self) -> list[str]:
        say, screening, tally = self.say, self.screening, self.tally
        packs, day = ", ".join(self.plan.packs), self.plan.rulebook.day
        remarks = [say("screening.rules", packs=packs, day=day)]
        for layout in filter(None, (screening.layout, screening.joined)):
            if sheets := layout.source.other_sheets:
                file = layout.source.name
                remarks.append(say("screening.other_sheets", file=file, sheets=", ".join(sheets)))
        remarks += [say("screening.footnote", text=text) for text in tally.footnotes]
        if join := screening.join:
            file, unused = join.layout.source.name, join.unused()
            remarks.append(
                say("screening.joined", file=file, key=join.key, names=", ".join(join.names))
            )
            for key, count, keys in (
                ("unmatched", tally.unmatched, tally.unmatched_keys),
                ("unused", len(unused), unused.head(SHOWN).to_list()),
            ):
                if count:
                    listed = ", ".join([*keys, "…"] if count > len(keys) else keys)
                    remarks.append(
                        say(f"screening.{key}", file=file, rows=f"{count:,}", keys=listed)
                    )
        if isinstance(screening, PlacedScreening):
            remarks += map(say, screening.remarks())
        return remarks


def _filled(tables: Iterable[Table]) -> list[Table]:
    return [table for table in tables if table.rows]
