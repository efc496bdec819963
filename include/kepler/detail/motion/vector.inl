// Vectors in space, lane by lane.
// Needs from its includer: kernel/exact.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/stages.inl>
#include <kepler/detail/motion/tuning.hpp>
#endif

template <class V>
struct vector3 {
    V x;
    V y;
    V z;

    KEPLER_STAGE void set(const vector3& to) noexcept {
        x = to.x;
        y = to.y;
        z = to.z;
    }
    KEPLER_STAGE vector3 operator+(const vector3& b) const noexcept {
        return {x + b.x, y + b.y, z + b.z};
    }
    KEPLER_STAGE vector3 operator*(const V& factor) const noexcept {
        return {x * factor, y * factor, z * factor};
    }
};

template <class V>
KEPLER_STAGE vector3<V> fma(const vector3<V>& a, const V& factor, const vector3<V>& b) noexcept {
    return {fma(a.x, factor, b.x), fma(a.y, factor, b.y), fma(a.z, factor, b.z)};
}

template <class V>
KEPLER_STAGE vector3<V> select(const typename V::mask& chosen, const vector3<V>& yes,
                               const vector3<V>& no) noexcept {
    return {select(chosen, yes.x, no.x), select(chosen, yes.y, no.y), select(chosen, yes.z, no.z)};
}

template <class V>
KEPLER_STAGE V dot(const vector3<V>& a, const vector3<V>& b) noexcept {
    return fma(a.z, b.z, fma(a.y, b.y, a.x * b.x));
}

template <class V>
KEPLER_STAGE split<V> split_dot(const vector3<V>& a, const vector3<V>& b) noexcept {
    const split<V> x = split_product(a.x, b.x);
    const split<V> y = split_product(a.y, b.y);
    const split<V> z = split_product(a.z, b.z);
    const split<V> two = split_sum(x.head, y.head);
    const split<V> three = split_sum(two.head, z.head);
    return {three.head, ((x.tail + y.tail) + z.tail) + (two.tail + three.tail)};
}

template <class V>
KEPLER_STAGE vector3<V> cross(const vector3<V>& a, const vector3<V>& b) noexcept {
    return {fnma(a.z, b.y, a.y * b.z), fnma(a.x, b.z, a.z * b.x), fnma(a.y, b.x, a.x * b.y)};
}

/// For vectors that may be all but parallel.
template <class V>
KEPLER_STAGE vector3<V> careful_cross(const vector3<V>& a, const vector3<V>& b) noexcept {
    return {difference_of_products(a.y, b.z, a.z, b.y), difference_of_products(a.z, b.x, a.x, b.z),
            difference_of_products(a.x, b.y, a.y, b.x)};
}

/// A position and a velocity.
template <class V>
struct body {
    vector3<V> r;
    vector3<V> v;

    KEPLER_STAGE void set(const body& to) noexcept {
        r.set(to.r);
        v.set(to.v);
    }
    KEPLER_STAGE void set_where(const typename V::mask& chosen, const body& to) noexcept {
        r.set(select(chosen, to.r, r));
        v.set(select(chosen, to.v, v));
    }
};

/// What is asked: where is this body after dt?
template <class V>
struct drift {
    body<V> now;
    V mu;
    V dt;
};

/// A state in an orbit's plane, on that plane's two axes.
template <class V>
KEPLER_STAGE body<V> in_space(const state<V>& at, const vector3<V>& to_periapsis,
                              const vector3<V>& ahead) noexcept {
    return {fma(to_periapsis, at.x, ahead * at.y), fma(to_periapsis, at.vx, ahead * at.vy)};
}
