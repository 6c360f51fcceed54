"""The real daemon on every wiring, through libgpiod and i2c-dev, down to the pins of the slowest controller."""

import re
import signal
import tomllib
from pathlib import Path

import pytest
from harness import SOURCE, wait_until
from raspberry import Pi

WIRING_PAGE = (SOURCE / "docs" / "wiring.md").read_text()
EIGHT_BITS = dict(d0=4, d1=5, d2=6, d3=12)
READ_BACK = "read_back = true"
AUTO = 'read_back = true\ntiming = "auto"'
FAST_REPAIR = 'repair_interval = "100ms"'
NO_REPAIR = 'repair_interval = "off"'
WIDE_BACKPACK = "outputs = { rs = 0, e2 = 1, e = 2, backlight = 3, d4 = 4, d5 = 5, d6 = 6, d7 = 7 }"

# For each: what the Pi is, and what its config adds.
DESKS = {
    **{name: (dict(wiring=name), "") for name in ["gpio", "74hc595", "two-wire", "pcf8574", "mcp23008", "mcp23017"]},
    **{f"{name} at 400 kHz": (dict(wiring=name, i2c_khz=400), "") for name in ["pcf8574", "mcp23008", "mcp23017"]},
    "pi 5": (dict(pi5=True), ""),
    "pi 5 read-back": (dict(pi5=True, pins=dict(rw=26)), READ_BACK),
    "8-bit": (dict(pins=EIGHT_BITS), ""),
    "light on a pin": (dict(pins=dict(backlight=12)), ""),
    "r/w held low": (dict(pins=dict(rw=26)), ""),
    "read-back": (dict(pins=dict(rw=26)), READ_BACK),
    "8-bit auto": (dict(pins=dict(rw=26, **EIGHT_BITS)), AUTO),
    "40x4": (dict(size="40x4", pins=dict(e2=27)), ""),
    "40x4 auto": (dict(size="40x4", pins=dict(e2=27, rw=26)), AUTO),
    "40x4 backpack": (dict(size="40x4", wiring="pcf8574", pins=dict(rw=-1, e2=1)), WIDE_BACKPACK),
    "split 16x1": (dict(size="16x1"), ""),
    "linear 16x1": (dict(size="16x1", linear=True), 'addressing = "linear"'),
    "slow clone": (dict(khz=82), 'timing = "slow"'),
    "pcf8574a": (dict(wiring="pcf8574", address=0x3F), "address = 0x3f"),
    "pcf8574 read-back": (dict(wiring="pcf8574", i2c_khz=400), READ_BACK),
    "mcp23017 auto": (dict(wiring="mcp23017", i2c_khz=400), AUTO),
    "pcf8574 smbus": (dict(wiring="pcf8574", smbus_only=True), ""),
    "mcp23008 smbus": (dict(wiring="mcp23008", smbus_only=True), ""),
    "ws0010": (dict(controller="ws0010"), 'controller = "ws0010"'),
    "ks0073": (dict(controller="ks0073"), 'controller = "ks0073"'),
}


def set_up(start, folder, desk, more=""):
    options, config = DESKS[desk]
    pi = Pi(folder, **{"size": "20x4"} | options)
    daemon = start(pi.config(f"{config}\n{more}"), env=pi.env)
    daemon.lcdctl("wait")
    return pi, daemon


def fill(pi, daemon, first="A"):
    """Puts another character in every cell, and returns the rows."""
    rows = ["".join(chr(ord(first) + (7 * row + col) % 25) for col in range(pi.cols)) for row in range(pi.row_count)]
    daemon.call("write", row=0, col=0, text="\n".join(rows), sync=True)
    return rows


def add_pwm(pi, chip, device):
    for channel in "pwm0", "pwm1":
        for name in "period", "duty_cycle", "enable":
            pi.put(f"{chip}/{channel}/{name}")
    pi.path(f"{chip}/device").symlink_to(f"../../../{device}")


