// What the stages work on.
// Needs from its includer: lanes.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/series.inl>
#endif

/// The sum head + tail. In a point, the head has so few bits that products with it are exact, with
/// or without a fused multiply-add, and only the small tail is ever rounded.
template <class V>
struct split {
    V head;
    V tail;

    [[nodiscard]] KEPLER_STAGE V sum() const noexcept { return head + tail; }
    KEPLER_STAGE split operator-() const noexcept { return {-head, -tail}; }
    KEPLER_STAGE void set(const split& to) noexcept {
        head = to.head;
        tail = to.tail;
    }
};

/// a + b, exactly.
template <class V>
KEPLER_STAGE split<V> split_sum(const V& a, const V& b) noexcept {
    const V sum = a + b;
    const V of_b = sum - a;
    return {sum, (a - (sum - of_b)) + (b - of_b)};
}

/// A point on the curve.
template <class V>
struct point {
    V angle;  ///< a head without a tail
    split<V> sine;
    split<V> versine;
    V miss;  ///< mean - (excess + gap sine), to well past the last bit
};

/// One Kepler's equation in each lane, and what is known of it so far.
template <class V>
struct problem {
    V M;
    V e;
    V e_tail;  ///< what e lost in rounding, which near 1 may be all of the gap

    split<V> mean;  ///< M within half a turn, made positive
    V side;         ///< has the sign that this took away
    V gap;
    typename V::mask ordinary;  ///< the other lanes are for scalar/root.hpp
    typename V::mask in_corner;
    typename V::mask far_out;
    bool lifted;  ///< whether a tiny mean was raised in some lane
    V shrink;     ///< if so, the factor that takes the root back

    typename V::index row;  ///< of the table
    V node;                 ///< the angle that is rotated from
    V guess;                ///< the angle that is rotated to
    point<V> at;            ///< first the node, then the guess
    V step;                 ///< from there to the root
};

/// Moves the chosen lanes to a point.
template <class V>
KEPLER_STAGE void move_to(const point<V>& to, const typename V::mask& chosen,
                          point<V>& at) noexcept {
    at.angle = select(chosen, to.angle, at.angle);
    at.sine.head = select(chosen, to.sine.head, at.sine.head);
    at.sine.tail = select(chosen, to.sine.tail, at.sine.tail);
    at.versine.head = select(chosen, to.versine.head, at.versine.head);
    at.versine.tail = select(chosen, to.versine.tail, at.versine.tail);
    at.miss = select(chosen, to.miss, at.miss);
}

template <class V>
KEPLER_STAGE void move_to(const point<V>& to, point<V>& at) noexcept {
    at.angle = to.angle;
    at.sine.head = to.sine.head;
    at.sine.tail = to.sine.tail;
    at.versine.head = to.versine.head;
    at.versine.tail = to.versine.tail;
    at.miss = to.miss;
}
