"""Buttons on GPIO lines, on the plate and on input devices, through the real daemon."""

import os
import struct

import pytest
from harness import simulated, wait_until
from raspberry import Pi

LINES = "buttons = { next = 5, previous = 6 }"
PLATE = 'buttons = { next = "right", previous = "left" }'
EV_KEY, EV_REL, KEY_ENTER = 1, 2, 28


def listen(daemon):
    connection = daemon.connect()
    connection.call("subscribe", events=["button.pressed", "button.held"])
    return connection


def heard(listener):
    event = listener.event()
    return event["button"] + (" held" if event["event"] == "button.held" else "")


def add_screens(daemon, names):
    for name in names:
        daemon.call("screen.set", screen=name, duration_ms=3_600_000)
        daemon.call("write", screen=name, row=0, col=0, text=name, sync=True)


@pytest.mark.parametrize("wiring, buttons, forward, back", [("gpio", LINES, 5, 6), ("mcp23017", PLATE, 1, 4)])
def test_next_and_previous_change_the_screen(start, folder, wiring, buttons, forward, back):
    pi = Pi(folder, wiring=wiring)
    add_screens(start(pi.config(buttons), env=pi.env), "abc")
    pi.wait_for("a")
    for line, screen in [(forward, "b"), (forward, "c"), (back, "b")]:
        pi.click(line)
        pi.wait_for(screen)
    assert not pi.state().broken


def test_a_bouncing_press_is_one_event_and_a_long_press_is_another(start, folder):
    pi = Pi(folder)
    with listen(start(pi.config(LINES), env=pi.env)) as listener:
        pi.click(5, bounces=3)
        assert heard(listener) == "next"
        pi.press(6)
        assert heard(listener) == "previous held"
        pi.press(6, down=False)
        pi.click(5)
        assert heard(listener) == "next"


def test_a_press_dismisses_a_notification_and_wakes_the_light(start, folder):
    pi = Pi(folder, wiring="pcf8574")
    daemon = start(pi.config('buttons = { any = 5 }\nbacklight = { timeout = "1s" }'), env=pi.env)
    add_screens(daemon, "a")
    daemon.call("notify", text="alert", duration_ms=3_600_000, sync=True)
    assert "alert" in "".join(pi.rows())
    pi.click(5)
    pi.wait_for("a")

    wait_until(lambda: not pi.is_high("backlight"), "the light to go out")
    pi.press(5)
    wait_until(lambda: pi.is_high("backlight"), "the light to wake")


def test_a_reload_may_swap_the_lines(start, folder):
    pi = Pi(folder)
    daemon = start(pi.config(LINES), env=pi.env)
    assert daemon.reload(pi.config("buttons = { next = 6, other = 5 }"))
    with listen(daemon) as listener:
        for line, name in [(5, "other"), (6, "next")]:
            pi.click(line)
            assert heard(listener) == name
    assert "offline" not in daemon.log()


def test_a_busy_line_is_named_and_taken_when_it_is_free(start, folder):
    pi = Pi(folder)
    pi.hold(5, "fan")
    daemon = start(pi.config(LINES), env=pi.env)
    with listen(daemon) as listener:
        pi.click(6)
        assert heard(listener) == "previous"
        pi.hold(5, None)
        wait_until(lambda: "button 'next' of display 'main' is back" in daemon.log(), "the line")
        pi.click(5)
        assert heard(listener) == "next"
    assert daemon.log().count('is offline: GPIO5 is in use by "fan"') == 1


def input_events(*events):
    return b"".join(struct.pack("llHHi", 0, 0, *event) for event in events)


def test_an_input_device_may_be_missing_and_come_back(start, folder):
    path = folder / "knob"
    daemon = start(simulated(more=f"""
        buttons.next = {{ device = "{path}", turn = "clockwise" }}
        buttons.previous = {{ device = "{path}", turn = "counterclockwise" }}
        buttons.ok = {{ device = "{path}", key = "enter" }}"""))
    with listen(daemon) as listener:
        for times in (1, 2):
            wait_until(lambda: daemon.log().count("is offline") == times, "the device to be missed")
            os.mkfifo(path)
            with open(path, "r+b", buffering=0) as device:
                device.write(input_events(*[(EV_REL, 0, 1)] * 500, (EV_REL, 0, -2)))
                device.write(input_events((EV_KEY, KEY_ENTER, 1), (EV_KEY, KEY_ENTER, 0)))
                assert [heard(listener) for _ in range(503)] == ["next"] * 500 + ["previous"] * 2 + ["ok"]
                path.unlink()


def test_a_file_that_is_no_input_device_is_named(start):
    daemon = start(simulated(more='buttons.ok = { device = "/dev/zero" }'))
    assert "/dev/zero is not an input event device" in daemon.log()
