"""The armv6 package, on the only processor and GPIO driver of a Pi that can be had without one."""

import re
import subprocess
import time

import pytest
from certificate import make_certificate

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
        echo 'broker = "localhost"' >/etc/lcdctl/mqtt.toml
        echo 127.0.0.1 localhost >/etc/hosts
        lcdctl-mqtt 2>/log &
        until grep -s 'cannot connect' /log >/line; do sleep 1; done
        grep -o 'Connection refused' /line
        {STOP}
        umount /proc
        lcdctl doctor --help >/dev/null""")
    assert output == ["armv6l", "seoul", "1", "1", "PNG", "Connection refused"]


@pytest.mark.parametrize("page, typed, shown", [("cp1251", "\\337", "Я"), ("koi8-r", "\\361", "Я"),
                                                ("iso-8859-2", "\\263", "ł"), ("iso-8859-5", "\\317", "Я")])
def test_iconv_has_each_character_set(zero, page, typed, shown):
    configure(zero, f'wiring = "simulated"\n[lcdproc]\nlisten = "13666"\ncharset = "{page}"')
    commands = f"hello\\nscreen_add s\\nwidget_add s w string\\nwidget_set s w 1 2 x{typed}\\n"
    assert zero.run(f"""{START}
        (printf '{commands}'; sleep 1000) | nc 127.0.0.1 13666 >/dev/null &
        until lcdctl show | grep ^x; do sleep 1; done""")[-1].rstrip() == f"x{shown}"


@pytest.mark.parametrize("options", [[], ["--no-archive"]], ids=["archive", "folder"])
def test_a_locale_of_the_system_is_found(zero, options):
    (zero.folder / "files/usr/lib/locale").mkdir(parents=True)
    subprocess.run(["localedef", f"--prefix={zero.folder}/files", *options, "-i", "de_DE",
                    "-f", "UTF-8", "de_DE.UTF-8"], check=True)
    configure(zero, 'wiring = "simulated"\nlocale = "de"\nidle = { template = "{time:%B}" }')
    output = zero.run(f"date -s 2026-03-15 >/dev/null\n{START}lcdctl show\n{STOP}")
    assert output[0].rstrip() == "März"


def test_the_bridge_and_the_python_library_work_beside_it(zero):
    configure(zero, CIRCUITS["gpio"])
    zero.add_programs()
    make_certificate(zero.folder / "files", "broker")
    zero.put("/etc/hosts", "127.0.0.1 localhost\n")
    zero.put("/etc/passwd", "root:x:0:0::/:/bin/sh\n")
    zero.put("/broker.conf", "user root\nallow_anonymous true\nlistener 1883 127.0.0.1\nlistener 8883 127.0.0.1\n"
                             "certfile /broker.pem\nkeyfile /broker.key\n")
    zero.put("/etc/lcdctl/mqtt.toml", 'broker = "mqtts://localhost"\nca_file = "/broker.pem"\ntopic = "pi"')
    zero.run(f"""date -s @{int(time.time()) + 60}
        mosquitto -c /broker.conf &
        lcdctl-mqtt &
        {START}
        until mosquitto_pub -r -t pi/main/row/0 -m 'from afar'; do sleep 1; done
        until lcdctl show | grep afar; do sleep 1; done
        python3 -c 'import lcdctl; lcdctl.Display().write(1, 0, "from Python", sync=True)'
        {STOP}""")
    assert zero.shown("gpio", zero.changes()) == (["from afar", "from Python", "", ""], [])


@pytest.mark.parametrize("name, needed", [("lcdctl", "acl"), ("lcdctl-mqtt", "lcdctl (= ")])
def test_apt_on_a_32_bit_system_takes_it_and_it_needs_no_library_of_that_system(package, name, needed):
    fields = subprocess.run(["dpkg-deb", "--field", *package.parent.glob(f"{name}_*.deb"), "Architecture", "Depends"],
                            capture_output=True, text=True, check=True).stdout
    assert "Architecture: armhf\n" in fields and needed in fields and " lib" not in fields


@pytest.mark.parametrize("name, some", [("lcdctl", {"libc6", "libgpiod2", "libstdc++6", "libfribidi0"}),
                                        ("lcdctl-mqtt", {"libmosquitto1", "libssl3"})])
def test_each_carried_package_has_its_version_and_licence_recorded(root, name, some):
    folder = root / f"usr/share/doc/{name}/libraries"
    listed = re.findall(r"^(\S+) \S+ \(\S+ \S+\)$", (folder / "README").read_text(), re.M)
    assert some <= set(listed)
    assert {f"{each}.copyright" for each in listed} == {path.name for path in folder.glob("*.copyright")}
