"""Places, fields, citations and numbers in a reviewer's words, for every document."""

import re
from collections.abc import Iterator, Sequence

from takadai.cached import cached_property
from takadai.language import printed_numbers
from takadai.language.compiled.definitions import Clause, Definition, Source
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import BUILDING, DIRECTION, Field
from takadai.records.paths import fields_along
from takadai.text import Language, Text

_BETWEEN = Text("・", ", ")
_BY_SIGN = {"+": Text("{}正方向", "+{}"), "-": Text("{}負方向", "−{}"), "": Text("{}方向", "±{}")}
_SIDE = re.compile(r"([XY])([+-]?)")
_BARE_KEY = re.compile(r"[A-Za-z]{0,2}[\d.]*")  # not one that already says what it names
_NUMBERED = {"ja": re.compile(r"(\S*\d\S*)\s+(.+)"), "en": re.compile(r"([^:]*\d[^:]*): (.+)")}
_ENGLISH_LOCATORS = (
    (r"別表第(?=\d)|表(?=\d)", "Table "),
    (r"別添", "Annex"),
    (r"巻末資料", "Appendix "),
    (r"記(?=\d)", "Item "),
    (r"解説(?=\d)", "Commentary "),
    (r"設計例(?=\d)", "Example "),
    (r"補足事項(\d*)", r"Supplement \1"),
    (r"指摘の趣旨", "Purpose"),
    (r"式(?=\()", "Eq. "),
    (r"(\d+)章", r"Ch. \1"),
    (r"ただし書", "proviso"),
    (r"なお書", "further note"),
    (r"、", ", "),
    (r"〜", "–"),
    (r"図(?=\d)", "Fig. "),
    (r"参考(?=[①-⑳])", "Ref. "),
    (r"第(\d+)条の(\d+)(?![\d第の])", r"Art. \1-\2"),
    (r"第(\d+)条(?![第の])", r"Art. \1"),
    (r" +(?=[, ])", ""),
)
_IN_BRACKETS = re.compile(r"（([^（）]*\d[^（）]*)）$")
_WHOLE_PART = re.compile(r"(?<![\d.e+])\d{4,}")


def grouped(figures: str) -> str:
    """`3842.5 kN` as `3,842.5 kN`."""
    return _WHOLE_PART.sub(lambda match: f"{int(match[0]):,}", figures)


def measure(value: float | None, unit: str = "", digits: int = printed_numbers.DIGITS) -> str:
    """`3,842 kN`. A plain number may be a year, and is not grouped."""
    printed = printed_numbers.measure(value, unit, digits)
    return grouped(printed) if unit else printed


def compared(left: float, right: float, unit: str, holds: bool = False) -> str:
    """A demand against a capacity, with the sign that is true: `3,842 kN > 1,428 kN`."""
    digits = printed_numbers.digits_apart(left, right)
    one, other = (measure(each, unit, digits) for each in (left, right))
    return f"{one} {'≤' if holds else '=' if one == other else '>'} {other}"


def direction_words(side: str) -> Text:
    """`Y+` as Y正方向, and the axis `Y` as Y方向."""
    if not (match := _SIDE.fullmatch(side)):
        return Text(side, side)
    return Text(*(_BY_SIGN[match[2]][language].format(match[1]) for language in ("ja", "en")))


def capitalised(words: str) -> str:
    """For the start of a line. A symbol such as `q` keeps its case."""
    return words[0].upper() + words[1:] if re.match(r"[a-z]{2}|a [a-z]", words) else words


