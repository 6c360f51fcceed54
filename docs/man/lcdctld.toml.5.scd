lcdctld.toml(5)

# NAME

lcdctld.toml - the displays that lcdctld drives

# SYNOPSIS

_/etc/lcdctl/lcdctld.toml_

# DESCRIPTION

This TOML file tells *lcdctld*(8) which panels are connected, and how. *sudo lcdctl setup* writes the file for you. Here
is a complete config, for a 20x4 panel on six GPIO lines:

```
[display.main]
size = "20x4"
wiring = "gpio"
pins = { rs = 25, e = 24, d4 = 23, d5 = 17, d6 = 27, d7 = 22 }
```

After you edit the file, run *lcdctld --check-config*, which lists every fault with its line number. Then apply the file
with *sudo systemctl reload lcdctld*.

Each display has one table, [display._NAME_]. The example describes the display *main*. Clients use the first display
in the file, unless they name another display. All the keys below go into a display's table, except the keys in the
section *LCDPROC CLIENTS*. The section *WRITING VALUES* says how to write a duration, a percentage and a name.

# THE PANEL

*size* = *"*_COLSxROWS_*"*
	Required. The panel's columns and rows, such as *"16x2"*. A panel has 1, 2 or 4 rows, and the largest size is 40x4.

	The size may also be written as shops write it, with two digits for the columns and two for the rows: *"1602"* is
	16x2, *"2004"* is 20x4 and *"0802"* is 8x2. Keep the quotes.

*rom* = *"*_name_*"*
	The panel's ROM, which is the character set built into its controller chip: *a00*, *a02*, *cyrillic*, *st7066u-0b*,
	*ws0010-ft10*, *st7032*, *us2066-b*, *qnap* or *cfa635*. The daemon cannot ask the controller which set it has, so
	run *lcdctl test* to find out.

	For most wirings (see *THE WIRING*), the default is *a00*. With the wiring *st7032*, the default ROM is *st7032*.
	With the wiring *us2066*, it is *us2066-b*. Each serial panel has a default of its own.

	A US2066 has several ROMs. To select the ROM that its datasheet calls ROM C, set *rom = "st7032"*.

*controller* = *"hd44780"* | *"ws0010"* | *"ks0073"*
	The panel's controller chip. The default, *hd44780*, also covers the chips that are true clones of the HD44780.

	*ws0010* is the controller of Winstar's OLEDs. It has several character sets, and *rom* selects one: *a00*,
	*ws0010-ft10* or *st7066u-0b*. *ks0073* is a KS0073 in its four-line mode. The support for these two controllers is
	written from their datasheets.

*supply* = *"3.3V"* | *"5V"*
	For the wirings *st7032* and *us2066*: the voltage that the panel runs on. The default is *"3.3V"*. If your panel
	runs on 5 V, set *"5V"* before you start the daemon, because the default can harm that panel.

*addressing* = *"halves"* | *"linear"*
	For a 16x1 panel. Most 16x1 panels are built as two halves of 8 cells, so the default is *halves*. Use *linear* if
	the right half stays blank.

*font* = *"5x8"* | *"5x10"*
	The dots in one cell. The default is *5x8*. Use *5x10* for a one-line panel with tall cells.

# THE WIRING

*wiring* = *"*_name_*"*
	Required. How the panel is connected:

	- *gpio*: straight to GPIO lines.
	- *pcf8574*, *mcp23008* or *mcp23017*: through that I2C expander chip, as on a backpack (an adapter board on the
	  back of the panel). Use *pcf8574* for a PCF8574A too.
	- *aip31068*, *st7032* or *us2066*: straight to I2C, because the controller has an I2C port of its own. Such a panel
	  is called a module. Use *us2066* for an SSD1311 too.
	- *74hc595* or *two-wire*: through a shift register.
	- *qnap*, *ezio*, *matrix-orbital* or *crystalfontz*: on a serial port. See *SERIAL PANELS*.
	- *simulated*: there is no panel, and the daemon drives no pin.

