# Written by `make generate` from cython_ext/codegen. Do not edit.

HEADER = (
    "thrust",
    "inverse_exhaust",
    "sharpness",
    "throttle_smoothing",
    "shadow_smoothing",
    "points",
    "force_share",
    "fused",
    "outages",
    "forces",
    "end",
)
LAYOUTS = {
    "FromVelocity": (0, {
        "angle": 1,
    }),
    "AlongPrimer": (1, {
    }),
    "ConstantAcceleration": (2, {
        "thrust": 1,
        "inverse_exhaust": 1,
    }),
    "ConstantThrust": (3, {
        "thrust": 1,
        "inverse_exhaust": 1,
    }),
    "Shadow": (4, {
        "anomaly": 1,
        "rate": 1,
        "eccentricity": 1,
        "perigee": 3,
        "ahead": 3,
        "radius": 1,
        "cone_cosine": 1,
        "cone_sine": 1,
    }),
    "Oblateness": (5, {
        "oblateness": 1,
        "pole": 3,
    }),
    "HigherZonals": (6, {
        "third": 1,
        "fourth": 1,
        "fifth": 1,
        "sixth": 1,
        "pole": 3,
    }),
    "ExponentialDrag": (7, {
        "drag": 1,
        "drag_radius": 1,
        "inverse_height": 1,
    }),
    "CheckedBulge": (8, {
        "unit_length": 1,
        "unit_time": 1,
        "unit_mass": 1,
        "mu": 1,
        "radius": 1,
        "j2": 1,
    }),
    "CheckedHarmonics": (9, {
        "unit_length": 1,
        "unit_time": 1,
        "unit_mass": 1,
        "mu": 1,
        "radius": 1,
        "j3": 1,
        "j4": 1,
        "j5": 1,
        "j6": 1,
    }),
    "CheckedAir": (10, {
        "unit_length": 1,
        "unit_time": 1,
        "unit_mass": 1,
        "density": 1,
        "reference_radius": 1,
        "scale_height": 1,
        "area": 1,
        "cd": 1,
    }),
    "MaximumRadius": (11, {
        "level": 1,
        "bound": 1,
        "give": 1,
    }),
    "MinimumRadius": (12, {
        "level": 1,
        "bound": 1,
        "give": 1,
    }),
}
UNCHANGED_ENGINES = (
    "ConstantAcceleration",
    "ConstantThrust",
)
