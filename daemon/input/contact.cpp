#include "input/contact.hpp"

#include <utility>

namespace lcdctl::input {

Contact::Contact(std::string button, PressHandler onPress, Nanoseconds settleTime, bool down)
    : button_{std::move(button)}, onPress_{std::move(onPress)}, settleTime_{settleTime},
      state_{down ? State::spent : State::up}, closed_{down} {}

void Contact::change(bool down, TimePoint time) {
    if (down != closed_) {
        advance(time);
        closed_ = down;
        changedAt_ = time;
    }
}

TimePoint Contact::due() const {
    if (closed_ == (state_ == State::up)) {
        return changedAt_ + settleTime_;
    }
    return state_ == State::down ? pressedAt_ + holdTime : never;
}

TimePoint Contact::advance(TimePoint now) {
    while (due() <= now) {
        if (state_ == State::up) {
            state_ = State::down;
            pressedAt_ = changedAt_;
        } else if (std::exchange(state_, closed_ ? State::spent : State::up) == State::down) {
            onPress_(button_, closed_);
        }
    }
    return due();
}

void Contact::forget() {
    state_ = State::up;
    closed_ = false;
}

} // namespace lcdctl::input
