"""A record as YAML, and the commented YAML of a blank one."""

import textwrap
from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from typing import Any

import yaml

from takadai.language.compiled.vocabulary import FINDINGS, Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.describing import what_to_write
from takadai.text import Text

_PREAMBLE = Text(
    "Takadai の建物の記録。「:」の後に半角空白を置いて値を書きます。\n"
    "分からない項目は空欄のままにします（0 ではなく「不明」として扱われます）。\n"
    "一覧は、見本の行頭の「# 」を消して記入し、「- 」からの行を件数分くり返します。\n"
    "1件もない一覧は [] と書きます。方向別の値は 100、{X: 100, Y: 200}、\n"
    "{X+: 100, X-: 90, Y+: 200, Y-: 180} のいずれかの形で書きます。\n"
    "通常は使わない項目は省いてあります。全項目は docs/fields.md にあります。",
    "A building record for Takadai. Write each value after its colon and a space.\n"
    "Leave blank what you do not know: a blank is unknown, never 0.\n"
    "To fill in a list, delete the '# ' that starts its lines, and repeat the lines from '- '\n"
    "for each item. Write [] for a list with no items. A per-direction value is 100,\n"
    "{X: 100, Y: 200} or {X+: 100, X-: 90, Y+: 200, Y-: 180}.\n"
    "Rarely used fields are left out; docs/fields.md lists every field.",
)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    # Quoted so that any other YAML reader also keeps 08 and 1e3 as text.
    style = '"' if text[:1].isdigit() or not text.isprintable() else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style=style)


class _Block(dict[str, Any]):
    """A map with a line for each entry, however short it is."""


_Dumper.add_representer(str, _represent_text)
_Dumper.add_representer(
    _Block, lambda dumper, block: dumper.represent_mapping("tag:yaml.org,2002:map", block, False)
)


def _dump(value: Any) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10**6}
    return str(yaml.dump(value, Dumper=_Dumper, default_flow_style=None, **options))


def write_yaml(data: Mapping[str, Any]) -> str:
    return _dump(_Block({k: _Block(v) if isinstance(v, dict) else v for k, v in data.items()}))


def write_blank_yaml(
    data: Mapping[str, Any], vocabulary: Vocabulary, language: str, wanted: Collection[str]
) -> str:
    """Lists that `data` does not give are commented out, so they stay unknown."""
    blank = _Blank(vocabulary, language, wanted)
    lines = [f"## {line}" for line in _PREAMBLE[language].split("\n")]
    for declared in blank.children(""):
        lines += ["", *blank.filled(declared, data.get(declared.name))]
    return "\n".join(lines) + "\n"


class _Blank:
    def __init__(self, vocabulary: Vocabulary, language: str, wanted: Collection[str]) -> None:
        self.vocabulary = vocabulary
        self.language = language
        self.wanted = wanted

    def children(self, path: str) -> list[Field]:
        fields = [
            each for each in self.vocabulary.children(path).values() if each.path in self.wanted
        ]
        return sorted(fields, key=lambda each: each.path == FINDINGS)

    def filled(self, declared: Field, value: Any) -> Iterator[str]:
        if value is None:
            yield from self.lines(declared, in_list=False)
            return
        yield from self.comments(declared)
        if declared.form == "group":
            yield f"{declared.name}:"
            for each in self.children(declared.path):
                yield from (f"  {line}" for line in self.filled(each, value.get(each.name)))
            return
        for each in self.children(declared.path):
            yield from (f"##   {each.name}: {line[3:]}" for line in islice(self.comments(each), 1))
        yield from write_yaml({declared.name: value}).strip().split("\n")

    def lines(self, declared: Field, *, in_list: bool) -> Iterator[str]:
        yield from self.comments(declared)
        body = [f"{declared.name}:"]
        inside = in_list or declared.form == "list"
        children = [
            line
            for each in self.children(declared.path)
            for line in self.lines(each, in_list=inside)
        ]
        if declared.form == "list":
            body += ["  -", *(f"    {line}" for line in children)]
        else:
            body += [f"  {line}" for line in children]
        yield from (f"# {line}" for line in body) if inside and not in_list else body

    def comments(self, declared: Field) -> Iterator[str]:
        language = self.language
        unit = f" ({typeset(declared.type.unit)})" if declared.type.unit else ""
        kind = what_to_write(declared, self.vocabulary, language)
        name = f"{declared.label[language] or declared.name}{unit}"
        texts = [f"{name}: {kind}" if kind else name, declared.note[language]]
        texts += [
            f"  {option.value}: {option.label[language]}".removesuffix(": ")
            for option in declared.options
        ]
        for text in texts:
            # Two signs, so that a note is still a comment once its list is uncommented.
            wrapped = textwrap.wrap(text, 50 if language == "ja" and text == texts[1] else 90)
            yield from (f"## {line}" for line in wrapped)
