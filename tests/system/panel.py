"""A 20x4 panel on the virtual machine's simulated devices, as far as the kernel's trace tells what it was sent."""

import re
import subprocess

from machine import eventually

COLUMNS, ROWS = 20, 4
BACKPACK = 0x27
HEADER_LINES = 54
HEADER = "/sys/devices/platform/gpio-sim.0/gpiochip0"
# As a line's level.
RELEASED = 2


def replayed(program, circuit, events):
    """Plays pairs of numbers into the model; see replay.cpp. Gives the rows, and the rules that were broken."""
    pairs = "".join(f"{target} {value}\n" for target, value in events)
    seen = subprocess.run([program, circuit], input=pairs.encode(), capture_output=True, check=True)
    cells = seen.stdout.decode("latin-1")
    return [cells[row * COLUMNS:][:COLUMNS].rstrip(" ") for row in range(ROWS)], cells[COLUMNS * ROWS:].splitlines()


class Panel:
    """`wiring` is gpio or pcf8574. The panel gets power when this is made, unless it has had it since boot."""

    def __init__(self, machine, replay, wiring, since_boot=False):
        self.machine = machine
        self.replay, self.wiring = replay, wiring
        self.parse = self.parse_gpio if wiring == "gpio" else self.parse_i2c
        if not since_boot:
            machine.sh(": >/sys/kernel/tracing/trace")
        chips = machine.sh("cat /sys/kernel/debug/gpio")
        self.first_line = int(re.search(r"GPIOs (\d+)-.*pinctrl-bcm2835", chips)[1])
        # The kernel's stub reads as 0, where a PCF8574 powers up as 0xff. Bring the model's there too, E first.
        self.events = [(BACKPACK, 0xfb), (BACKPACK, 0)] if wiring == "pcf8574" else []

    def parse_gpio(self, trace):
        changes = ((int(number) - self.first_line, level) for number, level in re.findall(r"(\d+) set ([01])", trace))
        return [(line, level) for line, level in changes if 0 <= line < HEADER_LINES]

    def parse_i2c(self, trace):
        writes = re.findall(r"smbus_write: i2c-0 a=(\w+) f=\w+ c=(\w+) BYTE ", trace)
        return [(int(address, 16), int(byte, 16)) for address, byte in writes]

    def rows(self):
        # The read ends with EAGAIN when the kernel has no more.
        trace = self.machine.run("dd if=/sys/kernel/tracing/trace_pipe iflag=nonblock bs=64k").out
        assert "LOST" not in trace
        self.events += self.parse(trace)
        rows, broken = replayed(self.replay, self.wiring, self.events)
        assert broken == []
        return rows

    def expect(self, *rows):
        """Waits until the display has these rows at the top, and nothing below."""
        eventually(self.rows, [*rows] + [""] * (ROWS - len(rows)))