*pins* = { _signal_ = _line_, ... }
	The GPIO line of each signal. A _line_ is a BCM number from 0 to 27, or a name such as *"GPIO25"*. It is not the
	number of the pin on the header. The signals depend on the wiring:

	- *gpio* needs *rs*, *e* and *d4* to *d7*. Add *d0* to *d3* for an 8-bit bus, and *e2* for a panel of more than 80
	  cells. Add *rw* if the panel's R/W goes to a GPIO line in place of ground; R/W then also needs a 1 kΩ resistor to
	  ground.
	- *74hc595* needs *data*, *clock* and *latch*.
	- *two-wire* needs *data* and *clock*.
	- Any wiring of a real panel may have *backlight*, a line that switches the light. The daemon then uses that line
	  even if the backpack has its own output for the light.

	For a line that is not on the same GPIO chip as the other lines, write { *chip* = *"*_label_*"*, *line* = _line_ }.

*chip* = *"*_label_*"* | *"*_path_*"*
	The GPIO chip that has the lines in *pins* and *buttons*. The default is the chip of the Raspberry Pi's header,
	which the daemon finds by its label. If you name a chip, you may use any of its lines, not only 0 to 27.

*i2c* = *"*_path_*"* | _number_
	The I2C bus of an expander or a module. The default is _/dev/i2c-1_.

*address* = _number_
	The I2C address. The default is the usual address of your board (see *board* below). An expander is at *0x20* to
	*0x27*, or at *0x38* to *0x3f* if it is a PCF8574A. An *aip31068* or an *st7032* is at *0x3e*. A *us2066* is at
	*0x3c* or *0x3d*.

*board* = *"*_name_*"*
	Which board or product you have, from the table below. For an expander or a shift register, the board says which
	output goes to which pin of the panel. The default is the first board listed for the wiring. For a serial panel,
	the default is the first listed product that is sold in the *size* that you set. For example, a 20x4 *crystalfontz*
	is a *cfa635*.

