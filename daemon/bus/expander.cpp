#include "bus/expander.hpp"

#include <array>

namespace lcdctl::bus {
namespace {

/// It has no registers: a byte is the port, and a 1 is a weak pull-up that serves as an input.
class Pcf8574 final : public Expander {
public:
    Pcf8574(const Wiring& wiring, I2cDevice& device) : map_{wiring.outputs, false}, device_{device} {}

    [[nodiscard]] std::optional<std::uint8_t> streamHeader() const override { return {}; }
    [[nodiscard]] int width() const override { return 1; }

    void write(std::uint32_t bits) override { device_.write(std::array{static_cast<std::uint8_t>(bits)}); }
    std::uint32_t read(std::uint32_t /*mask*/) override { return device_.read(); }
    void listen(bool /*listening*/) override {}

    // It powers up with every pin high, which the panel takes for a read.
    void setUp(std::uint32_t bits) override {
        std::uint32_t pins = device_.read();
        if ((pins & map_.enableBits()) != 0) {
            pins |= (pins & PortMap::bit(map_.outputs().rw)) != 0 ? map_.dataBits() : 0;
            write((pins & ~map_.enableBits() & ~map_.lightBits()) | (bits & map_.lightBits()));
        }
        write(bits);
    }

    bool isSetUp() override { return (device_.read() & map_.enableBits()) == 0; }

private:
    PortMap map_;
    I2cDevice& device_;
};

/// The MCP23008, and the MCP23017 with its registers in pairs (IOCON.BANK = 0).
class Mcp230xx final : public Expander {
public:
    Mcp230xx(const Wiring& wiring, I2cDevice& device)
        : map_{wiring.outputs, false}, width_{outputCount(wiring.kind) / 8}, buttons_{wiring.buttons}, device_{device} {
    }

    [[nodiscard]] std::optional<std::uint8_t> streamHeader() const override { return address(gpio, 0); }
    [[nodiscard]] int width() const override { return width_; }

    void write(std::uint32_t bits) override {
        store(gpio, bits, bits ^ latched_);
        latched_ = bits;
    }

    std::uint32_t read(std::uint32_t mask) override { return load(gpio, mask); }

    void listen(bool listening) override {
        store(iodir, ~map_.allBits() | (listening ? map_.dataBits() : 0), map_.dataBits());
    }

    // After a loss of power the address pointer advances, so a stream overwrites other registers. Set them all.
    void setUp(std::uint32_t bits) override {
        if (width_ == 2) {
            // This is IOCON if BANK got set, and GPINTENB if not.
            device_.write(std::array<std::uint8_t, 2>{iocon, 0});
        }
        store(iocon, fixedPointer, 0xff);
        if (const std::uint32_t left = load(olat, everyBit); (left & map_.enableBits()) != 0) {
            store(olat, left & ~map_.enableBits(), map_.enableBits());
        }
        store(ipol, 0, everyBit);
        store(gppu, buttons_, everyBit);
        store(olat, bits, everyBit);
        store(iodir, ~map_.allBits(), everyBit);
        latched_ = bits;
    }

    bool isSetUp() override { return load(iocon, 0xff) == fixedPointer && load(gppu, buttons_) == buttons_; }

private:
    /// As the MCP23008 numbers them.
    enum Register : std::uint8_t { iodir = 0, ipol = 1, iocon = 5, gppu = 6, gpio = 9, olat = 10 };
    /// IOCON.SEQOP: the address pointer stays on its register, or its pair of them.
    static constexpr std::uint32_t fixedPointer = 0x20;
    static constexpr std::uint32_t everyBit = 0xffff;

    [[nodiscard]] std::uint8_t address(Register name, int half) const {
        return static_cast<std::uint8_t>(name * width_ + half);
    }

    void store(Register name, std::uint32_t bits, std::uint32_t mask) {
        for (int half = 0; half < width_; ++half) {
            if ((mask >> 8 * half & 0xff) != 0) {
                device_.write(std::array{address(name, half), static_cast<std::uint8_t>(bits >> 8 * half)});
            }
        }
    }

    std::uint32_t load(Register name, std::uint32_t mask) {
        std::uint32_t bits = 0;
        for (int half = 0; half < width_; ++half) {
            if ((mask >> 8 * half & 0xff) != 0) {
                bits |= std::uint32_t{device_.readRegister(address(name, half))} << 8 * half;
            }
        }
        return bits;
    }

    PortMap map_;
    int width_;
    std::uint32_t buttons_;
    I2cDevice& device_;
    std::uint32_t latched_ = 0;
};

} // namespace

std::unique_ptr<Expander> makeExpander(const Wiring& wiring, I2cDevice& device) {
    if (wiring.kind == WiringKind::pcf8574) {
        return std::make_unique<Pcf8574>(wiring, device);
    }
    return std::make_unique<Mcp230xx>(wiring, device);
}

} // namespace lcdctl::bus
