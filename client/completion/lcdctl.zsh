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
    '--align=[How text that is shorter than its region is aligned]:align:(left center right)'
    '--overflow=[What becomes of long text; by default one line wraps, and several scroll]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time of a step of scrolling; by default the display'"'"'s scroll_interval]:interval:'
    '--ttl=[Remove it this long after its last change]:ttl:'
    '--for=[Show the text or bar for this long; then what it covered shows again]:for:'
    '--screen=[Which screen]:screen:'
    '--tail=[Whether only the last lines show when there are too many, as for a log]:tail:(on off)'
    '--stdin[Take all of standard input as the text]'
    '--follow[Show each line of standard input in turn]'
    '--escapes[Read \\n, \\t, \\\\ and \\uNNNN in the text, as printf does]'
    '--sync[Return when the change is on the display]'
  ) ;;
  write) specs=(
    :row:
    :col:
    '*:text:'
    '--width=[Cover exactly this many cells]:width:'
    '--align=[How text that is shorter than its region is aligned]:align:(left center right)'
    '--overflow=[What becomes of long text]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time of a step of scrolling; by default the display'"'"'s scroll_interval]:interval:'
    '--ttl=[Remove it this long after its last change]:ttl:'
    '--for=[Show the text or bar for this long; then what it covered shows again]:for:'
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
    '--ttl=[Remove it this long after its last change]:ttl:'
    '--for=[Show the text or bar for this long; then what it covered shows again]:for:'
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
    '--name=[A name, such as a systemd unit'"'"'s; an earlier notification of this name is replaced]:name:'
    '--until-dismissed[Show the notification until dismiss or a press ends it]'
    '--flash[Flash the light three times when the notification comes on show]'
    '--stdin[Take all of standard input as the text]'
    '--sync[Return when the change is on the display]'
  ) ;;
  dismiss) specs=(
    ::name:
    '--all[End the notification on show, and all that wait]'
    '--sync[Return when the change is on the display]'
  ) ;;
  setup) specs=(
    '--wiring=[How the panel is connected]:wiring:(gpio 74hc595 two-wire pcf8574 mcp23008 mcp23017 aip31068 st7032 us2066 qnap ezio matrix-orbital crystalfontz simulated)'
    '--size=[The panel'"'"'s columns and rows; the usual ones are]:size:(8x2 16x1 16x2 16x4 20x2 20x4 40x2 40x4)'
    '--pins=[BCM numbers, such as rs=25,e=24,d4=23,d5=17,d6=27,d7=22]:pins:'
    '--chip=[The GPIO chip; by default the Pi'"'"'s header]:chip:'
    '--i2c=[The I2C bus; by default /dev/i2c-1]:i2c:'
    '--address=[The I2C address, such as 0x3f or 3f; by default the one that answers]:address:'
    '--device=[A serial panel'"'"'s port, such as /dev/ttyS1]:device:_files'
    '--baud=[The port'"'"'s speed; by default the panel'"'"'s usual one]:baud:'
    '--board=[A pin map or a product from lcdctld.toml(5)]:board:'
    '--controller=[The panel'"'"'s controller, which on most OLEDs is a WS0010]:controller:(hd44780 ws0010 ks0073)'
    '--rom=[The panel'"'"'s built-in character set]:rom:(a00 a02 cyrillic st7066u-0b ws0010-ft10 st7032 us2066-b qnap cfa635)'
    '--from=[An LCDd.conf to translate]:from:_files'
    '--config=[The config file]:config:_files'
    '--no-start[Only write the config]'
    '--keep-config[Only offer the drop-ins and the udev rule that the present config needs]'
  ) ;;
  test) specs=(
    '::pattern:(size pins rom)'
    '--for=[How long each pattern shows; by default until Enter on a terminal, or else 5s]:for:'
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
    '--once[Run each value'"'"'s command once, and print its result or its error]'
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
    '--priority=[Of the screens that have content, those with the highest priority show]:priority:(hidden background normal high alert)'
    '--duration=[How long the screen shows before the next one of the same priority]:duration:'
    '--ttl=[Remove it this long after its last change]:ttl:'
    '--cursor=[How the cursor looks]:cursor:(off underline blink both)'
    '--cursor-row=[The cursor'"'"'s row]:cursor_row:'
    '--cursor-col=[The cursor'"'"'s column]:cursor_col:'
    '*--buttons=[While the screen is on show, these buttons do nothing but send their events]:buttons:'
    '--when=[The screen shows only while this is true, such as {disk} > 90; empty for always]:when:'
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
    '--ttl=[Remove it this long after its last change]:ttl:'
    '--text=[Text, shown as it is]:text:'
    '--template=[Text with placeholders, such as {time}. For a number, a bar or a graph, give just one placeholder]:template:'
    '--align=[How text that is shorter than its region is aligned]:align:(left center right)'
    '--overflow=[What becomes of long text]:overflow:(scroll clip ellipsis wrap)'
    '--interval=[The time of a step of scrolling or animation (by default the display'"'"'s scroll_interval), or between a graph'"'"'s samples (by default 2 s)]:interval:'
    '--tail=[Whether only the last lines show when there are too many, as for a log]:tail:(on off)'
    '--value=[The value to draw, or a graph'"'"'s newest sample. In a region of kind number, the value must be whole]:value:'
    '--digits=[How many digits the number has]:digits:'
    '--decimals=[How many digits follow the point; with 3, 12345 is 12.345]:decimals:'
    '--zero-fill=[Whether the number has leading zeros]:zero_fill:(on off)'
    '*--frame=[The texts that show in turn]:frames:'
    '--values=[All the values, the newest last; the last 80 are kept]:values:'
    '--min=[The value that is drawn empty]:min:'
    '--max=[The value that is drawn full]:max:'
    '--direction=[The direction in which the bar grows]:direction:(right up)'
    '--track=[Whether a line marks the empty part of the bar]:track:(on off)'
    '--auto-scale=[Whether the graph'"'"'s scale grows beyond max to fit the largest value on show]:auto_scale:(on off)'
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
    '--timeout=[Give up after this long without a press; 0 means never. By default the display'"'"'s menu_timeout]:timeout:'
  ) ;;
  confirm) specs=(
    '*:question:'
    '--timeout=[Give up after this long without a press; 0 means never. By default the display'"'"'s menu_timeout]:timeout:'
  ) ;;
  'ask number') specs=(
    '*:question:'
    '--value=[The number to start from]:value:'
    '--min=[The least number]:min:'
    '--max=[The greatest number]:max:'
    '--step=[How much one press adds or subtracts]:step:'
    '--timeout=[Give up after this long without a press; 0 means never. By default the display'"'"'s menu_timeout]:timeout:'
  ) ;;
  'ask text') specs=(
    '*:question:'
    '--text=[The text to start from]:text:'
    '--characters=[The characters to choose from, in this order; by default all of ASCII]:characters:'
    '--min-length=[The least length of the text]:min_length:'
    '--max-length=[The greatest length of the text]:max_length:'
    '--mask=[Hide the text, as for a password, and show this character in each place]:mask:'
    '--timeout=[Give up after this long without a press; 0 means never. By default the display'"'"'s menu_timeout]:timeout:'
  ) ;;
  'ask address') specs=(
    '*:question:'
    '--text=[The address to start from]:text:'
    '--ipv6[Ask for an IPv6 address]'
    '--timeout=[Give up after this long without a press; 0 means never. By default the display'"'"'s menu_timeout]:timeout:'
  ) ;;
  press) specs=(
    :button:
    '--hold[A long press]'
    '--sync[Return when the change is on the display]'
  ) ;;
  events) specs=(
    '*:events:(screen.shown screen.hidden screen.removed display.online display.offline content.changed button.pressed button.held menu.entered menu.left menu.selected menu.changed menu.closed binding.fired config.reloaded)'
    '--count=[End after this many events]:count:'
  ) ;;
  'glyph set') specs=(
    :char:
    '*:rows:'
    '--code=[A code of the ROM in place of rows]:code:'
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
