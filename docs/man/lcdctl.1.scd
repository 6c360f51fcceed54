lcdctl(1)

# NAME

lcdctl - put text on an HD44780 character display

# SYNOPSIS

*lcdctl* [*--socket* _PATH_ | *--dbus* system|session] [*--display* _NAME_] [*--json*] _VERB_ ...

# DESCRIPTION

*lcdctl* tells *lcdctld*(8) what should be on a display. What it puts there stays after it exits. Root and the members
of the group *lcd* may use it.

Success is silent. An error is one line on standard error. While a display is offline, changes are kept and *lcdctl*
warns.

Rows and columns count from 0. A _DURATION_ is *500ms*, *5s*, *2m*, *1h* or plain seconds. A _PERCENT_ is such as *42*,
*42%*, *42.5* or *42,5*. A _NAME_ is 1 to 64 of *A-Z a-z 0-9 \_ - .*. Verbs and keywords may be in any letter case.

Only a word that starts with *--* and a letter is an option, and *--* ends the options. So *-5°C* and *---* are text. An
option's value is the next word, or follows an equals sign.

# OPTIONS

These may stand before or after any verb.

*--socket* _PATH_
	The daemon's socket. See *FILES* for the default.

*--dbus* system|session
	Use that bus in place of the socket.

*--display* _NAME_
	Which display. The default is the first in the config; for *status* and *events* it is all of them.

*--json*
	Print each result as one line of JSON, as the socket gives it.

*--help*
	Explain *lcdctl*, or the verb. So does *-h*, before the verb's arguments.

*--version*
	Print the version.

The verbs below take these where they name them.

*--screen* _NAME_
	Which screen. The default is *main*.

*--ttl* _DURATION_
	Remove it after this long, unless it is set again. 0 is never.

*--stdin*
	Take all of standard input as the text. It may be UTF-8, UTF-16 or Windows-1252. Standard input is read only when
	asked for.

*--follow*
	Show each line of standard input in place of the one before. This carries on over a restart of the daemon.
	A line that is over the daemon's limit for a text is skipped with a warning, and the exit status is 1 at the end.

*--sync*
	Return when the change is on the display, and fail if the display is offline. Every verb that changes something takes
	it.

# WRITING

*write* _ROW_ _COL_ [_TEXT_...] [*--screen*, *--ttl*, *--stdin*, *--follow*]
	Put text at a cell. Several words are joined as *echo*(1) does. The text covers its own length, and replaces the last
	write that began at the same cell; no text, or "", erases that. A newline continues on the next row at _COL_.
	Terminal colour codes and other control characters are dropped.

	*--width* _N_
		Cover exactly _N_ cells.

	*--align* left|center|right
		Where text stands that is shorter than its space.

	*--overflow* scroll|clip|ellipsis|wrap
		What becomes of text that is longer. It scrolls by default.

*bar* _ROW_ _COL_ _WIDTH_ _PERCENT_ [*--screen*, *--ttl*]
	A write that is a horizontal bar, exact to one dot.

*clear* [_ROW_] [*--screen*]
	Empty a screen, or one row of it.

*notify* _TEXT_... [*--for* _DURATION_] [*--stdin*]
	Show a wrapped alert, for 5 seconds by default, and then give the display back. Several queue up.

# LOOKING

*show*
	Print what the display has: bare rows into a pipe, a framed panel on a terminal.

*watch*
	Show the display live until interrupted. Into a pipe, each change gives the rows and an empty line.

*screenshot* _FILE_
	Save a PNG picture of the panel, dot by dot. *-* is standard output.

*status*
	Print whether each display is online and has real time, and its counts and redraw times.

*wait* [*--timeout* _DURATION_]
	Return when the daemon answers and the display is online. When the time is up, the exit code is 3 if the daemon does
	not answer and 1 if the display is offline. There is no timeout by default.

*events* [_EVENT_...] [*--count* _N_]
	Print events as JSON lines, until interrupted or until there have been _N_. They are *screen.shown*,
	*screen.hidden*, *screen.removed*, *display.online*, *display.offline*, *content.changed*, *button.pressed* and
	*button.held*.

# LIGHT AND POWER

*backlight* [on|off|_PERCENT_] [*--color* white|red|green|blue|yellow|cyan|magenta]
	Switch the backlight. Dimming needs a PWM channel, and a colour needs an RGB backlight.

*contrast* _PERCENT_
	Set the contrast, where it is wired to a PWM channel.

*display* on|off
	Switch the display. Its content is kept while it is off.

# SCREENS, REGIONS AND GLYPHS

*set* creates or changes; what is left out keeps its value.

*screen set* _NAME_ [*--ttl*]
	A screen is a whole picture. Of those with content, the highest priority shows, and equals take turns.

	*--priority* hidden|background|normal|high|alert
		The default is *normal*.

	*--duration* _DURATION_
		The length of its turn.

	*--cursor* off|underline|blink|both, *--cursor-row* _ROW_, *--cursor-col* _COL_
		The cursor's look and place.

