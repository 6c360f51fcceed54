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
    if (state_ == State::held) {
        return nextRepeat_ < pressedAt_ + longestHold ? nextRepeat_ : never;
    }
    return state_ == State::down ? pressedAt_ + holdTime : never;
}

TimePoint Contact::advance(TimePoint now) {
    while (due() <= now) {
        if (state_ == State::up) {
            state_ = State::down;
            pressedAt_ = changedAt_;
        } else if (closed_) {
            // Repeats that a late call has missed are not made up for.
            nextRepeat_ = now + repeatTime;
            onPress_(button_, std::exchange(state_, State::held) == State::down ? Press::hold : Press::repeat);
        } else if (std::exchange(state_, State::up) == State::down) {
            onPress_(button_, Press::click);
        }
    }
    return due();
}

void Contact::forget() {
    state_ = State::up;
    closed_ = false;
}

} // namespace lcdctl::input
