"""The calls in mpmath, from their definitions, to judge derivatives by."""

from mpmath import mp

mp.dps = 110


def rising_root(function, slope, low, high):
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    for _ in range(6):
        low -= function(low) / slope(low)
    return low


def eccentric_anomaly(M, e):
    E = rising_root(lambda E: E - e * mp.sin(E) - M, lambda E: 1 - e * mp.cos(E), M - 2, M + 2)
    return E, mp.cos(E), mp.sin(E)


def hyperbolic_anomaly(M, e):
    H = rising_root(lambda H: e * mp.sinh(H) - H - M, lambda H: e * mp.cosh(H) - 1, mp.mpf(-99), 99)
    return H, mp.cosh(H), mp.sinh(H)


def true_anomaly(M, e):
    if e < 1:
        tangent = mp.tan(eccentric_anomaly(M, e)[0] / 2)
    else:
        tangent = mp.tanh(hyperbolic_anomaly(M, e)[0] / 2)
    f = 2 * mp.atan(mp.sqrt((1 + e) / abs(1 - e)) * tangent)
    return f, mp.cos(f), mp.sin(f)


def true_cos_sin(M, e):
    return true_anomaly(M, e)[1:]


def _seen(by_conjunction, P, epoch, e, w, t):
    M = 2 * mp.pi * (t - epoch) / P
    if by_conjunction:
        e, w = mp.hypot(e, w), mp.atan2(w, e)
        E = 2 * mp.atan(mp.sqrt((1 - e) / (1 + e)) * mp.tan(mp.pi / 4 - w / 2))
        M += E - e * mp.sin(E)
    f = true_anomaly(M, e)[0]
    return (1 - e * e) / (1 + e * mp.cos(f)), w + f, e * mp.cos(w)


def radial_velocity(by_conjunction, P, epoch, e, w, K, t):
    _, u, e_cos = _seen(by_conjunction, P, epoch, e, w, t)
    return [K * (mp.cos(u) + e_cos)]


def sky_position(by_conjunction, P, epoch, e, w, a, i, node, t):
    r, u, _ = _seen(by_conjunction, P, epoch, e, w, t)
    sky = a * r * mp.expj(node) * mp.mpc(mp.cos(u), mp.sin(u) * mp.cos(i))
    return sky.real, sky.imag, a * r * mp.sin(u) * mp.sin(i)


def propagate(*given):
    """On an ellipse, by Gauss's f and g."""
    r, v, (mu, dt) = mp.matrix(given[:3]), mp.matrix(given[3:6]), given[6:]
    a = 1 / (2 / mp.norm(r) - mp.norm(v) ** 2 / mu)
    n = mp.sqrt(mu / a**3)
    e_cos, e_sin = 1 - mp.norm(r) / a, mp.fdot(r, v) / (n * a * a)
    start = mp.atan2(e_sin, e_cos)
    delta_E = eccentric_anomaly(start - e_sin + n * dt, mp.hypot(e_cos, e_sin))[0] - start
    later = (1 - a / mp.norm(r) * (1 - mp.cos(delta_E))) * r + (
        dt - (delta_E - mp.sin(delta_E)) / n
    ) * v
    change = n * a * mp.sin(delta_E) / mp.norm(r) * r + (1 - mp.cos(delta_E)) * v
    return [*later, *(v - a / mp.norm(later) * change)]


def classical_to_cartesian(p, e, i, node, w, f, mu, dt):
    """On an ellipse."""

    def in_space(along, across):
        flat = mp.expj(node) * mp.mpc(along, across * mp.cos(i))
        return flat.real, flat.imag, across * mp.sin(i)

    r, speed, u = p / (1 + e * mp.cos(f)), mp.sqrt(mu / p), w + f
    position = in_space(r * mp.cos(u), r * mp.sin(u))
    velocity = in_space(-speed * (mp.sin(u) + e * mp.sin(w)), speed * (mp.cos(u) + e * mp.cos(w)))
    return propagate(*position, *velocity, mu, dt)


def keplerian_to_cartesian(a, e, i, node, w, M, mu, dt):
    return classical_to_cartesian(a * (1 - e * e), e, i, node, w, true_anomaly(M, e)[0], mu, dt)


def to_cartesian(q, e, i, node, w, t, mu, dt):
    return classical_to_cartesian(q * (1 + e), e, i, node, w, 0, mu, t + dt)


def modified_equinoctial_to_cartesian(p, f, g, h, k, L, mu, dt):
    node, longitude = mp.atan2(k, h), mp.atan2(g, f)
    angles = 2 * mp.atan(mp.hypot(h, k)), node, longitude - node, L - longitude
    return classical_to_cartesian(p, mp.hypot(f, g), *angles, mu, dt)


def state_at(q, e, mu, t):
    x, y, _, vx, vy, _ = to_cartesian(q, e, 0, 0, 0, t, mu, 0)
    return x, y, vx, vy


def conjunction_time(P, periapsis_time, e, w):
    E = 2 * mp.atan(mp.sqrt((1 - e) / (1 + e)) * mp.tan(mp.pi / 4 - w / 2))
    return [periapsis_time + P * (E - e * mp.sin(E)) / (2 * mp.pi)]


def periapsis_time(P, epoch, e, w):
    return [epoch - conjunction_time(P, 0, e, w)[0]]


def derivative(function, inputs, *by):
    """Of each result, by the inputs at these places in turn."""
    inputs = list(map(mp.mpf, inputs))
    if not by:
        return mp.matrix(function(*inputs))
    step = mp.mpf("1e-18") * min(abs(inputs[by[0]]) or 1, 1e-6)
    above, below = (
        derivative(function, [x + side * (k == by[0]) for k, x in enumerate(inputs)], *by[1:])
        for side in (step, -step)
    )
    return (above - below) / (2 * step)
