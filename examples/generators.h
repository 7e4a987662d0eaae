#pragma once

#include "examples/problem_writer.h"

namespace genex {

/// Writes a solvable problem. Its size, 1 or more, is about the number of things to deal with.
using Generator = void (*)(ProblemWriter& problem, int size);

namespace generators {

void blocksClear(ProblemWriter& problem, int size);
void blocksworld(ProblemWriter& problem, int size);
void briefcase(ProblemWriter& problem, int size);
void chores(ProblemWriter& problem, int size);
void couriers(ProblemWriter& problem, int size);
void delivery(ProblemWriter& problem, int size);
void ferry(ProblemWriter& problem, int size);
void garden(ProblemWriter& problem, int size);
void gripper(ProblemWriter& problem, int size);
void post(ProblemWriter& problem, int size);
void power(ProblemWriter& problem, int size);
void spanner(ProblemWriter& problem, int size);
void visitall(ProblemWriter& problem, int size);
void warehouse(ProblemWriter& problem, int size);

} // namespace generators
} // namespace genex