class Words:
    def __init__(self, rulebook: Rulebook, language: Language) -> None:
        self.rulebook, self.language = rulebook, language
        self.library, self.vocabulary = rulebook.library, rulebook.library.vocabulary
        self.between = _BETWEEN[language]

    def label(self, named: Definition | Field) -> str:
        """One that was given no label is at least written without underscores."""
        return named.label[self.language] or named.name.replace("_", " ")

    def direction(self, side: str) -> str:
        return direction_words(side)[self.language]

    def places(self, indices: Sequence[str], row_key: str) -> list[str]:
        """One for each index, and for each list that holds it: `2,Y+` as 2階 and Y正方向."""
        items = [each for index in indices for each in self._with_holders(index)]
        keys = row_key.split(",")
        if (extra := len(keys) - len(items)) > 0:  # a name may have a comma in it
            keys[: extra + 1] = [",".join(keys[: extra + 1])]
        return [self.item(item, key) for item, key in zip(items, keys, strict=False)]

    def place(self, indices: Sequence[str], row_key: str) -> str:
        return self.between.join(self.places(indices, row_key))

    def place_in(self, key: str, kind: str = "check") -> str:
        """Of a key such as `frame[2,Y+]`: 2階・Y正方向. `kind` is check, quantity or doubt."""
        name, _, rest = key.partition("[")
        indices = getattr(self.rulebook.get((kind, name)), "indices", ())
        return self.place(indices, rest[:-1]) if rest else ""

    def named(self, key: str, kind: str = "check") -> str:
        """Its label and its place. A key that names nothing stays as it is."""
        definition = self.rulebook.get((kind, key.partition("[")[0]))
        return self._with(self.label(definition), self.place_in(key, kind)) if definition else key

    def item(self, item: str, key: str) -> str:
        if item == DIRECTION:
            return self.direction(key)
        declared = self.vocabulary.sets.get(item) or self.vocabulary.lists.get(item)
        if declared is None:
            return key
        keyed = self.vocabulary.children(declared.path).get(declared.key, declared)
        for option in keyed.options:
            if option.value == key:
                return option.label[self.language] or key
        if keyed.form in (DIRECTION, "reference"):
            return self.item(keyed.type.item, key)
        if declared.called and _BARE_KEY.fullmatch(key):
            return declared.called[self.language].replace("{}", key)
        if declared.key:
            return key
        is_japanese = self.language == "ja"
        return f"{self.label(declared)}{key}" if is_japanese else f"{item.replace('_', ' ')} {key}"

    def field(self, path: str) -> str:
        """A record path as a label with its place: 津波時水平耐力（2階・Y正方向）."""
        passed = fields_along(path, self.vocabulary)
        return self._with(self.label(passed[-1][0]), self.place_of_path(path)) if passed else path

    def place_of_path(self, path: str) -> str:
        return self.between.join(
            self.item(declared.type.item, key) if declared.form == "list" else self.direction(key)
            for declared, key in fields_along(path, self.vocabulary)
            if key
        )

    def position(self, origin: str) -> str:
        """`a.yaml:34:5` as 34行, and `a.xlsx 階!C5` as 階!C5, for a page that names the file."""
        if line := re.fullmatch(r".*?:(\d+)(?::\d+)?", origin):
            return Text("{}行", "line {}")[self.language].format(line[1])
        cell = re.fullmatch(r"(?:.*\.\w{3,4} )?(.+![A-Z]+\d+)", origin)
        return cell[1] if cell else ""

    def publication(self, name: str) -> str:
        """Its short title."""
        title = self.library.publications.get(name, Text())[self.language] or name
        numbered = _IN_BRACKETS.search(title)
        short = self.library.short_titles.get(name, Text())[self.language]
        return short or (numbered[1] if numbered else title)

    def source(self, source: Source) -> str:
        """Its short title and locator. In English, a clause's number is translated."""
        written = source.locator_in(self.language)
        whole, bracket, part = written.partition("(")
        locator = self._locators.get((source.publication, written)) or (
            self._locators.get((source.publication, whole), whole) + bracket + part
        )
        for pattern, english in _ENGLISH_LOCATORS if self.language == "en" else ():
            locator = re.sub(pattern, english, locator)
        publication = self.publication(source.publication)
        is_joined = self.language == "ja" and locator.startswith("第")
        if locator == source.english and locator[:1].islower():  # words, not a number
            return f"{publication}: {locator}"
        return f"{publication}{'' if is_joined else ' '}{locator}".strip()

    def citation(self, clause_id: str) -> str:
        """As a lawyer cites it: the short title of its source, and the number there."""
        clause = self.rulebook.clauses.get(clause_id)
        if clause and (source := cited_source(clause)):
            return self.source(source)
        pack, _, number = clause_id.partition("/")
        title = self.library.packs[pack].title[self.language] if pack in self.library.packs else ""
        return f"{title or pack} {number}"

    def subject(self, clause_id: str) -> str:
        """A clause's title, without the number that its citation gives."""
        clause = self.rulebook.clauses.get(clause_id)
        title = clause.label[self.language] if clause else ""
        numbered = _NUMBERED[self.language].fullmatch(title)
        return capitalised(numbered[2] if numbered and clause and clause.sources else title)

    @cached_property
    def _locators(self) -> dict[tuple[str, str], str]:
        found: dict[tuple[str, str], str] = {}
        for clause in self.rulebook.clauses.values() if self.language == "en" else ():
            source, numbered = cited_source(clause), _NUMBERED["en"].fullmatch(clause.label.en)
            if source and numbered and not source.locator.isascii():
                number = " ".join(numbered[1].split()[-2:])
                found.setdefault((source.publication, source.locator), number)
        return found

    def _with(self, label: str, place: str) -> str:
        return Text("{}（{}）", "{} ({})")[self.language].format(label, place) if place else label

    def _with_holders(self, item: str) -> Iterator[str]:
        declared = self.vocabulary.lists.get(item)
        if declared and (holder := self.vocabulary.owner(declared)) != BUILDING:
            yield from self._with_holders(holder)
        yield item


def cited_source(clause: Clause) -> Source | None:
    """The source whose number the title begins with, or else the first."""
    numbered = _NUMBERED["ja"].fullmatch(clause.label.ja)
    titled = (each for each in clause.sources if numbered and numbered[1].endswith(each.locator))
    return next(titled, clause.sources[0] if clause.sources else None)
