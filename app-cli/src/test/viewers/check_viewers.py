#!/usr/bin/python3
"""Reads Shiftwave's output back with VTK and meshio, and works its report in headless Chromium.

Needs Debian's python3-vtk9, python3-meshio, python3-selenium, chromium and chromium-driver. With mpirun on the path it
also reads the snapshots of two ranks.
"""
import argparse
import math
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import meshio
import numpy as np
from numpy.typing import NDArray
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader, vtkXMLUnstructuredGridReader

Array = NDArray[np.float64]

TITLE = "<script>document.title = 'run'</script> & \"π\""
TIMES = [0, 0.05, 0.1, 0.15, 0.2]
WAVE_VECTORS = {1: [3, 0, 0], 2: [1.8, 2.4, 0], 3: [1, 2, 2]}
FREQUENCY = 3
SOUND_SPEED = 2
TOLERANCE = 1e-3


class Case(NamedTuple):
    name: str
    dimension: int
    mesh: str
    size: float
    scheme: str = ""
    ranks: int = 1


SQUARE = "lower = [0, 0]\nupper = [2, 1]\nelements = [5, 3]"
CUBE = "lower = [0, 0, 0]\nupper = [1, 1, 2]\nelements = [2, 3, 4]"
CASES = [
    Case("1d", 1, "lower = [0]\nupper = [2]\nelements = [5]", 2),
    Case("2d", 2, SQUARE, 2),
    Case("2d-gauss", 2, SQUARE, 2, 'quadrature = "gauss"'),
    Case("3d", 3, CUBE, 2),
    Case("mapped-2d", 2, 'lower = [1, 0]\nupper = [2, "pi/2"]\nelements = [3, 8]\nmap = ["xi*cos(eta)", "xi*sin(eta)"]',
         3 * math.pi / 4),
    Case("mapped-3d", 3, CUBE + '\nmap = ["xi + 0.2*sin(2*zeta)", "eta + 0.2*xi^2", "zeta"]', 2),
    Case("3d-ranks", 3, CUBE, 2, ranks=2),
]


def require(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")


def solve(launcher: Path, case: Case, parent: Path) -> Path:
    """Solves for a plane sound wave, and returns the folder of the results."""
    phase = " + ".join(f"{k}*{x}" for k, x in zip(WAVE_VECTORS[case.dimension][:case.dimension], "xyz"))
    file = parent / f"{case.name}.toml"
    file.write_text(f"""title = '''{TITLE}'''
[equation]
model = "acoustics"
flow = {[0] * case.dimension}
sound_speed = {SOUND_SPEED}
[mesh]
{case.mesh}
[scheme]
degree = 7
{case.scheme}
[boundary]
default = "open"
[exact]
u = "sin({phase} - {FREQUENCY * SOUND_SPEED}*t)"
[time]
end = 0.2
step = 0.0013
[output]
snapshots = {TIMES}
""", encoding="utf-8")
    mpirun = ["mpirun", "--oversubscribe", *(["--allow-run-as-root"] if is_root() else []), "-np", str(case.ranks)]
    command = [str(launcher), "run", str(file), "--out", str(parent / case.name), "--quiet"]
    subprocess.run((mpirun if case.ranks > 1 else []) + command, check=True, stdout=subprocess.DEVNULL)
    return parent / case.name


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def largest_error(case: Case, time: float, points: Array, arrays: dict[str, Array]) -> float:
    omega = FREQUENCY * SOUND_SPEED
    phase = points @ np.array(WAVE_VECTORS[case.dimension]) - omega * time
    rate = -omega * np.cos(phase)
    exact = {"u": np.sin(phase), "u_t": rate, "w": rate / SOUND_SPEED**2, "pressure": -rate}
    require(arrays.keys() == exact.keys(), f"{case.name} has the arrays {list(arrays)}")
    return max(float(np.abs(arrays[name].ravel() - values).max()) for name, values in exact.items())


def read_with_vtk(case: Case, file: Path, time: float) -> float:
    reader = vtkXMLPUnstructuredGridReader() if file.suffix == ".pvtu" else vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(file))
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    cells = vtk_to_numpy(sizes.GetOutput().GetCellData().GetArray(["Length", "Area", "Volume"][case.dimension - 1]))
    require(cells.min() > 0 and abs(cells.sum() / case.size - 1) < 1e-3, f"the cells of {file} sum to {cells.sum()}")
    grid = reader.GetOutput()
    data = grid.GetPointData()
    arrays = {data.GetArrayName(i): vtk_to_numpy(data.GetArray(i)) for i in range(data.GetNumberOfArrays())}
    return largest_error(case, time, vtk_to_numpy(grid.GetPoints().GetData()), arrays)


