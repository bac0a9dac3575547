"""The pictures of each kind of file. It imports nothing, so that `plot --help` is quick."""

KINDS = {
    "result": (
        "overview",
        "trajectory",
        "3d",
        "switching",
        "elements",
        "mass",
        "steering",
        "primer",
    ),
    "study": ("curves", "map"),
    "guidance file": ("dispersion",),
}
