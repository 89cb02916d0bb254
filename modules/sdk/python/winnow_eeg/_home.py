"""Finds Winnow's launcher."""

from __future__ import annotations

import functools
import json
import os
import shutil
from pathlib import Path

from ._errors import WinnowError

_NAME = "winnow.cmd" if os.name == "nt" else "winnow"


def launcher() -> Path:
    """That of WINNOW_HOME, of the Winnow that this package lies in or came from, or on the PATH."""
    named = os.environ.get("WINNOW_HOME")
    if named:
        found = _within(Path(named).expanduser().absolute())
        if found is None:
            raise WinnowError(
                f"WINNOW_HOME is {named}, which has no bin/{_NAME}. "
                "Set it to the folder that Winnow was unpacked to."
            )
        return found
    for source in (Path(__file__).resolve().parents[1], _installed_from()):
        found = _around(source) if source else None
        if found:
            return found
    on_path = shutil.which(_NAME)
    if on_path is None:
        raise WinnowError(
            "Winnow was not found. Set WINNOW_HOME to the folder that it was unpacked to, "
            "or put its bin folder on the PATH."
        )
    return Path(on_path).absolute()


def _within(home: Path) -> Path | None:
    """The launcher of a distribution, or of the one that a checkout has built."""
    places = (home / "bin" / _NAME, home / "application/target/dist/winnow/bin" / _NAME)
    return next((place for place in places if place.is_file()), None)


def _around(source: Path) -> Path | None:
    """The launcher that belongs to a folder sdk/python."""
    if source.parts[-2:] != ("sdk", "python"):
        return None
    above = source.parents[1]
    return _within(above) or (_within(above.parent) if above.name == "modules" else None)


@functools.lru_cache(maxsize=None)
def _installed_from() -> Path | None:
    """The folder that pip noted, as PEP 610 has it."""
    from urllib.parse import urlsplit
    from urllib.request import url2pathname

    for note in Path(__file__).parents[1].glob("winnow_eeg-*.dist-info/direct_url.json"):
        url = urlsplit(json.loads(note.read_text(encoding="utf-8"))["url"])
        if url.scheme == "file":
            return Path(url2pathname(f"//{url.netloc}{url.path}" if url.netloc else url.path))
    return None
