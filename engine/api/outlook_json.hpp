#pragma once

#include "api/described.hpp"
#include "outlook/burn_up.hpp"
#include "outlook/outlook.hpp"

namespace whenabouts::outlook {

BOOST_DESCRIBE_STRUCT(Finish, (), (finishDate, sprints, probability))
BOOST_DESCRIBE_STRUCT(Outlook, (Finish), (remaining, noise, mostDate, amountBy))
BOOST_DESCRIBE_STRUCT(TimeAhead, (), (sprints, date))
BOOST_DESCRIBE_STRUCT(AmountAhead, (TimeAhead), (weeks, amount))
BOOST_DESCRIBE_STRUCT(ConePoint, (TimeAhead), (p10, p50, p90))

}  // namespace whenabouts::outlook
