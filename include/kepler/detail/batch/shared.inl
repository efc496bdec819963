// The part of a job's work that inputs of one value for all let it do once.
// Needs from its includer: an instruction set's region, and KEPLER_STAGE.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/batch/standalone.hpp>
#endif

/// What follows from a block's first few inputs alone. A job sets `count` of them, and reads one
/// for each group: where those inputs are one value for all, they are the same one.
template <class Part, int Inputs, class Block>
struct shared {
    Part parts[Block::most];
    int count = 1;

    KEPLER_STAGE explicit shared(const Block& io) noexcept {
        for (std::size_t k = 0; k < Inputs; ++k) {
            count = io.call.inputs[k].stride != 0 ? io.groups() : count;
        }
    }
    KEPLER_STAGE Part& operator[](int group) noexcept { return parts[lesser(group, count - 1)]; }
};
