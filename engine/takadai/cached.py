"""A `cached_property` without the lock of Python 3.11's.

That lock is one for all instances of a class, so it makes threads wait for one another, and it
costs more than many of the values that are kept.
"""

import functools
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from functools import cached_property as cached_property
else:

    class cached_property(functools.cached_property):
        def __get__(self, holder: object, kind: type | None = None) -> Any:
            if holder is None:
                return self
            object.__setattr__(holder, self.attrname, value := self.func(holder))
            return value
