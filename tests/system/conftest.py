"""One virtual machine for the whole run. The files' numbers follow the package's life, from install to purge."""

import sys
from functools import partial
from pathlib import Path

import pytest

sys.path.append(str(Path(__file__).parents[1] / "support"))
pytest.register_assert_rewrite("machine", "panel")

from machine import Machine  # noqa: E402
from panel import Panel  # noqa: E402
from service import Service  # noqa: E402

DEVICES_UNIT = """
[Unit]
DefaultDependencies=no
After=sys-kernel-config.mount sys-kernel-tracing.mount
Before=sysinit.target

[Service]
Type=oneshot
RemainAfterExit=yes
ExecStart=sh /opt/make-devices

[Install]
WantedBy=sysinit.target
"""


def pytest_addoption(parser):
    parser.addoption("--machine", type=Path, help="the folder with the machine's disk and root")
    parser.addoption("--packages", type=Path, help="the folder with lcdctl.deb and the packages it depends on")
    parser.addoption("--replay", type=Path, help="the program built from replay.cpp")


@pytest.fixture(scope="session")
def bare_machine(pytestconfig, tmp_path_factory):
    """Booted, with the devices and the package's dependencies. The package waits in /opt."""
    machine = Machine(pytestconfig.getoption("machine"), tmp_path_factory.mktemp("vm"))
    try:
        machine.boot()
        machine.put("/opt/make-devices", Path(__file__).with_name("make-devices").read_text())
        machine.put("/etc/systemd/system/devices.service", DEVICES_UNIT)
        machine.sh("systemctl enable --now devices.service")
        for package in pytestconfig.getoption("packages").glob("*.deb"):
            machine.put(f"/opt/{'' if package.stem == 'lcdctl' else 'depends/'}{package.name}", package.read_bytes())
        machine.sh("dpkg --install --recursive /opt/depends")
        machine.sh("for user in member outsider; do useradd --user-group $user; done")
        yield machine
    finally:
        machine.close()


@pytest.fixture(scope="session")
def files_before(bare_machine):
    return bare_machine.files()


@pytest.fixture(scope="session")
def vm(bare_machine, files_before):
    """With the package installed, and the user `member` in the group lcd."""
    bare_machine.sh("dpkg --install /opt/lcdctl.deb; usermod --append --groups lcd member")
    return bare_machine


@pytest.fixture
def service(vm, pytestconfig):
    return Service(vm, partial(Panel, vm, pytestconfig.getoption("replay")))


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item):
    report = (yield).get_result()
    if report.failed and report.when == "call" and "vm" in item.funcargs:
        report.sections.append(("journal", item.funcargs["vm"].run("journalctl -u lcdctld -u dbus --lines=30").out))
