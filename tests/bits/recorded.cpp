// Whether a build gives the recorded bits, for where the tests cannot go. It needs no C++ runtime.
#include "bits/hash.hpp"
#include "bits/motion_hash.hpp"

#include <cstdio>

template <class T>
static bool has_recorded_bits() {
    static std::array<bits::input<T>, bits::hashed_inputs> inputs;
    bits::maker<T> make(2018);
    for (bits::input<T>& each : inputs) {
        each = make.next();
    }
    return bits::hash_of(std::span<const bits::input<T>>(inputs)) == bits::recorded_hash<T> &&
           bits::hash_of_motions<T>(bits::hashed_motions) == bits::recorded_motion_hash<T>;
}

int main() {
    const bool same = has_recorded_bits<double>() && has_recorded_bits<float>();
    std::puts(same ? "the recorded bits" : "other bits");
    return same ? 0 : 1;
}
