// The arguments of an array call, in all their spellings.
//
// Braces tell no type, so a call cannot deduce float or double from them. Instead each argument
// names the runner for its own type, and the widest one runs. A program thus compiles only the
// lanes that it passes numbers for.
#pragma once

#include <kepler/detail/batch/element.hpp>
#include <kepler/detail/batch/tables.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Whether a job keeps floats in lanes of their own beside some doubles; see `job`.
template <class Job>
concept keeps_floats = requires(Job job) { fits_floats(job, 0, 0.0); };

/// An array or one value, of numbers or of structs of them.
template <class Job>
struct operand {
    const void* first = nullptr;
    std::ptrdiff_t stride = 0;
    std::size_t size = 0;
    bool is_array = false;  ///< neither one value, nor left out
    bool has_gaps = false;  ///< whether it is an array that may not be contiguous
    double value = 0;       ///< one value that a double holds, if `first` is null
    int precision = 0;
    int fields = 1;  ///< of its structs; none if it only stands for the next of those
    const column* apart = nullptr;  ///< where those lie, unless it is side by side
    engine<Job> own{};              ///< null where any array's will do

    [[nodiscard]] KEPLER_ALWAYS_INLINE bool is_one_value() const noexcept {
        return stride == 0 && !is_array;
    }

    /// One field of an array of structs.
    [[nodiscard]] KEPLER_ALWAYS_INLINE operand field(std::size_t k) const noexcept {
        const column whole{static_cast<unsigned char*>(const_cast<void*>(first)), stride,
                           precision};
        const column part = apart != nullptr ? apart[k] : first == nullptr ? whole : whole.field(k);
        return {part.first, part.stride, size, true, true, 0, part.precision, 1, nullptr, own};
    }

    /// Makes it one value. That is a copy, since an output may overwrite the caller's.
    template <float_or_double T>
    KEPLER_ALWAYS_INLINE void hold(T one) noexcept {
        value = one;
        precision = digits<T>;
        fields = 1;
        if constexpr (std::same_as<T, double> && keeps_floats<Job>) {
            own.run = run_elements<Job, T>;
        } else if constexpr (std::same_as<T, double>) {
            own = engine_for<Job, T>;
        }
    }
};

/// An argument that stands for an array of this element. Bare vectors do not say which of several
/// kinds of struct they are.
template <class From, class Element, bool OneKind>
concept stands_for = std::convertible_to<From, view<Element>> ||
                     (table_for<From, Element> && (OneKind || borrowed<From>));

/// An argument that is meant as an array, and fits none of these. A deleted constructor takes it,
/// so that the compiler shows that line alone, and not every overload.
template <class From, class... Elements>
concept misfit = (borrowed<From> || std::is_array_v<std::remove_cvref_t<From>> ||
                  requires(From& from) { from.size(); }) &&
                 !std::convertible_to<From, double> &&
                 !(stands_for<From, Elements, sizeof...(Elements) == 2> || ...);

/// A second parameter for such a constructor. Without one, Clang 14 would let it hide the inherited
/// constructor for arrays.
struct wrong {};

/// An array of any one of these elements, which are const for an input.
template <class Job, class... Elements>
struct array : operand<Job> {
    static constexpr bool one_kind = sizeof...(Elements) == 2;
    static constexpr bool is_input = (std::is_const_v<Elements> && ...);
    static constexpr int width = (field_count<Elements> + ...) / int{sizeof...(Elements)};

    int kind = 0;  ///< the place of its element among them

    array() = default;

    template <class From>
        requires(stands_for<From, Elements, one_kind> || ...)
    KEPLER_ALWAYS_INLINE array(From&& from) noexcept {
        static_cast<void>((took<Elements>(static_cast<From&&>(from)) || ...));
    }

    template <misfit<Elements...> From>
        requires(!is_input && width == 1)
    array(From&&) = delete;  // an output is a writable array of double or float, or one member

    template <misfit<Elements...> From>
        requires(!is_input && width > 1)
    array(From&&) = delete;  // write to members(), or a matrix with one side fixed, as 6 x N

    template <class First>
        requires(std::constructible_from<view<Elements>, First&, std::size_t> || ...)
    KEPLER_ALWAYS_INLINE array(First&& start, std::size_t count) noexcept {
        static_cast<void>((took<Elements>(start, count) || ...));
    }

    template <class First, class End>
        requires(!std::convertible_to<End, std::size_t> &&
                 (std::constructible_from<view<Elements>, First&, End&> || ...))
    KEPLER_ALWAYS_INLINE array(First start, End end) noexcept {
        static_cast<void>((took<Elements>(start, end) || ...));
    }

