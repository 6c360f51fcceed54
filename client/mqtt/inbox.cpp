#include "mqtt/inbox.hpp"

#include <algorithm>
#include <utility>

namespace lcdctl::mqtt {

namespace {

/// Thousands of short messages, or a few of the longest.
constexpr std::size_t mostBytes = std::size_t{1024} * 1024;

std::size_t bytesOf(const Job& job) {
    return sizeof job + job.message.topic.size() + job.message.payload.size() + job.line.size();
}

} // namespace

std::list<Job>::iterator Inbox::findRival(const Job& job) {
    return !job.supersedes() ? jobs_.end() : std::ranges::find_if(jobs_, [&](const Job& other) {
        return other.binding == job.binding && (job.binding != nullptr || other.message.topic == job.message.topic);
    });
}

std::list<Job> Inbox::add(Job job) {
    if (const auto rival = findRival(job); rival != jobs_.end()) {
        bytes_ -= bytesOf(*rival);
        jobs_.erase(rival);
    }
    bytes_ += bytesOf(job);
    jobs_.push_back(std::move(job));
    std::list<Job> dropped;
    while (bytes_ > mostBytes && jobs_.size() > 1) {
        bytes_ -= bytesOf(jobs_.front());
        dropped.splice(dropped.end(), jobs_, jobs_.begin());
    }
    return dropped;
}

void Inbox::putBack(Job job) {
    if (findRival(job) == jobs_.end()) {
        bytes_ += bytesOf(job);
        jobs_.push_front(std::move(job));
    }
}

std::list<Job> Inbox::takeAll() {
    bytes_ = 0;
    return std::exchange(jobs_, {});
}

std::list<Job> Inbox::takeCalls() {
    std::list<Job> calls;
    for (Job& job : takeAll()) {
        bytes_ += job.isCall() ? 0 : bytesOf(job);
        (job.isCall() ? calls : jobs_).push_back(std::move(job));
    }
    return calls;
}

} // namespace lcdctl::mqtt
