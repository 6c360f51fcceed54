#pragma once

#include "schema/fields.hpp"

/// The kinds of region, and their fields. A field keeps its value when its region changes kind, so kinds that use one
/// name share its row.
namespace lcdctl::schema {

namespace field {

inline constexpr Field text{.name = "text",
                            .type = Type::text,
                            .help = "The text to show, exactly as given",
                            .initial = "",
                            .excludes = "template",
                            .isContent = true};
inline constexpr Field textTemplate{.name = "template",
                                    .type = Type::text,
                                    .help = "Text with placeholders, such as {time}. The template of a number, a bar "
                                            "or a graph is one placeholder and nothing else",
                                    .excludes = "text",
                                    .isContent = true};
inline constexpr Field align{.name = "align",
                             .type = Type::keyword,
                             .help = "Where to place text that is narrower than its space",
                             .keywords = keywords<Align>,
                             .initial = "left"};
inline constexpr Field overflow{.name = "overflow",
                                .type = Type::keyword,
                                .help = "What to do with text that does not fit",
                                .keywords = keywords<Overflow>,
                                .initial = "scroll"};
inline constexpr Field interval{.name = "interval_ms",
                                .type = Type::duration,
                                .help = "The time between scroll steps, animation frames or graph samples. The default "
                                        "is 2 s for a graph, and otherwise scroll_interval in the config",
                                .range = visibleTime};
inline constexpr Field tail{.name = "tail",
                            .type = Type::toggle,
                            .help = "Whether to show only the last lines of a text that has more lines than fit"};
inline constexpr Field frames{.name = "frames",
                              .type = Type::texts,
                              .help = "The animation's frames, which are texts that show one after another",
                              .range = Range{0, limits::animationFrames},
                              .option = "frame",
                              .isContent = true};
inline constexpr Field value{.name = "value",
                             .type = Type::number,
                             .help = "The value to draw. A graph adds the value as its newest sample. A region of kind "
                                     "number takes only whole values",
                             .initial = 0,
                             .isContent = true};
inline constexpr Field values{
    .name = "values",
    .type = Type::numbers,
    .help = "Replace the graph's samples with these numbers, oldest first. Only the newest 80 are kept",
    .isContent = true};
inline constexpr Field min{.name = "min",
                           .type = Type::number,
                           .help = "The value at which a bar, or a column of a graph, is empty",
                           .initial = 0};
inline constexpr Field max{.name = "max",
                           .type = Type::number,
                           .help = "The value at which a bar, or a column of a graph, is full",
                           .initial = 100};
inline constexpr auto directions = words("right", "up");
inline constexpr Field direction{.name = "direction",
                                 .type = Type::keyword,
                                 .help = "The direction in which the bar grows",
                                 .keywords = directions,
                                 .initial = "right"};
/// A double holds every whole number of up to 15 digits.
inline constexpr Field digits{.name = "digits",
                              .type = Type::integer,
                              .help = "How many digits there is room for, including the decimals",
                              .range = Range{1, 15},
                              .initial = 6};
inline constexpr Field decimals{
    .name = "decimals",
    .type = Type::integer,
    .help = "How many of the value's digits go after the point. With 3 decimals, the value 12345 shows as 12.345",
    .range = Range{0, digits.range->most},
    .initial = 0};
inline constexpr Field zeroFill{
    .name = "zero_fill", .type = Type::toggle, .help = "Whether the number has leading zeros", .initial = false};

inline constexpr Field track{
    .name = "track", .type = Type::toggle, .help = "Whether a line marks the empty part of the bar"};
inline constexpr Field autoScale{
    .name = "auto_scale",
    .type = Type::toggle,
    .help = "Whether the graph's scale grows to fit a visible sample that is above the max setting"};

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
                             .zeroMeans = "the usual size for the region's kind"};
inline constexpr Field height{.name = "height",
                              .type = Type::integer,
                              .help = "The height in cells",
                              .initial = 0,
                              .zeroMeans = "the usual size for the region's kind"};

inline constexpr Field forTime{
    .name = "for_ms",
    .type = Type::duration,
    .help = "Show the new content for this long, and then bring back the content that it covered",
    .range = Range{1, anyTime.most}};

inline constexpr std::array commonRegionFields{kind, row, col, width, height, ttl, apiOnly(forTime)};

} // namespace field

} // namespace lcdctl::schema
