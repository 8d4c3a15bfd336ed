"""Compiles the user's packs with the bundled rules, however those have grown since.

An older copy is lent the newer definitions of its pack that other rules need. A newer declaration
that still does not compile is left out, and then whatever rests on it.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from takadai.errors import Problem
from takadai.language.compiled.definitions import Key
from takadai.language.compiled.examples import Examples
from takadai.language.compiled.fit import Fit, SetAside
from takadai.language.compiled.library import Library, reached_from
from takadai.language.copies.history import History, read_history, title
from takadai.language.copies.renaming import FIELD_KINDS, Spot, plan_renaming, replaced_by
from takadai.language.copies.selection import Selection, spot_of
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import SCHEMAS, UNITS, RuleFile
from takadai.language.parsing.parser import Syntax, parse_file, place_of
from takadai.language.parsing.unit_files import unit_names
from takadai.language.value_types import Place

Compile = Callable[[Selection, Diagnostics], tuple[Library, Examples]]
Compiled = tuple[Library, Examples, list[Problem]]

_LENT_ON_NEED = ("quantity", "check")
# These do nothing until something names them. Any other kind acts by itself.
_PASSIVE = (*_LENT_ON_NEED, *FIELD_KINDS, "finding", "publication", "purpose", "sample", "example")
_RUN_APART = ("study", "screening")


def fit_together(files: Sequence[RuleFile], compile_once: Compile) -> Compiled:
    if history := read_history(files):
        library, examples, problems = _Fitting(history, compile_once).run()
    else:
        used = [file for file in files if file.source in ("bundled", "user")]
        diagnostics = Diagnostics(used)
        library, examples = compile_once(Selection(used), diagnostics)
        problems = diagnostics.problems
    unread = tuple(file.name for file in files if file.source == "unread")
    supplied = tuple(dict.fromkeys(file.pack for file in files if file.source == "user"))
    fit = replace(library.fit, unread=unread, supplied=supplied)
    return replace(library, fit=fit), examples, problems


class _Fitting:
    def __init__(self, history: History, compile_once: Compile) -> None:
        self.history, self.compile_once = history, compile_once
        self.files = {file.name: file for file in history.files}
        quiet = Diagnostics(history.files, lambda *_: True)
        self.declared = {
            spot_of(file, tree): (file, tree)
            for file in history.files
            if not file.name.endswith(".yaml")
            for tree in parse_file(file.name, quiet)
        }
        self.renaming = plan_renaming(history, list(self.declared.values()))
        released = history.released_names
        units = unit_names(f"{SCHEMAS}/{UNITS}", quiet)
        triggers = {
            str(self.renaming.tree(file, tree).children[0])
            for file, tree in self.declared.values()
            if file.source == "bundled"
            and tree.data in ("purpose", *FIELD_KINDS)
            and title(tree) not in released
        }
        self.selection = Selection(
            history.files,
            self.renaming,
            set(self._never_taken()),
            [name for name in units if f"unit {name}" not in released],
            triggers,
            bool(history.older),
        )
        self.broken: set[Spot] = set()  # left out because they do not compile
        self.broken_names: set[str] = set()

    def run(self) -> Compiled:
        self._find_namesakes()
        library, examples, problems = self._settle()
        if not problems and (idle := self._idle_loans(library)):
            lean = replace(self.selection, left_out=self.selection.left_out | idle)
            faults: set[Spot] = set()
            attempt = self._attempt(lean, faults)
            if not (faults or attempt[2]):  # something other than a formula may name a loan
                library, examples, _ = attempt
        renamed = {old: new for (_, old), new in self.renaming.names.items()}
        fit = Fit(
            predating=tuple(name for name, copy in self.history.older.items() if copy.predates),
            set_aside=self._set_aside(library),
            renamed=renamed | self.history.moved_packs,
        )
        return replace(library, fit=fit), examples, problems

    def _never_taken(self) -> Iterator[Spot]:
        history = self.history
        copied = {name for copy in history.older.values() for name in copy.names}
        held = {
            title(tree)
            for file, tree in self.declared.values()
            if file.source == "user" and file.pack in history.older and not replaced_by(tree)
        }
        for spot, (file, tree) in self.declared.items():
            if file.source == "user":
                continue
            if file.source == "covered" and (
                tree.data in ("clause", "example")
                or replaced_by(tree)
                or title(tree) in history.older[file.pack].names
            ):
                yield spot
            elif tree.data == "example":
                # A newer one was worked out for rules, or under names, that are not those loaded.
                altered = self.renaming.names or any(x.predates for x in history.older.values())
                if altered and file.name not in history.unchanged:
                    yield spot
            elif tree.data != "clause" and not replaced_by(tree) and title(tree) in copied & held:
                yield spot  # it has moved out of a copied pack, and the copy's version counts

    def _find_namesakes(self) -> None:
        """Every word that is spelled as a renamed one was renamed. Among the bundled rules alone,
        those that then name nothing had another meaning, and are put back."""
        if not self.renaming.names:
            return
        probe = Selection(self.history.bundled, self.renaming)
        renamed, namesakes = set(self.renaming.words.values()), self.renaming.namesakes

        def note(place: Place, name: str) -> bool:
            if name in renamed:
                namesakes.add((place.file, place.start))
            return True

        found = -1
        while found < len(namesakes):
            found = len(namesakes)
            self.compile_once(probe, Diagnostics(probe.files, note))

    def _settle(self) -> Compiled:
        while True:
            faults: set[Spot] = set()
            library, examples, problems = self._attempt(self.selection, faults)
            if problems:
                faults |= self._rivals(library) | self._in_a_cycle(library)
            if not (faults := self._with_dependents(faults, library) - self.selection.left_out):
                return library, examples, problems
            self.broken |= faults
            self.selection.left_out |= faults
            for file, tree in map(self.declared.__getitem__, faults):
                if tree.data not in ("example", "clause") and not replaced_by(tree):
                    name = str(self.renaming.tree(file, tree).children[0])
                    self.broken_names.add(name.rpartition(".")[2])

    def _attempt(self, selection: Selection, faults: set[Spot]) -> Compiled:
        def excuse(place: Place, name: str) -> bool:
            spot = self._declaration_at(place)
            if spot in selection.left_out:
                return True
            if not (name in self.broken_names or (self.history.older and self._newer(place.file))):
                return False
            if spot:
                faults.add(spot)
            else:  # its manifest
                pack = place.file.partition("/")[0]
                faults.update(self._of_kind(pack, "clause") - selection.left_out)
            return True

        diagnostics = Diagnostics(selection.files, excuse)
        return *self.compile_once(selection, diagnostics), diagnostics.problems

    def _newer(self, name: str) -> bool:
        """A fault in a file that is as it was released is the user's doing, as it was then."""
        file = self.files.get(name)
        if file is None or file.source == "user":
            return False
        return file.source == "covered" or name not in self.history.unchanged

    def _declaration_at(self, place: Place) -> Spot | None:
        for spot, (_, tree) in self.declared.items():
            if spot[0] == place.file:
                extent = place_of(tree, place.file)
                if extent.start <= place.start < extent.end:
                    return spot
        return None

    def _of_kind(self, pack: str, kind: str) -> set[Spot]:
        return {
            spot
            for spot, (file, tree) in self.declared.items()
            if file.pack == pack and tree.data == kind and file.source != "covered"
        }

    def _with_dependents(self, faults: set[Spot], library: Library) -> set[Spot]:
        """What would still compile, with another meaning: the other dated versions, a clause that
        has lost a check, the clauses of a pack that has lost a replacement, and its examples."""
        found = set(faults)
        for file, tree in map(self.declared.__getitem__, faults - self.selection.left_out):
            if tree.data == "example":
                continue
            found.update(
                spot
                for spot, (other, version) in self.declared.items()
                if (other.pack, other.source) == (file.pack, file.source)
                and title(version) == title(tree)
            )
            if file.source == "covered" or tree.data == "sample":
                continue
            found |= self._of_kind(file.pack, "example")
            screens = file.pack in library.packs and library.packs[file.pack].kind == "screening"
            if screens or (replaced_by(tree) and tree.data != "clause"):
                found |= self._of_kind(file.pack, "clause")
        return found | {
            (clause.place.file, clause.place.start)
            for clause in library.clauses
            if any((check.place.file, check.place.start) in found for check in clause.checks)
        }

    def _rivals(self, library: Library) -> set[Spot]:
        """Newer replacements of what the user's packs replace too."""
        replacing = {
            spot: (file, replaced_by(tree), title(tree))
            for spot, (file, tree) in self.declared.items()
            if replaced_by(tree)
            and file.pack in library.packs
            and library.packs[file.pack].kind not in _RUN_APART
        }
        own = {target for file, target, _ in replacing.values() if file.source == "user"}
        released = self.history.release.packs
        return {
            spot
            for spot, (file, target, name) in replacing.items()
            if file.source == "bundled"
            and target in own
            and not (file.pack in released and name in released[file.pack].names)
        }

    def _in_a_cycle(self, library: Library) -> set[Spot]:
        """Newer definitions that close a loop through an older copy, which would be blamed."""
        try:
            TopologicalSorter(_uses(library)).prepare()
        except CycleError as error:
            looped = (each.place for each in library.definitions() if each.key in error.args[1])
            newer = (each for each in looped if self.history.older and self._newer(each.file))
            return {(each.file, each.start) for each in newer}
        return set()

    def _idle_loans(self, library: Library) -> set[Spot]:
        loans = {
            (each.place.file, each.place.start): each.key
            for each in library.definitions()
            if self.files[each.place.file].source == "covered"
            and self.declared[each.place.file, each.place.start][1].data in _LENT_ON_NEED
        }
        uses = _uses(library)
        needed = set(reached_from(uses.keys() - loans.values(), uses))
        return {spot for spot, key in loans.items() if key not in needed}

    def _set_aside(self, library: Library) -> dict[str, SetAside]:
        clauses = [x for x in library.clauses if (x.place.file, x.place.start) in self.broken]
        others = [
            (file.pack, tree)
            for file, tree in map(self.declared.__getitem__, sorted(self.broken))
            if tree.data != "clause" and (tree.data not in _PASSIVE or replaced_by(tree))
        ]
        found = {}
        for pack in sorted({each.pack for each in clauses} | {pack for pack, _ in others}):
            own = [each for each in clauses if each.pack == pack]
            rest: list[Syntax] = [tree for home, tree in others if home == pack]
            binds = pack in library.packs and library.packs[pack].kind == "compliance"
            found[pack] = SetAside(
                tuple(dict.fromkeys(each.name for each in own)),
                tuple(dict.fromkeys(str(tree.children[0]) for tree in rest)),
                binds and any(map(replaced_by, rest)),
            )
        return found


def _uses(library: Library) -> dict[Key, list[Key]]:
    uses: dict[Key, list[Key]] = {}
    for definition in library.definitions():
        uses.setdefault(definition.key, []).extend(definition.uses)
    return uses
