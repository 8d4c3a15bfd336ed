"""Jinja templates from `reports/`, or from an office's folder, whose files of the same name win."""

import hashlib
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import jinja2
from jinja2 import Environment, FunctionLoader, StrictUndefined, select_autoescape
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.loaders import split_template_path
from jinja2.sandbox import SandboxedEnvironment

from takadai.errors import TakadaiError, UsageError
from takadai.files import write_whole
from takadai.language.construct import Construct
from takadai.language.printed_numbers import measure, number, ratio
from takadai.language.units import typeset
from takadai.render.folders import existing, read_text, unusable
from takadai.render.messages import Messages
from takadai.render.released_templates import op_of
from takadai.text import Language

BUNDLED = "bundled/"  # lets an office's template extend the one that it replaces


class _Compiled(BytecodeCache):
    """Compiled templates are code, so they are kept beside their source, as Python keeps its own,
    and not in the user's cache. A file that is damaged or cannot be written only costs time."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            seal, _, content = self._path(bucket).read_bytes().partition(b"\n")
            if seal == self._seal(content):
                bucket.bytecode_from_string(content)

    def dump_bytecode(self, bucket: Bucket) -> None:
        content = bucket.bytecode_to_string()
        with suppress(UsageError):
            write_whole(self._path(bucket), self._seal(content) + b"\n" + content)

    def _path(self, bucket: Bucket) -> Path:
        return self.folder / f"{bucket.key}.{sys.implementation.cache_tag}"

    @staticmethod
    def _seal(content: bytes) -> bytes:
        return hashlib.sha256(jinja2.__version__.encode() + content).hexdigest().encode()


class _OfficeEnvironment(SandboxedEnvironment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        if attribute == "op" and isinstance(obj, Construct):
            return op_of(obj)
        return super().getattr(obj, attribute)


class Templates:
    """Templates see `language`, `say` and the filters `number`, `ratio`, `measure` and `unit`."""

    def __init__(self, language: Language, office: Path | None = None, overlay: str = "") -> None:
        self.say = Messages(language, office, overlay)
        self.office = office
        self.environment = (_OfficeEnvironment if office else Environment)(
            loader=FunctionLoader(self._source),
            autoescape=select_autoescape(["html", "svg"]),
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=None if office else _Compiled(self.say.folders[0] / "__pycache__"),
        )
        self.environment.globals.update(language=language, say=self.say)
        self.environment.filters.update(number=number, ratio=ratio, measure=measure, unit=typeset)

    def overlaid(self, overlay: str) -> "Templates":
        """With other words; see `Messages`."""
        if overlay == self.say.overlay:
            return self
        return Templates(self.say.language, self.office, overlay)

    def render(self, name: str, /, **context: Any) -> str:
        with self._blaming_the_office():
            return self.environment.get_template(name).render(context)

    def macro(self, name: str, macro: str, /, *args: Any) -> str:
        """What one macro of a template gives."""
        with self._blaming_the_office():
            return str(getattr(self.environment.get_template(name).module, macro)(*args))

    def _source(self, name: str) -> tuple[str, str, None] | None:
        folders = self.say.folders[:1] if name.startswith(BUNDLED) else self.say.folders
        found = existing(folders, "/".join(split_template_path(name.removeprefix(BUNDLED))))
        return (read_text(found[-1]), str(found[-1]), None) if found else None

    @contextmanager
    def _blaming_the_office(self) -> Iterator[None]:
        """A template can fail in any way that Python can, and its author needs the line."""
        try:
            yield
        except Exception as error:
            if self.office is None or isinstance(error, TakadaiError):
                raise
            places = [
                f"{frame.filename}:{frame.lineno}"
                for frame in traceback.extract_tb(error.__traceback__)
                if Path(frame.filename).is_relative_to(self.office)
                and not frame.filename.endswith(".py")
            ]
            reason = f"{type(error).__name__}: {error}"
            raise unusable(places[-1] if places else self.office, reason) from None
