"""The armv6 package, on the only processor and GPIO driver of a Pi that can be had without one."""

import re
import subprocess

import pytest

CONFIG = "/etc/lcdctl/lcdctld.toml"
RS, E = 25, 24
FOUR_BITS = f"rs = {RS}, e = {E}, d4 = 23, d5 = 17, d6 = 18, d7 = 22"
CIRCUITS = {
    "gpio": f'wiring = "gpio"\npins = {{ {FOUR_BITS} }}',
    "8-bit": f'wiring = "gpio"\npins = {{ {FOUR_BITS}, d0 = 4, d1 = 5, d2 = 6, d3 = 12 }}',
    "74hc595": 'wiring = "74hc595"\npins = { data = 17, clock = 27, latch = 22 }',
}
ROWS = ["ABCDEFGHIJKLMNOPQRST", "IP: 192.0.2.7", "abcdefghijklmnopqrst", "0123456789 #$%&*+-/="]
START = "lcdctld --dbus off --log-level warning &\nlcdctl wait --timeout 1m\n"
STOP = "kill $!; wait $!\n"


def configure(zero, wiring, repair="off"):
    zero.put(CONFIG, f'[display.main]\nsize = "20x4"\nrepair_interval = "{repair}"\n{wiring}\n')


def write_rows(zero, circuit):
    configure(zero, CIRCUITS[circuit])
    zero.put("/rows", "\n".join(ROWS))
    return zero.run(f"{START}lcdctl print --sync </rows\nlcdctl --json status | grep -o '.realtime.:[a-z]*'\n{STOP}")


@pytest.mark.parametrize("circuit", CIRCUITS)
def test_text_reaches_the_panel_though_lines_change_one_at_a_time(zero, circuit):
    assert write_rows(zero, circuit) == ['"realtime":true']
    assert zero.shown(circuit, zero.changes()) == (ROWS, [])


def test_another_order_of_the_same_changes_would_be_noticed(zero):
    write_rows(zero, "gpio")
    changes = zero.changes()
    at = max(index for index, change in enumerate(changes) if change == (RS, 0))
    changes.insert(changes.index((E, 1), at), changes.pop(at))
    assert zero.shown("gpio", changes)[1] != []


def test_doctor_names_i2c_as_the_owner_of_its_pins(zero):
    configure(zero, CIRCUITS["gpio"].replace(f"rs = {RS}", "rs = 2") + "\nbuttons = { next = 26 }")
    found = "\n".join(zero.run("lcdctl doctor || :; echo unmounted; umount /sys/kernel/debug; lcdctl doctor || :"))
    readable, hidden = found.split("unmounted")
    assert re.search(r"warning +display 'main': GPIO2 belongs to 20804000.i2c", readable), found
    assert "GPIO18 belongs to the device tree's function alt0" in readable
    assert "nothing else uses its pins" not in found and "nothing else uses its buttons" in readable
    assert "cannot be seen" in hidden
    assert zero.changes() == [(6, 0)], "only the device tree may drive a pin"


def test_every_part_finds_its_libraries_whatever_the_system_preloads(zero):
    zero.put("/etc/ld.so.preload", "/usr/lib/arm-linux-gnueabihf/libarmmem-${PLATFORM}.so\n")
    output = zero.run(f"""uname -m
        lcdctl setup --wiring simulated --size 8x2 --no-start >/dev/null
        {START}
        lcdctl print --sync --escapes '\\uc11c\\uc6b8\\n\\u05d0 1'
        lcdctl show | tr -dc 'a-z0-9\\n'
        lcdctl show | grep -c '^1 '
        lcdctl screenshot - | head -c 4 | tail -c 3; echo
        {STOP}
        for page in cp1251 koi8-r iso-8859-2 iso-8859-5; do
            printf '[lcdproc]\\nlisten = "13666"\\ncharset = "%s"' $page | cat {CONFIG} - >/page.toml
            lcdctld --check-config --config /page.toml >/dev/null
        done
        umount /proc
        lcdctl doctor --help >/dev/null""")
    assert output == ["armv6l", "seoul", "1", "1", "PNG"]


def test_apt_on_a_32_bit_system_takes_it_and_it_needs_no_library_of_that_system(package):
    fields = subprocess.run(["dpkg-deb", "--field", package, "Architecture", "Depends"], capture_output=True, text=True,
                            check=True).stdout
    assert "Architecture: armhf\n" in fields and "acl" in fields and " lib" not in fields


def test_each_carried_package_has_its_version_and_licence_recorded(root):
    folder = root / "usr/share/doc/lcdctl/libraries"
    listed = re.findall(r"^(\S+) \S+ \(\S+ \S+\)$", (folder / "README").read_text(), re.M)
    assert {"libc6", "libgpiod2", "libstdc++6", "libfribidi0"} <= set(listed)
    assert {f"{name}.copyright" for name in listed} == {path.name for path in folder.glob("*.copyright")}
