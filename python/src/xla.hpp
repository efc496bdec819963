// What a handler reads of XLA's foreign function interface, which is a stable binary one. It is
// declared here so that a build needs no jaxlib. tests/xla_layout.cpp holds it against jaxlib's
// header.
#pragma once

#include <cstddef>
#include <cstdint>

namespace python::xla {

inline constexpr int metadata_extension = 1;
inline constexpr int float64 = 12;

struct metadata {
    std::size_t size;
    std::size_t version_size;
    void* version_extension;
    int major;
    int minor;
    std::uint32_t traits;
};

struct extension {
    std::size_t size;
    int type;
    extension* next;
    metadata* asked;  ///< if the type is metadata_extension
};

struct buffer {
    std::size_t size;
    void* extensions;
    int type;
    char* data;
    std::int64_t rank;
    std::int64_t* lengths;
};

struct buffers {
    std::size_t size;
    void* extensions;
    std::int64_t count;
    void* types;
    buffer** each;
};

struct text {
    const char* first;
    std::size_t length;
};

struct attributes {
    std::size_t size;
    void* extensions;
    std::int64_t count;
    void* types;
    void* names;
    text** each;  ///< of those that are strings
};

struct call_frame {
    std::size_t size;
    extension* extensions;
    void* api;
    void* context;
    int stage;
    buffers inputs;
    buffers outputs;
    attributes given;
};

/// The version of the interface that the handler answers to. A later minor one only adds fields.
inline int minor_version = 0;

/// Runs the ufunc that its one attribute names. Returns no error.
void* handler(const call_frame* frame) noexcept;

}  // namespace python::xla
