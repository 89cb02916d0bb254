"""Makes a function a method: the decorator, and what Winnow starts to call the function."""

from __future__ import annotations

import inspect
import json
import sys
import traceback
import types
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar, overload

import numpy as np

from ._exchange import Exchange, Refusal

Function = TypeVar("Function", bound=Callable[..., Any])

_DECLARED = "__winnow_method__"


@overload
def method(function: Function, /) -> Function:
    ...


@overload
def method(
    *,
    name: str = ...,
    references: str = ...,
    marks: bool = ...,
    arrays: bool = ...,
    help: Mapping[str, str] = ...,
    values: Mapping[str, Sequence[float] | Sequence[str]] = ...,
) -> Callable[[Function], Function]:
    ...


def method(
    function: Function | None = None,
    /,
    *,
    name: str = "",
    references: str = "none",
    marks: bool = True,
    arrays: bool = False,
    help: Mapping[str, str] | None = None,
    values: Mapping[str, Sequence[float] | Sequence[str]] | None = None,
) -> Function | Callable[[Function], Function]:
    """Lets Winnow run a function from Raw to Raw, as ``external:script=FILE``.

    The function itself is returned. Winnow reads this call and the function's parameters from the
    text of the file, so write their values out.

    name: the row's name in a comparison; by default the function's.
    references: the channels to add to the Raw: eog, ecg, emg, or names as in "VEOG/HEOG".
    marks: False withholds the artifact marks.
    arrays: True passes and takes channels x samples in microvolts, and needs no MNE.
    help: a sentence for each parameter, by name.
    values: the (lowest, highest) of a number, or the words allowed for a text, by name.
    """

    def declare(function: Function) -> Function:
        declared = {"name": name, "references": references, "marks": marks, "arrays": arrays}
        setattr(function, _DECLARED, declared)
        return function

    if function is not None and not callable(function):
        raise TypeError(f"Name the arguments of method, as in method(name={function!r}).")
    return declare if function is None else declare(function)


def main() -> None:
    """Winnow's entry. The arguments are the script and the folder of the exchange."""
    sys.argv = sys.argv[1:]
    script, folder = map(Path, sys.argv)
    sys.path.insert(0, str(script.resolve().parent))
    try:
        run(script, folder)
    except Refusal as refusal:
        raise SystemExit(str(refusal)) from None
    except Exception as error:
        frames = error.__traceback__
        while frames is not None and frames.tb_frame.f_code.co_filename == __file__:
            frames = frames.tb_next
        traceback.print_exception(type(error), error, frames)
        if isinstance(error, ModuleNotFoundError):
            print(
                f"This Python is {sys.executable}. Install {error.name} for it, or set program to"
                " a Python that has it.",
                file=sys.stderr,
            )
        raise SystemExit(1) from None


def run(script: Path, folder: Path) -> None:
    """Calls the script's function on the input in ``folder``, and leaves the output there."""
    exchange = Exchange(folder, json.loads((folder / "input.json").read_text()))
    read = exchange.info["function"]
    function = getattr(_load(script), read["def"], None)
    if not callable(function) or not hasattr(function, _DECLARED):
        raise Refusal(
            f"Once {script.name} has run, {read['def']} is not the function that was decorated."
            " Define it once, with winnow_eeg.method as its topmost decorator."
        )
    _require_as_read(function, read)
    arrays = read["decorator"]["arrays"]
    arguments = dict(exchange.info["parameters"])
    arguments.update({key: exchange.supply(key, arrays) for key in read["supplied"]})
    given = exchange.eeg() if arrays else exchange.raw()
    # For libraries that draw from NumPy's global generator.
    np.random.seed(exchange.info["seed"])
    with warnings.catch_warnings(record=True) as caught:
        returned = function(given, **arguments)
        exchange.write(returned if arrays else exchange.samples_of(returned))
    lines = dict.fromkeys(" ".join(str(warning.message).split()) for warning in caught)
    (folder / "warnings.txt").write_text("\n".join(lines), encoding="utf-8", errors="replace")


def _load(script: Path) -> types.ModuleType:
    """Not as __main__, and past the bytecode cache, which can miss a quick edit."""
    module = types.ModuleType("_winnow_script" if script.stem in sys.modules else script.stem)
    module.__file__ = str(script)
    sys.modules[module.__name__] = module
    exec(compile(script.read_bytes(), script, "exec", dont_inherit=True), module.__dict__)
    return module


def _require_as_read(function: Callable[..., Any], read: Mapping[str, Any]) -> None:
    """The sheet and the provenance rest on Winnow's reading of the text, so it must be true."""
    real = {
        each.name: each.default
        for each in list(inspect.signature(function).parameters.values())[1:]
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    }
    pairs = [
        (
            "the parameters",
            sorted([*read["defaults"], *read["supplied"], *read["fixed"]]),
            sorted(real),
        ),
        ("the decorator's arguments", read["decorator"], getattr(function, _DECLARED)),
        *((f"the default of {key}", text, real.get(key)) for key, text in read["defaults"].items()),
    ]
    for what, in_text, in_python in pairs:
        if in_text != in_python:
            raise Refusal(
                f"Winnow read {what} of {read['def']} as {in_text!r}, but Python has"
                f" {in_python!r}. Write them out plainly, and let nothing else change them."
            )
