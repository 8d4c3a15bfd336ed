"""Rule files to a checked library. Every fault that can be found is reported in one run."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from takadai.language.checking.checker import Checker
from takadai.language.checking.constructs import type_rule
from takadai.language.checking.cross_references import check_cross_references
from takadai.language.checking.dependencies import check_dependencies
from takadai.language.checking.versions import check_versions
from takadai.language.checking.whole_definitions import check_definition
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Doubt,
    Finding,
    Quantity,
)
from takadai.language.compiled.examples import Example, Examples
from takadai.language.compiled.library import DraftError, Library
from takadai.language.compiled.manifest import Manifest
from takadai.language.compiled.vocabulary import FINDINGS, PURPOSES, Option, Vocabulary
from takadai.language.copies.fitting import fit_together
from takadai.language.copies.selection import Selection
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import RuleFile
from takadai.language.integrals.closed_forms import derive_closed_forms
from takadai.language.nodes import Name
from takadai.language.parsing.doubt_reader import answers_to
from takadai.language.parsing.field_reader import read_fields
from takadai.language.parsing.file_reader import Contents, read_file
from takadai.language.parsing.reader import Reader
from takadai.language.parsing.set_reader import read_sets
from takadai.language.parsing.unit_files import read_all_units
from takadai.language.twins import mark_twins
from takadai.language.units import Unit

_FIELD_KINDS = ("field", "list", "group")


def compile_rules(files: Sequence[RuleFile]) -> tuple[Library, Examples]:
    library, examples, problems = fit_together(files, _compile)
    if problems:
        raise DraftError(problems, library)
    mark_twins(formula for each in library.definitions() for formula in each.formulas())
    return library, examples


def _compile(selection: Selection, diagnostics: Diagnostics) -> tuple[Library, Examples]:
    files = selection.files
    units = read_all_units(files, selection.newer_units, diagnostics)
    packs = dict(sorted(selection.manifests(diagnostics).items(), key=lambda each: each[1].order))
    by_file = [
        [Reader(tree, file.name, units, diagnostics) for tree in selection.trees(file, diagnostics)]
        for file in files
        if not file.name.endswith(".yaml")
    ]
    readers = [reader for group in by_file for reader in group]
    vocabulary = _vocabulary(readers, units, diagnostics)
    dates = {name: manifest.dates for name, manifest in packs.items()}
    contents = [read_file(x, vocabulary.indices, dates.get(x[0].pack)) for x in by_file if x]
    doubts = [each for file in contents for each in file.doubts]
    definitions = [each for file in contents for each in file.definitions]
    definitions += [*doubts, *answers_to(doubts)]
    definitions = selection.kept([*definitions, *_judgement_checks(readers, definitions)])
    check_versions(definitions, packs, diagnostics)
    definitions = _checked(definitions, vocabulary, packs, diagnostics)
    sound = check_dependencies(definitions, diagnostics)
    library = Library(
        packs=packs,
        vocabulary=vocabulary,
        publications={
            reader.name: reader.text("label") for reader in _named(readers, "publication")
        },
        short_titles={
            reader.name: reader.text("called") for reader in _named(readers, "publication")
        },
        findings={each.name: each for each in definitions if isinstance(each, Finding)},
        quantities=tuple(each for each in definitions if isinstance(each, Quantity)),
        checks=tuple(each for each in definitions if isinstance(each, Check)),
        clauses=tuple(each for each in definitions if isinstance(each, Clause)),
        contradictions=tuple(each for each in definitions if isinstance(each, Contradiction)),
        doubts=tuple(each for each in definitions if isinstance(each, Doubt)),
        digests=_digests(selection.files_in_use(), diagnostics),
    )
    examples = _examples(contents)
    _named(readers, "sample")
    check_cross_references(library, examples, diagnostics)
    library.closed_forms.update(derive_closed_forms(sound, diagnostics))
    return library, examples


def _named(readers: Sequence[Reader], kind: str) -> list[Reader]:
    """The declarations of one kind; a repeated name is a fault."""
    first: dict[str, Reader] = {}
    for reader in (each for each in readers if each.kind == kind):
        if first.setdefault(reader.name, reader) is not reader:
            where = reader.diagnostics.locate(first[reader.name].place)
            reader.error(
                reader.head[0],
                f"この名前は {where} にもあります。",
                f"This is also declared at {where}.",
            )
    return list(first.values())


def _vocabulary(
    readers: Sequence[Reader], units: dict[str, Unit], diagnostics: Diagnostics
) -> Vocabulary:
    def options(declared: Sequence[Reader]) -> tuple[Option, ...]:
        return tuple(
            Option(each.name, each.text("label"), each.words("spelled")) for each in declared
        )

    findings = [each for each in readers if each.kind == "finding"]
    doubts = {each.name: each for each in readers if each.kind == "doubt"}
    declared_options = {
        PURPOSES: options(_named(readers, "purpose")),
        f"{FINDINGS}[].item": options([*findings, *doubts.values()]),
    }
    declarations = [reader for reader in readers if reader.kind in _FIELD_KINDS]
    fields = read_fields(declarations, declared_options, diagnostics)
    return Vocabulary(fields, units, read_sets(_named(readers, "set"), fields))


def _judgement_checks(
    readers: Sequence[Reader], definitions: Sequence[Definition]
) -> Iterator[Check]:
    """One check for each finding that a clause names after `judge`."""
    findings = {each.name: each for each in definitions if isinstance(each, Finding)}
    judged = {
        str(token): reader.place_of(token) for reader in readers for token in reader.tokens("judge")
    }
    for name, place in judged.items():
        finding = findings.get(name, Finding(name=name, pack=place.file.split("/")[0], place=place))
        yield Check(
            name=name,
            pack=finding.pack,
            place=finding.place,
            extent=finding.extent,
            label=finding.label,
            summary=finding.summary,
            sources=finding.sources,
            require=Name(name, place=place),
            judgement=True,
        )


def _checked(
    definitions: Sequence[Definition],
    vocabulary: Vocabulary,
    packs: Mapping[str, Manifest],
    diagnostics: Diagnostics,
) -> list[Definition]:
    def names(kind: type[Definition]) -> set[str]:
        return {each.name for each in definitions if isinstance(each, kind)}

    quantities = sorted(
        (each for each in definitions if isinstance(each, Quantity)),
        key=lambda each: not each.replaces,
    )
    signatures = {quantity.name: quantity for quantity in quantities}
    checker = Checker(vocabulary, signatures, names(Finding), names(Clause), diagnostics, type_rule)
    checks, checked = names(Check), []
    for definition in definitions:
        if (
            isinstance(definition, Clause)
            and definition.pack in packs
            and packs[definition.pack].kind in ("advisory", "study")
        ):
            definition = replace(definition, recommendation=True)
        checked.append(check_definition(checker, definition, checks))
    return checked


def _examples(contents: Sequence[Contents]) -> Examples:
    found: dict[str, list[Example]] = {"example": [], "sample": []}
    for file in contents:
        for kind, example in file.examples:
            found[kind].append(example)
    return Examples(tuple(found["example"]), {sample.title: sample for sample in found["sample"]})


def _digests(files: Sequence[RuleFile], diagnostics: Diagnostics) -> dict[str, str]:
    """Of the decoded text, so that a Windows checkout has the same digests."""
    hashes = {file.pack: hashlib.sha256() for file in files}
    for file in files:
        hashes[file.pack].update(
            f"{file.name}\0{diagnostics.text(file.name)}\0".encode(errors="replace")
        )
    return {pack: digest.hexdigest() for pack, digest in hashes.items()}
