lcdctl-mqtt(8)

# NAME

lcdctl-mqtt - serve character displays on MQTT, and to Home Assistant

# SYNOPSIS

*lcdctl-mqtt* [*--config* _FILE_] [*--log-level* _LEVEL_] [*--check-config*]

# DESCRIPTION

*lcdctl-mqtt* is a bridge between an MQTT broker and the socket of *lcdctld*(8). Through the bridge, Home Assistant and
other MQTT clients can write to a display. To start, name your broker in _/etc/lcdctl/mqtt.toml_:

```
broker = "mqtt://homeassistant.local"
```

Then switch on _lcdctl-mqtt.service_, and publish a text. In this example the machine is called kitchen, and its display
is called *main*:

```
sudo systemctl enable --now lcdctl-mqtt
mosquitto_pub -h homeassistant.local -t lcdctl/kitchen/main/print -m Hello
```

_/usr/share/doc/lcdctl/docs/mqtt.md_ describes all the topics. Anyone who may publish to those topics controls the
display.

The bridge stays in the foreground and logs to standard error. If the broker or *lcdctld* cannot be reached, the bridge
waits for it.

# OPTIONS

*--config* _FILE_
	Read the config from _FILE_ in place of _/etc/lcdctl/mqtt.toml_.

*--check-config*
	Check the config, print each fault with its line number and cause, and exit.

*--log-level* _LEVEL_
	Log only messages of _LEVEL_ or above. From the lowest, the levels are debug, info, warning and error. The default
	is info. With debug, the bridge logs the topic and size of each MQTT message, but never its payload.

*--help*, *--version*
	Print a summary of the options, or the version, and exit.

# CONFIG

The config is a TOML file, in which only *broker* is required. The bridge reads the file once, when it starts, so
restart the service after a change. A duration is written as in *lcdctld.toml*(5), such as "30s", "1h30m" or "1d".

*broker*
	The broker's address: "mqtt://_HOST_", or "mqtts://_HOST_" for TLS. The default port is 1883, or 8883 with TLS. For
	another port, add :_PORT_. Put an IPv6 address in square brackets.

*username*
	The user name, for a broker that wants a login.

*password_file*
	A file whose first line is the password. The service does not need this key: put the password into
	_/etc/lcdctl/mqtt.password_. systemd hands that file to the service as a credential named _password_. The bridge
	reads that credential if *password_file* is not set.

*ca_file*
	For TLS: a PEM file with the certificate of the authority that signed the broker's certificate. By default, the
	bridge trusts the authorities that the system trusts. Either way, the broker's certificate must name _HOST_.

*topic*
	The prefix of all of this machine's topics. The default is "lcdctl/_HOSTNAME_".

*groups*
	A list of further topic prefixes, such as ["lcdctl/all"]. The bridge takes commands under these prefixes too. If
	several machines list the same prefix, one message reaches them all.

*call*
	If true, the bridge passes each request published to _TOPIC_/call to the daemon's socket, and publishes the answer
	to _TOPIC_/reply. _TOPIC_ is the prefix in *topic*. The default is false.

*discovery*
	If false, the bridge announces nothing to Home Assistant. The default is true.

*discovery_prefix*, *birth_topic*
	Set these keys only if you have changed the same settings in Home Assistant. The defaults are "homeassistant" and
	"homeassistant/status".

*keepalive*
	How long the broker or the daemon may be silent before the bridge counts that connection as lost: "5s" to "1h". The
	default is "30s".

# BINDINGS

A binding shows the messages of one topic, such as a sensor's readings. Each binding is a table [bind._NAME_] in the
config. This binding turns the payload {"temperature": 21.5} into "Garden 21.5°C" on the second row:

```
[bind.garden]
topic = "zigbee2mqtt/garden"
member = "temperature"
before = "Garden "
after = "°C"
row = 1
ttl = "1h"
```

By default, a binding draws its text in a region (a rectangle on a screen) called _NAME_. With the key *value*, the
binding instead sets a named value, as *lcdctl value set* does. With the key *notify*, the binding shows a notification
instead.

## Keys of every binding

The keys *member*, *map*, *scale*, *decimals*, *before* and *after* turn a payload into the text that shows. They are
applied in that order.

*topic*
	The topic to follow, which may be any topic on the broker. It may have the wildcards + and #, and may start with
	$share/_GROUP_/ for an MQTT shared subscription. An empty message removes the region or the named value.

*member*
	For a JSON payload: the part to show. Give a key such as "temperature", a path such as "ENERGY.Power" or "list.0",
	or a list of keys such as ["air", "PM2.5"]. A message that lacks this member is ignored, unless the message is empty
	or is just a word for "no value", such as *unknown*.

*map*
	Words to show in place of certain payloads, such as { true = "Open", false = "Shut" }. A payload matches in any
	letter case. A payload that is not in the map shows as it is.

*scale*, *decimals*
	Multiply the first number in the payload by *scale*, and round the result to *decimals* places.

*before*, *after*
	Text to put before and after the result.

*display*
	The display to use. The default is the first display in the daemon's config.

## Keys for a region

*screen*
	The screen that holds the region. The default is the screen *main*.

*ttl*
	Remove the region when no message has come for this long.

A binding also takes the keys that a region has in *lcdctld.toml*(5), such as *row*, *col*, *width*, *align*, *kind*,
*min* and *max*. The exceptions are the keys that give a region its content, such as *text*, since the content comes
from the topic. For a bar, a graph or a number, the payloads must be numbers. A region of kind *number* normally takes
only whole values, but a binding converts the payload: with *decimals = 1*, the payload 21.54 shows as 21.5.

## Keys for a named value

*value*
	The name of the value to set. With value = "door", templates show the value as {value:door}.

*ttl*
	Remove the value when no message has come for this long.

## Keys for a notification

The notification is called _NAME_, like the binding.

*notify*
	With notify = true, the notification shows the payload. With a text, as in notify = "Doorbell", it shows that text.
	If the binding has a *map*, only the payloads in the map cause a notification.

*duration*, *flash*
	How long the notification shows, and whether the backlight flashes.

# ENVIRONMENT

*LCDCTL_SOCKET*
	The path of the daemon's socket. Without this variable, the bridge looks for the socket where *lcdctl*(1) does.

# EXIT STATUS

*0*
	SIGTERM or SIGINT stopped the bridge, or *--check-config* found no fault.

*1*
	The config has faults.

*2*
	The command line is wrong.

*3*
	The bridge could not continue. systemd then starts the service again.

# SEE ALSO

*lcdctl*(1), *lcdctld*(8), *mosquitto_pub*(1)
