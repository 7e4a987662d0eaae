#include "core/support/processes/channel.h"

#include "core/support/text/files.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

namespace genex {

std::pair<Channel, Channel> Channel::pair() {
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw OutputError("no socket can be made: " + std::generic_category().message(errno));
    }
    return {Channel(ends[0]), Channel(ends[1])};
}

Channel::~Channel() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

void Channel::waitFor(short event, const WhileWaiting& whileWaiting) const {
    constexpr int napMilliseconds = 10;
    pollfd wanted{descriptor_, event, 0};
    while (::poll(&wanted, 1, whileWaiting ? napMilliseconds : -1) <= 0) {
        if (whileWaiting) {
            whileWaiting();
        }
    }
}

bool Channel::write(const void* bytes, std::size_t size, const WhileWaiting& whileWaiting) const {
    for (std::size_t done = 0; done < size;) {
        waitFor(POLLOUT, whileWaiting);
        const auto count = ::send(descriptor_, static_cast<const char*>(bytes) + done, size - done,
                                  MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            return false;
        }
        done += count < 0 ? 0 : count;
    }
    return true;
}

bool Channel::read(void* bytes, std::size_t size, const WhileWaiting& whileWaiting) const {
    for (std::size_t done = 0; done < size;) {
        waitFor(POLLIN, whileWaiting);
        const auto count = ::recv(descriptor_, static_cast<char*>(bytes) + done, size - done, 0);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        done += count < 0 ? 0 : count;
    }
    return true;
}

void Channel::send(const Message& message, const WhileWaiting& whileWaiting) const {
    if (const std::size_t size = message.size(); write(&size, sizeof size, whileWaiting)) {
        write(message.data(), size, whileWaiting);
    }
}

std::optional<Channel::Message> Channel::receive(const WhileWaiting& whileWaiting) const {
    std::size_t size = 0;
    if (!read(&size, sizeof size, whileWaiting)) {
        return std::nullopt;
    }
    Message message(size);
    return read(message.data(), size, whileWaiting) ? std::optional(std::move(message)) : std::nullopt;
}

} // namespace genex
