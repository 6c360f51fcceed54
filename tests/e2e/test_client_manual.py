"""The manual page and the completions keep up with the table of verbs, which `--help` prints."""

import os
import pty
import re
import subprocess
import sys
from functools import cache

import pytest

from harness import BUILD, LCDCTL, SOURCE, wait_until
from running import Running

COMPLETION = SOURCE / "client" / "completion"
MANUAL = (SOURCE / "docs" / "man" / "lcdctl.1.scd").read_text()


@cache
def help_of(verb):
    return subprocess.run([LCDCTL, *verb.split(), "--help"], capture_output=True, text=True, check=True).stdout


def options_of(verb):
    return set(re.findall(r"^\s+(?:-\w, ?)?(--[a-z0-9-]+)", help_of(verb), re.MULTILINE))


VERBS = re.findall(r"^  ([a-z]+(?: set| remove| show| list| number| text| address)?) ",
                   help_of("").split("Options of")[0], re.MULTILINE)


def bash_offers(line):
    """What a tab at the end of the line offers."""
    script = '. "$0"; COMP_WORDS=(lcdctl "$@"); COMP_CWORD=$#; _lcdctl; printf "%s\\n" "${COMPREPLY[@]}"'
    done = subprocess.run(["bash", "-c", script, COMPLETION / "lcdctl.bash", *line.split(" ")], capture_output=True,
                          text=True, check=True)
    return set(done.stdout.split())


@pytest.fixture(scope="module")
def zsh_offers(tmp_path_factory):
    """The same, from an interactive zsh that notes each match in a file."""
    home = tmp_path_factory.mktemp("zsh")
    (home / "_lcdctl").write_text((COMPLETION / "lcdctl.zsh").read_text())
    (home / ".zshrc").write_text(f"""
        fpath=({home} $fpath); autoload -U compinit; compinit -u -D
        PS1=ready:; bindkey -e; unsetopt auto_list
        compadd() {{
            local -a hits
            [[ " $* " == *\\ -[ADO]\\ * ]] || builtin compadd -O hits "$@"
            print -rl -- $hits >> {home}/matches
            builtin compadd "$@"
        }}""")
    ours, theirs = pty.openpty()
    env = {"PATH": os.environ["PATH"], "ZDOTDIR": str(home), "TERM": "dumb", "COLUMNS": "200", "LINES": "200"}
    with subprocess.Popen(["zsh", "-di"], env=env, stdin=theirs, stdout=theirs, stderr=theirs,
                          start_new_session=True) as process:
        shell = Running(process, ours)

        def offers(line):
            seen = len(shell.output())
            (home / "matches").write_text("")
            os.write(ours, f"lcdctl {line}\t\x15echo; echo {seen}done\n".encode())
            wait_until(lambda: "ready:" in shell.output().partition(f"\n{seen}done")[2], "the next prompt")
            return set((home / "matches").read_text().split())

        try:
            shell.wait_for("ready:")
            yield offers
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)


def test_the_help_lists_the_verbs():
    assert {"write", "screen set", "glyph list", "doctor"} <= set(VERBS)
    assert {"--width", "--socket"} <= options_of("write")


def test_long_help_is_wrapped_and_loses_no_word():
    assert max(len(line) for verb in ["", *VERBS] for line in help_of(verb).splitlines()) <= 100
    assert "12.345. Range: 0 to 15. Default: 0. Only with --kind number" in " ".join(help_of("region set").split())


def test_what_is_generated_from_the_schema_is_up_to_date():
    subprocess.run([sys.executable, SOURCE / "tools" / "generate.py", BUILD / "tests" / "print_schema", "--check"],
                   check=True)


def manual_entry(verb):
    """From the line that starts with the verb to the next that is not indented."""
    return re.search(rf"^\*{verb}\*.*\n(([\t;].*)?\n)*", MANUAL, re.MULTILINE)[0]


@pytest.mark.parametrize("verb", VERBS)
def test_the_manual_gives_the_verbs_arguments_and_options_under_that_verb(verb):
    synopsis, _, text = manual_entry(verb).partition("\n")
    assert f"Usage: lcdctl {re.sub('[*_]', '', synopsis)} [OPTION...]" in help_of(verb)
    assert set(re.findall(r"\*(--[a-z0-9-]+)\*", text)) - options_of("") == options_of(verb) - options_of("")


def test_the_manual_gives_the_options_of_every_verb():
    assert options_of("") <= set(re.findall(r"^\*(--[a-z0-9-]+)\*", MANUAL, re.MULTILINE))


@pytest.fixture(params=["bash", "zsh"])
def offers(request):
    return bash_offers if request.param == "bash" else request.getfixturevalue("zsh_offers")


@pytest.mark.parametrize("verb", VERBS)
def test_completion_offers_the_verb_its_options_and_their_keywords(offers, verb):
    group, _, last = verb.rpartition(" ")
    assert last in offers(f"{group} ".lstrip())
    assert options_of(verb) <= offers(f"{verb} --")
    for option, keywords in re.findall(r"^  (--[a-z0-9-]+) ([a-z]+\|[a-z|]+)", help_of(verb), re.MULTILINE):
        assert set(keywords.split("|")) <= offers(f"{verb} {option} ")


def test_completion_looks_past_options_for_the_verb(offers):
    assert {"--priority", "--cursor-row"} <= offers("--display write --json screen set --")


def test_completion_offers_the_verbs_after_help(offers):
    assert {"write", "setup"} <= offers("help ")


def test_each_placeholder_in_the_help_is_one_that_the_daemon_takes(daemon):
    placeholders = re.findall(r"\{[^}]+}", help_of("region set").partition("Placeholders")[2])
    assert {"{time}", "{disk:/mnt}", "{value:NAME}"} <= set(placeholders)
    for placeholder in placeholders:
        daemon.lcdctl("region", "set", "r", "--template", placeholder)
