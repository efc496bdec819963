// From times to what is observed, in the order in which it is best read.
// Needs from its includer: the stages of kernel/, with all that they need, and observable.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/fit/observable.hpp>
#include <kepler/detail/kernel/stages.inl>
#endif

#include <kepler/detail/fit/ellipse.inl>
#include <kepler/detail/fit/observer.inl>
