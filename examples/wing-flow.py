"""Writes wing-flow.vtu, which stands for the result of a CFD code. It needs VTK's Python package.

The flow is the incompressible potential flow at 68 m/s past the aerofoil of wing-tone.geo, on a grid of its own.
"""

import cmath
import math

import vtk

SPEED = 68.0
OFFSET = 0.07
POWER = 2 - 16 / 180
AROUND = 128
RINGS = 36
FARTHEST = 15.0


def mapped(s: complex) -> tuple[complex, complex]:
    """Returns the Kármán-Trefftz image of a point outside the circle, and the map's derivative."""
    w = ((s - 1) / (s + 1)) ** POWER
    return POWER * (1 + w) / (1 - w), 4 * POWER**2 * w / ((1 - w) ** 2 * (s * s - 1))


def main() -> None:
    nose = mapped(-1 - 2 * OFFSET)[0].real
    points = vtk.vtkPoints()
    velocity = vtk.vtkFloatArray()
    velocity.SetName("velocity")
    velocity.SetNumberOfComponents(3)
    for ring in range(RINGS + 1):
        for k in range(AROUND):
            unit = cmath.rect(FARTHEST ** ((ring / RINGS) ** 1.3), 2 * math.pi * k / AROUND)
            is_trailing_edge = ring == 0 and k == 0
            if is_trailing_edge:  # The exact flow stagnates in that one point. Like a CFD code, take it from nearby.
                unit = complex(1.05)
            z, slope = mapped((1 + OFFSET) * unit - OFFSET)
            flow = (SPEED * (1 - unit**-2) / slope).conjugate()
            z = complex(POWER) if is_trailing_edge else z
            z = (z - (POWER + nose) / 2) / (POWER - nose)
            points.InsertNextPoint(z.real, z.imag, 0)
            velocity.InsertNextTuple3(flow.real, flow.imag, 0)

    grid = vtk.vtkUnstructuredGrid()
    grid.SetPoints(points)
    grid.GetPointData().AddArray(velocity)
    for ring in range(RINGS):
        for k in range(AROUND):
            here, beside = ring * AROUND + k, ring * AROUND + (k + 1) % AROUND
            grid.InsertNextCell(vtk.VTK_QUAD, 4, [here, here + AROUND, beside + AROUND, beside])

    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetFileName("wing-flow.vtu")
    writer.SetInputData(grid)
    writer.EncodeAppendedDataOff()
    writer.Write()


if __name__ == "__main__":
    main()
