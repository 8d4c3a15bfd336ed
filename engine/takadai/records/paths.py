"""Paths into a record, such as `storeys[1].ds.X+`: naming a value, setting it and removing it."""

import re
from collections.abc import Mapping, MutableMapping
from typing import Any

from takadai.errors import Problem, RecordError
from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS, Field, Vocabulary
from takadai.records.intake.normalising import key_of
from takadai.records.intake.raw import Budget, Written, WrittenMap, brief, copied, is_absent, placed
from takadai.records.notation.spellings import (
    AXES,
    SIDES,
    find_field,
    find_side,
    identity,
    narrow,
    one_of,
    senses,
    suggest_field,
)
from takadai.records.notation.values import BadValue, read_value
from takadai.records.record import Address
from takadai.text import Text, suggest

_STEP = re.compile(r"\[(?P<key>.+?)\](?=[.\[]|$)|(?:^|\.)(?P<name>[^.\[\]]+)")


@frozen()
class Appended:
    """As the value of a list: one more item, which never takes the place of another."""

    item: Any


def fields_along(path: str, vocabulary: Vocabulary) -> list[tuple[Field, str]]:
    """Each field that a path passes, with the item or direction that it then picks."""
    passed: list[tuple[Field, str]] = []
    for step in _STEP.finditer(path):
        parent = passed[-1][0].path if passed else ""
        if step["name"] and (declared := find_field(step["name"], parent, vocabulary)):
            passed.append((declared, ""))
        elif passed and (step["key"] or step["name"] in SIDES):
            passed[-1] = passed[-1][0], step["key"] or step["name"]
    return passed


def path_of(address: Address, data: Mapping[str, Any], vocabulary: Vocabulary) -> str:
    """The path of an address. It may lead to something that `data` does not hold."""
    path = ""
    declared: Field | None = None
    node: Any = data
    in_list = False
    for step in address:
        if isinstance(step, int):
            node = node[step] if isinstance(node, list | tuple) and step < len(node) else None
        else:
            node = node.get(step) if isinstance(node, Mapping) else None
        if declared and in_list:
            in_list = False
            if isinstance(step, int):
                key = key_of(node, declared, vocabulary)
                path += f"[{step + 1 if key is None else key}]"
            else:
                path += f"[{step}].{declared.mapping}"
        else:
            path += f".{step}" if path else str(step)
            declared = vocabulary.children(declared.path if declared else "").get(str(step))
            in_list = declared is not None and declared.form == "list"
    return path


def set_value(
    data: MutableMapping[str, Any], path: str, value: Any, vocabulary: Vocabulary
) -> None:
    """Changes `data` in place. None removes. The value itself is checked when `data` is read."""
    matches = list(_STEP.finditer(path.strip()))
    try:
        if not matches or "".join(match[0] for match in matches) != path.strip():
            raise BadValue(
                Text("項目の指定が読めません。", "This is not a path."),
                Text("「一覧[名前].項目」の形で書きます。", "Write it as list[name].field."),
            )
        steps = [(match["key"] or match["name"]).strip() for match in matches]
        new = None if is_absent(value) else copied(value, Budget())
        _Edit(new, vocabulary).in_fields(data, "", steps)
    except BadValue as error:
        raise RecordError(Problem(error.message, path=brief(path), hint=error.hint)) from None


def remove_value(data: MutableMapping[str, Any], path: str, vocabulary: Vocabulary) -> None:
    """Removing a field that is already absent does nothing; an unknown item is an error."""
    set_value(data, path, None, vocabulary)


