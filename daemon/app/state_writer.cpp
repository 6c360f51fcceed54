#include "app/state_writer.hpp"

#include "base/file.hpp"
#include "base/folder.hpp"
#include "base/time.hpp"
#include "log/log.hpp"

#include <fmt/core.h>

#include <utility>

namespace lcdctl::app {

StateWriter::StateWriter(std::string path) : path_{std::move(path)}, thread_{[this] { run(); }} {}

StateWriter::~StateWriter() {
    {
        const std::scoped_lock lock{mutex_};
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void StateWriter::write(std::function<std::string()> content) {
    {
        const std::scoped_lock lock{mutex_};
        waiting_.swap(content);
    }
    wake_.notify_one();
}

void StateWriter::run() {
    constexpr auto retryTime = 2s;
    std::function<std::string()> unwritten;
    for (bool last = false; !last;) {
        {
            std::unique_lock lock{mutex_};
            const auto hasWork = [&] { return waiting_ || stopping_; };
            if (unwritten) {
                wake_.wait_for(lock, retryTime, hasWork);
            } else {
                wake_.wait(lock, hasWork);
            }
            if (waiting_) {
                unwritten = std::exchange(waiting_, nullptr);
            }
            last = stopping_;
        }
        if (unwritten && attempt(unwritten)) {
            unwritten = nullptr;
        }
    }
}

bool StateWriter::attempt(const std::function<std::string()>& content) {
    constexpr unsigned ownerOnly = 0600;
    try {
        makeFolders(folderOf(path_));
        replaceFile(path_, content(), ownerOnly);
        if (std::exchange(failing_, false)) {
            log::info("content is being saved again");
        }
    } catch (const std::exception& error) {
        if (!std::exchange(failing_, true)) {
            log::warning(fmt::format("{}; new content will not survive a restart", error.what()));
        }
    }
    return !failing_;
}

} // namespace lcdctl::app
