lcdctl(1)

# NAME

lcdctl - put text on an HD44780 character display

# SYNOPSIS

*lcdctl* [*--socket* _PATH_ | *--dbus* system|session] [*--display* _NAME_] [*--json*] _VERB_ ...

# DESCRIPTION

*lcdctl* tells the daemon *lcdctld*(8) what a display should show. The text stays on the display after *lcdctl* exits.
Root and the members of the group *lcd* may use *lcdctl*.

```
sudo lcdctl setup                     # once: say how the panel is wired
lcdctl print Hello                    # show text
lcdctl write 1 0 "IP: 192.0.2.7"      # put text at row 1, column 0
lcdctl notify "Backup done" --for 3s  # show a message for three seconds
lcdctl show                           # print what the display shows
lcdctl clear                          # remove the text again
```

Rows and columns count from 0, so row 1 is the second row.

A display has *screens*, and shows one screen at a time. A screen has *regions*: rectangles that hold text, a bar or
digits. A simple script can ignore screens and regions, because text goes to the screen *main* by default.

A change that succeeds prints nothing, and an error is one line on standard error. If the display is offline, which
means that the daemon cannot drive the panel, *lcdctl* prints a warning, and the daemon keeps the change until the
display is back.

The verbs come next, grouped by task. *OPTIONS* explains the options that several verbs share, and *ARGUMENTS* says how
to write a duration, a percentage, a size and a name.

# WRITING

*print* [_TEXT_...]
	Replace everything on a screen with _TEXT_. Without _TEXT_, read the text from standard input.

	```
	lcdctl print "Backup done, with 12 files"
	hostname -I | lcdctl print
	```

	If the text is one line, it is wrapped between words. If it has several lines, each line gets one row, and a line
	that is too long scrolls. A text that needs more rows than the display has is shown a page at a time. With
	*--follow*, each new line appears at the bottom and the older lines move up.
; generated: man_options print

	*--align* left|center|right
		Where to place text that is narrower than its space. Default: left.

	*--overflow* scroll|clip|ellipsis|wrap
		What to do with text that does not fit. The default is wrap if the text has one line, and scroll if it has
		several.

	*--interval* _DURATION_
		The time between two steps of scrolling; by default scroll\_interval in the config.

	*--for* _DURATION_
		Show the new content for this long, and then bring back the content that it covered.

	*--tail* on|off
		Whether to show only the last lines of a text that has more lines than fit.

	*--escapes*
		Read \\n, \\t, \\\\ and \\uNNNN in the text, as printf does.

	Takes *--ttl*, *--screen*, *--stdin*, *--follow* and *--sync*.
; end of generated

*write* _ROW_ _COL_ [_TEXT_...]
	Put _TEXT_ at a row and a column, and leave the rest of the screen as it is.

	```
	lcdctl write 1 0 "IP: 192.0.2.7"
	lcdctl write 0 10 -5°C --width 6 --align right --ttl 10m
	```

	The text covers as many cells as it has characters. It replaces the last write that began at the same cell, so a
	shorter text leaves nothing of the old text behind. To erase a write, give its _ROW_ and _COL_ with "" or no text.

	Several words are joined with spaces, as *echo*(1) joins them. After a newline, the text continues on the next row
	at _COL_. A tab becomes a space. Terminal colour codes and other control characters are dropped.
; generated: man_options write

	*--width* _N_
		Give the text exactly this many cells, padding a shorter text with blanks.

	*--align* left|center|right
		Where to place text that is narrower than its space. Default: left.

	*--overflow* scroll|clip|ellipsis|wrap
		What to do with text that does not fit. Default: scroll.

	*--interval* _DURATION_
		The time between two steps of scrolling; by default scroll\_interval in the config.

	*--for* _DURATION_
		Show the new content for this long, and then bring back the content that it covered.

	*--escapes*
		Read \\n, \\t, \\\\ and \\uNNNN in the text, as printf does.

	Takes *--ttl*, *--screen*, *--stdin*, *--follow* and *--sync*.
