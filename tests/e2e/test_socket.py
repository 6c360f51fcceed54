"""The socket with many clients, and with clients that behave badly."""

import json
import os
import socket
import threading
from contextlib import ExitStack
from pathlib import Path

import pytest
from harness import simulated, wait_until

# The sanitizers keep freed memory for a while, which would look like growth.
NO_QUARANTINE = {"ASAN_OPTIONS": "quarantine_size_mb=0:thread_local_quarantine_size_kb=0"}
NASTY = "a\x1b[2J\x9b31m\x07\nforged line"


def line(method, id=1, **params):
    return json.dumps({"id": id, "method": method, "params": params}).encode() + b"\n"


def process_figure(daemon, name):
    fields = dict(row.split(":", 1) for row in Path(f"/proc/{daemon.process.pid}/status").read_text().splitlines())
    return int(fields[name].split()[0])


def descriptors(daemon):
    return len(os.listdir(f"/proc/{daemon.process.pid}/fd"))


def test_pipelined_requests_are_answered_in_order_across_a_sync(daemon):
    with daemon.connect() as client:
        client.send(b"".join(line("write", n, row=0, col=0, text=str(n), sync=n % 50 == 0) for n in range(200)))
        assert [client.reply()["id"] for _ in range(200)] == list(range(200))
    assert daemon.rows() == ["199", ""]


