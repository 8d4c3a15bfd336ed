"""Matching the words that people type to the vocabulary and to `spellings.yaml`."""

import re
import unicodedata
import weakref
from collections.abc import Callable, Iterable
from functools import cache, lru_cache, wraps
from itertools import islice
from typing import Any, TypeVar

import yaml

from takadai.files import data_folder
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS, Field, Vocabulary
from takadai.text import Text, suggest

AXES = tuple(dict.fromkeys(direction[0] for direction in DIRECTIONS))
SIDES = (*AXES, *DIRECTIONS)  # the keys of a per-direction map
# PyYAML's parser in C, where its wheel has one.
YAML_LOADER: type[yaml.BaseLoader] = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_T = TypeVar("_T")
_INVISIBLE = "\u200b\ufeff\ufe0e\ufe0f"


@cache
def spellings() -> dict[str, Any]:
    text = (data_folder("building_schemas") / "spellings.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, YAML_LOADER))


def per_vocabulary(build: Callable[[Vocabulary], _T]) -> Callable[[Vocabulary], _T]:
    """Keeps what `build` returns for as long as its vocabulary lives."""
    built: dict[int, _T] = {}

    @wraps(build)
    def cached(vocabulary: Vocabulary) -> _T:
        if id(vocabulary) not in built:
            built[id(vocabulary)] = build(vocabulary)
            weakref.finalize(vocabulary, built.pop, id(vocabulary), None)
        return built[id(vocabulary)]

    return cached


def narrow(text: str) -> str:
    """Without spaces, and with one width of character and one kind of dash."""
    text = unicodedata.normalize("NFKC", text)
    return re.sub("[−‐‑‒–—―]", "-", re.sub(rf"[\s{_INVISIBLE}]", "", text))


@lru_cache(maxsize=4096)
def fold(word: str) -> str:
    """The form in which two spellings of one word are equal."""
    return narrow(word).casefold().replace("_", "")


@cache
def words(group: str) -> frozenset[str]:
    """One list of `spellings.yaml`, folded."""
    return frozenset(fold(word) for word in spellings()[group])


def names_of(declared: Field) -> tuple[str, ...]:
    every = (declared.name, declared.label.ja, declared.label.en, *declared.spellings)
    return tuple(name for name in every if name)


def index_by_spelling(spelled: Iterable[tuple[_T, Iterable[str]]]) -> dict[str, _T]:
    """Things by folded spelling. The first spelling of each wins; others must be unshared."""
    own: dict[str, _T] = {}
    others: dict[str, list[_T]] = {}
    for thing, (name, *rest) in spelled:
        own[fold(name)] = thing
        for spelling in {fold(each) for each in rest if each}:
            others.setdefault(spelling, []).append(thing)
    return {word: things[0] for word, things in others.items() if len(things) == 1} | own


@per_vocabulary
def _field_indexes(vocabulary: Vocabulary) -> dict[str, dict[str, Field]]:
    return {}


def find_field(word: object, parent: str, vocabulary: Vocabulary) -> Field | None:
    """The field of a group or list that a key means: its name, a label or a declared spelling."""
    children = vocabulary.children(parent)
    if not isinstance(word, str) or word in children:
        return children.get(str(word))
    indexes = _field_indexes(vocabulary)
    if parent not in indexes:
        indexes[parent] = index_by_spelling((each, names_of(each)) for each in children.values())
    return indexes[parent].get(fold(word[:200]))


def suggest_field(word: str, parent: str, vocabulary: Vocabulary) -> Text:
    children = vocabulary.children(parent)
    hint = suggest(word, (name for each in children.values() for name in names_of(each)))
    elsewhere = [each.path for each in vocabulary.fields.values() if word in names_of(each)]
    if not hint and elsewhere:
        paths = ", ".join(elsewhere[:3])
        return Text(f"この項目を書く場所は {paths} です。", f"It belongs at {paths}.")
    return hint or one_of(children)


def one_of(choices: Iterable[str], japanese: Iterable[str] = ()) -> Text:
    def listed(names: Iterable[str]) -> str:
        first = list(islice(names, 21))
        return ", ".join(first[:20] + ["…"] * (len(first) > 20))

    english = listed(choices)
    if not english:
        return Text()
    return Text(f"使えるのは {listed(japanese) or english} です。", f"Use one of: {english}.")


def find_side(word: object) -> str | None:
    """`X`, `X+` and the like, from `ｘ＋`, `+X` or `X正方向`."""
    if word in SIDES:
        return str(word)
    return _side_spelled(str(word)[:40])


@lru_cache(maxsize=4096)
def _side_spelled(word: str) -> str | None:
    spelled = spellings()["direction"]
    text = narrow(word).upper().replace("ー", "-")
    for suffix in spelled["suffixes"]:
        text = text.replace(suffix, "")
    for name, sign in spelled["signs"].items():
        text = text.replace(name, sign)
    return next((side for side in SIDES if side in (text, text[::-1])), None)


def senses(word: object) -> tuple[str, ...]:
    """The directions that `X+`, `X` or `X, Y+` stands for; none if it is no such word."""
    text = narrow(str(word)[:40])
    if fold(text) in map(fold, spellings()["direction"]["every"]):
        return DIRECTIONS
    sides = [find_side(part) or "" for part in re.split("[,、・]", text)]
    return tuple(each for each in DIRECTIONS if all(sides) and each.startswith(tuple(sides)))


def place_fields(listed: Field, vocabulary: Vocabulary) -> list[Field]:
    """Those of a list that say where an item is, and so tell two of one name apart."""
    return [
        each
        for each in vocabulary.children(listed.path).values()
        if not each.per_direction
        and (
            each.form == DIRECTION
            or (each.form == "reference" and each.type.item in spellings()["schedules"])
        )
    ]


def identity(name: object, item: str) -> object:
    """What two names of one item have in common, such as `1` for `1F` and `1階`."""
    if not isinstance(name, str):
        return name
    text = narrow(name)
    pattern = spellings()["names"].get(item)
    match = re.fullmatch(pattern, text) if pattern else None
    return match[1].upper() if match else text
