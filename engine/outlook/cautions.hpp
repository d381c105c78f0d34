#pragma once

#include "outlook/outlook.hpp"

namespace whenabouts::outlook {

/// Throws the error that says what is missing, if there is no pace to learn.
void requireHistory(const Inputs& inputs);

/// Under five items done, under six weeks, under three sprints, or only a guess.
bool isRough(const Inputs& inputs);

/// Of a history that is short or guessed, and of a pace that has been lost.
Warnings cautionsOfPace(const Inputs& inputs);

/// Those, and what else the reader should know of the history and of the options.
Warnings cautionsFor(const Inputs& inputs);

/// Of one piece of work that is done already, or that some runs never finish.
Warnings cautionsFor(const Inputs& inputs, const Finish& finish);

/// Empty if its 85% date is within a year.
std::optional<Warning> untestedHorizon(const Inputs& inputs, const Finish& finish);

}  // namespace whenabouts::outlook
