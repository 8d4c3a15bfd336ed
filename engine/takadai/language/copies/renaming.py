"""Where a newer bundled name is also the user's, each side keeps its own meaning.

The bundled one gives way, since the user's records and programs hold the user's name.
"""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lark import Token, Tree

from takadai.language.checking.functions import BUILT_IN_FUNCTIONS
from takadai.language.compiled.manifest import Manifest
from takadai.language.copies.history import History, title
from takadai.language.folders import RuleFile
from takadai.language.parsing.parser import Syntax

Name = tuple[str, str]  # a space in which names must differ, and a name
Spot = tuple[str, int]  # a file, and an offset into it
Declarations = Sequence[tuple[RuleFile, Syntax]]

FIELD_KINDS = ("field", "list", "group")
_OWN_SPACE = ("check", "contradiction", "sample", "publication", "purpose")
_SPACE_NAMED_IN = {"base": "sample", "source": "publication", "purposes": "purpose"}


def attributes(tree: Syntax, name: str) -> list[Any]:
    return [part for part in tree.children if isinstance(part, Tree) and part.data == name]


def replaced_by(tree: Syntax) -> str:
    """What a declaration takes the place of; empty if nothing."""
    for part in attributes(tree, "replaces"):
        return f"clause {part.children[0]}" if tree.data == "clause" else title(tree)
    return ""


def _claims(tree: Syntax, judged: Collection[str]) -> Iterator[Name]:
    kind, name = str(tree.data), str(tree.children[0])
    if kind in ("clause", "example") or replaced_by(tree):
        return
    yield kind if kind in _OWN_SPACE else "value", name
    if kind == "list":
        yield "item", str(tree.children[1])
    elif kind == "finding" and name in judged:
        yield "check", name
    elif kind not in (*_OWN_SPACE, *FIELD_KINDS, "quantity", "finding"):
        yield "item", name  # any other kind may serve as an index


@dataclass
class Renaming:
    names: dict[Name, str] = field(default_factory=dict)  # in the bundled files
    packs: Mapping[str, str] = field(default_factory=dict)
    functions: dict[str, str] = field(default_factory=dict)  # in the user's, for built-in ones
    namesakes: set[Spot] = field(default_factory=set)  # words that turn out to mean another thing

    def __post_init__(self) -> None:
        self.words = {
            old.rpartition(".")[2]: new.rpartition(".")[2] for (_, old), new in self.names.items()
        }

    def tree(self, file: RuleFile, tree: Syntax) -> Syntax:
        """Tokens keep their places, so faults and listings show the files as they are written."""
        if not (self.functions if file.source == "user" else self.names or self.packs):
            return tree

        def renamed(part: Any, parent: Syntax, position: int) -> Any:
            if isinstance(part, Tree):
                parts = [renamed(each, part, at) for at, each in enumerate(part.children)]
                return Tree(part.data, parts, part.meta)
            if not isinstance(part, Token) or (file.name, part.start_pos) in self.namesakes:
                return part
            if file.source == "user":
                called = position == 0 and parent.data in ("quantity", "apply")
                return part.update(value=self.functions.get(part, part)) if called else part
            if parent is tree and position == 0:
                return part.update(value=self._declared(tree))
            return part.update(value=self._mentioned(part, str(parent.data), tree))

        result: Syntax = renamed(tree, tree, 0)
        return result

    def manifest(self, manifest: Manifest) -> Manifest:
        purposes = tuple(self.names.get(("purpose", each), each) for each in manifest.purposes)
        runs_with = tuple(map(self._path, manifest.runs_with))
        return manifest.model_copy(update={"purposes": purposes, "runs_with": runs_with})

    def _declared(self, tree: Syntax) -> str:
        name = str(tree.children[0])
        if tree.data in FIELD_KINDS:
            return self._path(name)
        if tree.data in ("clause", "example"):
            return name
        return self.names.get((str(tree.data) if tree.data in _OWN_SPACE else "value", name), name)

    def _path(self, path: str) -> str:
        def step(match: re.Match[str]) -> str:
            return (
                self.words[match[0]] if ("value", path[: match.end()]) in self.names else match[0]
            )

        return re.sub(r"\w+", step, path)

    def _mentioned(self, token: Token, within: str, declaration: Syntax) -> str:
        if within in _SPACE_NAMED_IN:
            return self.names.get((_SPACE_NAMED_IN[within], token), token)
        if within in ("key", "mapping"):
            return self._path(f"{declaration.children[0]}[].{token}").rpartition(".")[2]
        if within == "list":
            return self.names.get(("item", token), token)
        if within in ("replaces", "see", "string"):
            for pack, moved in self.packs.items():
                if token == pack or token.lstrip('"').startswith(f"{pack}/"):
                    return token.replace(pack, moved, 1)
            purpose = self.names.get(("purpose", token.strip('"'))) if within == "string" else None
            return f'"{purpose}"' if purpose else token
        named = token.type in ("NAME", "TYPE") and within != "role"
        return self.words.get(token, token) if named else token


def plan_renaming(history: History, declarations: Declarations) -> Renaming:
    """A clash with a released name was a fault then, and is left to be reported."""
    judged = {
        str(token)
        for _, tree in declarations
        for part in attributes(tree, "judge")
        for token in part.children
    }
    released, taken, functions = history.released_names, set[Name](), {}
    in_use = {str(tree.children[0]).rpartition(".")[2] for _, tree in declarations}

    def unused(name: str, suffix: str) -> str:
        while (name := name + suffix).rpartition(".")[2] in in_use:
            pass
        return name

    for file, tree in declarations:
        copy, name = history.older.get(file.pack), str(tree.children[0])
        if file.source != "user" or file.pack in history.current:
            continue
        if not (copy and title(tree) in copy.names):
            taken.update(_claims(tree, judged))
        newly_built_in = name in BUILT_IN_FUNCTIONS and name not in history.release.functions
        if newly_built_in and attributes(tree, "parameters"):
            functions[name] = unused(name, "_own")
    names = {}
    for file, tree in declarations:
        if file.source != "user" and title(tree) not in released:
            claims = list(_claims(tree, judged))
            if clashes := taken.intersection(claims):
                # A list and its items are two names. Any other declaration has one.
                for claim in clashes if tree.data == "list" else claims:
                    names[claim] = unused(claim[1], "_bundled")
    # What a renamed group or list holds is already out of the way.
    holders = tuple(f"{old}{joint}" for space, old in names if space == "value" for joint in ".[")
    names = {claim: new for claim, new in names.items() if not claim[1].startswith(holders)}
    return Renaming(names, history.moved_packs, functions)
