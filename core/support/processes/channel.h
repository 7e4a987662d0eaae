#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace genex {

/// One end of a local socket that carries whole messages between two processes.
class Channel {
public:
    using Message = std::vector<std::uint8_t>;
    /// Called every few milliseconds of a wait, which it can end by throwing.
    using WhileWaiting = std::function<void()>;

    /// Throws OutputError.
    static std::pair<Channel, Channel> pair();

    explicit Channel(int descriptor) : descriptor_(descriptor) {}
    Channel(Channel&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
    ~Channel();

    int descriptor() const { return descriptor_; }

    /// The message is lost if the other end is closed.
    void send(const Message& message, const WhileWaiting& whileWaiting = {}) const;
    /// Nothing once the other end is closed.
    std::optional<Message> receive(const WhileWaiting& whileWaiting = {}) const;

private:
    void waitFor(short event, const WhileWaiting& whileWaiting) const;
    bool write(const void* bytes, std::size_t size, const WhileWaiting& whileWaiting) const;
    bool read(void* bytes, std::size_t size, const WhileWaiting& whileWaiting) const;

    int descriptor_;
};

} // namespace genex
