"""The fixtures of the tests of lcdctl-mqtt."""

from contextlib import ExitStack

import pytest
from mqtt_broker import TOPIC, Bridge, Broker


@pytest.fixture
def stopped_broker(folder):
    broker = Broker(folder)
    yield broker
    broker.kill()


@pytest.fixture
def broker(stopped_broker):
    return stopped_broker.start()


@pytest.fixture
def start_bridge(start, stopped_broker):
    """start_bridge(daemon, more, url=, topic=, env=) gives a Bridge, which must end cleanly before the daemon does."""
    with ExitStack() as cleanup:
        def start_one(daemon, more="", url=None, **options):
            bridge = Bridge(daemon, url or stopped_broker.url, more, **options)
            cleanup.callback(lambda: bridge.process and bridge.stop())
            return bridge.start()

        yield start_one


@pytest.fixture
def heard(broker):
    return broker.listen()


@pytest.fixture
def serve(start_bridge, heard):
    """As start_bridge, but returns when the bridge is online."""
    def start_and_wait(daemon, more="", topic=TOPIC, **options):
        bridge = start_bridge(daemon, more, topic=topic, **options)
        heard.wait_for(f"{topic}/status", "online")
        return bridge

    return start_and_wait
