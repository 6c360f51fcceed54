#pragma once

#include "schema/fields.hpp"

/// The kinds of region, and their fields. A field keeps its value when its region changes kind, so kinds that use one
/// name share its row.
namespace lcdctl::schema {

namespace field {

inline constexpr Field text{.name = "text",
                            .type = Type::text,
                            .help = "Text, shown as it is",
                            .initial = "",
                            .excludes = "template",
                            .isContent = true};
inline constexpr Field textTemplate{
    .name = "template",
    .type = Type::text,
    .help = "Text with placeholders, such as {time}. For a number, a bar or a graph, give just one placeholder",
    .excludes = "text",
    .isContent = true};
inline constexpr Field align{.name = "align",
                             .type = Type::keyword,
                             .help = "How text that is shorter than its region is aligned",
                             .keywords = keywords<Align>,
                             .initial = "left"};
inline constexpr Field overflow{.name = "overflow",
                                .type = Type::keyword,
                                .help = "What becomes of long text",
                                .keywords = keywords<Overflow>,
                                .initial = "scroll"};
inline constexpr Field interval{.name = "interval_ms",
                                .type = Type::duration,
                                .help = "The time of a step of scrolling or animation (by default the display's "
                                        "scroll_interval), or between a graph's samples (by default 2 s)",
                                .range = visibleTime};
inline constexpr Field tail{.name = "tail",
                            .type = Type::toggle,
                            .help = "Whether only the last lines show when there are too many, as for a log"};
inline constexpr Field frames{.name = "frames",
                              .type = Type::texts,
                              .help = "The texts that show in turn",
                              .range = Range{0, limits::animationFrames},
                              .option = "frame",
                              .isContent = true};
inline constexpr Field value{
    .name = "value",
    .type = Type::number,
    .help = "The value to draw, or a graph's newest sample. In a region of kind number, the value must be whole",
    .initial = 0,
    .isContent = true};
inline constexpr Field values{.name = "values",
                              .type = Type::numbers,
                              .help = "All the values, the newest last; the last 80 are kept",
                              .isContent = true};
inline constexpr Field min{.name = "min", .type = Type::number, .help = "The value that is drawn empty", .initial = 0};
inline constexpr Field max{.name = "max", .type = Type::number, .help = "The value that is drawn full", .initial = 100};
inline constexpr auto directions = words("right", "up");
inline constexpr Field direction{.name = "direction",
                                 .type = Type::keyword,
                                 .help = "The direction in which the bar grows",
                                 .keywords = directions,
                                 .initial = "right"};
/// A double holds every whole number of up to 15 digits.
inline constexpr Field digits{.name = "digits",
                              .type = Type::integer,
                              .help = "How many digits the number has",
                              .range = Range{1, 15},
                              .initial = 6};
inline constexpr Field decimals{.name = "decimals",
                                .type = Type::integer,
                                .help = "How many digits follow the point; with 3, 12345 is 12.345",
                                .range = Range{0, digits.range->most},
                                .initial = 0};
inline constexpr Field zeroFill{
    .name = "zero_fill", .type = Type::toggle, .help = "Whether the number has leading zeros", .initial = false};

inline constexpr Field track{
    .name = "track", .type = Type::toggle, .help = "Whether a line marks the empty part of the bar"};
inline constexpr Field autoScale{.name = "auto_scale",
                                 .type = Type::toggle,
                                 .help = "Whether the graph's scale grows beyond max to fit the largest value on show"};

/// A template that feeds a kind with a figure. What a region kept from a time as another kind does not count for it.
constexpr Field figureTemplate(std::string_view key) {
    Field field = storedAs(key, textTemplate);
    field.excludes = {};
    return field;
}

/// The rows that a kind's template takes the place of.
constexpr Field unlessFedBy(const Field& feed, Field field) {
    field.excludes = feed.storedAs;
    return field;
}

inline constexpr Field numberTemplate = figureTemplate("number.template");
inline constexpr Field barTemplate = figureTemplate("bar.template");
inline constexpr Field graphTemplate = figureTemplate("graph.template");
inline constexpr Field graphInterval = storedAs("graph.interval", interval);

inline constexpr std::array textFields{text, textTemplate, align, overflow, interval, tail};
inline constexpr std::array bigFields{text, textTemplate, align};
inline constexpr std::array numberFields{numberTemplate, align,    unlessFedBy(numberTemplate, value),
                                         digits,         decimals, zeroFill};
inline constexpr std::array animationFields{align, interval, frames};
inline constexpr std::array barFields{barTemplate, unlessFedBy(barTemplate, value), min, max, direction, track};
inline constexpr std::array graphFields{
    graphTemplate, graphInterval, writeOnly(unlessFedBy(graphTemplate, value)), unlessFedBy(graphTemplate, values), min,
    max,           autoScale};

} // namespace field

/// Each is drawn by the file of its name in daemon/scene/kinds.
struct KindRow {
    std::string_view name;
    FieldList fields;
    /// For the reference table: what it shows, and its size when none is given.
    std::string_view help;
    std::string_view sizeHelp;
};

inline constexpr auto kinds = std::to_array<KindRow>({
    {"text", field::textFields, "Text or a template", "As large as the text, up to the right and bottom edges"},
    {"big", field::bigFields,
     "Text or a template in big digits, 2 or 4 rows high, with colon, point and minus. Scrolls if too wide", "2 rows"},
    {"number", field::numberFields, "A number with a fixed count of digits; `#` in every place if it does not fit",
     "A cell for each digit and for the point"},
    {"animation", field::animationFields, "A list of texts, one after the other", "As large as its largest text"},
    {"bar", field::barFields,
     "A value as a bar, exact to one dot. Below `min` the bar is empty, and above `max` it is full",
     "Up to the edge that the bar grows towards"},
    {"graph", field::graphFields, "Recent values as columns, one in each cell, with the newest on the right",
     "One row, to the right edge"},
});
inline constexpr auto kindNames = namesOf(kinds);

namespace field {

inline constexpr Field region{.name = "region", .type = Type::name, .help = "The region"};
inline constexpr Field kind{
    .name = "kind", .type = Type::keyword, .help = "What the region shows", .keywords = kindNames, .initial = "text"};
inline constexpr Field row{
    .name = "row", .type = Type::integer, .help = "The region's top row", .initial = 0, .placeholder = "ROW"};
inline constexpr Field col{
    .name = "col", .type = Type::integer, .help = "The region's left column", .initial = 0, .placeholder = "COL"};
inline constexpr Field width{.name = "width",
                             .type = Type::integer,
                             .help = "The width in cells",
                             .initial = 0,
                             .zeroMeans = "what the content needs"};
inline constexpr Field height{.name = "height",
                              .type = Type::integer,
                              .help = "The height in cells",
                              .initial = 0,
                              .zeroMeans = "what the content needs"};

inline constexpr Field forTime{.name = "for_ms",
                               .type = Type::duration,
                               .help = "Show the text or bar for this long; then what it covered shows again",
                               .range = Range{1, anyTime.most}};

inline constexpr std::array commonRegionFields{kind, row, col, width, height, ttl, apiOnly(forTime)};

} // namespace field

} // namespace lcdctl::schema
