"""Finding the bundled data, and writing files whole: several of them all or none."""

import errno
import os
import stat
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from takadai.errors import Problem, UsageError
from takadai.text import Text


def data_folder(name: str) -> Path:
    """`rules`, `building_schemas` or `reports`, installed or in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parents[1] / name


def check_outputs(
    outputs: Iterable[Path], forms: Collection[str], inputs: Collection[Path] = ()
) -> dict[Path, str]:
    """Each output's form. Refuses an ending not among `forms`, an input, and what is unwritable."""
    endings = ", ".join(f".{form}" for form in forms)
    chosen = {path: path.suffix[1:].lower() for path in outputs}
    for path, form in chosen.items():
        if form not in forms:
            message = Text(
                f"この拡張子では書き出せません。使えるのは {endings} です。",
                f"Cannot write a file with this ending. Use one of: {endings}.",
            )
            raise UsageError(Problem(message, str(path)))
        if any(_is_same(path, each) for each in inputs):
            message = Text("入力ファイルには上書きしません。", "This would overwrite an input.")
            hint = Text("別の名前を付けてください。", "Choose another name.")
            raise UsageError(Problem(message, str(path), hint=hint))
    check_writable(chosen)
    return chosen


def check_writable(paths: Iterable[Path]) -> None:
    """Names every file that could not be written now, and changes nothing."""
    problems = []
    for path in paths:
        try:
            _probe(path)
        except (OSError, ValueError) as error:
            problems.append(_unwritable(path, error))
    if problems:
        raise UsageError(problems)


def write_whole(path: Path, content: bytes) -> None:
    write_together({path: content})


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Writes all the files, or leaves all as they were."""
    with replacing_together(list(contents)) as scratches:
        for scratch, (path, content) in zip(scratches, contents.items(), strict=True):
            with _blaming(path):
                scratch.write_bytes(content)


@contextmanager
def replacing_together(paths: Sequence[Path]) -> Iterator[list[Path]]:
    """Yields scratch files, which take the places of all `paths` once the block has succeeded."""
    scratches = [_scratch_in(path.parent, path.suffix) for path in paths]
    with ExitStack() as undo:
        for path, scratch in zip(paths, scratches, strict=True):
            with _blaming(path):
                for folder in reversed(_absent_folders(path)):
                    folder.mkdir(exist_ok=True)
                    undo.callback(_remove, folder)
            undo.callback(_remove, scratch)
        with _blaming(", ".join(map(str, paths))):
            yield scratches
        _swap(paths, scratches)
        undo.pop_all()


def _swap(paths: Sequence[Path], scratches: Sequence[Path]) -> None:
    """The earlier files are kept until the last new one is in its place."""
    kept: list[Path] = []
    with ExitStack() as undo:
        for number, (path, scratch) in enumerate(zip(paths, scratches, strict=True), 1):
            with _blaming(path):
                if not os.path.lexists(path):
                    undo.callback(_remove, path)
                elif number < len(paths):
                    kept.append(_set_aside(path))
                    undo.callback(_put_back, kept[-1], path)
                scratch.replace(path)
        undo.pop_all()
    for earlier in kept:
        _remove(earlier)


def _set_aside(path: Path) -> Path:
    if path.is_dir():
        raise _error(errno.EISDIR)
    return path.replace(_scratch_in(path.parent, path.suffix))


def _put_back(earlier: Path, path: Path) -> None:
    try:
        earlier.replace(path)
    except OSError as error:
        message = Text(
            f"書き込みを取り消せませんでした。元の内容は {earlier} にあります。",
            f"The writing could not be undone. The earlier file is kept as {earlier}.",
        )
        raise UsageError(Problem(message, str(path))) from error


def _probe(path: Path) -> None:
    with suppress(FileNotFoundError):
        mode = path.stat().st_mode
        if stat.S_ISDIR(mode):
            raise _error(errno.EISDIR)
        if not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
            raise _error(errno.EACCES)
        if stat.S_ISREG(mode):
            path.open("r+b").close()  # Windows refuses this while Excel has the file open
    scratch = _scratch_in([path, *_absent_folders(path)][-1].parent)
    scratch.touch()
    _remove(scratch)


def _absent_folders(path: Path) -> list[Path]:
    """The innermost first."""
    return list(takewhile(lambda folder: not os.path.lexists(folder), path.parents))


def _scratch_in(folder: Path, ending: str = "") -> Path:
    return folder / f".takadai-{os.urandom(6).hex()}{ending}"


def _remove(path: Path) -> None:
    """A folder goes only if it is empty."""
    with suppress(OSError, ValueError):
        path.rmdir() if path.is_dir() else path.unlink()


def _is_same(path: Path, other: Path) -> bool:
    try:
        return Path(os.path.realpath(path)).samefile(other)  # it may lead through an absent folder
    except (OSError, ValueError):  # a file that is not there is no input
        return False


def _error(number: int) -> OSError:
    return OSError(number, os.strerror(number))


@contextmanager
def _blaming(place: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UsageError(_unwritable(place, error)) from error


def _unwritable(place: object, error: Exception) -> Problem:
    reason = getattr(error, "strerror", None) or str(error)
    return Problem(
        Text(f"書き込めません（{reason}）。", f"Cannot write the file ({reason})."),
        place=str(place),
        hint=Text(
            "他のアプリで開いていないか、読み取り専用でないか、保存先が正しいかを確認してください。",
            "Check the folder, that the file is not read-only, and that no program has it open.",
        ),
    )
