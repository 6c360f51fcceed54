#compdef lcdctl
# Zsh completion for lcdctl(1).

local curcontext=$curcontext state state_descr line verb
local -A opt_args groups
local -a common specs verbs

# generated: zsh_verbs
common=(
  '--socket=[The daemon'"'"'s socket; also $LCDCTL_SOCKET]:socket:_files'
  '--dbus=[Use D-Bus in place of the socket]:dbus:(system session)'
  '--display=[Which display; the first in the config by default]:display:'
  '--json[Print the result as one line of JSON]'
  '--help[Print help]'
  '--version[Print the version]'
)
verbs=(
  'print:Show text in place of what was there'
  'write:Put text at a cell'
  'bar:Draw a horizontal bar'
  'clear:Empty a screen, or one row of it'
  'notify:Show a notification for a while'
  'dismiss:End a notification'
  'setup:Write a config for a panel and start it'
  'test:Show patterns that check the size, the data pins and the ROM'
  'doctor:Find out why a panel does not work'
  'show:Print what the display shows'
  'watch:Show the display live, until q is typed'
  'screenshot:Save a picture of the display'
  'status:Print the state of each display'
  'wait:Return when the daemon answers and the display is online'
  'backlight:Switch, dim or colour the backlight'
  'contrast:Set the contrast'
  'display:Switch the display on or off'
  'dashboard:Run a front panel from a file: screens, values, buttons and a menu'
  'menu:Offer a menu from a file, and run its commands'
  'choose:Have an item picked with the buttons, and print it'
  'confirm:Ask yes or no; the exit code is 0 for yes'
  'press:Act as if a button was pressed'
  'events:Print events as JSON lines'
  'help:Print the help, or that of one verb'
  'version:Print the version'
  'value:set, remove, list'
  'screen:set, remove, show, list'
  'region:set, remove, list'
  'ask:number, text, address'
  'glyph:set, remove, list'
)
groups=(value 'set remove list' screen 'set remove show list' region 'set remove list' ask 'number text address' glyph 'set remove list')
# end of generated

_arguments -C $common '1:verb:{_describe verb verbs}' '*:: :->verb' && return
[[ $state == verb ]] || return
verb=$words[1]
if (( $+groups[$verb] )); then
  _arguments -C $common "1:verb:($groups[$verb])" '*:: :->second' && return
  [[ $state == second ]] || return
  verb+=" $words[1]"
fi

