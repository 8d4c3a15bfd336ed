"""Words within a text."""

import unicodedata
from collections.abc import Sequence

import numpy as np

from takadai.evaluation.context import Context
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.records.tables.columns import is_known


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def holds_words(context: Context, node: nodes.Has, frame: Frame, parts: Sequence[Value]) -> Value:
    """Neither case nor width matters. An open cell may hold anything, so it is not read."""
    subject, words = parts[0], _folded(node.option.text)
    codes, known = np.broadcast_arrays(subject.values, is_known(subject))
    present = set(codes[known].tolist())
    matching = [code for code in present if words in _folded(context.batch.text(code))]
    return Value(np.isin(codes, matching), subject.state, node, frame, parts)