def read_with_meshio(case: Case, file: Path, time: float) -> float:
    if file.suffix == ".pvtu":
        pieces = ElementTree.parse(file).iter("Piece")
        return max(read_with_meshio(case, file.parent / piece.attrib["Source"], time) for piece in pieces)
    mesh = meshio.read(file)
    require([block.type for block in mesh.cells] == [["line", "quad", "hexahedron"][case.dimension - 1]], "cell types")
    return largest_error(case, time, mesh.points, mesh.point_data)


def check_snapshots(case: Case, folder: Path) -> float:
    listed = [(folder / entry.attrib["file"], float(entry.attrib["timestep"]))
              for entry in ElementTree.parse(folder / "solution.pvd").iter("DataSet")]
    require([time for _, time in listed] == TIMES, f"{case.name} lists {listed}")
    error = max(read(case, file, time) for file, time in listed for read in (read_with_vtk, read_with_meshio))
    require(error < TOLERANCE, f"{case.name} is off by {error}")
    return error


def open_browser(profile: Path) -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser") or ""
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "window-size=1280,1700", f"user-data-dir={profile}",
                 *(["no-sandbox"] if is_root() else [])):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def check_report(browser: webdriver.Chrome, folder: Path) -> None:
    browser.get((folder / "report.html").as_uri())
    require(browser.title == TITLE and browser.find_element(By.TAG_NAME, "h1").text == TITLE, "the title is text")
    slider, label = (browser.find_element(By.ID, name) for name in ("slider", "time"))
    pictures = set()
    for index, time in enumerate(TIMES):
        slider.send_keys(Keys.RIGHT if index else Keys.HOME)
        shown = [frame for frame in browser.find_elements(By.CSS_SELECTOR, "#film figure") if frame.is_displayed()]
        require(len(shown) == 1 and label.text == f"t = {time}", f"the slider shows t = {time} alone")
        require(f"u at t = {time}" in shown[0].text, f"the picture is of t = {time}")
        pictures.add(shown[0].screenshot_as_png)
    require(len(pictures) == len(TIMES), "each time has its own picture")
    browser.find_element(By.ID, "play").click()
    WebDriverWait(browser, 10, poll_frequency=0.05).until(lambda _: label.text == f"t = {TIMES[1]}")
    require(not browser.execute_script("return performance.getEntriesByType('resource').length"), "nothing is fetched")
    messages = browser.get_log("browser")
    require(not messages, f"the console says {messages}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--launcher", type=Path, default=Path(__file__).resolve().parents[4] / "shiftwave")
    launcher = parser.parse_args().launcher
    with tempfile.TemporaryDirectory() as name, open_browser(Path(name) / "profile") as browser:
        for case in CASES:
            if case.ranks > 1 and not shutil.which("mpirun"):
                print(f"{case.name:10} skipped: no mpirun")
                continue
            folder = solve(launcher, case, Path(name))
            error = check_snapshots(case, folder)
            check_report(browser, folder)
            print(f"{case.name:10} VTK and meshio within {error:.1e} of the exact wave; the report works", flush=True)


if __name__ == "__main__":
    main()
