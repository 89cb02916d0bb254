"""One call of Winnow: a folder with the request, the samples and the reply."""

from __future__ import annotations

import json
import os
import warnings
from pathlib import Path
from typing import Any, Iterable, Sequence, Union

from . import _from_mne, _server
from ._errors import WinnowError, WinnowWarning
from ._source import ArrayInfo, Source, texts

Marks = Union[str, "os.PathLike[str]", Iterable[Sequence[Any]]]

_KINDS = ("artifact", "clean", "resting", "ignore")


class Job:
    """Its warnings are issued from the caller of `clean` or `compare`."""

    def __init__(self, folder: Path, array: ArrayInfo, options: Sequence[str]) -> None:
        self.folder = folder
        self.array = array
        self.options = texts(options, "options")
        self.request: dict[str, Any] = {"version": 1}
        self.cautions: list[str] = []

    def add(self, **recordings: Any) -> None:
        """Writes the recording, and its truth or resting EEG, leaving out any that is None."""
        given = {
            role: data
            for role, data in recordings.items()
            if data is not None or role == "recording"
        }
        if self.array.given() and all(map(_from_mne.is_mne, given.values())):
            raise ValueError(
                f"{', '.join(self.array.given())}: that is only for arrays. "
                "An MNE object says it in its info."
            )
        for role, data in given.items():
            self.request[role] = self._source(data).write(self.folder / f"{role}.f64")
        is_mne = _from_mne.is_mne(given["recording"])
        self.request["badFlag"] = "info['bads']" if is_mne else "bads"

    def _source(self, data: Any) -> Source:
        if not _from_mne.is_mne(data):
            return self.array.source(data)
        self.cautions += _from_mne.cautions(data)
        return _from_mne.source(data)

    def mark(self, marks: Marks | None) -> None:
        if marks is None:
            return
        if isinstance(marks, (str, os.PathLike)):
            file = Path(marks).absolute()
        else:
            file = self.folder / "marks.tsv"
            file.write_text("onset\tduration\ttrial_type\n" + "".join(map(_mark_line, marks)))
        self.options.append(f"--marks={file}")

    def run(self, **request: Any) -> dict[str, Any]:
        """Winnow's reply. Raises its error."""
        whole = {**self.request, **request, "options": self.options}
        (self.folder / "request.json").write_text(json.dumps(whole, allow_nan=False))
        _server.run(self.folder)
        reply: dict[str, Any] = json.loads((self.folder / "reply.json").read_bytes())
        for message in dict.fromkeys(self.cautions + reply["warnings"]):
            warnings.warn(message, WinnowWarning, stacklevel=3)
        if "error" in reply:
            raise WinnowError(reply["error"])
        return reply


def _mark_line(mark: Sequence[Any]) -> str:
    try:
        onset, duration, kind = (*mark, "artifact") if len(mark) == 2 else mark
        if kind in _KINDS:
            return f"{float(onset)!r}\t{float(duration)!r}\t{kind}\n"
    except (TypeError, ValueError):
        pass
    raise ValueError(
        f"A mark is (onset, duration) in seconds, with one of {', '.join(_KINDS)} as an optional "
        f"third, and not {mark!r}. MNE's BAD annotations count once they are set on the Raw."
    )
