"""Filling a record's blanks. A value that is there is never changed: a difference is listed."""

import math
from dataclasses import replace
from typing import Any

from takadai.importing.facts import SAY, Fact, Note, note
from takadai.importing.mapping import MAPPING
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.notation.spellings import identity
from takadai.text import Text

Data = dict[str, Any]


class Filling:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.inferences: dict[Note, None] = {}  # those that a written value rests on
        self.differences: list[Note] = []
        self.traces: dict[str, str] = {}  # by path; a value with none has its holder's
        self._elsewhere: dict[tuple[str, object], Any] = {}  # the record's name for an item, if any

    def fill(self, data: Data, facts: dict[str, Fact]) -> None:
        self._fields(data, facts, "", "", "", write=True)

    def _fields(
        self, data: Data, facts: dict[str, Fact], parent: str, at: str, traced: str, *, write: bool
    ) -> None:
        """`traced` is the source that this holder has been traced to."""
        for name, fact in facts.items():
            declared, path = self.vocabulary.children(parent)[name], f"{at}.{name}".lstrip(".")
            if declared.form == "reference":
                named = declared.type.item, identity(fact.value, declared.type.item)
                fact = replace(fact, value=self._elsewhere.get(named, fact.value))
            is_new = name not in data
            if fact.value is None or (is_new and not write):
                continue
            if declared.form == "group":
                may = write and (is_new or declared.path not in MAPPING.whole)
                held = data.setdefault(name, {})
                self._fields(held, fact.value, declared.path, path, traced, write=may)
            elif declared.mapping:
                self._map(data.setdefault(name, {}), fact, declared, path)
            elif declared.form == "list" and is_new:
                data[name] = []
                by_name = declared.path in MAPPING.traced_by_name
                if by_name:
                    self.traces[path] = fact.source
                for each in fact.value:
                    self._add(data[name], each, declared, path, fact.source if by_name else traced)
            elif declared.form == "list":
                self._list(data[name], fact, declared, path, write=write)
            elif is_new:
                data[name] = fact.value
                self._rests(fact, path, traced)
            elif declared.path not in MAPPING.never_compared:
                self._compare(data[name], fact, declared, path)

    def _rests(self, fact: Fact, path: str, traced: str) -> None:
        self.inferences.update(dict.fromkeys(fact.inferences))
        if fact.source and fact.source != traced:
            self.traces[path] = fact.source

    def _add(self, items: list[Data], fact: Fact, declared: Field, at: str, traced: str) -> None:
        items.append({})
        path = f"{at}[{fact.value[declared.key].value if declared.key else len(items)}]"
        self._rests(fact, path, traced)
        self._fields(items[-1], fact.value, declared.path, path, fact.source, write=True)

    def _map(self, entries: Data, fact: Fact, declared: Field, at: str) -> None:
        mapped = self.vocabulary.children(declared.path)[declared.mapping]
        for each in fact.value:
            key, value = each.value[declared.key].value, each.value[declared.mapping]
            if key in entries:
                self._compare(entries[key], value, mapped, f"{at}[{key}]")
            else:
                entries[key] = value.value
                self._rests(value, f"{at}[{key}]", "")

    def _list(
        self, items: list[Data], fact: Fact, declared: Field, at: str, *, write: bool
    ) -> None:
        if not declared.key:  # its items have no names to be matched by, so none is filled
            if len(items) != len(fact.value):
                counts = {"ours": len(items), "theirs": len(fact.value)}
                self._differs(SAY.other_count, fact, declared, at, **counts)
                return
            for number, (held, each) in enumerate(zip(items, fact.value, strict=True), 1):
                self._fields(held, each.value, declared.path, f"{at}[{number}]", "", write=False)
            return
        kind, is_open = declared.type.item, declared.path in MAPPING.open_lists
        free = {identity(each[declared.key], kind): each for each in items}
        names = [each.value[declared.key].value for each in fact.value]
        matches = [free.pop(identity(name, kind), None) for name in names]
        lacking = []
        for each, name, match in zip(fact.value, names, matches, strict=True):
            found = match if match is not None else self._at_its_place(free, each, declared)
            if found is None and is_open and write:
                self._add(items, each, declared, at, "")
                continue
            self._elsewhere[kind, identity(name, kind)] = found and found[declared.key]
            if found is None:
                lacking.append(name)
                continue
            others = {k: v for k, v in each.value.items() if k != declared.key}
            path = f"{at}[{found[declared.key]}]"
            self._fields(found, others, declared.path, path, "", write=write)
        if lacking:
            self._differs(SAY.only_in_file, fact, declared, at, names=lacking)
        if free and not is_open:
            names = [each[declared.key] for each in free.values()]
            self._differs(SAY.only_in_record, fact, declared, at, names=names)

    def _at_its_place(self, free: dict[object, Data], fact: Fact, declared: Field) -> Data | None:
        """Takes from `free` the item that has another name, but stands where this one does."""
        rule = MAPPING.also_matched.get(declared.path)
        for key, each in free.items() if rule else ():
            if all(
                name in each
                and name in fact.value
                and abs(each[name] - fact.value[name].value) <= within
                for name, within in rule.items()
            ):
                return free.pop(key)
        return None

    def _compare(self, ours: Any, fact: Fact, declared: Field, path: str) -> None:
        if declared.form in ("number", "integer"):
            agrees = math.isclose(ours, fact.value, **MAPPING.agreement)
        else:
            agrees = identity(ours, declared.type.item) == identity(fact.value, declared.type.item)
        if not agrees:
            shown = {"ours": _shown(ours, declared), "theirs": _shown(fact.value, declared)}
            self._differs(SAY.other_value, fact, declared, path, **shown)

    def _differs(
        self, sentence: dict[str, str], fact: Fact, declared: Field, path: str, **figures: object
    ) -> None:
        holders = [part.partition("]")[0] for part in path.split("[")[1:]]
        holder = self.vocabulary.fields.get(declared.list_path)
        ja, en = declared.label["ja"], declared.label["en"]
        if holder:
            names = " ".join(holders)
            ja, en = f"{holder.label.ja} {names} の{ja}", f"{holder.label.en} {names}, {en}"
        found = note(sentence, fact.source, field=Text(ja, en), **figures)
        self.differences.append(replace(found, path=path))


def _shown(value: Any, declared: Field) -> Text:
    for option in declared.options:
        if option.value == value:
            return option.label
    figure = f"{value:.10g}" if isinstance(value, float) else str(value)
    words = f"{figure} {typeset(declared.type.unit)}" if declared.type.unit else figure
    return Text(words, words)
