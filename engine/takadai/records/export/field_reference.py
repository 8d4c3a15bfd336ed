"""The manual's page of record fields, generated from the vocabulary."""

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.describing import what_to_write

_INTRODUCTION = """\
# Record fields

Every field that the bundled packs declare. [The record](record.md) describes the file formats and
how values may be typed. A field's labels and other spellings also work as its key or heading.
`python -m takadai.records.export.generated` writes this page from the declarations.
"""
_HEADER = ["| field | label | unit | value | note |", "| --- | --- | --- | --- | --- |"]


def field_reference(vocabulary: Vocabulary) -> str:
    lines = [_INTRODUCTION, "## The building", "", *_section("", vocabulary)]
    return "\n".join(lines).rstrip() + "\n"


def _section(path: str, vocabulary: Vocabulary) -> list[str]:
    children = vocabulary.children(path).values()
    holders = [each for each in children if each.form in ("group", "list")]
    values = [each for each in children if each not in holders]
    lines = [*_HEADER, *(_row(each, vocabulary) for each in values), ""] if values else []
    for declared in (each for each in values if each.options):
        lines += [f"Options of `{declared.name}`:", "", "| option | label |", "| --- | --- |"]
        lines += [
            f"| `{each.value}` | {_cell(each.label.en, each.label.ja, _also(each.spellings))} |"
            for each in declared.options
        ]
        lines.append("")
    for holder in holders:
        lines += [f"## `{holder.path}`", "", _about(holder), "", *_section(holder.path, vocabulary)]
    return lines


def _about(holder: Field) -> str:
    sentences = [f"{holder.label['en']} ({holder.label['ja']}).", holder.note["en"]]
    if holder.mapping:
        sentences.append(f"A map from `{holder.key}` to `{holder.mapping}`.")
    elif holder.form == "list":
        sentences.append(f"A list, by {f'`{holder.key}`' if holder.key else 'position'}.")
    if holder.purposes:
        sentences.append(f"For the purposes: {', '.join(holder.purposes)}.")
    return " ".join(filter(None, sentences))


def _row(declared: Field, vocabulary: Vocabulary) -> str:
    cells = (
        f"`{declared.name}`",
        _cell(declared.label.en, declared.label.ja, _also(declared.spellings)),
        typeset(declared.type.unit),
        _cell(what_to_write(declared, vocabulary, "en")),
        _cell(declared.note["en"]),
    )
    return f"| {' | '.join(cells)} |"


def _also(spellings: tuple[str, ...]) -> str:
    return f"also {', '.join(spellings)}" if spellings else ""


def _cell(*lines: str) -> str:
    return "<br>".join(" ".join(line.split()).replace("|", "\\|") for line in lines if line)