; end of generated

*bar* _ROW_ _COL_ _WIDTH_ [_PERCENT_]
	Draw a horizontal bar that is _WIDTH_ cells wide and filled to _PERCENT_, exact to one dot. A bar replaces the
	last write or bar that began at the same cell.

	```
	lcdctl bar 1 0 16 62
	```
; generated: man_options bar

	*--for* _DURATION_
		Show the new content for this long, and then bring back the content that it covered.

	Takes *--ttl*, *--screen*, *--follow* and *--sync*.
; end of generated

*clear* [_ROW_]
	Empty a screen. With _ROW_, empty that row. A text of several lines loses only its line on that row. Any other
	region that touches the row, such as big digits or a graph, is removed whole.
; generated: man_options clear

	Takes *--screen* and *--sync*.
; end of generated

*notify* [_TEXT_...]
	Show a notification: a message that covers the screens for a while, and then goes away. The text is wrapped between
	words.

	```
	lcdctl notify "Door open" --for 1h --name door
	```

	Several notifications wait in a queue. A long-lasting notification does not hold up the queue. It shows long enough
	to be read, lets the waiting notifications show, and then comes back.
; generated: man_options notify

	*--for* _DURATION_
		How long the notification shows; by default 5 s, or longer for a long text.

	*--name* _NAME_
		A name for the notification, such as door or the name of a systemd unit. The notification replaces an earlier
		one with the same name.

	*--until-dismissed*
		Show the notification until someone dismisses it, with a button or a command.

	*--flash*
		Flash the backlight three times when the notification appears.

	Takes *--stdin* and *--sync*.
; end of generated

*dismiss* [_NAME_]
	End the notification called _NAME_. Without _NAME_, end the notification that is showing. It is not an error if
	there is no such notification.
; generated: man_options dismiss

	*--all*
		End the notification that is showing, and every notification in the queue.

	Takes *--sync*.
; end of generated

# GETTING A PANEL TO WORK

*setup*
	Ask how a panel is connected, check each answer, write a config for that one panel, and restart _lcdctld.service_.
	Run *setup* with *sudo*. If *--config* names a file that the service does not read, the service is not restarted.

	```
	sudo lcdctl setup
	sudo lcdctl setup --wiring pcf8574 --size 1602
	sudo lcdctl setup --from /etc/LCDd.conf
	```

	*setup* asks for the wiring, the size and the pins, unless options give them. Most options set the config key of the
	same name, which *lcdctld.toml*(5) explains. *--display* gives the display its name. The old config is kept as
	_lcdctld.toml.old_, or, if that file exists, as _lcdctld.toml.old.2_, and so on. *DETAILS OF SETUP* has more on the
	questions, on serial panels and on running *setup* from a script.
; generated: man_options setup

	*--wiring* _WIRING_
		How the panel is connected: gpio, 74hc595, two-wire, pcf8574, mcp23008, mcp23017, aip31068, st7032, us2066,
		qnap, ezio, matrix-orbital, crystalfontz or simulated.

	*--size* _COLSxROWS_
		The panel's columns and rows; the usual ones are: 8x2, 16x1, 16x2, 16x4, 20x2, 20x4, 40x2 or 40x4.

	*--pins* _PINS_
		The GPIO for each of the panel's pins, by BCM number, such as rs=25,e=24,d4=23,d5=17,d6=27,d7=22.

	*--chip* _CHIP_
		The GPIO chip's label or path; by default the chip of the Pi's pin header.

	*--i2c* _BUS_
		The I2C bus; by default /dev/i2c-1.

	*--address* _HEX_
		The panel's I2C address, such as 0x3f; the 0x is optional. By default, setup looks for the panel on the bus.

	*--device* _PORT_
		A serial panel's port, such as /dev/ttyS1.

	*--baud* _RATE_
		The serial port's speed; by default the usual speed for that panel.

	*--board* _NAME_
		Which backpack or product you have, such as grove-rgb; lcdctld.toml(5) lists the names.

	*--controller* _CHIP_
		The panel's controller chip: hd44780, ws0010 or ks0073.

	*--rom* _ROM_
		The panel's built-in character set: a00, a02, cyrillic, st7066u-0b, ws0010-ft10, st7032, us2066-b, qnap or
		cfa635.

	*--from* _FILE_
		Convert this LCDd.conf, the config of LCDproc's daemon.

	*--config* _FILE_
		The config file. Default: /etc/lcdctl/lcdctld.toml.

	*--no-start*
		Write the config, but do not restart the service.

	*--keep-config*
		Leave the config as it is. Offer to install the systemd drop-ins and the udev rule that the config needs, and
		restart the service.
