import subprocess
import sys
from pathlib import Path

import pytest

sys.path += [str(Path(__file__).parents[1] / folder) for folder in ("system", "support")]
pytest.register_assert_rewrite("panel", "zero")

from zero import Zero  # noqa: E402


def pytest_addoption(parser):
    parser.addoption("--system", type=Path, help="the folder with Debian's armel kernel and programs, unpacked")
    parser.addoption("--package", type=Path, help="the armv6 package")
    parser.addoption("--replay", type=Path, help="the program built from system/replay.cpp")


@pytest.fixture(scope="session")
def package(pytestconfig):
    return pytestconfig.getoption("package")


@pytest.fixture(scope="session")
def root(package, tmp_path_factory):
    """The package, with the bridge and the Python library, unpacked by dpkg into an empty folder."""
    folder = tmp_path_factory.mktemp("root")
    (folder / "var/lib/dpkg").mkdir(parents=True)
    others = [next(package.parent.glob(f"{name}_*.deb")) for name in ("lcdctl-mqtt", "python3-lcdctl")]
    subprocess.run(["dpkg", f"--root={folder}", "--log=/dev/null", "--force-architecture,not-root,script-chrootless",
                    "--unpack", package, *others], check=True)
    return folder


@pytest.fixture
def zero(pytestconfig, root, tmp_path):
    return Zero(pytestconfig.getoption("system"), root, tmp_path, pytestconfig.getoption("replay"))