case $verb in
  # generated: zsh_cases
  print) specs=(
    '*:text:'
    '--align=[Where to place text that is narrower than its space]:align:(left center right)'
    '--overflow=[What to do with text that does not fit. The default is wrap if the text has one line, and scroll if it has several]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time between two steps of scrolling; by default scroll_interval in the config]:interval:'
    '--ttl=[The time to live\: what you set is removed this long after its last change]:ttl:'
    '--for=[Show the new content for this long, and then bring back the content that it covered]:for:'
    '--screen=[Which screen]:screen:'
    '--tail=[Whether to show only the last lines of a text that has more lines than fit]:tail:(on off)'
    '--stdin[Take all of standard input as the text]'
    '--follow[Show each line of standard input in turn]'
    '--escapes[Read \\n, \\t, \\\\ and \\uNNNN in the text, as printf does]'
    '--sync[Return when the change is on the display]'
  ) ;;
  write) specs=(
    :row:
    :col:
    '*:text:'
    '--width=[Give the text exactly this many cells, padding a shorter text with blanks]:width:'
    '--align=[Where to place text that is narrower than its space]:align:(left center right)'
    '--overflow=[What to do with text that does not fit]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time between two steps of scrolling; by default scroll_interval in the config]:interval:'
    '--ttl=[The time to live\: what you set is removed this long after its last change]:ttl:'
    '--for=[Show the new content for this long, and then bring back the content that it covered]:for:'
    '--screen=[Which screen]:screen:'
    '--stdin[Take all of standard input as the text]'
    '--follow[Show each line of standard input in turn]'
    '--escapes[Read \\n, \\t, \\\\ and \\uNNNN in the text, as printf does]'
    '--sync[Return when the change is on the display]'
  ) ;;
  bar) specs=(
    :row:
    :col:
    :width:
    ::percent:
    '--ttl=[The time to live\: what you set is removed this long after its last change]:ttl:'
    '--for=[Show the new content for this long, and then bring back the content that it covered]:for:'
    '--screen=[Which screen]:screen:'
    '--follow[Show each line of standard input in turn]'
    '--sync[Return when the change is on the display]'
  ) ;;
  clear) specs=(
    ::row:
    '--screen=[Which screen]:screen:'
    '--sync[Return when the change is on the display]'
  ) ;;
  notify) specs=(
    '*:text:'
    '--for=[How long the notification shows; by default 5 s, or longer for a long text]:duration:'
    '--name=[A name for the notification, such as door or the name of a systemd unit. The notification replaces an earlier one with the same name]:name:'
    '--until-dismissed[Show the notification until someone dismisses it, with a button or a command]'
    '--flash[Flash the backlight three times when the notification appears]'
    '--stdin[Take all of standard input as the text]'
    '--sync[Return when the change is on the display]'
  ) ;;
  dismiss) specs=(
    ::name:
    '--all[End the notification that is showing, and every notification in the queue]'
    '--sync[Return when the change is on the display]'
  ) ;;
  setup) specs=(
    '--wiring=[How the panel is connected]:wiring:(gpio 74hc595 two-wire pcf8574 mcp23008 mcp23017 aip31068 st7032 us2066 qnap ezio matrix-orbital crystalfontz simulated)'
    '--size=[The panel'"'"'s columns and rows; the usual ones are]:size:(8x2 16x1 16x2 16x4 20x2 20x4 40x2 40x4)'
    '--pins=[The GPIO for each of the panel'"'"'s pins, by BCM number, such as rs=25,e=24,d4=23,d5=17,d6=27,d7=22]:pins:'
    '--chip=[The GPIO chip'"'"'s label or path; by default the chip of the Pi'"'"'s pin header]:chip:'
    '--i2c=[The I2C bus; by default /dev/i2c-1]:i2c:'
    '--address=[The panel'"'"'s I2C address, such as 0x3f; the 0x is optional. By default, setup looks for the panel on the bus]:address:'
    '--device=[A serial panel'"'"'s port, such as /dev/ttyS1]:device:_files'
    '--baud=[The serial port'"'"'s speed; by default the usual speed for that panel]:baud:'
    '--board=[Which backpack or product you have, such as grove-rgb; lcdctld.toml(5) lists the names]:board:'
    '--controller=[The panel'"'"'s controller chip]:controller:(hd44780 ws0010 ks0073)'
    '--rom=[The panel'"'"'s built-in character set]:rom:(a00 a02 cyrillic st7066u-0b ws0010-ft10 st7032 us2066-b qnap cfa635)'
    '--from=[Convert this LCDd.conf, the config of LCDproc'"'"'s daemon]:from:_files'
    '--config=[The config file]:config:_files'
    '--no-start[Write the config, but do not restart the service]'
    '--keep-config[Leave the config as it is. Offer to install the systemd drop-ins and the udev rule that the config needs, and restart the service]'
  ) ;;
  test) specs=(
    '::pattern:(size pins rom)'
    '--for=[How long each pattern shows. By default, a pattern stays until you press Enter; without a terminal, it stays for 5 s]:for:'
  ) ;;
  doctor) specs=(
    '--config=[The config file]:config:_files'
    '--report[Print all that a bug report needs]'
  ) ;;
  screenshot) specs=(
    :file:_files
  ) ;;
  wait) specs=(
    '--timeout=[Give up after this long; by default never]:timeout:'
  ) ;;
  backlight) specs=(
    '::backlight:(on off toggle)'
    '--color=[The colour of an RGB backlight]:color:(white red green blue yellow cyan magenta)'
    '--sync[Return when the change is on the display]'
  ) ;;
  contrast) specs=(
    :contrast:
    '--sync[Return when the change is on the display]'
  ) ;;
  display) specs=(
    ':power:(on off)'
    '--sync[Return when the change is on the display]'
  ) ;;
  dashboard) specs=(
    :file:_files
    '--check[Only check the file]'
    '--once[Run the command of each value once, print its result or its error, and exit]'
  ) ;;
  'value set') specs=(
    :name:
    '*:text:'
    '--ttl=[Remove the value this long after this request]:ttl:'
    '--stdin[Take all of standard input as the text]'
    '--follow[Show each line of standard input in turn]'
    '--sync[Return when the change is on the display]'
  ) ;;
  'value remove') specs=(
    :name:
    '--sync[Return when the change is on the display]'
  ) ;;
  'screen set') specs=(
    :screen:
    '--priority=[The screen'"'"'s priority. The display shows the screen with the highest priority, and never an empty or hidden screen]:priority:(hidden background normal high alert)'
    '--duration=[How long the screen'"'"'s turn lasts, when screens of equal priority take turns]:duration:'
    '--ttl=[The time to live\: what you set is removed this long after its last change]:ttl:'
    '--cursor=[How the cursor looks]:cursor:(off underline blink both)'
    '--cursor-row=[The cursor'"'"'s row]:cursor_row:'
    '--cursor-col=[The cursor'"'"'s column]:cursor_col:'
    '*--buttons=[The buttons that the screen claims while it shows. A claimed button sends events to programs, but neither changes the screen nor opens a menu]:buttons:'
    '--when=[A condition, such as '"'"'{disk} > 90'"'"'. The screen can show only while the condition is true. An empty text removes the condition]:when:'
    '--sync[Return when the change is on the display]'
  ) ;;
  'screen remove') specs=(
    :screen:
    '--sync[Return when the change is on the display]'
  ) ;;
  'screen show') specs=(
    :screen:
    '--sync[Return when the change is on the display]'
  ) ;;
  'region set') specs=(
    :region:
    '--screen=[Which screen]:screen:'
    '--kind=[What the region shows]:kind:(text big number animation bar graph)'
    '--row=[The region'"'"'s top row]:row:'
    '--col=[The region'"'"'s left column]:col:'
    '--width=[The width in cells]:width:'
    '--height=[The height in cells]:height:'
    '--ttl=[The time to live\: what you set is removed this long after its last change]:ttl:'
    '--text=[The text to show, exactly as given]:text:'
    '--template=[Text with placeholders, such as {time}. The template of a number, a bar or a graph is one placeholder and nothing else]:template:'
    '--align=[Where to place text that is narrower than its space]:align:(left center right)'
    '--overflow=[What to do with text that does not fit]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time between scroll steps, animation frames or graph samples. The default is 2 s for a graph, and otherwise scroll_interval in the config]:interval:'
    '--tail=[Whether to show only the last lines of a text that has more lines than fit]:tail:(on off)'
    '--value=[The value to draw. A graph adds the value as its newest sample. A region of kind number takes only whole values]:value:'
    '--digits=[How many digits there is room for, including the decimals]:digits:'
    '--decimals=[How many of the value'"'"'s digits go after the point. With 3 decimals, the value 12345 shows as 12.345]:decimals:'
    '--zero-fill=[Whether the number has leading zeros]:zero_fill:(on off)'
    '*--frame=[The animation'"'"'s frames, which are texts that show one after another]:frames:'
    '--values=[Replace the graph'"'"'s samples with these numbers, oldest first. Only the newest 80 are kept]:values:'
    '--min=[The value at which a bar, or a column of a graph, is empty]:min:'
    '--max=[The value at which a bar, or a column of a graph, is full]:max:'
    '--direction=[The direction in which the bar grows]:direction:(right up)'
    '--track=[Whether a line marks the empty part of the bar]:track:(on off)'
    '--auto-scale=[Whether the graph'"'"'s scale grows to fit a visible sample that is above the max setting]:auto_scale:(on off)'
    '--stdin[Take all of standard input as the text]'
    '--follow[Show each line of standard input in turn]'
    '--sync[Return when the change is on the display]'
  ) ;;
  'region remove') specs=(
    :region:
    '--screen=[Which screen]:screen:'
    '--sync[Return when the change is on the display]'
  ) ;;
  'region list') specs=(
    '--screen=[Only this screen]:screen:'
  ) ;;
  menu) specs=(
    :file:_files
    '--check[Only check the file]'
  ) ;;
  choose) specs=(
    '*:items:'
    '--title=[A heading]:title:'
    '--timeout=[Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu_timeout in the config]:timeout:'
  ) ;;
  confirm) specs=(
    '*:question:'
    '--timeout=[Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu_timeout in the config]:timeout:'
  ) ;;
  'ask number') specs=(
    '*:question:'
    '--value=[The number to start from]:value:'
    '--min=[The smallest number that the user can choose]:min:'
    '--max=[The largest number that the user can choose]:max:'
    '--step=[How much one press adds or subtracts]:step:'
    '--timeout=[Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu_timeout in the config]:timeout:'
  ) ;;
  'ask text') specs=(
    '*:question:'
    '--text=[The text to start from]:text:'
    '--characters=[The characters to choose from, in this order; by default all of ASCII]:characters:'
    '--min-length=[The fewest characters that the user may enter]:min_length:'
    '--max-length=[The most characters that the user may enter]:max_length:'
    '--mask=[Show this character instead of each character entered, as for a password]:mask:'
    '--timeout=[Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu_timeout in the config]:timeout:'
  ) ;;
  'ask address') specs=(
    '*:question:'
    '--text=[The address to start from]:text:'
    '--ipv6[Ask for an IPv6 address]'
    '--timeout=[Cancel the question if no button is pressed for this long; 0 means no limit. The default is menu_timeout in the config]:timeout:'
  ) ;;
  press) specs=(
    :button:
    '--hold[Act as if the button had been held down]'
    '--sync[Return when the change is on the display]'
  ) ;;
  events) specs=(
    '*:events:(screen.shown screen.hidden screen.removed display.online display.offline content.changed button.pressed button.held menu.entered menu.left menu.selected menu.changed menu.closed binding.fired config.reloaded)'
    '--count=[End after this many events]:count:'
  ) ;;
  'glyph set') specs=(
    :char:
    '*:rows:'
    '--code=[Use the character that has this code in the panel'"'"'s built-in character set, instead of rows of dots]:code:'
    '--sync[Return when the change is on the display]'
  ) ;;
  'glyph remove') specs=(
    :char:
    '--sync[Return when the change is on the display]'
  ) ;;
  help) specs=(
    '*:verb:{_describe verb verbs}'
  ) ;;
  # end of generated
esac
_arguments -S $common $specs
