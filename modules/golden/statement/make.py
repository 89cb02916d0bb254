#!/usr/bin/env python3
"""Writes each method module's golden.tsv from the NumPy statement. Needs SciPy, PyWavelets and scikit-learn."""
import argparse
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from cases import MODULES
from recording import Array, Flags, Recording

ROOT = Path(__file__).resolve().parents[3]
INPUT = ROOT / "modules/golden/src/main/resources/org/winnow/golden"
CHANNELS, RATE, SECONDS = 8, 128, 24
SUMS = 16


def simulate(winnow: str) -> None:
    """Makes the input anew. The time after the last artifact stays unreviewed, and a little is ignored."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run(
            [
                winnow,
                "simulate",
                f"--channels={CHANNELS}",
                f"--rate={RATE}",
                f"--seconds={SECONDS}",
                "--artifact=blink,muscle,pop",
                "--snr=10",
                "--set=interval=3",
                "--set=resting=4",
                f"--output={folder / 'input.vhdr'}",
            ],
            check=True,
        )
        np.fromfile(folder / "input.eeg", "<f4").reshape(-1, CHANNELS).T.tofile(INPUT / "input.f32")
        header = (folder / "input.vhdr").read_text("utf-8")
        marks = [
            line.split("\t") for line in (folder / "input.marks.tsv").read_text().splitlines()[1:]
        ]
    theta, phi = np.radians(
        np.array(
            [line.split(",")[1:] for line in header.split("[Coordinates]")[1].split()], float
        ).T
    )
    directions = np.c_[np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)]
    write(
        INPUT / "channels.tsv",
        ["name", "x", "y", "z"],
        [[f"E{c + 1}", *(f"{value:.6f}" for value in xyz)] for c, xyz in enumerate(directions)],
    )
    spans = [
        [str(round(float(onset) * RATE)), str(round((float(onset) + float(length)) * RATE)), kind]
        for onset, length, kind in marks
        if kind != "clean"
    ]
    write(
        INPUT / "marks.tsv",
        ["start", "end", "kind"],
        [*spans, [str(4 * RATE), str(4 * RATE + 40), "ignore"]],
    )


def write(file: Path, head: list[str], rows: list[list[str]]) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes("".join("\t".join(row) + "\n" for row in [head, *rows]).encode())


def table(name: str) -> list[list[str]]:
    return [line.split("\t") for line in (INPUT / name).read_text().splitlines()[1:]]


def read() -> Recording:
    y = np.fromfile(INPUT / "input.f32", "<f4").reshape(CHANNELS, -1).astype(float)

    def marked(wanted: str) -> Flags:
        flags = np.zeros(y.shape[1], bool)
        for start, end, kind in table("marks.tsv"):
            flags[int(start) : int(end)] |= kind == wanted
        return flags

    ignored = marked("ignore")
    artifact = marked("artifact") & ~ignored
    reviewed = np.arange(y.shape[1]) <= np.flatnonzero(artifact)[-1]
    channels = table("channels.tsv")
    return Recording(
        y,
        RATE,
        [row[0] for row in channels],
        np.array([row[1:] for row in channels], float),
        artifact,
        reviewed & ~artifact & ~ignored,
        marked("resting"),
        ignored,
    )


def sketch(values: Array) -> Array:
    """Sums of all the values with pseudo-random weights, as in Sketch.java."""
    state, weights = 1, []
    for _ in range(values.size * SUMS):
        state = state * 48271 % 2147483647
        weights.append(state / 2147483647 - 0.5)
    sums: Array = values.ravel() @ np.array(weights).reshape(-1, SUMS)
    return sums


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", help="folders of modules/methods; by default, all")
    parser.add_argument(
        "--simulate", metavar="WINNOW", help="first make the input anew, with this launcher"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.modules) - set(MODULES):
        parser.error(
            f"{', '.join(sorted(unknown))} has no cases. Choose from {', '.join(MODULES)}."
        )
    if arguments.simulate:
        simulate(arguments.simulate)
    eeg = read()
    for module in arguments.modules or MODULES:
        rows = [
            [
                f"{cases.method}:{setting}".rstrip(":"),
                quantity,
                f"{cases.tolerance:g}",
                " ".join(f"{total:.8g}" for total in sketch(values)),
            ]
            for cases in MODULES[module]
            for setting in cases.settings
            for quantity, values in cases.run(eeg, setting).items()
        ]
        write(
            ROOT / "modules/methods" / module / "src/test/resources/golden.tsv",
            ["step", "quantity", "tolerance", "sketch"],
            rows,
        )
        print(f"{module}: {len(rows)} rows", flush=True)


if __name__ == "__main__":
    main()