[[ *wiring*
:[ *board*
|  pcf8574
:  common, lcm1602, mjkdz, lcdproc
|  mcp23008
:  adafruit, wide-hk, jeelabs, elecfreaks, mlt
|  mcp23017
:  adafruit
|  aip31068
:  grove, grove-rgb, grove-rgb-v4, grove-rgb-v5, waveshare, waveshare-rgb
|  aip31068
:  dfrobot, dfrobot-v1.0, dfrobot-v1.1, dfrobot-rgb, dfrobot-rgb-v1, dfrobot-rgb-v2
|  st7032
:  aqm, newhaven-cog
|  us2066
:  oled, newhaven-aw
|  74hc595
:  adafruit, sr3w
|  two-wire
:  74ls174, 74ls164
|  qnap
:  a125
|  ezio
:  ezio
|  matrix-orbital
:  matrix-orbital, adafruit
|  crystalfontz
:  cfa533, cfa631, cfa633, cfa635

*outputs* = { _signal_ = _bit_, ... }
	Use this key in place of *board* if your board is not in the table. It says which output of the expander or shift
	register carries each signal. A _bit_ is 0 to 7, or *"A0"* to *"B7"* on an MCP23017. This is a 40x4 panel on a
	PCF8574A:

	```
	[display.main]
	size = "40x4"
	wiring = "pcf8574"
	address = 0x3f
	outputs = { rs = 0, e = 2, e2 = 1, backlight = 3, d4 = 4, d5 = 5, d6 = 6, d7 = 7 }
	```

	The signals have the same names as in *pins* with the wiring *gpio*. A coloured light has *red*, *green* and *blue*
	in place of *backlight*. With the wiring *two-wire*, the panel's pin E is high only while both the line *data* and
	one output of the shift register are high. Give that output as *e*. Its _bit_ must be higher than the _bit_ of every
	other signal.

*i2c_khz* = _number_
	The clock speed of the I2C bus, in kHz. By default, the daemon finds out the speed itself.

*i2c_single_byte* = *true* | *false*
	With *true*, each I2C transfer carries only one byte. That is slower, but helps with an expander that takes only one
	byte from each transfer. The default is *false*.

*read_back* = *true* | *false*
	With *true*, the daemon reads the panel's busy flag and memory. This needs the signal *rw*. The default is *false*.

	*A 5 V panel puts 5 V on its data lines when it is read, which can destroy a Pi's GPIO.* Set *read_back* only if the
	panel runs on 3.3 V, or if a two-way level shifter or an expander is between the panel and the Pi.

# SERIAL PANELS

_/usr/share/doc/lcdctl/docs/serial.md_ describes each kind of serial panel. This config is for a Crystalfontz on USB:

```
[display.main]
size = "20x4"
wiring = "crystalfontz"
device = "/dev/ttyUSB0"
```

*device* = *"*_path_*"*
	Required. The serial port, such as _/dev/ttyS1_ or a link in _/dev/serial/by-id_. The daemon refuses the port that
	is the system's console.

*baud* = _number_
	The speed of the port, from 1200 to 115200. The default is the usual speed of the panel.

*custom_glyphs* = *true* | *false*
	With *false*, the daemon draws no characters of its own, and uses only the characters that are built into the
	panel. Bars are then made of ordinary characters, and big digits show at normal size. The default is *true*, except
	on a *qnap*, which can show only its built-in characters.

# LIGHT AND CONTRAST

In this example, PWM channel 0 dims the light to 60%, and the light goes out after a minute. PWM channel 1 sets the
contrast.

```
[display.main]
size = "16x2"
wiring = "pcf8574"
backlight = { level = 60, timeout = "1m", pwm = 0 }
contrast = { level = 70, pwm = { channel = 1, inverted = true } }
```

*backlight* = { ... }
	*level* = _percentage_
		The brightness, until a client sets another. The default is 100. A level other than 0 and 100 needs a light that
		can be dimmed: a light with *pwm*, an I2C module that has a chip for its backlight, a *us2066*, a
		*matrix-orbital* or a *crystalfontz*.

; generated: man_colors
	*color* = *"white"* | *"red"* | *"green"* | *"blue"* | *"yellow"* | *"cyan"* | *"magenta"* | *"#rrggbb"*
		A coloured light's colour, until a client sets it. The default is *white*.
; end of generated

	*timeout* = _duration_ | *"off"*
		Switch the light off this long after the last alert, button press or *lcdctl backlight on*. An alert is a
		notification, or a screen of priority *alert*. The default is *"off"*, which means no timeout.

	*night* = *"*_from_*-*_until_*"*
		Keep the light off during these hours of local time, such as *"22:00-07:00"*. A button press, a new alert or
		*lcdctl backlight on* still switches the light on, for the *timeout* or, if there is no timeout, for 30 s.

	*night_level* = _percentage_
		During *night*, dim the light to this level in place of switching it off. This needs a light that can be dimmed.

	*active_low* = *true* | *false*
		With *true*, the light is on while its pin or output is low. The default depends on the *board*, but is *false*
		if you give *outputs* or *pins.backlight*.

	*pwm* = _channel_ | { ... }
		The PWM channel that dims the light. See *PWM channels* below.

*contrast* = { ... }
	*level* = _percentage_
		The contrast, until a client sets another. The default is 50.

	*pwm* = _channel_ | { ... }
		The PWM channel that makes the contrast voltage. The wirings *st7032*, *us2066*, *matrix-orbital* and
		*crystalfontz* need no *pwm*, because those panels set their contrast by command.

## PWM channels

A _channel_ is the number of one of the kernel's PWM channels on the Pi's header, from 0 to 3. It is not a GPIO number.
For more settings, make *pwm* a table with these keys:

*channel* = _number_
	Required. The number of the channel.

*chip* = *"*_name_*"*
	The PWM chip: a name such as *"pwmchip0"*, a path such as *"/sys/class/pwm/pwmchip0"*, or the name of the device
	behind the chip, such as *"1f00098000.pwm"*.

*hz* = _number_
	The frequency. The default is 20000.

*inverted* = *true* | *false*
	With *true*, the pin stays low at 100%. With *false*, the default, the pin stays high at 100%. The channel's
	_polarity_ setting in sysfs does not matter.

# BUTTONS

The display in this example has two switches, from GPIO5 and GPIO6 to ground:

```
[display.main]
size = "16x2"
wiring = "pcf8574"
buttons = { next = 5, enter = 6 }
```

*buttons* = { _name_ = _source_, ... }
	A button's _name_ decides what the button does. The buttons *next* and *previous* switch to another screen. Menus
	are operated with *next*, *previous*, *enter*, *back*, *up*, *down*, *left* and *right*. A button may have any other
	name too. Whatever the name, clients get each press as an event.

	A _source_ says where the button is connected, in one of these forms:

	_line_
		A switch from that GPIO line to ground.

	*"select"* | *"right"* | *"down"* | *"up"* | *"left"* | *"A0"* to *"B7"*
		With the wiring *mcp23017*: the five words name the buttons of Adafruit's LCD plate, and *"A0"* to *"B7"* each
		mean a switch from that pin of the expander to ground. With this wiring, the numbers 0 to 4 also mean the
		plate's buttons. So for a switch on one of the GPIO lines 0 to 4, give the line's name, such as *"GPIO4"*.

	*"*_key_*"*
		A key on a serial panel. Except on a *matrix-orbital*, each key is a button even if *buttons* does not list it.
		The button has the key's name, except that *select* is the button *next*, and *escape* and *exit* are the button
		*back*.

		- A *qnap* has *enter* and *select*.
		- An *ezio* has *up*, *down*, *enter* and *escape*.
		- A *crystalfontz* has *up*, *down*, *left*, *right*, *enter* and *exit*. A CFA631 lacks *left* and *right*.
		- A *matrix-orbital* has *A* to *Y*.

	{ *device* = *"*_path_*"*, *key* = _key_ }
		A key of a Linux input device. A _key_ is a code or a name from _linux/input-event-codes.h_, such as *"KEY_F1"*
		or *"BTN_0"*. You may leave out *KEY\_*, as in *"F1"*. Keep that prefix for a digit key such as *"KEY_1"*,
		because a bare number is read as a code. Without *key*, every key of the device presses the button.

	{ *device* = *"*_path_*"*, *turn* = *"clockwise"* | *"counterclockwise"* }
		A rotary encoder that is a Linux input device. Each click in that direction is one press. If one click gives
		several presses, add *steps_per_click* = _number_, from 1 (the default) to 16. A *steps_per_click* given for one
		direction applies to both directions.

# SCREENS

A screen is one whole picture, and a display shows one screen at a time. The config can define screens, so that the
display has content with no client running. In the example below, the display shows "Starting..." for three seconds and
then a clock. If a client removes the clock, the *idle* screen shows the machine's name and address.

```
[display.main]
size = "20x4"
wiring = "simulated"
idle = { template = "{hostname}\\n{ip}", align = "center" }
goodbye = "Switched off"

[display.main.screen.splash]
text = "Starting..."
priority = "high"
ttl = "3s"

[display.main.screen.clock]
duration = "10s"
region.time = { kind = "big", height = 2, template = "{time:%H:%M}" }
region.date = { row = 3, template = "{date}" }
```

*idle* = _screen_
	The screen that shows while there is nothing else to show: every other screen is empty, is hidden, or has a *when*
	condition that is false. Without *idle*, the display is blank at those times.

*goodbye* = _screen_
	The screen that the daemon leaves on the display when it stops. Add *backlight* = *"off"* to this screen's table to
	switch the light off until the daemon starts again.

*screen.*_name_ = _screen_
	An ordinary screen, like the screens that clients make. The screen with the highest priority shows, and screens of
	equal priority take turns. Besides its content, the table may have these keys, which mean the same as the options of
	*screen set* in *lcdctl*(1):
; generated: man_keys screen.set
	*priority*, *duration*, *ttl*, *cursor*, *cursor_row*, *cursor_col*, *buttons* and *when*.
; end of generated

## The content of a screen

A _screen_ is either a text in quotes or a table. A text in quotes shows as typed. A table has these keys:

*text* = *"*...*"* | *template* = *"*...*"*
	Text for the whole screen. You may add the keys *align* and *overflow*. A *text* shows as typed. In a *template*,
	the daemon fills in these placeholders, which _/usr/share/doc/lcdctl/docs/screens.md_ explains:

	- The clock: *{time}*, *{date}* and *{time:*_strftime_*}*.
	- The machine: *{hostname}*, *{os}*, *{kernel}*, *{uptime}*, *{cpu}*, *{load}* and *{undervoltage}*.
	- The network: *{ip}*, *{ip:*_interface_*}*, *{ipv6}*, *{wifi}*, *{wifi_signal}*, *{download}* and *{upload}*.
	- The percentage in use: *{memory}*, *{swap}*, *{disk}* and *{disk:*_path_*}*.
	- Sizes: *{memory_used}*, *{memory_free}* and *{memory_total}*. Swap and disk have the same three, such as
	  *{disk_free}*.
	- Temperatures: *{temperature}*, *{temperature:F}*, *{sensor:*_name_*}* and *{sensor_f:*_name_*}*.
	- A named value: *{value:*_name_*}*.

*region.*_name_ = { ... }
	A rectangle on the screen. Rows and columns count from 0. A region has these keys, which mean the same as the
	options of *region set* in *lcdctl*(1):
; generated: man_keys region.set
	*kind*, *row*, *col*, *width*, *height*, *ttl*, *text*, *template*, *align*, *overflow*, *interval*, *tail*,
	*value*, *digits*, *decimals*, *zero_fill*, *frames*, *values*, *min*, *max*, *direction*, *track* and *auto_scale*.
; end of generated

## Settings for all screens

*screen_duration* = _duration_
	How long each screen shows when screens take turns, unless the screen has a *duration* of its own. The default is
	*"5s"*.

*scroll_interval* = _duration_
	The time between two steps of scrolling, unless the text has an *interval* of its own. The default is *"300ms"*.

*button_pause* = _duration_
	After a press of *next* or *previous*, the chosen screen shows for at least this long. The default is *"15s"*.

*menu_timeout* = _duration_ | *"off"*
	A menu closes when no button has been pressed for this long. The default is *"1m"*.

*locale* = *"*_name_*"*
	The locale for the names of days and months in templates, such as *"de_DE.UTF-8"*. The locale must be installed. By
	default, the names are English.

# GLYPHS

A glyph is your own shape for a character. This config draws ♥ dot by dot, and takes Ω from the panel's ROM:

```
[display.main]
size = "16x2"
wiring = "simulated"

[display.main.glyphs]
"♥" = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."]
"Ω" = 0xF4
```

*glyphs* = { *"*_character_*"* = _rows_ | _code_, ... }
	The _rows_ are a list, from the top. Each row is five characters, *#* for a dot and *.* for none. A _code_ is the
	number of a character in the ROM, from 16 to 255.

	A row may also be a number, and in place of the list you may paste, in quotes, the array that a glyph generator
	prints. A _character_ may be written as a Unicode code point, such as *U+E000*.

# TIMING AND REPAIR

*timing* = *"safe"* | *"typical"* | *"slow"* | *"auto"*
	How long the daemon waits for the controller after each instruction.

	- *safe*, the default, suits any controller that meets the datasheet.
	- *typical* assumes that the controller runs at its nominal 270 kHz.
	- *slow* is for clones that are slower than the datasheet allows.
	- *auto* measures the controller's speed, and needs *read_back*.

	Among the serial panels, only an *ezio* takes this key. On an *ezio*, *slow* adds a pause before and after each
	command.

*timing* = { *profile* = ..., *byte* = _time_, *clear* = _time_, *pulse* = _time_ }
	Start from a *profile*, which is one of the four choices above, and replace some of its times. A _time_ is in *ns*,
	*us* or *ms*, such as *"80us"*.

	- *byte* is the wait after a byte, 10 ms at most.
	- *clear* is the wait after the instructions Clear and Home, 100 ms at most.
	- *pulse* is how long E stays high, 100 us at most. A long cable may need a longer pulse.

*repair_interval* = _duration_ | *"off"*
	Noise or a power dip can scramble a panel, so at this interval the daemon sends the panel its settings and content
	again. Such a repair does not clear the display. The default is *"5s"*.

# LCDPROC CLIENTS

With a table *[lcdproc]* in the file, the daemon accepts clients that speak LCDproc's protocol. That protocol has no
authentication, so anyone who can reach the port can use the display.

```
[display.main]
size = "20x4"
wiring = "pcf8574"

[lcdproc]
listen = "127.0.0.1:13666"
```

*listen* = *"*_address_*:*_port_*"*
	Required. The numeric address and the port to listen on, such as *"127.0.0.1:13666"* or *"[::1]:13666"*. If you give
	only a port, the address is 127.0.0.1. If you give only an address, the port is 13666.

*display* = *"*_name_*"*
	The display that LCDproc clients use. The default is the first display in the file.

*charset* = *"*_name_*"*
	How the daemon reads the text that clients send:

	- *unicode*, the default, reads valid UTF-8 as UTF-8, and anything else as Windows-1252.
	- *cp1251*, *koi8-r*, *iso-8859-2* and *iso-8859-5* read the text in that encoding.
	- *rom* takes each byte as the code of a character in the panel's ROM. Kodi sends such codes when it is set to an
	  HD44780 character set, A00 or A02.

*duration* = _duration_
	How long a client's screen shows when screens take turns, unless the client sets a duration. By default, a client's
	screen shows for the display's *screen_duration*, like any other screen. If its text needs longer to scroll by once,
	the screen stays longer, up to 30 s.

*protocol* = *"0.3"* | *"0.4"*
	With *0.3*, the default, the daemon sends the same replies and events as LCDproc's daemon, LCDd 0.5.9, with a few
	exceptions. With *0.4*, lcdctld announces version 0.4 of LCDproc's protocol, and sends the replies and events that
	lcdctl 1.0 sent. _/usr/share/doc/lcdctl/docs/lcdproc.md_ lists the exceptions, and what *0.4* changes.

# WRITING VALUES

_duration_
	A number with a unit, in quotes, such as *"500ms"*, *"5s"*, *"2m"*, *"1h"* or *"1d"*. Units may be combined from
	large to small, as in *"1h30m"*. A number without a unit is seconds.

_percentage_
	A whole number, such as *42* or *"42%"*.

_name_
	The name of a display, a screen, a region or a button is 1 to 64 characters, each of which is a letter from A to Z
	in either case, a digit, *\_*, *-* or a full stop. A name keeps the letter case that you give it, with one
	exception: events always report the buttons *next* and *previous* in lower case. Letter case does not affect what a
	button does, so a button named *Enter* works menus.

The config's keys, such as *size*, and its keywords, such as *"gpio"*, may be in any letter case. The file may be UTF-8,
UTF-16 or Windows-1252.

# FAULTS AND WARNINGS

The daemon checks the whole file before it touches a pin. For example, it is a fault if a key is unknown or has no
meaning for the wiring, or if a pin or an address is used twice.

These settings are allowed, but get a warning because they are risky:

- *pins* has *rw*, and *e* or *e2* is on a line that may be high while the machine boots. A 5 V panel would then put 5 V
  on the data lines.
- *read_back* is on with the wiring *gpio*.
- The config uses a PWM channel, and also puts a pin or a button on a GPIO line that the channel may need. For example,
  channel 0 may be on GPIO12 or GPIO18.
- The wiring is *pcf8574*, but the address is the usual address of a module, such as 0x3e. The panel is then probably a
  module, which needs another wiring.

# SEE ALSO

*lcdctl*(1), *lcdctld*(8), *lcdctl-mqtt*(8)
