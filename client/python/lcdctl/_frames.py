"""Sends the pictures of lcdctl.rplcd to the daemon, and keeps back the blank one after a clear."""

from __future__ import annotations

import threading
import time
import zlib
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from ._display import Display
from ._errors import Error
from ._memory import Cell
from ._methods import Cursor

# After a clear, the old picture stays until each of its rows has been written and writing pauses, or at most this long.
PAUSE_SECONDS = 0.008
LONGEST_HOLD_SECONDS = 0.25

# Private-use characters stand for codes: one plane for the ROM's, and one for each screen's eight glyphs.
ROM_CODES = 0xF0000
GLYPHS = 0x100000


class Frame(NamedTuple):
    rows: list[list[Cell]]
    cursor: Cursor = "off"
    cursor_at: tuple[int, int] = (0, 0)


class Frames:
    def __init__(self, display: Display, screen: str) -> None:
        self._display, self._screen = display, screen
        self._first_glyph = GLYPHS + zlib.crc32(screen.encode()) % 8000 * 8
        self._defined = {glyph["char"] for glyph in display.glyph_list()["glyphs"]}
        self._condition = threading.Condition()
        self._sent: Frame | None = None
        self._rows_with_text = {row for row, text in enumerate(display.show()["rows"]) if text.strip()}
        self._held: Frame | None = None
        self._written: set[int] = set()
        self._due = self._latest = 0.0
        self._timer: threading.Thread | None = None

    def define(self, slot: int, rows: Iterable[int]) -> None:
        with self._condition:
            character = chr(self._first_glyph + slot)
            self._display.glyph_set(character, rows=rows)
            if character not in self._defined:
                self._defined.add(character)
                self._sent = None

    def clear(self, blank: Frame) -> None:
        with self._condition:
            if self._written:
                self.flush()
            if self._held is None:
                self._due = self._latest = time.monotonic() + LONGEST_HOLD_SECONDS
            # Another program may have written meanwhile, so even the same picture is sent again.
            self._held, self._sent = blank, None
            if not threading.main_thread().is_alive():
                # The program is ending, and would not wait for a new thread.
                self.flush()
            elif self._timer is None:
                self._timer = threading.Thread(target=self._flush_when_due, name="lcdctl.rplcd", daemon=False)
                self._timer.start()

    def give_up(self) -> None:
        """Empties the screen, so that others show."""
        with self._condition:
            self._held = self._sent = None
            self._display.clear(screen=self._screen)

    def show(self, frame: Frame, rows_written: set[int]) -> None:
        with self._condition:
            if self._held is None:
                self._send(frame)
                return
            self._held = frame
            self._written |= rows_written
            if self._written and self._written >= self._rows_with_text:
                self._due = min(time.monotonic() + PAUSE_SECONDS, self._latest)
                self._condition.notify()

    def flush(self) -> None:
        with self._condition:
            frame, self._held, self._written = self._held, None, set()
            self._condition.notify()
            if frame is not None:
                self._send(frame)

    def _flush_when_due(self) -> None:
        with self._condition:
            while self._held is not None and (left := self._due - time.monotonic()) > 0:
                self._condition.wait(left)
            self._timer = None
            # The program's next call sends it again, and gets the error.
            with suppress(Error):
                self.flush()

    def _send(self, frame: Frame) -> None:
        if frame == self._sent:
            return
        lines = ["".join(map(self._character, row)) for row in frame.rows]
        with self._display.batch():
            self._display.print("\n".join(lines), overflow="clip", screen=self._screen)
            self._display.screen_set(self._screen, cursor=frame.cursor, cursor_row=frame.cursor_at[0],
                                     cursor_col=frame.cursor_at[1])
        self._sent = frame
        self._rows_with_text = {row for row, line in enumerate(lines) if line.strip()}

    def _character(self, cell: Cell) -> str:
        if isinstance(cell, str):
            return cell
        if cell < 16:
            character = chr(self._first_glyph + cell % 8)
            return character if character in self._defined else " "
        if (character := chr(ROM_CODES + cell)) not in self._defined:
            self._display.glyph_set(character, code=cell)
            self._defined.add(character)
        return character
