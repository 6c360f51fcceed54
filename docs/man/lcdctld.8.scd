lcdctld(8)

# NAME

lcdctld - drive HD44780 character displays

# SYNOPSIS

*lcdctld* [*--config* _FILE_ | *--simulate* [_SIZE_]] [*--socket* _PATH_]
\[*--dbus* system|session|off] [*--state-dir* _DIR_] [*--log-level* _LEVEL_]
\[*--check-config*]

# DESCRIPTION

*lcdctld* is the daemon that drives the displays named in its config, *lcdctld.toml*(5). Clients say what a display
should show, and the daemon puts that content on the display and keeps it there. A client can reach the daemon through
*lcdctl*(1), a JSON-RPC socket, D-Bus or the LCDproc protocol.

The daemon normally runs as _lcdctld.service_, which root and the members of the group _lcd_ may use. After you edit
the config, check it and apply it:

```
lcdctld --check-config && sudo systemctl reload lcdctld
```

To try the daemon without a panel, start it yourself with a simulated display and a socket of its own:

```
lcdctld --simulate 16x2 --socket ./demo.sock --dbus off &
lcdctl --socket ./demo.sock wait
lcdctl --socket ./demo.sock print Hello
lcdctl --socket ./demo.sock show
```

The daemon stays in the foreground and logs to standard error.

Each panel is driven by a thread of its own. Unless the panel is on a serial port, that thread asks for real-time
priority (SCHED_FIFO). If the daemon is not allowed that priority, it warns once and runs at normal priority.

# OPTIONS

*--config* _FILE_
	Read the config from _FILE_ in place of _/etc/lcdctl/lcdctld.toml_.

*--check-config*
	Check the config, print each fault with its line number and cause, and exit. The check touches no pin. A wiring that
	is allowed but risky gets a line marked *warning*, which does not make the check fail.

*--simulate* [_SIZE_]
	Read no config, and run one simulated display. _SIZE_ is its columns and rows, written as 16x2 or, as shops write
	it, as 1602. The default is 20x4.

*--socket* _PATH_
	Listen on the socket _PATH_. A socket file that an earlier daemon left behind is replaced, but the socket of a
	running daemon is not. If systemd passes a socket (socket activation), the daemon uses that socket in place of
	_PATH_.

*--dbus* system|session|off
	The bus on which the daemon offers _org.lcdctl.Lcd1_. The default is the system bus. When an ordinary user runs the
	daemon, the default is the session bus. If the bus is missing or goes away, the daemon connects when the bus is
	back.

*--state-dir* _DIR_
	Keep the saved state, _state.json_ (see *FILES*), in _DIR_. By default, the file is in the socket's folder. If the
	socket is not called _lcdctl.sock_, the default file is named after the socket, as in _demo.sock.state.json_.

*--log-level* _LEVEL_
	Log only messages of _LEVEL_ or above. From the lowest, the levels are debug, info, warning and error. The default
	is info.

	With debug, the daemon also logs the client, method and result of each request. It logs each button press and who
	received it, each change of screen, and each periodic repair of a panel. The log never has the text that a client
	sends for display. Nor does it have the button presses with which someone enters a password or other secret.

*--help*, *--version*
	Print a summary of the options, or the version, and exit.

# SIGNALS

*SIGHUP*
	Read the config again and apply it. The screens are kept. If the new config has faults, the daemon refuses it and
	goes on with the old config.

*SIGTERM*, *SIGINT*
	Save the screens, show the config's *goodbye* screen if there is one, and exit.

# FILES

_/etc/lcdctl/lcdctld.toml_
	The config. *lcdctl setup* can write this file for you.

_/run/lcdctl/lcdctl.sock_
	The socket. When an ordinary user runs the daemon, the socket is _$XDG_RUNTIME_DIR/lcdctl/lcdctl.sock_ instead.

_/run/lcdctl/state.json_
	The saved state: screens, named values, notifications, glyphs, and the settings of the light, the contrast and the
	display's power. The state survives a restart of the daemon, but not a reboot.

_/usr/share/lcdctl/drop-ins/_
	The systemd drop-ins, which are additions to _lcdctld.service_ that some configs need: _input.conf_ for buttons on
	input devices, _serial.conf_ for a serial panel, and _lcdproc.conf_ for the LCDproc listener.
	*sudo lcdctl setup --keep-config* installs the drop-ins that your config needs.

	To install a drop-in by hand, copy it into _/etc/systemd/system/lcdctld.service.d/_. Then run
	*systemctl daemon-reload* and *systemctl restart lcdctld*.

_/etc/udev/rules.d/99-lcdctl-serial.rules_
	The udev rule that lets the service open a serial panel's port. *lcdctl setup* writes this file.

# EXIT STATUS

*0*
	A signal stopped the daemon, or *--check-config* found no fault.

*1*
	The config has faults, or the daemon could not start.

*2*
	The command line is wrong.

# SEE ALSO

*lcdctl*(1), *lcdctld.toml*(5), *lcdctl-mqtt*(8), _/usr/share/doc/lcdctl/docs/service.md_
