#pragma once

#include "admin/draft.hpp"

namespace lcdctl::admin {

/// Asks on standard input for what the draft needs and lacks, and lists what answers on the I2C bus. An unfit answer
/// is asked for again. Throws args::UsageError if the input ends, or if what the draft came with is unfit.
void interview(Draft& draft);

} // namespace lcdctl::admin
