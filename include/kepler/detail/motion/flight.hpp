// What the derivatives of a step need to know of it.
#pragma once

namespace kepler::detail {

template <class T>
struct flight {
    T s;     ///< the change in the universal anomaly
    T beta;  ///< 2 mu / r - v^2

    // Of the change in E or H, s sqrt(|beta|). They count only where that is over 1.
    T cosine;
    T sine;
};

}  // namespace kepler::detail
