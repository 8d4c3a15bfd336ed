"""The roles that commands look for. The docs of the language and of screening explain each."""

_OF_A_REVIEW = {"strength", "adopted", "trusted", "depth", "at_design_depth", "demand", "capacity"}
_OF_DISPLAY = {"what_if", "level", "rare", "reported", "clerical", "remedy", "imported"}
_OF_A_SCREENING = {"identifier", "outside", "open_ended", "output", "ratio", "assumption"}
_OF_FLOATING = {"overwhelmed", "infinite_if_overwhelmed"}
_OF_FLOORS = {"floors", "floors_roof", "floors_upward", "floors_needed", "floors_top"}
_OF_OPEN_CELLS = {"open_answer", "unconfirmed"}
_OF_ANSWERS = {"floors_limit", "worst_bound", "best_bound", "monotone", "priority"}
_OF_NOTATION = {"year"}
_OF_QUERIES = {"foremost"}
DENIAL_EXEMPTS = "denial_exempts"
OF_ESTIMATES = ("estimate", "stand_in")
OF_POSITION = ("latitude", "longitude", "northing", "easting")

ROLES = frozenset(
    _OF_A_REVIEW | _OF_DISPLAY | _OF_A_SCREENING | _OF_FLOATING | _OF_FLOORS | _OF_NOTATION
).union(_OF_OPEN_CELLS, _OF_ANSWERS, _OF_QUERIES, OF_ESTIMATES, OF_POSITION, [DENIAL_EXEMPTS])
