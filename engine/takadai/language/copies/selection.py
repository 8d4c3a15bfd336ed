"""Which declarations one attempt at compiling takes, and under which names."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from takadai.language.compiled.definitions import Check, Clause, Definition
from takadai.language.compiled.manifest import MANIFEST, Manifest
from takadai.language.copies.renaming import Renaming, Spot
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import RuleFile
from takadai.language.nodes import TRUE
from takadai.language.parsing.parser import Syntax, parse_file, place_of
from takadai.language.parsing.settings_files import read_manifest


def spot_of(file: RuleFile, tree: Syntax) -> Spot:
    """Of a declaration's name, which is also its definition's `place`."""
    return file.name, place_of(tree.children[0], file.name).start


@dataclass
class Selection:
    files: Sequence[RuleFile]
    renaming: Renaming = field(default_factory=Renaming)
    left_out: set[Spot] = field(default_factory=set)
    newer_units: Collection[str] = ()
    # Purposes and record paths by which an older copy runs if the pack that it covers does.
    newer_triggers: Collection[str] = ()
    beside_older: bool = False

    def trees(self, file: RuleFile, diagnostics: Diagnostics) -> list[Syntax]:
        """Checks and clauses stay for now, as a clause must not lose a check unnoticed."""
        return [
            self.renaming.tree(file, tree)
            for tree in parse_file(file.name, diagnostics)
            if tree.data in ("check", "clause") or spot_of(file, tree) not in self.left_out
        ]

    def manifests(self, diagnostics: Diagnostics) -> dict[str, Manifest]:
        packs: dict[str, Manifest] = {}
        for file in (each for each in self.files if each.within_pack == MANIFEST):
            manifest = read_manifest(file.name, diagnostics)
            if file.source != "user":
                manifest = self.renaming.manifest(manifest)
            if file.source == "covered" and file.pack in packs:
                manifest = self._widened(packs[file.pack], manifest)
            packs[file.pack] = manifest
        return packs

    def kept(self, definitions: Sequence[Definition]) -> list[Definition]:
        """A clause that is left out stays with nothing to check, so it is `missing`."""
        if not (self.left_out or self.beside_older):
            return list(definitions)
        sources = {file.name: file.source for file in self.files}
        findings = {each.name for each in definitions if each.kind == "finding"}
        clauses = {each.name for each in definitions if sources[each.place.file] != "covered"}
        kept = []
        for each in definitions:
            source = sources[each.place.file]
            left_out = (each.place.file, each.place.start) in self.left_out
            if isinstance(each, Clause) and source != "covered":
                if left_out:
                    each = replace(each, applies=TRUE, checks=(), provisos=(), see=())
                elif source == "bundled" and self.beside_older:
                    each = replace(each, see=tuple(x for x in each.see if x.name in clauses))
            elif left_out:
                continue
            elif self.beside_older and source != "user" and _judges_nothing(each, findings):
                continue  # the clause that judges it is then at fault, for lack of this check
            kept.append(each)
        return kept

    def files_in_use(self) -> list[RuleFile]:
        return [
            file
            for file in self.files
            if file.source != "covered"
            or any(
                spot_of(file, tree) not in self.left_out
                for tree in ([] if file.name.endswith(".yaml") else _declarations(file))
            )
        ]

    def _widened(self, copy: Manifest, covered: Manifest) -> Manifest:
        def joined(own: Sequence[str], newer: Sequence[str]) -> tuple[str, ...]:
            added = (each for each in newer if each in self.newer_triggers)
            return tuple(dict.fromkeys((*own, *added)))

        if not (copy.purposes or copy.runs_with):
            return copy  # it runs everywhere
        purposes = joined(copy.purposes, covered.purposes)
        runs_with = joined(copy.runs_with, covered.runs_with)
        return copy.model_copy(update={"purposes": purposes, "runs_with": runs_with})


def _judges_nothing(definition: Definition, findings: Collection[str]) -> bool:
    return (
        isinstance(definition, Check) and definition.judgement and definition.name not in findings
    )


def _declarations(file: RuleFile) -> list[Syntax]:
    return parse_file(file.name, Diagnostics([file]))
