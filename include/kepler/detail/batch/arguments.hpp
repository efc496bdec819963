// The arguments of an array call, in all their spellings.
//
// Braces tell no type, so a call cannot deduce float or double from them. Instead each argument
// names the runner for its own type, and the widest one runs. A program thus compiles only the
// lanes that it passes numbers for.
#pragma once

#include <kepler/detail/batch/dispatch.hpp>
#include <kepler/detail/batch/views.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// An array or one value, of numbers or of structs of them.
template <class Job>
struct operand {
    column numbers{};  ///< for structs, their first field
    std::size_t size = 0;
    runner<Job> run = nullptr;  ///< null where any array's will do
    bool follows = false;       ///< whether it only stands for the next field of the one before

    /// Neither one value, nor left out.
    [[nodiscard]] KEPLER_ALWAYS_INLINE bool is_array() const noexcept {
        return numbers.stride != 0;
    }

    template <class T>
    KEPLER_ALWAYS_INLINE void point_to(const void* first, std::size_t stride) noexcept {
        numbers.first = static_cast<unsigned char*>(const_cast<void*>(first));
        numbers.stride = static_cast<std::ptrdiff_t>(stride);
        numbers.precision = digits<T>;
    }
};

template <class Element>
struct number_type {
    using type = Element;
};

template <template <class> class Kind, class T>
struct number_type<Kind<T>> {
    using type = T;
};

/// The float or double that an element is, or is a struct of.
template <class Element>
using made_of = typename number_type<std::remove_const_t<Element>>::type;

template <class Element, std::size_t Size = sizeof(made_of<Element>)>
inline constexpr int field_count = sizeof(Element) / Size;

/// Whether a job keeps floats in lanes of their own beside some doubles; see `job`.
template <class Job>
concept keeps_floats = requires(Job job) { fits_floats(job, 0, 0.0); };

/// An array of any one of these elements, which are const for an input.
template <class Job, class... Elements>
struct array : operand<Job> {
    int kind = 0;  ///< the place of its element among them

    array() = default;

    template <class From>
        requires(std::convertible_to<From, view<Elements>> || ...)
    KEPLER_ALWAYS_INLINE array(From&& from) noexcept {
        static_cast<void>((took<Elements>(static_cast<From&&>(from)) || ...));
    }

    template <class First>
        requires(std::constructible_from<view<Elements>, First&, std::size_t> || ...)
    KEPLER_ALWAYS_INLINE array(First&& first, std::size_t count) noexcept {
        static_cast<void>((took<Elements>(first, count) || ...));
    }

    template <class First, class End>
        requires(!std::convertible_to<End, std::size_t> &&
                 (std::constructible_from<view<Elements>, First&, End&> || ...))
    KEPLER_ALWAYS_INLINE array(First first, End end) noexcept {
        static_cast<void>((took<Elements>(first, end) || ...));
    }

    KEPLER_ALWAYS_INLINE array(std::nullptr_t none, std::size_t count) noexcept {
        static_cast<void>((took<Elements>(none, count) || ...));
    }

private:
    template <class Element, class... From>
    KEPLER_ALWAYS_INLINE bool took(From&&... from) noexcept {
        if constexpr (sizeof...(From) > 1 ? std::constructible_from<view<Element>, From...>
                                          : (std::convertible_to<From, view<Element>> && ...)) {
            using T = made_of<Element>;
            const view<Element> found(static_cast<From&&>(from)...);
            // Only one output of several can be left out.
            if (found.given || std::is_const_v<Element> || field_count<Element> == Job::outputs) {
                this->template point_to<T>(found.first, sizeof(Element));
                this->size = found.size;
                this->run = runner_for<Job, T>;
            }
            return true;
        } else {
            ++kind;
            return false;
        }
    }
};

/// An array of numbers, or one number for all. It keeps that in its own type, as a copy, since an
/// output may overwrite the caller's.
template <class Job>
struct number_input : array<Job, const double, const float> {
    using array<Job, const double, const float>::array;

    KEPLER_ALWAYS_INLINE number_input() noexcept : number_input(0.F) {}
    number_input(const number_input&) = delete;

    template <single_number Value = double>
    KEPLER_ALWAYS_INLINE number_input(Value given) noexcept {
        using T = promoted<float, Value>;
        if constexpr (keeps_floats<Job> && digits<double> < digits<T>) {
            if (rounded(static_cast<double>(given)) == given) {
                hold(static_cast<double>(given));
                return;
            }
        }
        hold(static_cast<T>(given));
    }

