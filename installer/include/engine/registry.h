#pragma once

// The path by which other programs include this part of the engine.
#include "engine/kinds/registry.h"
