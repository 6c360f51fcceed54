#compdef lcdctl
# Zsh completion for lcdctl(1).

local curcontext=$curcontext state state_descr line verb
local -A opt_args
local -a common specs verbs

common=(
  '(--dbus)--socket=[the socket of the daemon]:socket:_files'
  '(--socket)--dbus=[use a bus in place of the socket]:bus:(system session)'
  '--display=[which display]:display:'
  '--json[print the result as JSON]'
  '--help[explain lcdctl, or the verb]'
  '--version[print the version]'
)

verbs=(
  'write:put text at a cell'
  'bar:draw a horizontal bar'
  'clear:empty a screen, or one row of it'
  'notify:show an alert for a while'
  'show:print what the display has'
  'watch:show the display live'
  'screenshot:save a picture of the display'
  'status:print how the displays are'
  'wait:return when the display is online'
  'events:print events as JSON lines'
  'backlight:switch, dim or colour the backlight'
  'contrast:set the contrast'
  'display:switch the display on or off'
  'screen:set, remove or list screens'
  'region:set, remove or list regions'
  'glyph:set, remove or list your own glyphs'
  'test:show patterns that check the panel'
  'setup:write a config for a panel and start it'
  'doctor:find out why a panel does not work'
)

_arguments -C $common '1:verb:{_describe verb verbs}' '*:: :->verb' && return
[[ $state == verb ]] || return
verb=$words[1]
if [[ $verb == (screen|region|glyph) ]]; then
  _arguments -C $common '1:verb:(set remove list)' '*:: :->second' && return
  [[ $state == second ]] || return
  verb+=" $words[1]"
fi

local sync='--sync[return when the change is on the display]'
local screen='--screen=[which screen]:screen:'
local ttl='--ttl=[remove it after this long]:duration:'
local stdin='(--follow)--stdin[take all of standard input as the text]'
local follow='(--stdin)--follow[show each line of standard input in turn]'
local width='--width=[its width]:cells:'
local align='--align=[where short text stands]:alignment:(left center right)'
local overflow='--overflow=[what becomes of long text]:overflow:(scroll clip ellipsis wrap)'
local config='--config=[the config file]:file:_files'
local for='--for=[how long it shows]:duration:'

case $verb in
  write) specs=($width $align $overflow $ttl $screen $stdin $follow $sync ':row:' ':column:' '*:text:') ;;
  bar) specs=($ttl $screen $sync ':row:' ':column:' ':width:' ':percent:') ;;
  clear) specs=($screen $sync '::row:') ;;
  notify) specs=($for $stdin $sync '*:text:') ;;
  screenshot) specs=(':PNG file:_files') ;;
  wait) specs=('--timeout=[give up after this long]:duration:') ;;
  events)
    specs=(
      '--count=[end after this many]:count:'
      '*:event:(screen.shown screen.hidden screen.removed display.online display.offline content.changed
                button.pressed button.held)'
    ) ;;
  backlight)
    specs=(
      '--color=[for an RGB backlight]:colour:(white red green blue yellow cyan magenta)'
      $sync '::state or percent:(on off)'
    ) ;;
  setup)
    specs=(
      '--wiring=[how the panel is connected]:wiring:(gpio pcf8574 mcp23008 mcp23017 74hc595 two-wire simulated)'
      '--size=[its columns and rows]:size:(8x2 16x1 16x2 16x4 20x2 20x4 40x2 40x4)'
      '--pins=[BCM numbers, such as rs=25,e=24]:pins:'
      '--chip=[the GPIO chip]:chip:'
      '--i2c=[the I2C bus]:bus:_files'
      '--address=[the I2C address]:address:'
      '--board=[a named pin map]:board:'
      '--rom=[the character set]:ROM:(a00 a02 cyrillic st7066u-0b ws0010-ft10)'
      '--no-start[only write the config]'
      $config
    ) ;;
  doctor) specs=($config) ;;
  contrast) specs=($sync ':percent:') ;;
  display) specs=($sync ':state:(on off)') ;;
  'screen set')
    specs=(
      '--priority=[the highest with content shows]:priority:(hidden background normal high alert)'
      '--duration=[the length of its turn]:duration:'
      '--cursor=[how the cursor looks]:cursor:(off underline blink both)'
      '--cursor-row=[the row of the cursor]:row:'
      '--cursor-col=[the column of the cursor]:column:'
      $ttl $sync ':screen:'
    ) ;;
  'screen remove') specs=($sync ':screen:') ;;
  'region set')
    specs=(
      '--kind=[what it shows]:kind:(text big number animation bar graph)'
      '--row=[its top row]:row:'
      '--col=[its left column]:column:'
      '--height=[its height]:cells:'
      '--text=[text, shown as it is]:text:'
      '--template=[text with placeholders]:template:'
      '--interval=[the time for one step]:duration:'
      '*--frame=[one text of an animation]:text:'
      '--value=[the value of a bar, number or graph]:number:'
      '--values=[all the values of a graph]:numbers:'
      '--min=[the value that is drawn empty]:number:'
      '--max=[the value that is drawn full]:number:'
      '--direction=[the way a bar grows]:direction:(right up)'
      '--digits=[how many digits a number has]:count:'
      '--decimals=[how many of them follow the point]:count:'
      '--zero-fill=[leading zeros]:state:(on off)'
      $screen $width $align $overflow $ttl $stdin $follow $sync ':region:'
    ) ;;
  'region remove') specs=($screen $sync ':region:') ;;
  'region list') specs=($screen) ;;
  'glyph set') specs=('--code=[a code of the ROM in place of dots]:code:' $sync ':character:' '*:row of dots:') ;;
  'glyph remove') specs=($sync ':character:') ;;
  test) specs=($for '::pattern:(size pins rom)') ;;
esac
_arguments -S $common $specs
