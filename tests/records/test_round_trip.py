"""Random records, drawn from the vocabulary itself, through each format and back."""

import json
from datetime import date
from functools import lru_cache

import pytest
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from takadai.errors import UsageError
from takadai.records.export import file_bytes
from takadai.records.notation.spellings import identity

DITTO = "同上"
AWKWARD = [
    "01202", "4.10", "no", "none", "該当なし", "未記入", "合計", "※1", "#1", "=1+1", "1-2", "1e3",
    "null", "~", DITTO, "TRUE", "#N/A", "<r>a</r>", "a\nb", "a: b", "'a", "𠮷",
    "2024-04-01", "１Ｆ",
]  # fmt: skip
TEXT = st.sampled_from(AWKWARD) | st.text(
    st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=6
)
SIDES = [["X", "Y"], ["Y"], ["X+", "X-", "Y+", "Y-"], ["X", "Y-"], ["X-"]]
FIXED = {
    "boolean": st.booleans(),
    "text": TEXT,
    "date": st.dates(date(1870, 1, 1), date(2100, 1, 1)).map(str),
    "bars": st.sampled_from(["12-D32", "D19@150", "8-D16@100", "D16D19@100"]),
    "direction": st.sampled_from(SIDES[2]),
}


def one_value(field):
    options = st.sampled_from([option.value for option in field.options] or [None])
    if field.form == "integer":
        return st.integers(int(field.minimum) + field.above_minimum, int(field.maximum))
    if field.form == "number":
        floats = st.floats(field.minimum, field.maximum, exclude_min=field.above_minimum)
        return floats | floats.map(round).filter(lambda n: field.minimum < n <= field.maximum)
    if field.form == "choices":
        return st.lists(options, unique=True, max_size=3)
    return options if field.form == "choice" else FIXED[field.form]


class Drawer:
    def __init__(self, draw, vocabulary):
        self.draw = draw
        self.vocabulary = vocabulary
        self.references = []
        self.keys = {}

    def fields(self, holder):
        data = {}
        children = self.vocabulary.children(holder.path if holder else "")
        chosen = self.draw(st.sets(st.sampled_from(list(children)), max_size=6))
        for name, field in children.items():
            needed = field.required or (holder and name in (holder.key, holder.mapping))
            if not (needed or name in chosen or name == "town"):
                continue
            if field.form == "reference":
                data[name] = "1"
                self.references.append((data, field))
            elif (value := self.value(field)) is not None:
                data[name] = value
        return data

    def value(self, field):
        if field.form == "group":
            return self.fields(field) or None
        if field.form == "list":
            return self.items(field)
        if field.per_direction and self.draw(st.booleans()):
            return {side: self.draw(one_value(field)) for side in self.draw(st.sampled_from(SIDES))}
        return self.draw(one_value(field))

    def items(self, field):
        items = [self.fields(field) for _ in range(self.draw(st.integers(0, 3)))]
        if field.key:
            named = [item for item in items if item.get(field.key, DITTO) != DITTO]
            items = list({identity(i[field.key], field.type.item): i for i in named}.values())
            self.keys[field.type.item] = items, field.key
        if field.mapping:
            return {identity(item[field.key], ""): item[field.mapping] for item in items}
        return items

    def record(self):
        data = self.fields(None)
        for holder, field in self.references:
            items, key = self.keys.get(field.type.item, ([], ""))
            if items:
                holder[field.name] = self.draw(st.sampled_from(items))[key]
        return data


@pytest.mark.parametrize(
    ("ending", "language"), [(".xlsx", "ja"), (".xlsx", "en"), (".yaml", "ja"), (".json", "en")]
)
def test_a_random_record_comes_back_unchanged(vocabulary, read, monkeypatch, ending, language):
    # The writer reads its file back too. Once is enough for both.
    reading = lru_cache(maxsize=1)(lambda content: read(content, name=f"b{ending}"))
    monkeypatch.setattr(file_bytes, "read_record_bytes", lambda content, *_: reading(content))

    @seed(ending + language)  # so that each format meets other records
    @settings(
        max_examples=10 if ending == ".xlsx" else 20,
        derandomize=True,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(st.composite(lambda draw: Drawer(draw, vocabulary).record())())
    def comes_back(data):
        record = read(data)
        assert record.data == data
        content = file_bytes.record_bytes(record, vocabulary, ending, language, ["town_survey"])
        # As JSON, so that the order of keys counts, and 2 differs from 2.0.
        assert json.dumps(reading(content).data) == json.dumps(record.data)

    comes_back()


def test_an_item_whose_name_a_sheet_would_read_as_ditto_is_refused(vocabulary, read):
    logs = [{"name": "B", "samples": [{"depth": 1}]}, {"name": DITTO, "samples": [{"depth": 7}]}]
    with pytest.raises(UsageError, match="a value would change"):
        file_bytes.record_bytes(
            read({"format": 1, "name": "b", "borings": logs}), vocabulary, ".xlsx"
        )
