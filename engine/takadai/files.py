"""Finding the bundled data, and writing files whole."""

import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from takadai.errors import Problem, UsageError
from takadai.text import Text


def data_folder(name: str) -> Path:
    """`rules`, `building_schemas` or `reports`, installed or in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parents[1] / name


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch file that takes the place of `path` only once the block has succeeded."""
    scratch = path.parent / f".takadai-{os.urandom(6).hex()}{path.suffix}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        scratch.replace(path)
    except OSError as error:
        reason = error.strerror or str(error)
        raise UsageError(
            Problem(
                Text(f"書き込めません（{reason}）。", f"Cannot write the file ({reason})."),
                place=str(path),
                hint=Text(
                    "他のアプリで開いていないか、保存先が正しいかを確認してください。",
                    "Check the folder, and that no other program has the file open.",
                ),
            )
        ) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def check_outputs(
    outputs: Iterable[Path], forms: Collection[str], inputs: Collection[Path]
) -> dict[Path, str]:
    """Each output's form. Refuses an ending not among `forms`, and an output that is an input."""
    endings = ", ".join(f".{form}" for form in forms)
    chosen = {path: path.suffix[1:].lower() for path in outputs}
    for path, form in chosen.items():
        if form not in forms:
            message = Text(
                f"この拡張子では書き出せません。使えるのは {endings} です。",
                f"Cannot write a file with this ending. Use one of: {endings}.",
            )
            raise UsageError(Problem(message, str(path)))
        with suppress(OSError, ValueError):  # a file that is not there is no input
            if any(path.samefile(each) for each in inputs if each.exists()):
                message = Text("入力ファイルには上書きしません。", "This would overwrite an input.")
                raise UsageError(Problem(message, str(path)))
    return chosen