; end of generated

*test* [size|pins|rom]
	Show three test patterns, or only the pattern that you name, and print what to look for. The pattern *size* reveals
	a wrong size in the config, *pins* reveals swapped data pins, and *rom* shows which character set the panel has.
	Afterwards the display shows its old content again.
; generated: man_options test

	*--for* _DURATION_
		How long each pattern shows. By default, a pattern stays until you press Enter; without a terminal, it stays for
		5 s.
; end of generated

*doctor*
	Find out why a panel does not work. The daemon need not be running.

	```
	sudo lcdctl doctor
	```

	Each line of the output is marked *ok*, *warning* or *problem*, and says how to cure what is wrong. *doctor* also
	notices when a display is switched off or dark, or when a screen of nothing but blanks covers the other screens. The
	exit status is 1 if there is a problem.

	For a serial panel, *doctor* checks the port, and the two files that let the service open the port: a systemd
	drop-in (an addition to _lcdctld.service_) and a udev rule. With *sudo*, *doctor* also sees which pins a peripheral
	such as SPI or I2C is using, and names any program that has the serial port open. *doctor* never drives a pin or
	opens a serial port. On the I2C bus, *doctor* only checks which addresses answer.

	For a bug report, add *--report*. The output then also has the versions, the computer's model, the pin settings in
	_config.txt_, the config, the I2C addresses that answer, the daemon's status and the last 40 lines of its log.
; generated: man_options doctor

	*--config* _FILE_
		The config file. Default: /etc/lcdctl/lcdctld.toml.

	*--report*
		Print all that a bug report needs.
; end of generated

# LOOKING

*show*
	Print what the display shows. On a terminal the rows have a frame around them. In a pipe there is no frame.

*watch*
	Show the display live, until you press *q* or interrupt *lcdctl*.

	On a terminal, the keyboard stands in for the display's buttons, and *watch* lists the keys. The arrow keys press
	*up*, *down*, *left* and *right*. Enter presses *enter*, Backspace presses *back*, *n* presses *next*, and *p*
	presses *previous*.

	In a pipe, *watch* prints all the rows after each change, followed by an empty line.

*screenshot* _FILE_
	Save a PNG picture of the display, dot by dot. If _FILE_ is *-*, the picture goes to standard output.

*status*
	Print the state of each display: whether it is online, its counters and redraw times, and whether the thread that
	drives its panel has real-time priority.

*wait*
	Wait until the daemon answers and the display is online. If *--timeout* runs out first, the exit status is 3 when
	the daemon does not answer, and 1 when the display is offline.
; generated: man_options wait

	*--timeout* _DURATION_
		Give up after this long; by default never.
; end of generated

*events* [_EVENT_...]
	Print each event as a line of JSON, until interrupted. *events* keeps running when the daemon restarts. To see only
	some events, give their names.
; generated: man_events
	The events are *screen.shown*, *screen.hidden*, *screen.removed*, *display.online*, *display.offline*,
	*content.changed*, *button.pressed*, *button.held*, *menu.entered*, *menu.left*, *menu.selected*, *menu.changed*,
	*menu.closed*, *binding.fired* and *config.reloaded*.
