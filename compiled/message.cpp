// What the returns of the array calls in C mean.
#include "scalars.hpp"

#include <kepler/batch/status.hpp>

const char* kepler_message(ptrdiff_t returned) {
    using namespace kepler::batch;
    switch (returned) {
        case KEPLER_NEGATIVE_LENGTH:
            return "the length is negative; nothing was written";
        case KEPLER_NULL_INPUT:
            return "an input is a null pointer; nothing was written";
        case KEPLER_OUTPUT_OVERLAPS_INPUT:
            return status{output_overlaps_input}.message();
        case KEPLER_OUTPUTS_OVERLAP:
            return status{outputs_overlap}.message();
        default:
            return returned < 0
                       ? "unknown"
                       : status{returned == 0 ? failure::none : failure::invalid_input}.message();
    }
}
