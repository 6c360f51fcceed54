lcdctl-mpd(1)

# NAME

lcdctl-mpd - show what MPD is playing on a character display

# SYNOPSIS

*lcdctl-mpd* [_OPTION_...]

# DESCRIPTION

*lcdctl-mpd* shows what *mpd*(1) or Mopidy is playing: the title, the artist, the time and the volume. It uses a display
that *lcdctld*(8) drives, and lets that display's buttons control the player.

*lcdctl-mpd* normally runs as a service. For a player on the same machine, this command is enough:

```
sudo systemctl enable --now lcdctl-mpd
```

The service takes its options from _/etc/default/lcdctl-mpd_, as in the lines below. After a change, restart the
service. _/usr/share/doc/lcdctl/docs/music.md_ has more examples.

```
OPTIONS=--priority normal --pause enter
MPD_HOST=music.local
```

If the player or *lcdctld* is not running, *lcdctl-mpd* waits for it. A player that has not answered for 15 seconds
counts as stopped.

# OPTIONS

*--host* _HOST_, *--port* _PORT_
	Where MPD listens. _HOST_ may also be the path of a socket. The defaults come from the environment variables
	*MPD_HOST* and *MPD_PORT*. If those variables are not set, the defaults are localhost and 6600.

*--password-file* _FILE_
	Read MPD's password from the first line of _FILE_. The service needs no such option: it reads
	_/etc/lcdctl/mpd.password_.

	*--host* _PASSWORD_@_HOST_ also gives a password, but other users can then read the password with *ps*(1).

*--display* _NAME_
	The display to use. The default is the first display in the config of *lcdctld*.

*--priority* high|normal|background
	The priority of the screen that shows the music. With high, the default, that screen covers ordinary screens. With
	normal, the music and ordinary screens take turns. With background, ordinary screens cover the music.

*--help*
	Print a summary of the options, and exit.

# BUTTONS

You name the buttons in the daemon's config, *lcdctld.toml*(5). Buttons named *pause*, *skip*, *replay*, *louder* and
*quieter* control the player without any option. To use buttons with other names, give the options below. A press that
operates a menu does not reach the player.

*--pause* _BUTTON_
	The button that pauses the music, or plays it. The default is the button named pause.

*--next* _BUTTON_, *--previous* _BUTTON_
	The buttons that go to the next track and to the track before. The defaults are the buttons named skip and replay.

*--volume-up* _BUTTON_, *--volume-down* _BUTTON_
	The buttons that change the volume. The defaults are louder and quieter.

	You may use the buttons named *next* and *previous* for the volume. Those buttons then change the volume while the
	display shows the music, and switch between screens at other times.

*--volume-step* _PERCENT_
	How much one press, or one click of a knob, changes the volume. The default is 2.

# FILES

_/etc/default/lcdctl-mpd_
	Sets *OPTIONS*, *MPD_HOST* and *MPD_PORT* for the service.

_/etc/lcdctl/mpd.password_
	MPD's password, for the service. Only root needs to be able to read the file. Passing this file to the service needs
	systemd 247 or later.

# EXIT STATUS

*0*
	*lcdctl-mpd* was interrupted.

*1*
	*lcdctld* refused the value of an option, such as the name of a display, or *lcdctl-mpd* could not continue.

*2*
	The command line is wrong.

# SEE ALSO

*lcdctl*(1), *lcdctld*(8), *mpd*(1)
