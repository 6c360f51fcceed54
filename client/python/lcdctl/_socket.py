"""Lines of JSON on the daemon's socket. Deadlines are times of time.monotonic()."""

from __future__ import annotations

import json
import numbers
import os
import select
import socket
import time
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ._errors import InvalidArgument, Unreachable

SYSTEM_SOCKET = "/run/lcdctl/lcdctl.sock"
# Between attempts to connect again.
RETRY_SECONDS = 0.1


def _plain(value: object) -> object:
    """For what JSON lacks, such as a deque, a bytearray or one of NumPy's numbers."""
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, Iterable):
        return list(value)
    raise TypeError(f"a {type(value).__name__} is not a string, a number or a list")


_ENCODER = json.JSONEncoder(allow_nan=False, separators=(",", ":"), default=_plain)


def encode(message: object) -> str:
    try:
        return _ENCODER.encode(message)
    except (TypeError, ValueError) as fault:
        raise InvalidArgument(str(fault)) from None


def settled(value: object) -> object:
    """A copy that the caller can no longer change or use up."""
    return value if isinstance(value, (str, int, float)) else json.loads(encode(value))


def usual_paths() -> list[str]:
    if chosen := os.environ.get("LCDCTL_SOCKET"):
        return [chosen]
    folder = os.environ.get("XDG_RUNTIME_DIR", "")
    return [SYSTEM_SOCKET, (folder if folder.startswith("/") else f"/run/user/{os.getuid()}") + "/lcdctl/lcdctl.sock"]


class Socket:
    """Raises TimeoutError at a deadline, and another OSError once either end has hung up."""

    def __init__(self, paths: list[str]) -> None:
        """Takes the first path that works. Raises Unreachable, about the first, if none does."""
        faults = []
        for self.path in paths:
            self._socket = socket.socket(socket.AF_UNIX)
            self._socket.setblocking(False)
            try:
                self._socket.connect(self.path)
            except OSError as fault:
                self._socket.close()
                faults.append(fault)
            else:
                self._received = b""
                return
        if isinstance(faults[0], PermissionError):
            raise Unreachable(f"this user may not use {paths[0]}; run 'sudo usermod -aG lcd $USER' and log in again")
        if isinstance(faults[0], (FileNotFoundError, ConnectionRefusedError)):
            raise Unreachable(f"lcdctld is not running at {paths[0]}; start it with 'sudo systemctl start lcdctld'")
        raise Unreachable(f"cannot reach lcdctld at {paths[0]}: {faults[0]}")

    def fileno(self) -> int:
        return self._socket.fileno()

    def duplicate(self) -> socket.socket:
        """For waiting on: it stays valid if another thread or task closes this object."""
        return self._socket.dup()

    def close(self) -> None:
        with suppress(OSError):
            # This wakes whoever waits on it.
            self._socket.shutdown(socket.SHUT_RDWR)
        self._socket.close()

    def wait_for_hangup(self) -> None:
        with suppress(OSError), self.duplicate() as watched:
            waiter = select.poll()
            waiter.register(watched, select.POLLRDHUP)
            waiter.poll()

    def _wait(self, events: int, deadline: float | None) -> None:
        if (descriptor := self.fileno()) < 0:
            raise ConnectionError
        waiter = select.poll()
        waiter.register(descriptor, events)
        if not waiter.poll(None if deadline is None else max(deadline - time.monotonic(), 0) * 1000):
            raise TimeoutError

    def send(self, line: str, deadline: float) -> None:
        rest = line.encode() + b"\n"
        try:
            while rest:
                try:
                    rest = rest[self._socket.send(rest, socket.MSG_NOSIGNAL):]
                except BlockingIOError:
                    self._wait(select.POLLOUT, deadline)
        except BaseException:
            # Half a line would spoil the next.
            self.close()
            raise

    def receive(self, deadline: float | None) -> Any:
        while b"\n" not in self._received:
            self._wait(select.POLLIN, deadline)
            if not (more := self._socket.recv(65536)):
                raise ConnectionError
            self._received += more
        line, _, self._received = self._received.partition(b"\n")
        try:
            return json.loads(line.decode())
        except ValueError:
            raise Unreachable(f"the program at {self.path} is not lcdctld: its answer is not JSON") from None
