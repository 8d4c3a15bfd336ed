"""Loads the packs, through a cache of their compiled form that is keyed by their content."""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs
from pydantic import TypeAdapter

from takadai.collecting import collection_paused
from takadai.errors import UsageError
from takadai.files import write_whole
from takadai.language.compiled.examples import Examples
from takadai.language.compiled.library import Library
from takadai.language.folders import Folders, RuleFile, gather_files

_KEPT_IN_MEMORY = 8
_KEPT_ON_DISK = 60
_loaded: dict[str, Any] = {}


def load_library(rules_dirs: Folders = ()) -> Library:
    """The bundled packs and those in `rules_dirs`. Raises RuleError with every fault found."""
    library: Library = _load(gather_files(rules_dirs), Library)
    return library


def load_examples(rules_dirs: Folders = ()) -> Examples:
    examples: Examples = _load(gather_files(rules_dirs), Examples)
    return examples


def cache_folder() -> Path:
    return Path(os.environ.get("TAKADAI_CACHE") or platformdirs.user_cache_dir("takadai", False))


@cache
def _adapter(part: type) -> TypeAdapter[Any]:
    return TypeAdapter(part)


@cache
def _compiler_digest() -> bytes:
    """A changed compiler must not read what an earlier one wrote."""
    sources = sorted(
        path for path in Path(__file__).parent.rglob("*") if path.suffix in (".py", ".lark")
    )
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).digest()


@collection_paused()
def _load(files: Sequence[RuleFile], part: type) -> Any:
    digest = hashlib.sha256(_compiler_digest() + b"".join(file.fingerprint for file in files))
    names: dict[type, str] = {
        each: f"{digest.hexdigest()}-{each.__name__.lower()}.json" for each in (Library, Examples)
    }
    if (known := _loaded.get(names[part]) or _read(names[part], part)) is not None:
        return _remember(names[part], known)
    from takadai.language.compiler import compile_rules

    for compiled in compile_rules(files):
        _write(names[type(compiled)], _remember(names[type(compiled)], compiled))
    return _loaded[names[part]]


def _remember(name: str, compiled: Any) -> Any:
    """What has gone unused for longest is forgotten first."""
    _loaded.pop(name, None)
    for stale in list(_loaded)[:-_KEPT_IN_MEMORY]:
        _loaded.pop(stale, None)
    _loaded[name] = compiled
    return compiled


def _seal(name: str, payload: bytes) -> bytes:
    return hashlib.sha256(name.encode() + payload).hexdigest().encode()


def _read(name: str, part: type) -> Any:
    """None if the entry is absent or damaged. Its first line is a checksum of the rest."""
    with suppress(OSError, ValueError):
        seal, _, payload = (cache_folder() / name).read_bytes().partition(b"\n")
        if seal == _seal(name, payload):
            with suppress(OSError):  # so that entries in use outlast the drafts of a pack
                os.utime(cache_folder() / name)
            return _adapter(part).validate_json(payload)
    return None


def _write(name: str, compiled: Any) -> None:
    with suppress(OSError, ValueError, UsageError):
        payload = _adapter(compiled.__class__).dump_json(compiled, exclude_defaults=True)
        write_whole(cache_folder() / name, _seal(name, payload) + b"\n" + payload)
        entries = [*cache_folder().glob("*-library.json"), *cache_folder().glob("*-examples.json")]
        for stale in sorted(entries, key=lambda path: path.stat().st_mtime)[:-_KEPT_ON_DISK]:
            stale.unlink()