; end of generated

	To see *binding.fired*, run *events* over D-Bus. The socket sends that event only to the program that made the
	binding.
; generated: man_options events

	*--count* _N_
		End after this many events.
; end of generated

# LIGHT AND POWER

*backlight* [on|off|toggle|_PERCENT_]
	Switch the backlight on or off, or dim it to _PERCENT_. *toggle* switches the light off if it is on, and on if it
	is off.

	Dimming works with a light on a PWM channel, and with an I2C module that has a chip for its backlight. It also works
	with the wirings *us2066*, *matrix-orbital* and *crystalfontz*.
; generated: man_options backlight

	*--color* _COLOR_
		The colour of an RGB backlight: #rrggbb, white, red, green, blue, yellow, cyan or magenta.

	Takes *--sync*.
; end of generated

*contrast* _PERCENT_
	Set the contrast. This needs a contrast pin on a PWM channel, or one of the wirings *st7032*, *us2066*,
	*matrix-orbital* and *crystalfontz*.
; generated: man_options contrast

	Takes *--sync*.
; end of generated

*display* on|off
	Switch the display on or off. The daemon keeps the content while the display is off.
; generated: man_options display

	Takes *--sync*.
; end of generated

# SCREENS, REGIONS AND GLYPHS

Each *set* verb creates the thing that it names, or changes that thing if it exists. A setting that you leave out keeps
its value.

*screen set* _NAME_
	Create or change a screen. A screen fills the whole display. Among the screens that have content, the screen with
	the highest priority shows. Screens of equal priority take turns.

	```
	lcdctl screen set player --priority high --ttl 30s
	lcdctl write 0 0 "Now playing" --screen player
	```
; generated: man_options screen set

	*--priority* hidden|background|normal|high|alert
		The screen's priority. The display shows the screen with the highest priority, and never an empty or hidden
		screen. Default: normal.

	*--duration* _DURATION_
		How long the screen's turn lasts, when screens of equal priority take turns. Default: screen\_duration in the
		config, or longer if text needs time to scroll by.

	*--cursor* off|underline|blink|both
		How the cursor looks. Default: off.

	*--cursor-row* _ROW_
		The cursor's row. Default: 0.

	*--cursor-col* _COL_
		The cursor's column. Default: 0.

	*--buttons* _BUTTON_
		The buttons that the screen claims while it shows. A claimed button sends events to programs, but neither
		changes the screen nor opens a menu. Repeat the option to give several.

	*--when* _CONDITION_
		A condition, such as '{disk} > 90'. The screen can show only while the condition is true. An empty text removes
		the condition.

	Takes *--ttl* and *--sync*.
; end of generated

*screen remove* _NAME_
	Remove a screen and its regions.
; generated: man_options screen remove

	Takes *--sync*.
; end of generated

*screen show* _NAME_
	Show a screen now, for one turn. The screen's duration (see *screen set*) says how long a turn lasts.
; generated: man_options screen show

	Takes *--sync*.
; end of generated

*screen list*
	List the screens.

*region set* _NAME_
	Create or change a region: a named rectangle on a screen. *--kind* says what the region shows. For example,
	*--kind big* shows digits that are 2 or 4 rows high.

	```
	lcdctl region set clock --kind big --height 2 --template '{time:%H:%M}'
	lcdctl region set cpu --kind bar --row 1 --width 10 --value 42
	lcdctl region set cpu --value 57
	```

	A template is text with placeholders, such as {time}, {ip}, {cpu}, {disk:_PATH_} and {value:_NAME_}. The daemon
	fills them in and keeps them up to date. *lcdctl region set --help* and *lcdctld.toml*(5) list the placeholders, and
	_/usr/share/doc/lcdctl/docs/screens.md_ explains them.

	Without *--width* and *--height*, a region has the usual size for its kind: a text is as large as it needs to be,
	and a bar reaches to the edge of the display.
