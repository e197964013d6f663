"""Each way in which a dwelling has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie, same_names

_FIRST_SURVEY = "dwelling-first-survey"
_SECOND_SURVEY = "dwelling-second-survey"
_OF_A_GRANT = ("base_yen", "addition_yen", "base_deadline", "addition_deadline")

_ALWAYS = [
    *same_names(_FIRST_SURVEY, "tilt", "sunk_to"),
    Tie("health_effect", "tilt-health.health_effect"),
    Tie("grant_yen", "rebuilding-grant.grant_yen"),
    *(Tie(f"grant.{name}", f"rebuilding-grant.{name}") for name in _OF_A_GRANT),
]
_FIRST = [
    *_ALWAYS,
    Tie("grade", (f"{_SECOND_SURVEY}.grade", f"{_FIRST_SURVEY}.grade")),
    Tie("grade", "rebuilding-grant.grade"),
    Tie("first_survey_grade", f"{_FIRST_SURVEY}.grade"),
    Tie("damage_points", f"{_SECOND_SURVEY}.damage_points"),
]
_SECOND = [
    *_ALWAYS,
    *same_names("dwelling-certificate", "status", "survey_type", "grade", "building_grade"),
    Tie("grade", "rebuilding-grant.grade"),
    Tie("emergency_repair", "rebuilding-grant.emergency_repair"),
    Tie("damage_points", "dwelling-earthquake.damage_points", when={"sheet": ["earthquake"]}),
    Tie("damage_points", f"{_SECOND_SURVEY}.damage_points", when={"sheet": ["ground", "photographs"]}),
    Tie("other_households.*.grade", "dwelling-flats.flats.flat_grade", when={"status": ["certified"]}),
    Tie("case.other_households.*.unit", "dwelling-flats.flats.at"),
]
_EACH_FLAT = "other_households.*"
_THIRD = [
    *_SECOND,
    *(
        Tie(f"{_EACH_FLAT}.{name}", f"rebuilding-grant.{name}", scope=_EACH_FLAT)
        for name in ("grant_yen", "household_class", "emergency_repair")
    ),
    *(
        Tie(f"{_EACH_FLAT}.grant.{name}", f"rebuilding-grant.{name}", scope=_EACH_FLAT)
        for name in _OF_A_GRANT
    ),
]

MEASURINGS = (
    Measuring(1, "0.1.0", _FIRST),
    Measuring(2, "0.2.0", _SECOND),
    Measuring(3, "0.3.0", _THIRD, only_traces_more=True),
)
