"""The socket's methods, with their fields as arguments. scripts/generate writes them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

from ._journal import Fields

# generated: python_keywords
Align = Literal["left", "center", "right"]
Cursor = Literal["off", "underline", "blink", "both"]
Direction = Literal["right", "up"]
ItemKind = Literal["action", "menu", "checkbox", "choice", "slider", "number", "text", "address", "info"]
Kind = Literal["text", "big", "number", "animation", "bar", "graph"]
Overflow = Literal["scroll", "clip", "ellipsis", "wrap"]
Priority = Literal["hidden", "background", "normal", "high", "alert"]
State = Literal["off", "on", "gray"]
# end of generated


class ScreenMethods:
    """Those that work on one screen."""

    def _call(self, method: str, arguments: Fields) -> Fields:
        raise NotImplementedError
    # generated: python_methods screen

    def print(
        self, text: str, *, align: Align | None = None, overflow: Overflow | None = None,
        interval_ms: int | None = None, ttl_ms: int | None = None, for_ms: int | None = None, screen: str | None = None,
        tail: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Replaces all of a screen with text, as `lcdctl print` does."""
        return self._call("print", locals())

    def write(
        self, row: int, col: int, text: str, *, width: int | None = None, align: Align | None = None,
        overflow: Overflow | None = None, interval_ms: int | None = None, ttl_ms: int | None = None,
        for_ms: int | None = None, screen: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Puts text at a cell, as `lcdctl write` does."""
        return self._call("write", locals())

    def bar(
        self, row: int, col: int, width: int, percent: float, *, ttl_ms: int | None = None, for_ms: int | None = None,
        screen: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Draws a horizontal bar, which replaces the last write or bar that began at the same cell."""
        return self._call("bar", locals())

    def clear(
        self, *, row: int | None = None, screen: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Empties a screen, or one row of it."""
        return self._call("clear", locals())

    def region_set(
        self, region: str, *, screen: str | None = None, kind: Kind | None = None, row: int | None = None,
        col: int | None = None, width: int | None = None, height: int | None = None, ttl_ms: int | None = None,
        for_ms: int | None = None, text: str | None = None, template: str | None = None, align: Align | None = None,
        overflow: Overflow | None = None, interval_ms: int | None = None, tail: bool | None = None,
        value: float | None = None, digits: int | None = None, decimals: int | None = None,
        zero_fill: bool | None = None, frames: Iterable[str] | None = None, values: Iterable[float] | None = None,
        min: float | None = None, max: float | None = None, direction: Direction | None = None,
        track: bool | None = None, auto_scale: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Creates or changes a region. Creates the screen too, if need be."""
        return self._call("region.set", locals())

    def region_remove(
        self, region: str, *, screen: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Removes a region."""
        return self._call("region.remove", locals())

    def region_list(
        self, *, screen: str | None = None,
    ) -> Fields:
        """Gives `{'regions':[...]}`, each with `screen`, `region` and its fields. The last is on top."""
        return self._call("region.list", locals())
    # end of generated


class DisplayMethods(ScreenMethods):
    """All of them."""
    # generated: python_methods display

    def notify(
        self, text: str, *, duration_ms: int | None = None, name: str | None = None,
        until_dismissed: bool | None = None, flash: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Queues a notification."""
        return self._call("notify", locals())

    def dismiss(
        self, *, name: str | None = None, all: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Ends a notification, if there is one."""
        return self._call("dismiss", locals())

    def screen_set(
        self, screen: str, *, priority: Priority | None = None, duration_ms: int | None = None,
        ttl_ms: int | None = None, owned: bool | None = None, cursor: Cursor | None = None,
        cursor_row: int | None = None, cursor_col: int | None = None, buttons: Iterable[str] | None = None,
        when: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Creates or changes a screen."""
        return self._call("screen.set", locals())

    def screen_remove(
        self, screen: str, *, sync: bool | None = None,
    ) -> Fields:
        """Removes a screen and its regions."""
        return self._call("screen.remove", locals())

    def screen_show(
        self, screen: str, *, sync: bool | None = None,
    ) -> Fields:
        """Shows a screen now, for as long as one of its turns lasts."""
        return self._call("screen.show", locals())

    def screen_list(
        self,
    ) -> Fields:
        """Gives `{'screens':[...]}`. Each has its fields, `shown` (true or false) and `regions` (a count)."""
        return self._call("screen.list", locals())

    def display_set(
        self, *, power: bool | None = None, backlight: bool | int | None = None, color: str | None = None,
        contrast: int | None = None, sync: bool | None = None,
    ) -> Fields:
        """Switches the display on or off, and sets the backlight, its colour and the contrast."""
        return self._call("display.set", locals())

    def glyph_set(
        self, char: str, *, rows: Iterable[int | str] | str | None = None, code: int | None = None,
        sync: bool | None = None,
    ) -> Fields:
        """Sets the dots that are drawn for a character: its glyph."""
        return self._call("glyph.set", locals())

    def glyph_remove(
        self, char: str, *, sync: bool | None = None,
    ) -> Fields:
        """Gives a character its usual look again."""
        return self._call("glyph.remove", locals())

    def glyph_list(
        self,
    ) -> Fields:
        """Gives your own glyphs, as `{'glyphs':[...]}`."""
        return self._call("glyph.list", locals())

    def show(
        self, *, dots: bool | None = None,
    ) -> Fields:
        """Gives what the display shows."""
        return self._call("show", locals())

    def status(
        self,
    ) -> Fields:
        """Gives the status of every display, or only of the display that `display` names."""
        return self._call("status", locals())

    def menu_set(
        self, menu: str, *, title: str | None = None, timeout_ms: int | None = None, listed: bool | None = None,
        start: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Creates or changes a menu, which is removed when this connection closes."""
        return self._call("menu.set", locals())

    def menu_remove(
        self, menu: str, *, sync: bool | None = None,
    ) -> Fields:
        """Removes a menu and its items."""
        return self._call("menu.remove", locals())

    def menu_open(
        self, menu: str, *, item: str | None = None, sync: bool | None = None,
    ) -> Fields:
        """Opens a menu, at its top level or at `item`."""
        return self._call("menu.open", locals())

    def menu_close(
        self, menu: str, *, sync: bool | None = None,
    ) -> Fields:
        """Closes a menu, if it is open."""
        return self._call("menu.close", locals())

    def item_set(
        self, menu: str, item: str, *, parent: str | None = None, label: str | None = None, title: str | None = None,
        hidden: bool | None = None, next: str | None = None, back: str | None = None, min_label: str | None = None,
        max_label: str | None = None, kind: ItemKind | None = None, state: State | None = None,
        tristate: bool | None = None, choices: Iterable[str] | None = None, value: float | None = None,
        min: float | None = None, max: float | None = None, step: float | None = None, text: str | None = None,
        template: str | None = None, characters: str | None = None, min_length: int | None = None,
        max_length: int | None = None, mask: str | None = None, ipv6: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Creates or changes an item of a menu."""
        return self._call("item.set", locals())

    def item_remove(
        self, menu: str, item: str, *, sync: bool | None = None,
    ) -> Fields:
        """Removes an item. If the item is a submenu, also removes everything in it."""
        return self._call("item.remove", locals())

    def item_list(
        self, menu: str, *, item: str | None = None,
    ) -> Fields:
        """Gives `{'items':[...]}`: all the items or only `item`, each with its fields and its present value."""
        return self._call("item.list", locals())

    def press(
        self, button: str, *, hold: bool | None = None, sync: bool | None = None,
    ) -> Fields:
        """Acts as a press of a button."""
        return self._call("press", locals())

    def value_set(
        self, name: str, *, text: str | None = None, ttl_ms: int | None = None, owned: bool | None = None,
        sync: bool | None = None,
    ) -> Fields:
        """Sets a named value to `text`. Templates show that text for `{value:NAME}`."""
        return self._call("value.set", locals())

    def value_remove(
        self, name: str, *, sync: bool | None = None,
    ) -> Fields:
        """Removes a named value, if it is set."""
        return self._call("value.remove", locals())

    def value_list(
        self,
    ) -> Fields:
        """Gives the named values, as `{'values':[...]}`."""
        return self._call("value.list", locals())

    def binding_set(
        self, binding: str, button: str, *, hold_ms: int | None = None, label: str | None = None,
        sync: bool | None = None,
    ) -> Fields:
        """Makes a binding: a press or a hold of the button sends `binding.fired` to this connection."""
        return self._call("binding.set", locals())

    def binding_remove(
        self, binding: str, *, sync: bool | None = None,
    ) -> Fields:
        """Removes a binding."""
        return self._call("binding.remove", locals())
    # end of generated