; generated: man_options region set

	*--kind* text|big|number|animation|bar|graph
		What the region shows. Default: text.

	*--row* _ROW_
		The region's top row. Default: 0.

	*--col* _COL_
		The region's left column. Default: 0.

	*--width* _N_
		The width in cells. Default: the usual size for the region's kind.

	*--height* _N_
		The height in cells. Default: the usual size for the region's kind.

	*--text* _TEXT_
		The text to show, exactly as given. Only with --kind text or big.

	*--template* _TEXT_
		Text with placeholders, such as {time}. The template of a number, a bar or a graph is one placeholder and
		nothing else. Only with --kind text, big, number, bar or graph.

	*--align* left|center|right
		Where to place text that is narrower than its space. Default: left. Only with --kind text, big, number or
		animation.

	*--overflow* scroll|clip|ellipsis|wrap
		What to do with text that does not fit. Default: scroll. Only with --kind text.

	*--interval* _DURATION_
		The time between scroll steps, animation frames or graph samples. The default is 2 s for a graph, and otherwise
		scroll\_interval in the config. Only with --kind text, animation or graph.

	*--tail* on|off
		Whether to show only the last lines of a text that has more lines than fit. Only with --kind text.

	*--value* _NUMBER_
		The value to draw. A graph adds the value as its newest sample. A region of kind number takes only whole values.
		Default: 0. Only with --kind number, bar or graph.

	*--digits* _N_
		How many digits there is room for, including the decimals. Range: 1 to 15. Default: 6. Only with --kind number.

	*--decimals* _N_
		How many of the value's digits go after the point. With 3 decimals, the value 12345 shows as 12.345. Range: 0 to
		15. Default: 0. Only with --kind number.

	*--zero-fill* on|off
		Whether the number has leading zeros. Default: off. Only with --kind number.

	*--frame* _TEXT_
		The animation's frames, which are texts that show one after another. Repeat the option to give several. Only
		with --kind animation.

	*--values* '_NUMBER_ ...'
		Replace the graph's samples with these numbers, oldest first. Only the newest 80 are kept. Only with --kind
		graph.

	*--min* _NUMBER_
		The value at which a bar, or a column of a graph, is empty. Default: 0. Only with --kind bar or graph.

	*--max* _NUMBER_
		The value at which a bar, or a column of a graph, is full. Default: 100. Only with --kind bar or graph.

	*--direction* right|up
		The direction in which the bar grows. Default: right. Only with --kind bar.

	*--track* on|off
		Whether a line marks the empty part of the bar. Only with --kind bar.

	*--auto-scale* on|off
		Whether the graph's scale grows to fit a visible sample that is above the max setting. Only with --kind graph.

	Takes *--screen*, *--ttl*, *--stdin*, *--follow* and *--sync*.
; end of generated

*region remove* _NAME_
	Remove a region.
; generated: man_options region remove

	Takes *--screen* and *--sync*.
; end of generated

*region list*
	List the regions of all screens. With *--screen*, list only the regions of that screen. Where regions overlap, a
	region covers the regions that are listed before it.
; generated: man_options region list

	Takes *--screen*.
; end of generated

*glyph set* _CHAR_ [_DOTS_...]
	Draw your own shape for the character _CHAR_. Such a shape is called a glyph. _DOTS_ are the glyph's rows, from the
	top. Each row is five characters, *#* for a dot and *.* for none. Quote the rows for the shell.

	```
	lcdctl glyph set ☺ '.....' '.#.#.' '.....' '#...#' '.###.'
	```

	A row may also be a number, such as *0x0E* or *0b01110*, and in place of the rows you may paste the array that a
	glyph generator prints. To show _CHAR_ as a character from the panel's ROM (its built-in character set), leave out
	the rows and give that character's code in the ROM, as in *--code 0xDF*. _CHAR_ may be written as a Unicode code
	point, such as *U+E000*.
