"""From a record as it was written to `Record.data`, by the vocabulary."""

import re
from collections.abc import Mapping
from itertools import islice
from typing import Any

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.intake import limits
from takadai.records.intake.raw import (
    UNREADABLE,
    Budget,
    Problems,
    WrittenMap,
    brief,
    is_absent,
    origin_of,
    placed,
)
from takadai.records.notation.spellings import (
    SIDES,
    find_field,
    find_side,
    identity,
    narrow,
    one_of,
    suggest_field,
)
from takadai.records.notation.values import BadValue, read_value
from takadai.records.record import Address, Origin, Record
from takadai.text import Text, suggest


def normalise(raw: object, file: str, vocabulary: Vocabulary, problems: Problems) -> Record:
    """The record is only sound if nothing was added to `problems`."""
    walk = _Walk(vocabulary, problems, Budget(file))
    walk.origins[()] = Origin(file)
    data = walk.fields(raw, None, (), "", Origin(file))
    walk.resolve_references()
    return Record(data if isinstance(data, dict) else {}, walk.origins, file)


class _Walk:
    """Each step returns the value, None if it is absent, or UNREADABLE once it is reported."""

    def __init__(self, vocabulary: Vocabulary, problems: Problems, budget: Budget) -> None:
        self.vocabulary = vocabulary
        self.problems = problems
        self.budget = budget
        self.origins: dict[Address, Origin] = {}
        # By item name, then by the item that owns the list: each key under its identity.
        self.names: dict[str, dict[Address, dict[object, Any]]] = {}
        self.references: list[tuple[dict[str, Any], Field, Address, str]] = []

    def value(self, raw: Any, declared: Field, address: Address, path: str, near: Origin) -> Any:
        if raw is UNREADABLE or is_absent(raw):
            return raw if raw is UNREADABLE else None
        origin = self.origins[address] = origin_of(raw, near)
        if declared.form == "group":
            return self.fields(raw, declared, address, path, origin) or None
        if declared.form == "list":
            return self.items(raw, declared, address, path, origin)
        if declared.per_direction and isinstance(raw, Mapping):
            return self.sides(raw, declared, address, path, origin) or None
        return self.scalar(raw, declared, path, origin)

    def scalar(self, raw: Any, declared: Field, path: str, origin: Origin) -> Any:
        self.budget.spend()
        if raw is UNREADABLE:
            return raw
        try:
            return read_value(raw, declared, self.vocabulary)
        except BadValue as error:
            return self.refuse(error.message, origin, path, error.hint)

    def refuse(self, message: Text, origin: Origin, path: str, hint: Text) -> Any:
        self.problems.add(message, origin, path, hint)
        return UNREADABLE

    def fields(
        self, raw: Any, holder: Field | None, address: Address, path: str, origin: Origin
    ) -> Any:
        parent = holder.path if holder else ""
        if not isinstance(raw, Mapping):
            message = Text(
                "ここには項目とその値を書きます。", "Fields and values are expected here."
            )
            name = next(iter(self.vocabulary.children(parent)), "")
            hint = Text(f"「{name}: 値」の形で書きます。", f"Write them as '{name}: value'.")
            return self.refuse(message, origin, path, hint)
        self.budget.spend()
        prefix = f"{path}." if path else ""
        found: dict[str, Any] = {}
        places: dict[str, Origin] = {}
        for key, each in raw.items():
            place = origin_of(key, origin)
            declared = find_field(key, parent, self.vocabulary)
            if declared is None:
                self.unknown_key(str(key), parent, place, prefix)
            elif (name := declared.name) in places:
                self.problems.add_repeat(key, place, places[name], prefix + name)
            else:
                places[name] = place
                found[name] = self.value(each, declared, (*address, name), prefix + name, place)
        if holder and holder.form == "group" and all(each is None for each in found.values()):
            return {}
        data: dict[str, Any] = {}
        for name, declared in self.vocabulary.children(parent).items():
            if found.get(name) is not None:
                data[name] = found[name]
                if declared.form == "reference" and found[name] is not UNREADABLE:
                    self.references.append((data, declared, (*address, name), prefix + name))
            elif declared.required or (holder and name in (holder.key, holder.mapping)):
                self.lacks(declared, places.get(name, origin), prefix + name)
        return data

    def unknown_key(self, key: str, parent: str, origin: Origin, prefix: str) -> None:
        hint = _comma_hint(key) or suggest_field(key, parent, self.vocabulary)
        if re.search("[:：\u3000]", key):
            hint = Text(
                "半角の「:」と半角空白で区切り、字下げも半角空白にしてください。",
                "Follow a key with ':' and a space, and indent with plain spaces.",
            )
        shown = brief(key)
        message = Text(f"「{shown}」という項目はありません。", f"There is no field '{shown}'.")
        self.refuse(message, origin, prefix + shown, hint)

    def lacks(self, declared: Field, origin: Origin, path: str) -> None:
        label = declared.label.ja or declared.name
        message = Text(f"「{label}」は必須です。", f"'{declared.name}' is required.")
        self.refuse(
            message, origin, path, declared.note or Text("記入してください。", "Fill it in.")
        )

    def sides(
        self, raw: Mapping[Any, Any], declared: Field, address: Address, path: str, origin: Origin
    ) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, each in raw.items():
            side, place = find_side(key), origin_of(each, origin_of(key, origin))
            if side is None:
                shown = brief(key)
                message = Text(
                    f"「{shown}」は方向ではありません。", f"'{shown}' is not a direction."
                )
                self.refuse(
                    message, origin_of(key, origin), path, _comma_hint(key) or one_of(SIDES)
                )
            elif is_absent(each):
                continue
            elif clash := [other for other in found if side in other or other in side]:
                first = self.origins[(*address, clash[0])]
                self.problems.add_repeat(max(side, clash[0]), place, first, f"{path}.{side}")
            else:
                self.origins[(*address, side)] = place
                found[side] = self.scalar(each, declared, f"{path}.{side}", place)
        return {side: found[side] for side in SIDES if side in found}

    def items(self, raw: Any, declared: Field, address: Address, path: str, origin: Origin) -> Any:
        if declared.mapping and isinstance(raw, Mapping):
            raw = [
                placed(
                    WrittenMap({declared.key: key, declared.mapping: each}), origin_of(key, origin)
                )
                for key, each in raw.items()
                if not is_absent(each)
            ]
        if not isinstance(raw, list | tuple):
            hint = Text(
                "各件を「- 」で始めます。1件もなければ [] と書きます。",
                "Start each item with '- ', or write [] if there are none.",
            )
            message = Text("ここには一覧を書きます。", "A list is expected here.")
            return self.refuse(message, origin, path, hint)
        if len(raw) > limits.LIST_ITEMS:
            raise limits.too_large("items", limits.LIST_ITEMS, str(origin) or path)
        names = self.names.setdefault(declared.type.item, {}).setdefault(address[:-1], {})
        places: dict[object, Origin] = {}
        items = []
        for index, each in enumerate(raw):
            key = key_of(each, declared, self.vocabulary)
            here = (*address, index)
            item_path = f"{path}[{brief(index + 1 if key is None else key)}]"
            place = self.origins[here] = origin_of(each, origin)
            items.append(self.fields(each, declared, here, item_path, place))
            if key is not None:
                place = self.origins.get((*here, declared.key), place)
                if (same := identity(key, declared.type.item)) in names:
                    self.problems.add_repeat(key, place, places[same], item_path)
                else:
                    names[same], places[same] = key, place
        return self.as_map(items, declared, address) if declared.mapping else items

    def as_map(self, items: list[Any], declared: Field, address: Address) -> dict[str, Any]:
        entries = {}
        for index, item in enumerate(items):
            self.origins.pop((*address, index, declared.key), None)
            place = self.origins.pop((*address, index))
            place = self.origins.pop((*address, index, declared.mapping), place)
            if isinstance(item, dict):
                key = narrow(str(item.get(declared.key)))
                entries[key] = item.get(declared.mapping)
                self.origins[(*address, key)] = place
        return entries

    def resolve_references(self) -> None:
        for holder, declared, address, path in self.references:
            item = declared.type.item
            lists = self.names.get(item, {})
            # Of nested lists, the one in the same item as the reference is meant.
            near = [lists[address[:n]] for n in range(len(address)) if address[:n] in lists]
            names = near[-1] if near else {k: v for each in lists.values() for k, v in each.items()}
            if not names:
                continue  # the list is left out, which gives `missing`
            target = self.vocabulary.lists[item]
            written = holder[declared.name]
            key = key_of({target.key: written}, target, self.vocabulary)
            if (same := identity(key, item)) in names:
                holder[declared.name] = names[same]
                continue
            known = [brief(name) for name in islice(names.values(), 300)]
            shown = brief(written)
            message = Text(
                f"「{shown}」は「{target.label.ja or target.path}」にありません。",
                f"There is no '{shown}' in {target.path}.",
            )
            hint = suggest(shown, known) or one_of(known)
            self.refuse(message, self.origins[address], path, hint)


def key_of(item: object, declared: Field, vocabulary: Vocabulary) -> Any:
    """The key of a list's item, raw or normalised; None if it has none that can be read."""
    if not declared.key or not isinstance(item, Mapping):
        return None
    field = vocabulary.children(declared.path)[declared.key]
    raw = item.get(declared.key)
    if raw is None:
        spelled = (key for key in item if find_field(key, declared.path, vocabulary) is field)
        raw = item.get(next(spelled, declared.key))
    try:
        return None if is_absent(raw) else read_value(raw, field, vocabulary)
    except BadValue:
        return None


def _comma_hint(key: object) -> Text:
    """YAML reads `{a: 2,850}` as the value 2 and the key 850."""
    if not re.match(r"[0-9]{3}(?![0-9])", str(key)):
        return Text()
    return Text(
        '{ } の中では、コンマのある数値を "2,850" のように引用符で囲みます。',
        'Inside { }, put a number that has a comma in quotes: "2,850".',
    )
