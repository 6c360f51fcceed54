// lcdctld-icu.so. ICU takes 10 MB and a sixth of a second to start, so the daemon loads this only when it has text to
// romanise, and on a thread of its own.

#include <unicode/translit.h>

#include <string>

namespace {

icu::Transliterator* openTransliterator() {
    UErrorCode status = U_ZERO_ERROR;
    return icu::Transliterator::createInstance(u"NFKC; Any-Latin; Latin-ASCII", UTRANS_FORWARD, status);
}

} // namespace

/// Rewrites `text` in ASCII letters, as far as ICU knows its script. False if ICU cannot start.
extern "C" [[gnu::visibility("default")]] bool lcdctlRomanize(std::u32string& text) {
    // It lives as long as the process, since the module is never unloaded.
    static const icu::Transliterator* const transliterator = openTransliterator();
    if (transliterator == nullptr) {
        return false;
    }
    icu::UnicodeString units;
    for (const char32_t character : text) {
        units.append(static_cast<UChar32>(character));
    }
    transliterator->transliterate(units);
    text.clear();
    for (std::int32_t index = 0; index < units.length(); index = units.moveIndex32(index, 1)) {
        text += static_cast<char32_t>(units.char32At(index));
    }
    return true;
}
