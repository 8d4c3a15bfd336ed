"""Checks the names that stand outside formulas: in sources, manifests and examples."""

from takadai.language.compiled.examples import Example, Examples
from takadai.language.compiled.library import Library
from takadai.language.compiled.manifest import MANIFEST
from takadai.language.compiled.vocabulary import PURPOSES
from takadai.language.diagnostics import Diagnostics
from takadai.language.value_types import Place
from takadai.text import Text

_PURPOSE = Text("目的", "purpose")
_SUBJECTS = {
    "clause": Text("条項", "clause"),
    "check": Text("検定", "check"),
    "value": Text("計算値", "quantity"),
    "doubt": Text("疑義", "doubt"),
}


def check_cross_references(library: Library, examples: Examples, diagnostics: Diagnostics) -> None:
    for definition in library.definitions():
        for source in definition.sources:
            if source.publication not in library.publications:
                what = Text("出典", "publication")
                diagnostics.unknown(source.place, what, source.publication, library.publications)
    _check_packs(library, diagnostics)
    _check_advice(library, diagnostics)
    known = {
        "clause": {clause.name for clause in library.clauses},
        "check": {check.name for check in library.checks},
        "doubt": {doubt.name for doubt in library.doubts},
        "value": {quantity.name for quantity in library.quantities if not quantity.parameters},
    }
    for example in (*examples.samples.values(), *examples.examples):
        _check_ancestry(example, examples, diagnostics)
        for expectation in example.expectations:
            about, subject = expectation.about, expectation.subject
            if about in known and subject not in known[about]:
                diagnostics.unknown(expectation.place, _SUBJECTS[about], subject, known[about])


def _check_advice(library: Library, diagnostics: Diagnostics) -> None:
    fields = library.vocabulary.fields.items()
    choices = {path: each for path, each in fields if each.form == "choice" and not each.list_path}
    for advice in (each for check in library.checks for each in check.suited_advice):
        path, place = advice.field.name, advice.field.place
        if path not in choices:
            diagnostics.unknown(place, Text("選択式の項目", "choice field"), path, choices)
        elif advice.option not in (options := choices[path].type.options):
            diagnostics.unknown(place, Text("選択肢", "option"), advice.option, options)


def _check_packs(library: Library, diagnostics: Diagnostics) -> None:
    fields = library.vocabulary.fields
    purposes = fields[PURPOSES].type.options
    named = [
        (declared.place, purpose) for declared in fields.values() for purpose in declared.purposes
    ]

    for name, manifest in library.packs.items():
        place = Place(f"{name}/{MANIFEST}")
        named += [(place, purpose) for purpose in manifest.purposes]
        for path in manifest.runs_with:
            if path not in fields:
                diagnostics.unknown(place, Text("項目", "field"), path, fields)
    for place, purpose in named:
        if purpose not in purposes:
            diagnostics.unknown(place, _PURPOSE, purpose, purposes)
    for clause in library.clauses:
        if clause.pack not in library.packs or library.packs[clause.pack].kind == "formulas":
            diagnostics.error(
                clause.place,
                "この規則集（kind: formulas）の条項は実行されません。",
                "A clause here would never run: its pack holds only formulas.",
            )


def _check_ancestry(example: Example, examples: Examples, diagnostics: Diagnostics) -> None:
    if example.base and example.base not in examples.samples:
        diagnostics.unknown(example.place, Text("見本", "sample"), example.base, examples.samples)
    line: list[str] = []
    base = example.base
    while base in examples.samples:
        if base in line or len(line) > 50:
            path = " → ".join([*line, base])
            diagnostics.error(
                example.place, f"見本が循環しています: {path}", f"Its samples never end: {path}"
            )
            return
        line.append(base)
        base = examples.samples[base].base