def test_twenty_clients_write_their_own_cells_at_once(start):
    daemon = start(simulated("20x4"))

    def work(number):
        with daemon.connect() as client:
            for count in range(20):
                client.call("write", row=number // 5, col=number % 5 * 4, text=f"{number}{count % 10}", width=4)

    threads = [threading.Thread(target=work, args=(number,)) for number in range(20)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert " ".join(daemon.rows()).split() == [f"{number}9" for number in range(20)]
    assert daemon.status()["broken_rules"] == 0


def test_what_a_client_sent_before_hanging_up_is_applied(daemon):
    with daemon.connect() as client:
        client.send(line("write", row=0, col=0, text="first", sync=True) + line("status") * 300
                    + line("write", row=1, col=0, text="no newline").rstrip())
    daemon.wait_for("first", "no newline")


def test_a_client_that_has_finished_sending_gets_its_replies_and_then_the_end(daemon):
    with daemon.connect() as client:
        client.send(line("notify", text="x", sync=True))
        client.socket.shutdown(socket.SHUT_WR)
        assert "result" in client.reply()
        assert client.read() is None


def test_a_subscriber_that_has_finished_sending_gets_events_until_it_goes(daemon):
    with daemon.connect() as client:
        client.call("screen.set", screen="mine", owned=True)
        client.call("subscribe", events=["screen.shown"])
        client.socket.shutdown(socket.SHUT_WR)
        daemon.lcdctl("write", 0, 0, "x")
        assert client.event() == {"event": "screen.shown", "display": "main", "screen": "main"}
    wait_until(lambda: daemon.status()["screens"] == 1)


def test_a_message_over_the_limit_is_refused_before_it_ends_and_the_next_is_served(daemon):
    with daemon.connect() as client:
        client.send(line("status").rstrip().ljust(256 * 1024) + b"\n")
        assert "result" in client.reply()
        client.send(b"x" * (256 * 1024 + 1))
        error = client.reply()["error"]
        assert error["data"]["cause"] == "LimitExceeded" and "262144" in error["message"]
        client.send(b"the rest of it\n")
        assert client.call("status")


def test_one_connection_too_many_is_told_so(daemon):
    with ExitStack() as clients:
        for _ in range(256):
            clients.enter_context(daemon.connect()).call("status")
        with daemon.connect() as extra:
            assert "limit of 256 connections" in extra.reply()["error"]["message"]
        refused = daemon.lcdctl("status", check=False)
        assert refused.returncode == 1 and "limit of 256 connections" in refused.stderr
    wait_until(lambda: daemon.lcdctl("status", check=False).returncode == 0)


def test_clients_that_stall_or_never_read_hold_up_no_one_and_cost_little(start):
    daemon = start(env=NO_QUARANTINE)
    before = process_figure(daemon, "VmRSS")
    with daemon.connect() as stalled, daemon.connect() as endless, daemon.connect() as deaf:
        stalled.send(b'{"id":1,"meth')
        endless.send(b"x" * 64_000_000)
        deaf.socket.settimeout(1)
        with pytest.raises(TimeoutError):
            deaf.send(line("status") * 200_000)
        daemon.lcdctl("write", 0, 0, "served", "--sync")
        assert process_figure(daemon, "VmRSS") - before < 16_000
        stalled.send(b'od":"show"}\n')
        assert stalled.reply()["result"]["rows"][0].strip() == "served"


def test_a_subscriber_that_never_reads_is_disconnected(start):
    daemon = start(simulated("40x4"))
    with daemon.connect() as deaf, daemon.connect() as writer:
        deaf.call("subscribe")

        def overflows():
            for count in range(200):
                writer.call("write", row=0, col=0, text=str(count))
            return "does not read its events" in daemon.log()

        wait_until(overflows, seconds=120)
        assert len(deaf.lines.read()) < 1024 * 1024


def test_unread_replies_are_bounded_over_all_clients(daemon):
    with ExitStack() as clients:
        writer = clients.enter_context(daemon.connect())
        for number in range(64):
            writer.call("region.set", region=str(number), text="𝄞" * 2048, overflow="clip")
        for _ in range(6):
            greedy = clients.enter_context(daemon.connect())
            greedy.send([{"id": 1, "method": "region.list"}] * 8)
            greedy.socket.recv(1)
        wait_until(lambda: "does not read its replies" in daemon.log())
        assert len(writer.call("region.list")["regions"]) == 64


def test_running_out_of_descriptors_makes_the_loop_sleep_and_passes(start):
    daemon = start(prefix=["prlimit", "--nofile=32"])
    with daemon.connect() as first, ExitStack() as crowd:
        first.call("status")
        for _ in range(40):
            crowd.enter_context(daemon.connect())
        wait_until(lambda: "new clients have to wait" in daemon.log())
        # A loop that spins never gives up the processor of its own accord.
        sleeps = process_figure(daemon, "voluntary_ctxt_switches")
        wait_until(lambda: process_figure(daemon, "voluntary_ctxt_switches") > sleeps + 3)
        crowd.close()
        assert daemon.status()["state"] == "online"
        assert daemon.log().count("new clients have to wait") == 1


def test_connections_leave_no_descriptor_behind(daemon):
    before = descriptors(daemon)
    for message in (b"", b"{", line("subscribe"), line("clear", sync=True), line("status") * 2000):
        with daemon.connect() as client:
            client.send(message)
    daemon.status()
    wait_until(lambda: descriptors(daemon) <= before)


def test_client_text_reaches_no_terminal_as_an_escape(daemon):
    daemon.call("region.set", region="r", text=NASTY)
    with daemon.connect() as client:
        client.send({"id": 1, "method": NASTY})
        outputs = [client.reply()["error"]["message"]]
    for verb in (["show"], ["region", "list"], ["--json", "region", "list"], ["status"]):
        outputs.append(daemon.lcdctl(*verb).stdout)
    assert not set("\x1b\x9b\x07") & set("".join(outputs))


def test_client_text_reaches_the_log_on_one_line_and_without_escapes(daemon):
    """It gets there when saved state is refused. The folder's name is logged without being quoted first."""
    daemon.call("region.set", region="r", template="{time}")
    daemon.stop()
    folder = daemon.folder / NASTY
    folder.mkdir()
    (folder / "state.json").write_text(daemon.state.read_text().replace('"{time}"', json.dumps("{" + NASTY + "}")))
    daemon.command += ["--state-dir", str(folder)]
    daemon.start()
    refusal, = [line for line in daemon.log().split("\n") if "forged" in line]
    assert refusal.count(r"a\x1b[2J\x9b31m\x07\nforged line") == 3
    assert not set("\x1b\x9b\x07") & set(daemon.log())
