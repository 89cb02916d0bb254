"""The one Winnow process of a Python session, which is spoken to over its standard streams."""

from __future__ import annotations

import atexit
import collections
import json
import logging
import os
import subprocess
import sys
import threading
from pathlib import Path

from ._errors import WinnowError
from ._home import launcher

_log = logging.getLogger("winnow_eeg")


class _Server:
    """A running `winnow serve`. It ends when its input does, however Python ends."""

    def __init__(self) -> None:
        self.surroundings = _surroundings()
        program = self.surroundings[0]
        # Unbuffered, so that a forked child can close the pipes without taking a lock.
        # In a group of its own, so that Ctrl-C at an idle prompt does not reach it.
        try:
            if sys.platform == "win32":
                # cmd would take an & or % in the path for its own, but not in a variable's value.
                self.process = subprocess.Popen(
                    '"%WINNOW_LAUNCHER%" serve',
                    shell=True,
                    env={**os.environ, "WINNOW_LAUNCHER": str(program)},
                    bufsize=0,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,
                )
            else:
                # Python's zipfile, for one, unpacks a launcher without its permission to run.
                shell = [] if os.access(program, os.X_OK) else ["/bin/sh"]
                self.process = subprocess.Popen(
                    [*shell, str(program), "serve"],
                    bufsize=0,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    start_new_session=True,
                )
        except OSError as error:
            raise WinnowError(f"{program} could not be started: {error}") from error
        self.said: collections.deque[str] = collections.deque(maxlen=20)

    def accepts(self, folder: Path) -> bool:
        """False if it has ended, as it does when idle for long or when the plugins change."""
        assert self.process.stdin
        self.said.clear()
        try:
            self.process.stdin.write(json.dumps(str(folder)).encode() + b"\n")
        except OSError:
            pass  # What it said before it ended is still to be read.
        return self.says("winnow:accepted")

    def says(self, word: str) -> bool:
        """Waits for a word, and logs the progress before it. False if it ends first."""
        assert self.process.stdout
        for line in iter(self.process.stdout.readline, b""):
            text = line.decode(errors="replace").strip()
            if text.endswith(word):
                return True
            self.said.append(text)
            _log.info("%s", text)
        return False

    def hang_up(self) -> None:
        for pipe in (self.process.stdin, self.process.stdout):
            assert pipe
            pipe.close()

    def stop(self) -> int:
        """Ends it with whatever it is doing, and gives its status."""
        self.hang_up()
        try:
            return self.process.wait(5)
        except subprocess.TimeoutExpired:
            self.process.kill()
            return self.process.wait()


_lock = threading.Lock()
_server: _Server | None = None


def _surroundings() -> tuple[Path, str, dict[str, str]]:
    """What a process keeps from its start, and what a chain's files and scripts depend on."""
    environment = dict(os.environ)
    environment.pop("PYTEST_CURRENT_TEST", None)  # Or each of a user's tests would start Java.
    return launcher(), os.getcwd(), environment


def run(folder: Path) -> None:
    """Has Winnow do the job in a folder. Threads take turns, since each job uses all cores."""
    global _server
    with _lock:
        try:
            if not (
                _server and _server.surroundings == _surroundings() and _server.accepts(folder)
            ):
                _stop()
                _server = _Server()
                if not _server.accepts(folder):
                    raise _ended(_server, "did not start")
            if not _server.says("winnow:done"):
                raise _ended(_server, "ended in the middle of its work")
        except BaseException:
            _stop()
            raise


def _ended(server: _Server, how: str) -> WinnowError:
    heading = f"Winnow ({server.surroundings[0]}) {how}, with status {server.stop()}."
    return WinnowError("\n".join([heading, *server.said]))


def _stop() -> None:
    global _server
    server, _server = _server, None
    if server:
        server.stop()


def _forget() -> None:
    """A forked child needs a process of its own, and must not keep its parent's alive."""
    global _lock, _server
    _lock = threading.Lock()
    if _server:
        _server.hang_up()
        _server.process.poll()  # Finds that it is no child of this one, and so does not warn.
    _server = None


atexit.register(_stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_forget)
