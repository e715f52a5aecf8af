"""Wheels of a few bytes, which stand in for PyTorch and its like, so that the real pip installs them in no time."""

import zipfile

SMALL_TORCH = "def from_numpy(array):\n    return array\n"  # as much of PyTorch as the installer tries on the CPU


def write_wheel(folder, name, version, code=SMALL_TORCH, needs=""):
    folder.mkdir(parents=True, exist_ok=True)
    path, info = folder / f"{name}-{version}-py3-none-any.whl", f"{name}-{version}.dist-info"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", code)
        head = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
        wheel.writestr(f"{info}/METADATA", head + (f"Requires-Dist: {needs}\n" if needs else ""))
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")
    return path


def write_index(folder, **versions):
    """A package index on the disk, with the given versions of each package. Returns its URL."""
    for name, numbers in versions.items():
        wheels = [write_wheel(folder / name, name, number) for number in numbers]
        links = "".join(f'<a href="{wheel.as_uri()}">{wheel.name}</a>' for wheel in wheels)
        (folder / name / "index.html").write_text(f"<!DOCTYPE html><html><body>{links}</body></html>")
    return folder.as_uri()
