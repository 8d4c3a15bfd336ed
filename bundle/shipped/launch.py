"""Runs Takadai from the folder that holds this file, which may be read-only."""

import gc
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

HERE = Path(__file__).parent


def lend_compiled_rules(cache: Path) -> None:
    """Spares the first start their compilation. Takadai checks an entry before it trusts it."""
    with suppress(OSError):
        cache.mkdir(parents=True, exist_ok=True)
        for entry in (HERE / "compiled-rules").iterdir():
            if not (cache / entry.name).exists():
                shutil.copyfile(entry, cache / entry.name)


if __name__ == "__main__":
    if not (HERE / "__pycache__").is_dir():  # made without bytecode, so keep it for the user
        profile = os.environ.get("LOCALAPPDATA") or Path.home()
        sys.pycache_prefix = str(Path(profile, "Takadai", "bytecode"))
    gc.disable()  # until the command sets its own thresholds

    from takadai.cli import main
    from takadai.language.loading import cache_folder

    lend_compiled_rules(cache_folder())
    gc.enable()
    main()
