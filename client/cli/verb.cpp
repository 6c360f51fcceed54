#include "cli/verb.hpp"

#include "base/words.hpp"
#include "schema/fields.hpp"
#include "schema/methods.hpp"

#include <algorithm>

namespace lcdctl::client {

namespace {

/// All that the verb can take, each as an option.
std::vector<args::Parameter> optionsOf(const Verb& verb) {
    std::vector<args::Parameter> options;
    const schema::Method* method = schema::findMethod(verb.method);
    if (method != nullptr) {
        for (const schema::Field& each : method->fields) {
            if (!each.apiOnly && (verb.only.empty() || indexAmong(each.name, verb.only))) {
                options.push_back({each});
            }
        }
    }
    options.insert(options.end(), verb.own.begin(), verb.own.end());
    if (method != nullptr && method->effect == schema::Effect::change) {
        options.push_back({field::sync});
    }
    return options;
}

} // namespace

std::vector<args::Parameter> parametersOf(const Verb& verb) {
    std::vector<args::Parameter> parameters = optionsOf(verb);
    auto next = parameters.begin();
    for (const std::string_view word : splitAt(" ", verb.arguments)) {
        const std::string_view name = splitAt("[].", word).front();
        const auto found =
            std::find_if(next, parameters.end(), [&](const auto& each) { return each.field.name == name; });
        args::Parameter& argument = parameters.at(found - parameters.begin());
        argument.positional = true;
        argument.field.required = !word.starts_with('[');
        argument.cure = argument.field.required ? verb.cure : "";
        argument.joinsWords = word.find("...") != std::string_view::npos && !argument.makesList();
        std::rotate(next++, found, found + 1);
    }
    return parameters;
}

} // namespace lcdctl::client
