#pragma once

namespace lcdctl {

/// A `click` is told when it ends. A press that lasts is a `hold`, and then a `repeat` again and again.
enum class Press { click, hold, repeat };

} // namespace lcdctl
