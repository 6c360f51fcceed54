"""What it takes to put an owned screen back after the daemon has restarted."""

from __future__ import annotations

import time
from typing import Any

Fields = dict[str, Any]
Request = tuple[str, Fields]


class Journal:
    """The requests that made one screen. Only the daemon knows how they add up, so once there are many, its own listing
    takes their place."""

    def __init__(self, place: Fields) -> None:
        """`place` names the screen, and the display unless that is the first."""
        self.place = place
        self._settings: Fields = {}
        self._entries: list[tuple[float, Request]] = []
        self._room = 64

    def is_long(self) -> bool:
        return len(self._entries) >= self._room

    def add(self, method: str, fields: Fields) -> None:
        fields = {name: value for name, value in fields.items() if name != "sync"}
        if method == "screen.set":
            self._settings.update(fields)
        else:
            self._entries.append((time.monotonic(), (method, fields)))

    def replace(self, regions: list[Fields]) -> None:
        self._entries = [(time.monotonic(), ("region.set", region | self.place)) for region in regions]
        self._room = 64 + 2 * len(regions)

    def requests(self) -> list[Request]:
        """What was shown for a while only is left with what remains of that while."""
        requests = [("screen.set", self._settings)]
        lifetimes: dict[str, int] = {}
        expired: dict[str, bool] = {}
        for made, (method, fields) in self._entries:
            age_ms = int((time.monotonic() - made) * 1000)
            timed = ["for_ms", "ttl_ms"]
            if method == "region.set":
                # A region's time to live is a setting, which must stay as it is.
                name = fields["region"]
                lifetimes[name] = fields.get(timed.pop(), lifetimes.get(name, 0))
                expired[name] = 0 < lifetimes[name] <= age_ms
            requests.append((method, fields | {key: max(fields[key] - age_ms, 1) for key in timed if fields.get(key)}))
        return requests + [("region.remove", self.place | {"region": name}) for name in expired if expired[name]]
