"""Each way in which a district has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie, same_names

_SCHEMES = (
    "small_improvement",
    "group_relocation",
    "redevelopment",
    "public_housing",
    "liquefaction_works",
    "cadastral_survey",
    "loans",
)
_SECOND = [
    *same_names("district-target", "all_meet", "within_open_cut", "ground_tilt_within"),
    Tie("lowered_water_table_m", "district-target.level", places=4),
    Tie("ground_tilt_per_mille", "district-target.ground_tilt", places=2),
    Tie("sites.*.name", "district-target.sites.at"),
    Tie("sites.*.advice", "district-target.sites.advice"),
    Tie("drains.m3_year", "district-drains.m3_year", places=0),
    Tie("walls.strength_n_mm2", "district-walls.strength", places=2),
    Tie("walls.shear_modulus_n_mm2", "district-walls.shear_modulus", places=0),
    *(Tie(f"schemes.{name}", f"recovery-schemes.{name}") for name in _SCHEMES),
]
_THIRD = [
    Tie("lowered_water_table_m", "district-level.planned_level", places=4),
    *_SECOND,
    *(
        Tie(
            f"sites.*.{state}.{name}",
            f"liquefaction-rank.scenarios.{name}",
            row=0,
            places=4,
            scope=f"sites.*.{state}",
        )
        for state in ("present", "lowered", "walled")
        for name in ("h1_m", "dcy_cm")
    ),
]

MEASURINGS = (
    Measuring(2, "0.2.0", _SECOND),
    Measuring(3, "0.3.0", _THIRD),
)