    KEPLER_ALWAYS_INLINE array(std::nullptr_t none, std::size_t count) noexcept {
        static_cast<void>((took<Elements>(none, count) || ...));
        this->precision = 0;
    }

private:
    template <class Element, class... From>
    KEPLER_ALWAYS_INLINE bool took(From&&... from) noexcept {
        if constexpr (sizeof...(From) > 1 ? std::constructible_from<view<Element>, From...>
                                          : (std::convertible_to<From, view<Element>> && ...)) {
            const view<Element> found(static_cast<From&&>(from)...);
            this->first = found.first;
            this->stride = found.stride;
            this->size = found.size;
            // Only one output of several can be left out.
            this->is_array = found.given || is_input || width == Job::outputs;
            this->has_gaps = found.stride != sizeof(Element);
        } else if constexpr (sizeof...(From) == 1 && (table_for<From, Element> && ...)) {
            const auto& found = detail::table_of<width>(from...);
            KEPLER_UNROLL
            for (int k = 0; k < width; ++k) {
                kept[k] = found.each[k];
            }
            this->first = kept[0].first;
            this->apart = kept;
            this->size = found.size;
            this->is_array = this->has_gaps = true;
        } else {
            ++kind;
            return false;
        }
        this->precision = digits<made_of<Element>>;
        this->fields = width;
        this->own = engine_for<Job, made_of<Element>>;
        return true;
    }

    std::conditional_t<width == 1, std::false_type, column[width]> kept;
};

/// An array of numbers, or one number for all.
template <class Job>
struct number_input : array<Job, const double, const float> {
    using array<Job, const double, const float>::array;

    KEPLER_ALWAYS_INLINE number_input() noexcept : number_input(0.F) {}
    number_input(const number_input&) = delete;

    template <single_number Value = double>
    KEPLER_ALWAYS_INLINE number_input(Value given) noexcept {
        using T = promoted<float, Value>;
        if constexpr (digits<T> <= digits<double>) {
            this->hold(static_cast<std::conditional_t<std::same_as<T, float>, T, double>>(given));
        } else if (keeps_floats<Job> && rounded(static_cast<double>(given)) == given) {
            this->hold(static_cast<double>(given));
        } else {
            std::memcpy(wide, &given, sizeof given);
            this->first = wide;
            this->precision = digits<T>;
            this->own.run = run_elements<Job, T>;
        }
    }

    /// The second parameter serves as `wrong` does.
    template <std::convertible_to<double> Value>
        requires(!single_number<std::remove_reference_t<Value>>)
    KEPLER_ALWAYS_INLINE number_input(Value&& given, std::false_type /*unused*/ = {}) noexcept
        : number_input(static_cast<double>(given)) {}

    template <misfit<const double, const float> From>
    number_input(From&&, wrong = {}) = delete;  // pass an array of double or float, or one number

    /// {{0.1, 0.2}}.
    template <std::size_t Size>
        requires(Size > 1)
    KEPLER_ALWAYS_INLINE number_input(const double (&&list)[Size]) noexcept
        : number_input(&list[0], Size) {}

private:
    unsigned char wide[16];
};

/// In a call's declaration, where the job must not be deduced.
template <class Job>
using input = std::type_identity_t<number_input<Job>>;

template <class From,
          class Element =
              std::remove_cvref_t<decltype(*detail::as_strided(std::declval<From&>()).first)>>
using integer_in = std::enable_if_t<std::integral<Element> && sizeof(Element) <= 8, Element>;

template <class From>
concept array_of_integers = requires { typename integer_in<From>; };

/// An input that may also be an array of integers.
template <class Job>
struct count_input : number_input<Job> {
    using number_input<Job>::number_input;

    /// It hides the deleted constructor for a misfit, whose parameters it has.
    template <misfit<const double, const float> From>
        requires array_of_integers<From>
    KEPLER_ALWAYS_INLINE count_input(From&& from, wrong /*unused*/ = {}) noexcept {
        const auto found = detail::as_strided(from);
        this->first = found.first;
        this->stride = found.stride;
        this->size = found.size;
        this->is_array = this->has_gaps = true;
        this->precision = integer_precision<integer_in<From>>;
    }
};

template <class Job>
using counts = std::type_identity_t<count_input<Job>>;

/// Structs of any one of these kinds: an array, or one for all. Where there is but one kind, its
/// fields may also stand in braces, each an input of its own.
template <class Job, class Others, template <class> class... Kinds>
struct struct_input;

