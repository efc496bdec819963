// The parts of the domain that the sweeps draw from. Together they cover all of it.
#pragma once

#include <string>
#include <vector>

namespace support {

template <class T>
struct region {
    std::string name;
    std::vector<T> M;
    std::vector<T> e;
};

/// For float and double.
template <class T>
std::vector<region<T>> elliptic_regions();
template <class T>
std::vector<region<T>> hyperbolic_regions();
/// Both of the above, and one in which the three conics alternate.
template <class T>
std::vector<region<T>> conic_regions();

}  // namespace support