    /// Without the second parameter, Clang 14 would let this hide the constructor for arrays.
    template <std::convertible_to<double> Value>
        requires(!single_number<std::remove_reference_t<Value>>)
    KEPLER_ALWAYS_INLINE number_input(Value&& given, std::false_type /*unused*/ = {}) noexcept
        : number_input(static_cast<double>(given)) {}

    /// {{0.1, 0.2}}.
    template <std::size_t Size>
        requires(Size > 1)
    KEPLER_ALWAYS_INLINE number_input(const double (&&list)[Size]) noexcept
        : number_input(&list[0], Size) {}

private:
    template <class T>
    KEPLER_ALWAYS_INLINE void hold(T value) noexcept {
        std::memcpy(one, &value, sizeof value);
        this->template point_to<T>(one, 0);
        if constexpr (std::same_as<T, double> && !keeps_floats<Job>) {
            this->run = runner_for<Job, T>;
        } else if constexpr (!std::same_as<T, float>) {
            this->run = run_elements<Job, T>;
        }
    }

    unsigned char one[16];
};

/// In a call's declaration, where the job must not be deduced.
template <class Job>
using input = std::type_identity_t<number_input<Job>>;

/// Structs of any one of these kinds: an array, or one for all. Where there is but one kind, its
/// fields may also stand in braces, each an input of its own.
template <class Job, class Others, template <class> class... Kinds>
struct struct_input;

template <class Job, std::size_t... Other, template <class> class... Kinds>
struct struct_input<Job, std::index_sequence<Other...>, Kinds...>
    : array<Job, const Kinds<double>..., const Kinds<float>...> {
    using array<Job, const Kinds<double>..., const Kinds<float>...>::array;

    template <std::size_t>
    using field = input<Job>;

    /// The fields after the first, where they stand in braces.
    operand<Job> others[sizeof...(Other)]{operand<Job>{{}, 0 * Other, nullptr, true}...};

    struct_input(const struct_input&) = delete;

    template <template <class> class Kind, float_or_double T>
        requires(std::same_as<Kind<T>, Kinds<T>> || ...)
    KEPLER_ALWAYS_INLINE struct_input(const Kind<T>& given) noexcept {
        std::memcpy(one, &given, sizeof given);
        this->template point_to<T>(one, 0);
        static_cast<void>(((std::same_as<Kind<T>, Kinds<T>> || ++this->kind == 0) || ...));
        if constexpr (std::same_as<T, double>) {
            this->run = runner_for<Job, T>;
        }
    }

    /// The same in braces of its own.
    KEPLER_ALWAYS_INLINE struct_input(const Kinds<double>&&... given) noexcept
        requires(sizeof...(Kinds) == 1)
        : struct_input(given...) {}

    KEPLER_ALWAYS_INLINE struct_input(const input<Job>& first, const field<Other>&... rest) noexcept
        requires(sizeof...(Kinds) == 1)
        : others{rest...} {
        static_cast<operand<Job>&>(*this) = first;
    }

    template <template <class> class Kind>
    [[nodiscard]] KEPLER_ALWAYS_INLINE bool holds() const noexcept {
        constexpr bool is_it[] = {std::same_as<Kind<double>, Kinds<double>>...};
        return is_it[this->kind % int{sizeof...(Kinds)}];
    }

private:
    unsigned char one[(1 + sizeof...(Other)) * sizeof(double)];
};

template <class Job, template <class> class Kind, template <class> class... More>
using structs = std::type_identity_t<
    struct_input<Job, std::make_index_sequence<field_count<Kind<double>> - 1>, Kind, More...>>;

/// A struct of outputs: that of the job, which braces make, or anything that converts to one of a
/// single type.
template <class To, template <class> class Outputs, class Job>
concept named = std::same_as<To, Outputs<Job>> || std::convertible_to<To, Outputs<double>> ||
                std::convertible_to<To, Outputs<float>>;

template <template <class> class Outputs, class Job, class To>
KEPLER_ALWAYS_INLINE auto as(std::remove_reference_t<To>& to) noexcept {
    using T = std::conditional_t<std::convertible_to<To, Outputs<double>>, double, float>;
    const Outputs<std::conditional_t<std::same_as<To, Outputs<Job>>, Job, T>> found =
        static_cast<To&&>(to);
    return found;
}

}  // namespace kepler::detail
