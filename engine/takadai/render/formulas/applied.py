"""A formula cut down to the cases that applied in one row, with what it then reads."""

import re
from collections.abc import Mapping
from dataclasses import field, replace

from takadai.evaluation.tracing.trace import Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import BARS
from takadai.language.nodes import Node
from takadai.language.printed_numbers import NOTHING
from takadai.render.formulas.arithmetic import picks_among_equals
from takadai.render.formulas.choices import taken

_SYMBOL = re.compile(r"[^\W\d_]{1,2}(_\w{1,3})?")  # `z` or `F_c`, but not `level`
_MOST_ITEMS = 12  # of one sum, whose working is followed


@frozen(eq=False)
class Read:
    """An input, a quantity's value, or a call. `node` is how the formula shows it."""

    term: Term
    node: Node
    arguments: Mapping[str, "Applied"] = field(default_factory=dict)  # by parameter


@frozen()
class Applied:
    node: Node
    reads: tuple[Read, ...] = ()
    unseen: tuple[Read, ...] = ()  # by the items of a sum other than the one that stands for all

    @property
    def all_reads(self) -> tuple[Read, ...]:
        return self.reads + self.unseen

    @property
    def is_single(self) -> bool:
        return isinstance(self.node, nodes.Reference | nodes.Number | nodes.Variable)


Scope = Mapping[str, Applied]


@frozen()
class Case:
    """One line of a definition, as it was taken."""

    quantity: Quantity
    line: int  # counted as they are written
    test: Term | None  # that chose it


def case_of(quantity: Quantity, term: Term) -> tuple[Term, Case]:
    """The formula on the line that was taken."""
    while isinstance(term.node, nodes.Guard) and (guarded := taken(term)):
        term = guarded
    node = term.node
    if not (isinstance(node, nodes.Choice) and node.form != "lookup" and (branch := taken(term))):
        return term, Case(quantity, 0, None)
    branches, is_relief = node.arrange(term.parts).branches, node.form == "relief"
    for line, (test, value) in enumerate(branches, start=is_relief):
        if value is branch:
            return branch, Case(quantity, line, test)
    return branch, Case(quantity, 0 if is_relief else len(branches), None)


def as_applied(term: Term, scope: Scope, rulebook: Rulebook) -> Applied:
    """`scope` gives what stands for the parameters of the function that holds the term."""
    node = term.node

    def of(part: Term) -> Applied:
        return as_applied(part, scope, rulebook)

    match node:
        case nodes.Guard() | nodes.Choice():
            branch = taken(term)
            return of(branch) if branch else Applied(nodes.Number(0, NOTHING))
        case nodes.InUnit():
            return of(term.parts[0])
        case nodes.Variable(name):
            return scope.get(name) or Applied(node)
        case nodes.FieldRef(nodes.Variable(name)) if name in scope:
            shown = replace(node, owner=scope[name].node)
            return Applied(shown, (Read(term, shown),))
        case nodes.Reference():
            return Applied(node, (Read(term, node),))
        case nodes.Call():
            return _call(term, [of(part) for part in term.parts], rulebook)
        case nodes.Aggregate(name) if name in ("sum", "min", "max"):
            parts = [each for each in term.parts if isinstance(each.value, float)]
            parts.sort(key=lambda part: (part.value != term.value, -abs(float(part.value or 0))))
            if not parts:
                return Applied(nodes.Number(0, "0", type=node.type))
            first, *rest = map(of, parts[:_MOST_ITEMS])
            unseen = (read for each in rest for read in each.all_reads)
            shown_sum = replace(node, value=first.node)
            return Applied(shown_sum, first.reads, (*first.unseen, *unseen))
        case nodes.Aggregate():
            return Applied(node)
        case nodes.ListCurve():
            at, *points = map(of, term.parts)
            return _joined(replace(node, at=at.node), [at, *points[:2]])
        case nodes.Integral() if term.parts:
            low, high, integrand = map(of, term.parts)
            whole = replace(node, integrand=integrand.node, low=low.node, high=high.node)
            return _joined(whole, [integrand, low, high])
    if len(term.parts) != len(node.children):
        return Applied(node)
    children = [of(part) for part in term.parts]
    if picks_among_equals(term):
        return children[0]
    return _joined(node.with_children([each.node for each in children]), children)


def own_scope(read: Read) -> dict[str, Applied]:
    """For a function's own line: a parameter that is a symbol stands for a long argument."""
    return {
        name: Applied(nodes.Variable(name, type=given.node.type))
        if _SYMBOL.fullmatch(name) and not (given.is_single or isinstance(given.node, nodes.Call))
        else given
        for name, given in read.arguments.items()
    }


def _joined(node: Node, parts: list[Applied]) -> Applied:
    reads = tuple(read for part in parts for read in part.reads)
    return Applied(node, reads, tuple(read for part in parts for read in part.unseen))


def _call(term: Term, given: list[Applied], rulebook: Rulebook) -> Applied:
    """A function that only passes on a value is left out."""
    assert isinstance(term.node, nodes.Call)
    function = rulebook.quantities.get(term.node.name)
    node = replace(term.node, arguments=tuple(each.node for each in given))
    if function is None or term.body is None:
        return Applied(node)
    arguments = {
        parameter.name: each
        for parameter, each in zip(function.parameters, given, strict=True)
        if parameter.type.kind == "number" or parameter.type.item == BARS
    }
    body = case_of(function, term.body)[0]
    if isinstance(body.node, nodes.Reference | nodes.Call):
        return as_applied(body, arguments, rulebook)
    inner = _joined(node, list(arguments.values()))
    return Applied(node, (*inner.reads, Read(term, node, arguments)), inner.unseen)