template <class Job, std::size_t... Other, template <class> class... Kinds>
struct struct_input<Job, std::index_sequence<Other...>, Kinds...>
    : array<Job, const Kinds<double>..., const Kinds<float>...> {
    using array<Job, const Kinds<double>..., const Kinds<float>...>::array;

    static constexpr bool takes_states = (std::same_as<Kinds<double>, cartesian<double>> && ...);
    static constexpr bool takes_positions = (std::same_as<Kinds<double>, vector3<double>> && ...);

    /// The caller's own vector, or a state in place of a position.
    template <class One>
    static constexpr bool takes_one =
        takes_states ? vector_of<One, 6>
                     : takes_positions && (vector_of<One, 3> || has_velocity<One>);

    template <class From>
    static constexpr bool takes_states_of =
        takes_positions && !has_velocity<From> && !stands_for<From, const vector3<double>, true> &&
        !stands_for<From, const vector3<float>, true> &&
        (stands_for<From, const cartesian<double>, true> ||
         stands_for<From, const cartesian<float>, true>);

    template <std::size_t>
    using another = input<Job>;

    /// The fields after the first, unless they lie in an array of structs.
    operand<Job> others[sizeof...(Other)]{{.fields = 0 * Other}...};

    struct_input(const struct_input&) = delete;

    template <class One>
        requires((std::derived_from<One, Kinds<double>> || std::derived_from<One, Kinds<float>>) ||
                 ...)
    KEPLER_ALWAYS_INLINE struct_input(const One& given) noexcept {
        static_cast<void>((held<Kinds<double>>(given) || ...) ||
                          (held<Kinds<float>>(given) || ...));
    }

    template <class One>
        requires(takes_one<One> &&
                 !((std::derived_from<One, Kinds<double>> ||
                    std::derived_from<One, Kinds<float>>) ||
                   ...) &&
                 float_or_double<std::remove_cvref_t<component_of<One>>>)
    KEPLER_ALWAYS_INLINE struct_input(const One& given, std::false_type /*unused*/ = {}) noexcept {
        this->hold(detail::component<0>(given));
        (others[Other].hold(detail::component<Other + 1>(given)), ...);
    }

    /// The positions of an array of states. Each field is an operand of its own.
    template <class From>
        requires takes_states_of<From>
    KEPLER_ALWAYS_INLINE struct_input(From&& from, std::true_type /*unused*/ = {}) noexcept {
        const array<Job, const cartesian<double>, const cartesian<float>> states(from);
        static_cast<operand<Job>&>(*this) = states.field(0);
        ((others[Other] = states.field(Other + 1)), ...);
    }

    template <misfit<const Kinds<double>..., const Kinds<float>...> From>
        requires(sizeof...(Kinds) == 1 && !takes_one<From> && !takes_states_of<From>)
    struct_input(From&&, wrong = {}) = delete;  // pass members(), or a matrix with one side fixed

    template <misfit<const Kinds<double>..., const Kinds<float>...> From>
        requires(sizeof...(Kinds) > 1)
    struct_input(From&&, wrong = {}) = delete;  // name the kind: as<keplerian_elements>(array)

    /// The same in braces of its own.
    KEPLER_ALWAYS_INLINE struct_input(const Kinds<double>&&... given) noexcept
        requires(sizeof...(Kinds) == 1)
        : struct_input(given...) {}

    KEPLER_ALWAYS_INLINE struct_input(const input<Job>& start,
                                      const another<Other>&... rest) noexcept
        requires(sizeof...(Kinds) == 1)
        : others{rest...} {
        static_cast<operand<Job>&>(*this) = start;
    }

    /// The place of its kind among them.
    [[nodiscard]] KEPLER_ALWAYS_INLINE int which() const noexcept {
        return this->kind % int{sizeof...(Kinds)};
    }

    [[nodiscard]] KEPLER_ALWAYS_INLINE auto parts() const noexcept {
        return numbers<const operand<Job>*, 1 + sizeof...(Other)>{{this, &others[Other]...}};
    }

private:
    template <class Struct, class One>
    KEPLER_ALWAYS_INLINE bool held([[maybe_unused]] const One& given) noexcept {
        if constexpr (std::derived_from<One, Struct>) {
            const auto each = fields_in<made_of<Struct>, Struct>(given);
            this->hold(*each.at[0]);
            (others[Other].hold(*each.at[Other + 1]), ...);
            return true;
        } else {
            ++this->kind;
            return false;
        }
    }
};

template <class Job, template <class> class Kind, template <class> class... More>
using structs = std::type_identity_t<
    struct_input<Job, std::make_index_sequence<field_count<Kind<double>> - 1>, Kind, More...>>;

}  // namespace kepler::detail
