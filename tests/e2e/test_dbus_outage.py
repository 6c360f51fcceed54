"""A bus that is missing, restarted, stalled or unwilling stops neither the display nor the socket."""

import signal

import pytest

from harness import preloading, wait_until
from private_bus import DISPLAY, NAME
from running import running


def warnings(daemon):
    return [line for line in daemon.log().splitlines() if "without the session bus" in line]


@pytest.fixture
def start_beside(stopped_bus, start):
    """Starts a daemon for the bus, whatever state that is in."""
    def start_daemon(**env):
        daemon = start(args=["--dbus", "session"], env=stopped_bus.env | env)
        daemon.env |= stopped_bus.env
        return daemon

    return start_daemon


def test_the_name_is_taken_before_the_daemon_is_ready(bus, start_beside, supervisor):
    bus.process.send_signal(signal.SIGSTOP)
    daemon = start_beside(NOTIFY_SOCKET=supervisor.getsockname())
    daemon.lcdctl("write", 0, 0, "meanwhile", "--sync")
    bus.process.send_signal(signal.SIGCONT)
    assert b"READY=1" in supervisor.recv(4096)
    assert daemon.log().index(f"as {NAME}" if not warnings(daemon) else "does not answer") < daemon.log().index("ready")
    bus.wait_for_daemon()
    assert bus.get(DISPLAY, "Display", "Lines")[0].strip() == "meanwhile"


def test_a_missing_bus_is_said_once_and_joined_when_it_comes(stopped_bus, start_beside, supervisor):
    daemon = start_beside(NOTIFY_SOCKET=supervisor.getsockname())
    assert b"READY=1" in supervisor.recv(4096)
    daemon.lcdctl("write", 0, 0, "early", "--sync")
    # sdbus-c++ 1.2 leaks the handle of a bus that it fails to open. The client exits then; the daemon probes first.
    done = daemon.lcdctl("--dbus", "session", "show", check=False, env=daemon.env | {"LSAN_OPTIONS": "detect_leaks=0"})
    assert done.returncode == 3 and "cannot reach the session bus" in done.stderr
    stopped_bus.start()
    stopped_bus.wait_for_daemon()
    assert daemon.lcdctl("--dbus", "session", "show").stdout.startswith("early")
    assert len(warnings(daemon)) == 1


def test_a_restarted_bus_is_joined_again_without_the_screens_owned_over_it(bus, start_on_bus):
    daemon = start_on_bus()
    daemon.lcdctl("--dbus", "session", "write", 0, 0, "kept")
    for restarts in [1, 2]:
        with running(daemon, "--dbus", "session", "test", "size", "--for", "1h") as owner:
            owner.wait_for("Pattern")
            bus.stop()
            daemon.wait_for("kept")
        bus.start()
        bus.wait_for_daemon()
        assert DISPLAY + "/screen/main/region/at_2e0_2e0" in bus.objects()
        assert len(warnings(daemon)) == restarts


@pytest.mark.parametrize("env", [{}, preloading("flushing")], ids=["as installed", "with a library that flushes"])
def test_a_stalled_bus_holds_up_neither_the_socket_nor_the_exit(bus, start_beside, env):
    daemon = start_beside(**env)
    bus.wait_for_daemon()
    bus.process.send_signal(signal.SIGSTOP)
    with daemon.connect() as connection:
        # Enough signals to fill the 16 MB that sd-bus gives its socket.
        for _ in range(10_000):
            connection.call("write", screen="brief", row=0, col=0, text="a")
            connection.call("screen.remove", screen="brief")
    daemon.lcdctl("write", 0, 0, "alive", "--sync")
    daemon.stop()


def test_a_second_daemon_gets_the_name_when_the_first_leaves(bus, start_on_bus):
    first, second = start_on_bus(), start_on_bus()
    wait_until(lambda: warnings(second), "the warning")
    assert "another program owns" in warnings(second)[0]
    first.stop()
    wait_until(lambda: f"as {NAME}" in second.log(), "the name")
    bus.busctl("call", DISPLAY, "Display", "Write", "uus", 0, 0, "second")
    assert second.rows()[0] == "second"


def test_a_policy_that_forbids_the_name_is_explained(stopped_bus, start_beside):
    stopped_bus.start(f'<deny own="{NAME}"/>')
    daemon = start_beside()
    assert "policy" in wait_until(lambda: warnings(daemon), "the warning")[0]
    done = daemon.lcdctl("--dbus", "session", "show", check=False)
    assert done.returncode == 3 and "lcdctld is not on the session bus" in done.stderr


def test_a_caller_whom_the_policy_refuses_is_told_which_group_to_join(stopped_bus, start_beside):
    stopped_bus.start(f'<deny send_destination="{NAME}" send_interface="{NAME}.Manager"/>')
    daemon = start_beside()
    stopped_bus.wait_for_daemon()
    done = daemon.lcdctl("--dbus", "system", "show", check=False)
    assert done.returncode == 3 and "join the group 'lcd'" in done.stderr


def test_off_means_off(bus, start):
    start(args=["--dbus", "off"], env=bus.env).call("status")
    assert not bus.has_daemon()