; generated: man_options glyph set

	*--code* _N_
		Use the character that has this code in the panel's built-in character set, instead of rows of dots. Range: 16
		to 255.

	Takes *--sync*.
; end of generated

*glyph remove* _CHAR_
	Remove your glyph, so that _CHAR_ has its usual shape again.
; generated: man_options glyph remove

	Takes *--sync*.
; end of generated

*glyph list*
	List your own glyphs.

# QUESTIONS AND MENUS

The person at the display answers a question with the display's buttons. If that person cancels a *choose* or an *ask*,
or the question times out, nothing is printed and the exit status is 4.

*choose* [_ITEM_...]
	Show a list of items, and print the item that is picked. Without _ITEM_, each line of standard input is an item.

	```
	station=$(lcdctl choose --title Station Jazz News Classical)
	```
; generated: man_options choose

	*--title* _TEXT_
		A heading.

	*--timeout* _DURATION_
		Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu\_timeout in the
		config.
; end of generated

*confirm* _QUESTION_...
	Ask a question that is answered with yes or no. The exit status is 0 for yes, and 4 for anything else. With
	*--json*, *confirm* also prints a JSON object whose member *answer* is true or false.
; generated: man_options confirm

	*--timeout* _DURATION_
		Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu\_timeout in the
		config.
; end of generated

*ask number* [_QUESTION_...]
	Ask for a number, and print the answer.
; generated: man_options ask number

	*--value* _N_
		The number to start from.

	*--min* _NUMBER_
		The smallest number that the user can choose. Default: 0.

	*--max* _NUMBER_
		The largest number that the user can choose. Default: 100.

	*--step* _NUMBER_
		How much one press adds or subtracts. Default: 1.

	*--timeout* _DURATION_
		Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu\_timeout in the
		config.
; end of generated

*ask text* [_QUESTION_...]
	Ask for a text, and print the answer.
; generated: man_options ask text

	*--text* _TEXT_
		The text to start from.

	*--characters* _TEXT_
		The characters to choose from, in this order; by default all of ASCII.

	*--min-length* _N_
		The fewest characters that the user may enter. Range: 0 to 1000. Default: 0.

	*--max-length* _N_
		The most characters that the user may enter. Range: 0 to 1000. Default: 64.

	*--mask* _CHAR_
		Show this character instead of each character entered, as for a password.

	*--timeout* _DURATION_
		Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu\_timeout in the
		config.
; end of generated

*ask address* [_QUESTION_...]
	Ask for an IP address, and print the answer.
; generated: man_options ask address

	*--text* _TEXT_
		The address to start from.

	*--ipv6*
		Ask for an IPv6 address.

	*--timeout* _DURATION_
		Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu\_timeout in the
		config.
; end of generated

*menu* _FILE_
	Offer a menu on the display, until *lcdctl* is interrupted. The TOML file _FILE_ describes the menu. When an item is
	picked, its command runs as the user who started *lcdctl*. _/etc/lcdctl/menu.toml_ is an example, and
	_/usr/share/doc/lcdctl/docs/menus.md_ describes the format.
; generated: man_options menu

	*--check*
		Only check the file.
; end of generated

*press* _BUTTON_
	Act as if the button named _BUTTON_ had been pressed. Such a press operates a menu only if you are root, or the user
	whose program offers that menu.
; generated: man_options press

	*--hold*
		Act as if the button had been held down.

	Takes *--sync*.
; end of generated

# THE DASHBOARD AND NAMED VALUES

*dashboard* _FILE_
	Show the screens that the TOML file _FILE_ describes, until interrupted. The file may give commands that fetch
	values to show, and commands that run when a button is pressed or a menu item is picked. These commands run as the
	user who started *lcdctl*. SIGHUP reloads the file. _/etc/lcdctl/dashboard.toml_ is an example, and
	_/usr/share/doc/lcdctl/docs/dashboard.md_ describes the format.
; generated: man_options dashboard

	*--check*
		Only check the file.

	*--once*
		Run the command of each value once, print its result or its error, and exit.
