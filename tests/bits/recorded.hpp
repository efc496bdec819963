// Whether the scalar calls give the recorded bits. It needs no C++ runtime.
#pragma once

#include "bits/hash.hpp"
#include "bits/motion_hash.hpp"

namespace bits {

template <class T>
static bool has_recorded_bits() {
    static std::array<input<T>, hashed_inputs> inputs;
    maker<T> make(2018);
    for (input<T>& each : inputs) {
        each = make.next();
    }
    return hash_of(std::span<const input<T>>(inputs)) == recorded_hash<T> &&
           hash_of_nearest(std::span<const input<T>>(inputs).first(hashed_roundings)) ==
               recorded_nearest_hash<T> &&
           hash_of_motions<T>(hashed_motions) == recorded_motion_hash<T>;
}

}  // namespace bits
