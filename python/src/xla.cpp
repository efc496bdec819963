// The ufuncs' loops, on XLA's buffers. jax/_call.py sees to it that these have one type, as many
// axes of elements, and lengths that broadcast.
#include "xla.hpp"

#include "ufunc.hpp"

#include <kepler/detail/platform/modes.hpp>

#include <array>
#include <string_view>

namespace python::xla {
namespace {

constexpr std::size_t most_operands = 12;

/// XLA's threads flush subnormal numbers to zero, which would change the bits.
const detail::floating_modes usual_modes;

/// An axis of elements, or several that run as one.
struct axis {
    count length = 1;
    std::array<count, 3 * most_operands> strides{};  ///< between elements, and then within them
};

struct walk {
    const ufunc& shape;
    std::size_t operands;
    std::array<const buffer*, most_operands> buffers{};
    std::array<char*, most_operands> data{};

    /// Zero where the operand is broadcast.
    [[nodiscard]] count stride(std::size_t k, std::int64_t place) const noexcept {
        const buffer& of = *buffers[k];
        count bytes = of.lengths[place] == 1 ? 0 : of.type == float64 ? 8 : 4;
        for (std::int64_t later = place + 1; later < of.rank; ++later) {
            bytes *= of.lengths[later];
        }
        return bytes;
    }

    [[nodiscard]] count length(std::int64_t place) const noexcept {
        return buffers[operands - 1]->lengths[place];
    }

    /// Whether the axis at this place went on from `inner`, which then holds it.
    bool joins(axis& inner, std::int64_t place) const noexcept {
        for (std::size_t k = 0; k < operands && length(place) != 1; ++k) {
            if (inner.length == 1) {
                inner.strides[k] = stride(k, place);
            } else if (stride(k, place) != inner.strides[k] * inner.length) {
                return false;
            }
        }
        inner.length *= length(place);
        return true;
    }

    void run(const axis& inner, std::int64_t outer_axes) const noexcept {
        if (outer_axes == 0) {
            auto firsts = data;
            const auto loop = buffers[0]->type == float64 ? shape.loops.back() : shape.loops[0];
            return loop(firsts.data(), &inner.length, inner.strides.data(),
                        const_cast<ufunc*>(&shape));
        }
        walk row = *this;
        for (count i = 0; i < length(outer_axes - 1); ++i) {
            for (std::size_t k = 0; k < operands; ++k) {
                row.data[k] = data[k] + i * stride(k, outer_axes - 1);
            }
            row.run(inner, outer_axes - 1);
        }
    }
};

}  // namespace

void* handler(const call_frame* frame) noexcept {
    if (frame->extensions != nullptr && frame->extensions->type == metadata_extension) {
        metadata& answer = *frame->extensions->asked;
        answer = {answer.size,   offsetof(metadata, traits) - sizeof answer.size,
                  nullptr,       0,
                  minor_version, 0};
        return nullptr;
    }
    const auto [name, length] = *frame->given.each[0];
    const ufunc& shape = all_ufuncs().find(std::string_view(name, length))->second;
    walk all{shape, shape.axes.size()};
    const auto inputs = static_cast<std::size_t>(shape.inputs);
    axis inner;
    count* within = inner.strides.data() + all.operands;
    for (std::size_t k = 0; k < all.operands; ++k) {
        const buffer* of = k < inputs ? frame->inputs.each[k] : frame->outputs.each[k - inputs];
        all.buffers[k] = of;
        all.data[k] = of->data;
        for (int left = shape.axes[k]; left > 0; --left) {
            *within++ = all.stride(k, of->rank - left);
        }
    }
    std::int64_t outer_axes = all.buffers[0]->rank - shape.axes[0];
    while (outer_axes > 0 && all.joins(inner, outer_axes - 1)) {
        --outer_axes;
    }
    const detail::floating_modes before;
    usual_modes.put_in_force();
    all.run(inner, outer_axes);
    before.put_in_force();
    return nullptr;
}

}  // namespace python::xla
