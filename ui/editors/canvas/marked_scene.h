#pragma once

#include "ui/editors/canvas/scene.h"

namespace swy::ui {

/// `scene` with `entities` picked out as a selection is, in a colour of their own, for pictures that have no canvas.
[[nodiscard]] ScenePointer markedScene(ScenePointer scene, std::set<EntityRef> entities);

} // namespace swy::ui