def wait_for_repairs(daemon, count):
    goal = daemon.status()["repairs"] + count
    wait_until(lambda: daemon.status()["repairs"] >= goal, "repairs")


def wait_for_state(daemon, state):
    wait_until(lambda: daemon.status()["state"] == state, state)
    return daemon.status()


@pytest.mark.parametrize("desk", DESKS)
def test_a_full_frame_shows_and_is_repaired_with_no_rule_broken(start, folder, desk):
    pi, daemon = set_up(start, folder, desk, FAST_REPAIR)
    reads_at_start = pi.state().reads
    rows = fill(pi, daemon)
    wait_for_repairs(daemon, 2)
    state = pi.state()
    assert (state.rows, state.broken) == (rows, {})
    assert (state.reads > reads_at_start) == ("read_back" in DESKS[desk][1])
    assert state.realtime == daemon.status()["realtime"]

    pi.noise(3)
    wait_for_repairs(daemon, 2)
    pi.wait_for(*rows)


def test_a_redraw_takes_four_calls_a_byte_and_one_when_rs_changes(start, folder):
    pi, daemon = set_up(start, folder, "gpio", NO_REPAIR)
    fill(pi, daemon)
    pi.forget()
    fill(pi, daemon, "a")
    state = pi.state()
    assert (state.bytes, state.gpio_calls) == (81, 4 * 81 + 2)


def test_a_scrolling_line_costs_two_bytes_a_step(start, folder):
    pi = Pi(folder)
    daemon = start(pi.config(NO_REPAIR), env=pi.env)
    daemon.call("region.set", region="ticker", width=16, text="abcdefghijklmnopqrstuvwxyz" * 20, interval_ms=100)
    wait_until(lambda: pi.state().shifts >= 2, "the scroll")
    frames = daemon.status()["frames"]
    pi.forget()
    wait_until(lambda: pi.state().shifts >= 5, "five steps")
    state, frames = pi.state(), daemon.status()["frames"] - frames
    # A step that this test's load made late moves by several cells, and is drawn in full.
    assert state.bytes <= 3 * state.shifts + 17 * max(frames - state.shifts, 1)
    assert state.broken == {}


@pytest.mark.parametrize("desk", ["gpio", "pcf8574"])
def test_a_healthy_panel_sees_nothing_of_ten_repairs(start, folder, desk):
    pi, daemon = set_up(start, folder, desk, FAST_REPAIR)
    daemon.lcdctl("write", 0, 0, "Zażółć", "--sync")
    before = pi.state().cells
    pi.forget()
    wait_for_repairs(daemon, 10)
    state = pi.state()
    assert (state.cells, state.clears, state.blankings, state.changes, state.broken) == (before, 0, 0, 0, {})
    assert any(cell["dots"] for cell in before)


@pytest.mark.parametrize("desk", ["pcf8574", "mcp23008", "read-back"])
def test_an_unplugged_panel_is_offline_keeps_writes_and_comes_back(start, folder, desk):
    pi, daemon = set_up(start, folder, desk, FAST_REPAIR)
    with daemon.connect() as listener:
        listener.call("subscribe")
        pi.unplug()
        assert "answer" in listener.event("display.offline")["cause"]
        assert "offline" in daemon.lcdctl("write", 0, 0, "kept").stderr
        assert daemon.lcdctl("write", 1, 0, "too", "--sync", check=False).returncode == 1
        pi.plug()
        listener.event("display.online")
    pi.wait_for("kept", "too")
    assert daemon.log().count("is offline") == 1


def test_a_busy_line_names_its_holder_and_nothing_is_driven_until_it_is_free(start, folder):
    pi = Pi(folder, pins=dict(d7=8))
    pi.hold(8, "spi0 CS0")
    daemon = start(pi.config(), env=pi.env)
    assert 'GPIO8 is in use by "spi0 CS0"; turn SPI off' in wait_for_state(daemon, "offline")["cause"]
    assert pi.state().gpio_calls == 0
    daemon.lcdctl("write", 0, 0, "free")
    pi.hold(8, None)
    pi.wait_for("free")


