"""Checks tsunami evacuation buildings against Japanese rules, clause by clause."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from takadai.errors import Problem, RecordError, RuleError, TakadaiError, UsageError

if TYPE_CHECKING:
    from takadai.api import check
    from takadai.evaluation.results.result import Result

__all__ = ["Problem", "RecordError", "Result", "RuleError", "TakadaiError", "UsageError", "check"]

# Every command starts by importing this package, and most need neither.
_LATE = {"check": "takadai.api", "Result": "takadai.evaluation.results.result"}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module 'takadai' has no attribute '{name}'")
    return getattr(import_module(_LATE[name]), name)


def __dir__() -> list[str]:
    return __all__
