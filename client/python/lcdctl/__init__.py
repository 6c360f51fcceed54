"""Text on a character display, through the lcdctld daemon.

    import lcdctl
    lcd = lcdctl.Display()
    lcd.write(0, 0, "hello")
"""

from ._display import Display, Screen
from ._errors import (Error, InternalError, InvalidArgument, InvalidRequest, LimitExceeded, NotFound, NotOwner, Offline,
                      UnknownMethod, Unreachable, Unsupported)
from ._events import Events

__all__ = ["Display", "Error", "Events", "InternalError", "InvalidArgument", "InvalidRequest", "LimitExceeded",
           "NotFound", "NotOwner", "Offline", "Screen", "UnknownMethod", "Unreachable", "Unsupported"]
