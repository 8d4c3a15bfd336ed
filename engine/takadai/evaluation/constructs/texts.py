"""Words within a text."""

import unicodedata

import numpy as np

from takadai.evaluation.constructs.arithmetic import calculated
from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.records.tables.columns import is_known


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def has(context: Context, node: nodes.Has, frame: Frame) -> Value:
    """Neither case nor width matters. An open cell may hold anything, so it is not read."""
    if node.subject.type.kind != "text":
        return calculated(context, node, frame)
    parts = evaluate_children(context, node, frame)
    subject, words = parts[0], _folded(node.option.text)
    codes, known = np.broadcast_arrays(subject.values, is_known(subject))
    present = set(codes[known].tolist())
    matching = [code for code in present if words in _folded(context.batch.text(code))]
    return Value(np.isin(codes, matching), subject.state, node, frame, parts)