; end of generated

*value set* _NAME_ [_TEXT_...]
	Set a named value, which is one line of plain text. Every template on the display shows that text in place of
	{value:_NAME_}.

	```
	lcdctl region set status --template 'Pool {value:pool}'
	lcdctl value set pool ONLINE
	```
; generated: man_options value set

	Takes *--ttl*, *--stdin*, *--follow* and *--sync*.
; end of generated

*value remove* _NAME_
	Remove a named value. It is not an error if there is no such value.
; generated: man_options value remove

	Takes *--sync*.
; end of generated

*value list*
	List the named values.

# HELP AND VERSION

*help* [_VERB_...]
	List the verbs, or explain one verb and its options, as in *lcdctl help region set*. If you run *lcdctl* alone,
	without any verb, it prints the help on standard error, and exits with status 2.

*version*
	Print the version.

# OPTIONS

## Options of every verb

These options may come before or after the verb.

*--display* _NAME_
	The display to use. The default is the first display in the config. For *status* and *events*, the default is all
	displays.

*--json*
	Print each result as one line of JSON, with the members that _/usr/share/doc/lcdctl/docs/socket.md_ describes.

*--socket* _PATH_
	The daemon's socket. See *FILES* for the default.

*--dbus* system|session
	Reach the daemon over that D-Bus bus, in place of the socket.

*--help*
	Explain *lcdctl*, or the verb that you name. *-h* does the same if it comes before the verb's arguments. In *lcdctl
	print Hello -h*, however, *-h* is ordinary text.

*--version*
	Print the version.

## Options of several verbs

The entry of each verb says which of these options the verb takes.

*--screen* _NAME_
	The screen to use. The default is the screen *main*, except that *region list* covers all screens by default.

*--ttl* _DURATION_
	The time to live. The text, region, screen or value is removed this long after its last change. For a screen, a
	change to any of its regions counts too. A _DURATION_ of 0 means no expiry.

*--stdin*
	Read all of standard input, and use it as the text. *print* without _TEXT_, and *choose* without _ITEM_, read
	standard input even without this option.

	The input may be UTF-8, UTF-16 or Windows-1252. If the input has no newline at all, each carriage return ends a
	line.

*--follow*
	Keep reading standard input, and show each line in place of the line before. With *print*, the older lines stay and
	move up. For a bar, a graph or a number, each line is one value.

	```
	journalctl -f -o cat | lcdctl write 1 0 --follow
	```

	A carriage return ends a line too. If a line of text arrives without its newline, it shows after a moment anyway.
	For a bar, a graph, a number or a named value, *lcdctl* waits for the newline, so that 100 never shows as 1. A line
	that cannot be shown is skipped with a warning, and the exit status is then 1 when the input ends. *lcdctl* keeps
	following when the daemon restarts.

*--sync*
	Return only when the change is on the display. Fail if the display is offline.

# ARGUMENTS

_DURATION_
	A number with a unit, such as *500ms*, *5s*, *2m*, *1h* or *1d*. Units may be combined from large to small, as in
	*1h30m*. A number without a unit is seconds.

_PERCENT_
	A number such as *42*, *42%*, *42.5* or *42,5*.

_COLSxROWS_
	The size of a panel, such as *16x2*. A size may also be written as shops write it, with two digits for the columns
	and two for the rows: *1602* is 16x2, *2004* is 20x4 and *0802* is 8x2.

_NAME_
	1 to 64 characters, each of which is a letter from A to Z in either case, a digit, *\_*, *-* or a full stop. The
	name of a notification may have other characters too, as in *getty@tty1.service*.

Verbs and keywords may be in any letter case.

An option's value is the next word, or follows an equals sign: *--width 6* and *--width=6* are the same. Apart from
*-h*, a word is an option only if it starts with *--* and a letter, so *-5°C* and *---* are text. A lone *--* ends the
options.

# DETAILS OF SETUP

