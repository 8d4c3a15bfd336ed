"""What templates that were copied from an earlier release still ask for."""

from takadai.language import nodes
from takadai.language.construct import Construct


def op_of(node: Construct) -> str:
    """Format 1 named a formula's construct in `op`, and its templates ask for these."""
    if isinstance(node, nodes.Comparison):
        return node.relation
    return node.__class__.__name__.lower()