@pytest.mark.parametrize("wiring, device, cause", [("gpio", "/dev/gpiochip0", "no Raspberry Pi GPIO header"),
                                                   ("pcf8574", "/dev/i2c-1", "switch I2C on")])
def test_a_device_that_is_missing_at_start_is_used_when_it_appears(start, folder, wiring, device, cause):
    pi = Pi(folder, wiring=wiring)
    pi.path(device).unlink()
    daemon = start(pi.config(), env=pi.env)
    assert cause in wait_for_state(daemon, "offline")["cause"]
    daemon.lcdctl("write", 0, 0, "here")
    pi.put(device)
    pi.wait_for("here")


@pytest.mark.parametrize("desk, cause", [("gpio", 'in use by "lcdctld"'), ("pcf8574", "0x27 on /dev/i2c-1 is in use")])
def test_a_second_daemon_does_not_get_the_panel(start, folder, desk, cause):
    pi, first = set_up(start, folder, desk)
    second = start(pi.config(), env=pi.env)
    assert cause in wait_for_state(second, "offline")["cause"]
    second.lcdctl("write", 0, 0, "my turn")
    first.stop()
    pi.wait_for("my turn")


def test_pins_may_be_names_and_the_chip_a_label(start, folder):
    pi = Pi(folder, pi5=True)
    config = pi.config('chip = "pinctrl-rp1"').replace("rs = 25", 'rs = "GPIO25"')
    config = config.replace("e = 24", 'e = { chip = "gpiochip15", line = 24 }')
    start(config, env=pi.env).lcdctl("write", 0, 0, "by name")
    pi.wait_for("by name")


@pytest.mark.parametrize("desk", ["gpio", "pcf8574"])
def test_a_daemon_takes_over_from_one_that_was_killed(start, folder, desk):
    pi, daemon = set_up(start, folder, desk)
    daemon.stop(signal.SIGKILL)
    pi.noise(1)
    daemon.start()
    assert fill(pi, daemon) == pi.rows()
    assert pi.state().broken == {}


@pytest.mark.parametrize("wiring, pins", [("gpio", dict(backlight=12)), ("pcf8574", {}), ("74hc595", {})])
def test_an_update_does_not_switch_the_light_back_on(start, folder, wiring, pins):
    pi = Pi(folder, wiring=wiring, pins=pins)
    daemon = start(pi.config(), env=pi.env)
    fill(pi, daemon)
    assert pi.is_high("backlight")
    daemon.lcdctl("backlight", "off")
    fill(pi, daemon, "a")
    assert not pi.is_high("backlight")


def test_brightness_and_contrast_reach_the_pwm_of_a_pi_5_header(start, folder):
    pi = Pi(folder, pi5=True)
    chip = "/sys/class/pwm/pwmchip2"
    add_pwm(pi, chip, "1f00098000.pwm")
    daemon = start(pi.config("backlight.pwm = 0\ncontrast.pwm = { channel = 1, inverted = true }"), env=pi.env)
    daemon.call("display.set", backlight=30, contrast=80, sync=True)
    duties = [pi.path(f"{chip}/pwm{channel}/duty_cycle").read_text().split()[0] for channel in (0, 1)]
    assert duties == ["15000", "10000"]


DARK_GOODBYE = 'goodbye = { text = "", backlight = "off" }'


@pytest.mark.parametrize("desk, lamps, lit", [
    *((desk, ["backlight"], True) for desk in ["light on a pin", "pcf8574", "mcp23008", "74hc595"]),
    ("mcp23017", ["red", "green", "blue"], False)])
