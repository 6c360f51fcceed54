"""The services that are off until enabled, and the packages that are built beside the main one."""

import pytest

# As much of MPD as it takes to show one track.
PLAYER = r"""
echo OK MPD 0.23.0
while read -r line; do
    [ "$line" != command_list_end ] || printf 'state: pause\nlist_OK\nfile: So What.flac\nlist_OK\nOK\n'
done
"""


@pytest.fixture(scope="module")
def others(vm, pytestconfig):
    packages = list(pytestconfig.getoption("packages").glob("others/*.deb"))
    for package in packages:
        vm.put(f"/opt/others/{package.name}", package.read_bytes())
    vm.sh("dpkg --install /opt/others/*.deb")
    yield
    vm.sh("dpkg --purge " + " ".join(package.name.split("_")[0] for package in packages))


def test_the_menu_service_runs_its_commands_for_root_but_not_for_a_member(vm, service):
    service.start()
    assert vm.run("systemctl is-active lcdctl-menu || systemctl is-enabled lcdctl-menu").out == "inactive\ndisabled\n"
    vm.sh("systemctl start lcdctl-menu; until lcdctl show | grep -q Addresses; do lcdctl press enter; sleep 1; done")
    assert "another user's" in vm.run("lcdctl press next", user="member").err
    vm.sh("lcdctl press next; lcdctl press enter; until lcdctl show | grep -q 'SSH failed'; do sleep 1; done")
    vm.sh("systemctl stop lcdctl-menu")


def test_the_python_library_is_installed(vm, service, others):
    panel = service.start()
    vm.sh("""python3 -c 'from lcdctl.rplcd import CharLCD; CharLCD().write_string("from Python")'""", user="member")
    panel.expect("from Python")


def test_now_playing_is_off_until_it_is_enabled(vm, service, others):
    panel = service.start()
    assert vm.run("systemctl is-active lcdctl-mpd || systemctl is-enabled lcdctl-mpd").out == "inactive\ndisabled\n"
    vm.put("/opt/player", PLAYER)
    vm.sh("systemd-run --unit=player socat TCP-LISTEN:6600,bind=127.0.0.1,reuseaddr,fork 'EXEC:sh /opt/player'\n"
          "systemctl enable --now lcdctl-mpd")
    vm.sh("until lcdctl show | grep -q '^So What'; do sleep 1; done; systemctl disable --now lcdctl-mpd")
    vm.sh("systemctl stop player")
    panel.expect()
