#pragma once

/// \file
/// Everything that calling Node without generated code needs.

/// \namespace qtnode
/// The C++ API. Nothing in the nested namespace `detail` is promised.

#include <qtnode/converter.h>
#include <qtnode/error.h>
#include <qtnode/function.h>
#include <qtnode/item_model.h>
#include <qtnode/object.h>
#include <qtnode/or_variant.h>
#include <qtnode/register_type.h>
#include <qtnode/result.h>
#include <qtnode/runtime.h>
#include <qtnode/stream_error.h>