def test_the_light_goes_out_at_the_end_and_on_at_the_next_start(start, folder, desk, lamps, lit):
    pi, daemon = set_up(start, folder, desk, DARK_GOODBYE)
    fill(pi, daemon)
    daemon.stop()
    assert set(map(pi.is_high, lamps)) == {not lit}
    daemon.start()
    fill(pi, daemon)
    assert set(map(pi.is_high, lamps)) == {lit}


def test_a_dimmed_light_goes_out_at_the_end_too(start, folder):
    pi = Pi(folder, pi5=True)
    add_pwm(pi, "/sys/class/pwm/pwmchip2", "1f00098000.pwm")
    daemon = start(pi.config(f"backlight.pwm = 0\n{DARK_GOODBYE}"), env=pi.env)
    duty = pi.path("/sys/class/pwm/pwmchip2/pwm0/duty_cycle")
    fill(pi, daemon)
    assert duty.read_text().split()[0] == "50000"
    daemon.stop()
    assert duty.read_text().split()[0] == "0"


def test_the_timing_thread_sleeps_while_nothing_is_due(start, folder):
    pi, daemon = set_up(start, folder, "gpio", NO_REPAIR)
    fill(pi, daemon)
    tasks = Path(f"/proc/{daemon.process.pid}/task").iterdir()
    thread = next(task for task in tasks if (task / "comm").read_text() == "lcd-timing\n")

    def switches():
        return sum(map(int, re.findall(r"ctxt_switches:\s(\d+)", (thread / "status").read_text())))

    wait_until(lambda: "\tS " in (thread / "status").read_text(), "the thread to sleep")
    before = switches()
    for _ in range(50):
        fill(pi, daemon)
    # It may have been asleep on a lock, on its way to rest.
    assert switches() - before < 5


@pytest.mark.parametrize("example", re.findall(r"```toml\n(.*?)```", WIRING_PAGE, re.S))
def test_each_example_on_the_wiring_page_drives_the_panel_that_it_describes(start, folder, example):
    display = tomllib.loads(example)["display"]["main"]
    outputs = {"rw": -1} | display["outputs"] if "outputs" in display else {}
    pins = display.get("pins", {}) | outputs
    pi = Pi(folder, display["size"], display["wiring"], pins, address=display.get("address"))
    add_pwm(pi, "/sys/class/pwm/pwmchip0", "fe20c000.pwm")
    daemon = start(example, env=pi.env)
    assert fill(pi, daemon) == pi.rows()
    assert "lcdctld.toml:" not in daemon.log(), "an example is risky"


def boards_on_the_wiring_page():
    for section in WIRING_PAGE.split("\n### ")[1:]:
        for line in re.findall(r"^\| `board` .*?\n.*?\n((?:\|.*\n)+)", section, re.M)[:1]:
            wiring = re.search(r'wiring = "(.*)"', section)[1]
            for cells in (re.split(r" ?\| ?", each)[1:-1] for each in line.splitlines()):
                yield pytest.param(wiring, cells, id=f"{wiring} {cells[0]}")


@pytest.mark.parametrize("wiring, cells", list(boards_on_the_wiring_page()))
def test_each_board_is_wired_as_the_wiring_page_says(start, folder, wiring, cells):
    def outputs(text):
        return [int(bit) + 8 * (port == "B") for port, bit in re.findall(r"([AB]?)(\d)", text)] or [-1]

    name, _, rs, rw, e, data, light, *address = cells if wiring != "two-wire" else [*cells[:3], "", *cells[3:]]
    wired = outputs(rs) + outputs(rw) + outputs(e) + outputs(data) + outputs(light)[:1]
    pins = dict(zip(["rs", "rw", "e", "d4", "d5", "d6", "d7", "backlight"], wired))
    pi = Pi(folder, wiring=wiring, pins=pins, address=int(address[0], 16) if address else None)
    daemon = start(pi.config(f'board = "{name.strip("`")}"\n{NO_REPAIR}'), env=pi.env)
    assert fill(pi, daemon) == pi.rows()
    assert not light or pi.is_high("backlight") == ("low" not in light)