class _Edit:
    """Each step returns what now stands in the place of its node, or None for nothing."""

    def __init__(self, value: Any, vocabulary: Vocabulary) -> None:
        self.value = value
        self.vocabulary = vocabulary

    def in_fields(self, node: Any, parent: str, steps: list[str]) -> Any:
        declared = find_field(steps[0], parent, self.vocabulary)
        if declared is None:
            shown = brief(steps[0])
            raise BadValue(
                Text(f"「{shown}」という項目はありません。", f"There is no field '{shown}'."),
                suggest_field(steps[0], parent, self.vocabulary),
            )
        holder = self.container(node, MutableMapping, {})
        spelled = (key for key in holder if find_field(key, parent, self.vocabulary) is declared)
        key = declared.name if declared.name in holder else next(spelled, declared.name)
        _put(holder, key, self.in_field(holder.get(key), declared, steps[1:]))
        return holder if holder or holder is node else None

    def in_field(self, node: Any, declared: Field, steps: list[str]) -> Any:
        if not steps and isinstance(self.value, Appended):
            if declared.mapping and isinstance(node, Mapping):
                node = [{declared.key: key, declared.mapping: each} for key, each in node.items()]
            return [*self.container(node, list, []), self.value.item]
        if not steps:
            return self.value
        if declared.form == "group":
            return self.in_fields(node, declared.path, steps)
        if declared.form == "list":
            if declared.mapping and not isinstance(node, list):
                return self.in_map(node, declared, steps)
            return self.in_list(node, declared, steps)
        if declared.per_direction and len(steps) == 1:
            return self.in_sides(node, steps[0])
        raise BadValue(
            Text(
                f"「{declared.name}」の下に項目はありません。", f"'{declared.name}' has no parts."
            ),
            Text(f"「{declared.name}」までを指定します。", f"End the path at '{declared.name}'."),
        )

    def in_sides(self, node: Any, word: str) -> Any:
        side = find_side(word)
        if side is None:
            shown = brief(word)
            message = Text(f"「{shown}」は方向ではありません。", f"'{shown}' is not a direction.")
            raise BadValue(message, one_of(SIDES))
        if isinstance(node, Mapping):
            sides = {find_side(key) or key: each for key, each in node.items()}
            if len(sides) < len(node):
                return node  # a repeated direction, which reading reports
        else:
            sides = {} if is_absent(node) else dict.fromkeys(AXES, node)
        both = [direction for direction in DIRECTIONS if direction[0] == side[0]]
        if side in AXES:
            sides = {key: each for key, each in sides.items() if key not in both}
        elif side[0] in sides:
            sides = dict.fromkeys(both, sides.pop(side[0])) | sides
        _put(sides, side, self.value)
        return sides or None

    def in_map(self, node: Any, declared: Field, steps: list[str]) -> Any:
        holder = self.container(node, MutableMapping, {})
        keys = list(holder)
        items = [{declared.key: key, declared.mapping: holder[key]} for key in keys]
        items = self.in_list(items, declared, steps)
        holder.clear()
        for item in items:
            fields = {find_field(k, declared.path, self.vocabulary): v for k, v in item.items()}
            named = {field.name: each for field, each in fields.items() if field}
            if len(named) < len(item):
                raise BadValue(
                    Text("使えない項目があります。", "Unknown field."), one_of([declared.mapping])
                )
            _put(holder, named.get(declared.key), named.get(declared.mapping))
        return holder if holder or holder is node else None

    def in_list(self, node: Any, declared: Field, steps: list[str]) -> Any:
        items = self.container(node, list, [])
        word, rest = steps[0], steps[1:]
        key = self.vocabulary.children(declared.path).get(declared.key)
        if key and key.form == DIRECTION and len(both := senses(word)) > 1:
            for each in both:
                edit = _Edit(copied(self.value, Budget()), self.vocabulary)
                items = edit.in_list(items, declared, [each, *rest])
            return items
        index = self.position(items, declared, word)
        if index == len(items):
            # An option cannot be mistyped unnoticed, so its item may be built field by field.
            closed = declared.mapping or (key is not None and key.form == "choice")
            if self.value is None or (rest and not closed):
                raise self.no_such_item(items, declared, word)
        item = items[index] if index < len(items) else self.keyed({}, declared, word)
        if rest:
            item = self.in_fields(item, declared.path, rest)
        elif self.value is None:
            item = None
        else:
            is_bare = declared.mapping and not isinstance(self.value, Mapping)
            whole = {declared.mapping: self.value} if is_bare else self.value
            known = key_of(item, declared, self.vocabulary)
            item = self.keyed(whole, declared, word if known is None else known)
        items[index : index + 1] = [] if item is None else [item]
        return items

    def position(self, items: list[Any], declared: Field, word: str) -> int:
        """Of the item that `word` picks, or the end of the list for a new one."""
        if not declared.key:
            number = narrow(word)
            if not (re.fullmatch("[0-9]{1,9}", number) and 1 <= int(number) <= len(items) + 1):
                raise self.no_such_item(items, declared, word)
            return int(number) - 1
        field = self.vocabulary.children(declared.path)[declared.key]
        wanted = identity(read_value(word, field, self.vocabulary), declared.type.item)
        for index, item in enumerate(items):
            if identity(key_of(item, declared, self.vocabulary), declared.type.item) == wanted:
                return index
        return len(items)

    def keyed(self, item: Any, declared: Field, key: Any) -> Any:
        if not declared.key or not isinstance(item, Mapping):
            return item
        field = self.vocabulary.children(declared.path)[declared.key]
        if any(find_field(each, declared.path, self.vocabulary) is field for each in item):
            return item
        if origin := getattr(self.value, "origin", None):
            name = placed(Written(key), origin)
            return placed(WrittenMap({declared.key: name, **item}), origin)
        return {declared.key: key, **item}

    def no_such_item(self, items: list[Any], declared: Field, word: str) -> BadValue:
        keys = (key_of(item, declared, self.vocabulary) for item in items)
        known = [str(index + 1 if key is None else key) for index, key in enumerate(keys)]
        shown, near = brief(word), suggest(word, known) or one_of(known)
        whole = f"{declared.name}[{shown if declared.key else len(items) + 1}]={{…}}"
        return BadValue(
            Text(
                f"「{shown}」は {declared.path} にありません。",
                f"There is no '{shown}' in {declared.path}.",
            ),
            near
            if self.value is None
            else Text(
                f"{near.ja}追加するには {whole} と書きます。",
                f"{near.en} To add an item, write {whole}.".strip(),
            ),
        )

    @staticmethod
    def container(node: Any, kind: Any, empty: Any) -> Any:
        if is_absent(node):
            return empty
        if not isinstance(node, kind):
            raise BadValue(
                Text(
                    "記録のこの部分の形が正しくありません。",
                    "This part of the record is malformed.",
                ),
                Text("先に記録を直してください。", "Mend the record first."),
            )
        return node


def _put(holder: MutableMapping[Any, Any], key: Any, value: Any) -> None:
    if value is None:
        holder.pop(key, None)
    else:
        holder[key] = value
