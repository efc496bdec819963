// Compiles if src/xla.hpp lays its structs out as jaxlib's own header does.
#include "../src/xla.hpp"

#include <xla/ffi/api/c_api.h>

#define KEPLER_SAME(own, field, theirs, their_field) \
    static_assert(offsetof(python::xla::own, field) == offsetof(theirs, their_field))

static_assert(XLA_FFI_API_MAJOR == 0);
static_assert(python::xla::metadata_extension == XLA_FFI_Extension_Metadata);
static_assert(python::xla::float64 == XLA_FFI_DataType_F64);
KEPLER_SAME(metadata, major, XLA_FFI_Metadata, api_version.major_version);
KEPLER_SAME(metadata, minor, XLA_FFI_Metadata, api_version.minor_version);
KEPLER_SAME(metadata, traits, XLA_FFI_Metadata, traits);
// Releases of jaxlib differ in their name for that struct.
KEPLER_SAME(extension, type, XLA_FFI_Metadata_Extension, extension_base.type);
KEPLER_SAME(extension, asked, XLA_FFI_Metadata_Extension, metadata);
KEPLER_SAME(buffer, type, XLA_FFI_Buffer, dtype);
KEPLER_SAME(buffer, data, XLA_FFI_Buffer, data);
KEPLER_SAME(buffer, rank, XLA_FFI_Buffer, rank);
KEPLER_SAME(buffer, lengths, XLA_FFI_Buffer, dims);
KEPLER_SAME(text, length, XLA_FFI_ByteSpan, len);
KEPLER_SAME(call_frame, extensions, XLA_FFI_CallFrame, extension_start);
KEPLER_SAME(call_frame, inputs.each, XLA_FFI_CallFrame, args.args);
KEPLER_SAME(call_frame, outputs.each, XLA_FFI_CallFrame, rets.rets);
KEPLER_SAME(call_frame, given.each, XLA_FFI_CallFrame, attrs.attrs);