*screen remove* _NAME_
	Remove a screen and its regions.

*screen list*
	List the screens.

*region set* _NAME_ [*--screen*, *--ttl*, *--stdin*, *--follow*]
	A region is a named rectangle on a screen.

	*--kind* text|big|number|animation|bar|graph
		What it shows. The default is *text*; *big* is digits 2 or 4 rows high.

	*--row* _ROW_, *--col* _COL_, *--width* _N_, *--height* _N_
		Its top left cell and its size. By default it is as large as its content needs.

	*--text* _TEXT_
		Text, shown as it is. *--align* and *--overflow* are as for *write*.

	*--template* _TEXT_
		Text in which the daemon fills in {time}, {time:_FORMAT_}, {date}, {hostname}, {ip}, {ip:_INTERFACE_}, {uptime},
		{load}, {memory}, {disk}, {disk:_PATH_} and {temperature}.

	*--frame* _TEXT_
		One text of an animation. Repeat it for each.

	*--interval* _DURATION_
		The time for one step of scrolling or animation.

	*--value* _NUMBER_
		The value of a bar or number, or the next value of a graph.

	*--values* '_NUMBER_ ...'
		All the values of a graph, the newest last, with blanks between them.

	*--min* _NUMBER_, *--max* _NUMBER_
		The values that a bar or graph draws as empty and as full: 0 and 100 by default.

	*--direction* right|up
		The way a bar grows.

	*--digits* _N_, *--decimals* _N_, *--zero-fill* on|off
		The form of a number: 12345 with 6, 3 and *on* is 012.345.

*region remove* _NAME_ [*--screen*]
	Remove a region.

*region list* [*--screen*]
	List the regions of all screens, or of one, the bottom one first.

*glyph set* _CHAR_ _DOTS_... | *--code* _N_
	Give a character your own look: rows of five *.* or *#* from the top, or a code of the ROM such as *0xDF*.

*glyph remove* _CHAR_
	Give a character its usual look again.

*glyph list*
	List your own glyphs.

# GETTING A PANEL TO WORK

*test* [size|pins|rom] [*--for* _DURATION_]
	Show patterns that reveal a wrong size, swapped data pins and which ROM the panel has, and say what to look for. Each
	shows until Enter is pressed, or for 5 seconds without a terminal. Then the display has its content back.

*setup* [_OPTION_...]
	Write a checked config for one panel and restart *lcdctld.service* with it; this needs *sudo*. The wiring, the size and
	the pins are asked for, unless options give them. The I2C addresses that answer are listed, by reading only. The old
	config is kept beside the new one, as _lcdctld.toml.old_, _.old.2_ and so on. *--display* names the display.

	*--wiring* _WIRING_, *--size* _COLSxROWS_, *--chip* _CHIP_, *--i2c* _BUS_, *--board* _NAME_, *--rom* _ROM_
		The keys of those names in *lcdctld.toml*(5).

	*--pins* _PINS_
		BCM numbers, such as *rs=25,e=24,d4=23,d5=17,d6=18,d7=22*.

	*--address* _HEX_
		Such as *0x3f* or *3f*. Without it, a lone device at the board's usual address or at 0x3f is taken; any other is
		asked about.

	*--config* _FILE_
		Write this file. The service is restarted only if it reads it.

	*--no-start*
		Only write the config.

*doctor* [*--config* _FILE_]
	Find out why a panel does not work, with or without a running daemon. Each line is *ok*, a *warning* or a *problem*,
	with the cure. It drives no pin and only reads from the I2C bus. The exit status is 1 if there is a problem.

# EXIT STATUS

*0*
	Done.

*1*
	Refused by the daemon, or the output could not be written.

*2*
	Wrong usage.

*3*
	The daemon cannot be reached, or has not answered for 25 seconds.

# ENVIRONMENT

*LCDCTL_SOCKET*
	The socket, unless *--socket* or *--dbus* is given.

# FILES

_/run/lcdctl/lcdctl.sock_
	The socket of the system's daemon.

_$XDG_RUNTIME_DIR/lcdctl/lcdctl.sock_
	The socket of a daemon that you run yourself. It is used when the system's cannot be.

# EXAMPLES

```
lcdctl write 1 0 "IP: 192.0.2.7"
lcdctl write 0 10 -5°C --width 6 --align right --ttl 10m
journalctl -f -o cat | lcdctl write 1 0 --follow
lcdctl region set clock --kind big --height 2 --template '{time:%H:%M}'
lcdctl glyph set ☺ '.....' '.#.#.' '.....' '#...#' '.###.'
```

# SEE ALSO

*lcdctld*(8), *lcdctld.toml*(5)
