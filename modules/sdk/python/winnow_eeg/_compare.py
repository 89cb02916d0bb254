"""Scores several chains on one recording."""

from __future__ import annotations

import os
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence

import numpy as np
from numpy.typing import NDArray

from ._job import Job, Marks
from ._source import ArrayInfo, texts


@dataclass(frozen=True, eq=False)
class Comparison:
    """What `compare` found.

    Attributes
    ----------
    scores
        A structured array with a row for each chain that ran: `method`, `given`, and a column for
        each metric, NaN where a chain has no value. `pandas.DataFrame(scores)` takes it as it is.
    verdict
        Which did best, in words.
    best
        That chain, or None if there is no verdict. It ran after the preparation.
    notes
        What was assumed, how the recording was prepared, and what limits the scores.
    report
        The HTML report, beside which lie the scores as TSV.
    """

    scores: NDArray[Any]
    verdict: str
    best: str | None
    notes: tuple[str, ...]
    report: Path

    def __str__(self) -> str:
        return "\n".join([self.verdict, *self.notes, f"Report: {self.report}"])


def compare(
    data: Any,
    methods: Sequence[str] | None = None,
    *,
    output: str | os.PathLike[str] | None = None,
    overwrite: bool = False,
    prepare: str | None = None,
    truth: Any = None,
    rate: float | None = None,
    unit: str | None = None,
    names: Sequence[str] | None = None,
    types: Sequence[str] | None = None,
    bads: Sequence[str] | None = None,
    marks: Marks | None = None,
    resting: Any = None,
    options: Sequence[str] = (),
) -> Comparison:
    """Run several chains on one recording, score them and write a report, as `winnow compare` does.

    Parameters
    ----------
    methods
        The chains. By default, every installed artifact remover. "none" is always among them.
    output, overwrite
        The folder for the report, and whether an earlier one there may be replaced. By default it
        is a new temporary folder, which is left for you to delete.
    prepare
        Steps to run first, or "none". By default a check-up decides, and a 1 Hz high-pass follows.
    truth
        The same recording without its artifacts.
    data, rate, unit, names, types, bads, marks, resting, options
        As for `clean`. The options may also be those of `winnow compare`, as in ["--probe"].
    """
    chains = [] if methods is None else texts(methods, "methods")
    if methods is not None and not chains:
        raise ValueError("methods is empty. Name a chain, or leave it out to compare them all.")
    target = Path(tempfile.mkdtemp(prefix="winnow-report-") if output is None else output)
    try:
        with tempfile.TemporaryDirectory(prefix="winnow-") as folder:
            job = Job(Path(folder), ArrayInfo(rate, unit, names, types, bads), options)
            job.options += [f"--output={target.absolute()}"]
            job.options += [f"--method={chain}" for chain in chains]
            job.options += [] if prepare is None else [f"--prepare={prepare}"]
            job.mark(marks)
            job.add(recording=data, truth=truth, resting=resting)
            reply = job.run(overwrite=bool(overwrite))
    except BaseException:
        if output is None:
            shutil.rmtree(target, ignore_errors=True)
        raise
    return Comparison(
        scores=_table(reply["results"]),
        verdict=reply["verdict"]["text"],
        best=reply["verdict"]["best"],
        notes=(*reply["notes"], *reply["caveats"]),
        report=Path(reply["report"]),
    )


def _table(results: list[dict[str, Any]]) -> NDArray[Any]:
    columns = {key: np.array([each[key] for each in results], str) for key in ("method", "given")}
    for metric in dict.fromkeys(metric for each in results for metric in each["scores"]):
        # JSON has no infinity, so Winnow sends it as text.
        columns[metric] = np.array([float(each["scores"].get(metric, "nan")) for each in results])
    table = np.empty(len(results), [(name, values.dtype) for name, values in columns.items()])
    for name, values in columns.items():
        table[name] = values
    return table