## GPIO pins

For the wiring *gpio*, *setup* suggests pins that no common peripheral needs. To use the pins of most tutorials instead,
answer *t* when *setup* asks for a pin.

## I2C panels

*setup* scans the I2C bus, as *i2cdetect* does, and lists the addresses that answer. Without *--address*, *setup*
considers only the addresses that are possible for the wiring. If exactly one such address answers, and it is the
board's usual address or 0x3f, *setup* uses that address. If none answers, *setup* uses the board's usual address.
Otherwise, *setup* asks for the panel's address.

When *setup* asks for the wiring, it suggests the wiring or product that fits the device on the bus, and Enter accepts
the suggestion. If several products fit, *setup* makes a suggestion only if the settings of one product are safe for
them all. For example, a Grove panel and an ST7032 look alike on the bus but need different start-up commands, so you
must type your product's name.

## Serial panels

When *setup* asks for the wiring, it prints a list. Answer with your panel's short name from that list, such as *ezio*,
or with the first words of the product's name, such as *sophos*. You are then asked for the port, and for the size if
the model comes in several sizes. *setup* does not open the port, and refuses a port that is the system's console.

The service needs a systemd drop-in and a udev rule to open the port, and *setup* offers to install both. If you have
written the config yourself, *sudo lcdctl setup --keep-config* offers to install both for your config, and restarts the
service.

## Coming from LCDd

The option *--from* translates the config of LCDproc's daemon, LCDd, and lists the settings that are not carried over.
On a terminal, *setup* offers this translation by itself when _/etc/LCDd.conf_ exists.

Other options override the settings in LCDd's file. If an option changes the wiring, the board or the pins, *setup*
drops the settings that depended on the old choice. For example, a new *--wiring* drops LCDd's I2C address.

## Further questions

On a terminal, *setup* may ask three more questions:

- Whether to switch on _lcdctl-dashboard.service_, which shows the machine's status. *setup* does not ask this if you
  give *--wiring* or *--from*.
- Which buttons you have. *setup* does not ask this if you give *--wiring* or *--from*, if the panel has buttons of its
  own, or if you accept the offer to translate LCDd's config.
- Whether the panel is an OLED. *setup* does not ask this if the controller is already known, if you give both
  *--wiring* and *--size*, or if you give both *--wiring* and *--from*.

You are always asked before *setup* stops LCDd, installs a drop-in, or changes the udev rule for the serial port.

## Running setup from a script

Give the answers as options, or pipe them in. For an OLED with 16 pins, give *--controller ws0010*. For a serial panel,
pipe in *yes* to accept the drop-in and the udev rule:

```
yes | sudo lcdctl setup --wiring qnap --device /dev/ttyS1
```

In piped answers, an empty line accepts the suggested wiring, as Enter does. For a script, *setup* also suggests a
wiring in two cases where it would suggest none on a terminal. For an I2C device at 0x3c, it suggests *us2066* with the
board *oled*. For an I2C device that fits no known product, it suggests *pcf8574*.

# EXIT STATUS

*0*
	Success.

*1*
	The daemon refused the request, or the output could not be written. *doctor*, *wait* and *--follow* also use this
	status; see their entries above.

*2*
	The command line is wrong.

*3*
	The daemon cannot be reached, or has not answered for 25 seconds.

*4*
	A question was cancelled, timed out, or was answered with no.

# ENVIRONMENT

*LCDCTL_SOCKET*
	The path of the daemon's socket. *--socket* and *--dbus* override this variable.

# FILES

_/run/lcdctl/lcdctl.sock_
	The socket of the system's daemon.

_$XDG_RUNTIME_DIR/lcdctl/lcdctl.sock_
	The socket of a daemon that you run yourself. *lcdctl* uses this socket when it cannot use the system's socket.

# SEE ALSO

*lcdctld*(8), *lcdctld.toml*(5), *lcdctl-mqtt*(8), *lcdctl-mpd*(1)
