#include "engine/timetable/methods/automatic.h"
#include "engine/timetable/methods/sat.h"
#include "engine/timetable/methods/textbook_mip.h"
#include "engine/timetable/model.h"

namespace swy::timetable {

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("A valid timetable at once, then annealing on all threads, and a proof where the network is small."),
          {iterationsOption()}},
         solveAutomatically},
        {{"sat", msg("Any valid timetable, whatever its cost, or the requirements that rule one out.")}, solveBySat},
        {{"textbook-mip",
          msg("The textbook integer programme on CBC, for comparison. It proves small networks only."),
          {iterationsOption()}},
         solveTextbookMip},
    };
}

} // namespace swy::timetable
