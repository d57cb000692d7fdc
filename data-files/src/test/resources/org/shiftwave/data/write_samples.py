"""Has VTK write the sample files of this folder. Each fills the unit square or cube with U = (7, f, 0) for a linear f."""
import itertools
from pathlib import Path

import vtk

Point = tuple[float, float, float]
HEXAHEDRON = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
SIDES = [(0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]
PARTS = {
    vtk.VTK_HEXAHEDRON: [range(8)],
    vtk.VTK_WEDGE: [(0, 1, 2, 4, 5, 6), (0, 2, 3, 4, 6, 7)],
    vtk.VTK_TETRA: [(0, 1, 2, 6), (0, 2, 3, 6), (0, 3, 7, 6), (0, 7, 4, 6), (0, 4, 5, 6), (0, 5, 1, 6)],
    vtk.VTK_PYRAMID: [(0, 1, 2, 3, 6), (0, 4, 5, 1, 6), (0, 3, 7, 4, 6)],
    vtk.VTK_VOXEL: [(0, 1, 3, 2, 4, 5, 7, 6)],
    vtk.VTK_QUAD: [range(4)],
    vtk.VTK_POLYGON: [range(4)],
    vtk.VTK_TRIANGLE: [(0, 1, 2), (0, 2, 3)],
    vtk.VTK_PIXEL: [(0, 1, 3, 2)],
}


def array(name: str, places: list[Point], single: bool) -> vtk.vtkDataArray:
    values = vtk.vtkFloatArray() if single else vtk.vtkDoubleArray()
    values.SetName(name)
    values.SetNumberOfComponents(3)
    for x, y, z in places:
        values.InsertNextTuple3(7, 1 + 2 * x - 3 * y + 4 * z, 0)
    return values


def grid(kinds: list[int], layers: int, single: bool = False, rows: range = range(3)) -> vtk.vtkUnstructuredGrid:
    """Returns 3 by 3 warped boxes in some layers, cut into each kind of cell in turn. One layer lies around z = 0."""
    numbers = {index: n for n, index in enumerate(itertools.product(range(4), range(4), range(layers + 1)))}
    places = [
        (i / 3 + 0.1 * (i == j == 1), j / 3 - 0.07 * (i == 1 and j == 2), k / 2 - 0.25 * (layers == 1))
        for i, j, k in numbers
    ]
    mesh = vtk.vtkUnstructuredGrid()
    mesh.SetPoints(vtk.vtkPoints())
    mesh.GetPoints().SetDataType(vtk.VTK_FLOAT if single else vtk.VTK_DOUBLE)
    for place in places:
        mesh.GetPoints().InsertNextPoint(place)
    centres = []
    for (i, j, k), kind in zip(itertools.product(range(3), rows, range(max(1, layers))), itertools.cycle(kinds)):
        box = [numbers[i + a, j + b, min(layers, k + c)] for a, b, c in HEXAHEDRON]
        for part in PARTS.get(kind, [range(8)]):
            corners = [box[corner] for corner in part]
            sides = [6] + [entry for side in SIDES for entry in [4] + [box[corner] for corner in side]]
            ids = vtk.vtkIdList()
            for entry in sides if kind == vtk.VTK_POLYHEDRON else corners:
                ids.InsertNextId(entry)
            mesh.InsertNextCell(kind, ids)
            centres.append(tuple(sum(places[c][axis] for c in corners) / len(corners) for axis in range(3)))
    mesh.GetPointData().AddArray(array("U", places, single))
    mesh.GetCellData().AddArray(array("cell U", centres, single))
    return mesh


def write(name: str, pieces: list[vtk.vtkUnstructuredGrid], *settings: str) -> None:
    source = vtk.vtkProgrammableSource()

    def give_piece() -> None:
        asked = source.GetOutputInformation(3).Get(vtk.vtkStreamingDemandDrivenPipeline.UPDATE_PIECE_NUMBER())
        source.GetUnstructuredGridOutput().ShallowCopy(pieces[asked])

    source.SetExecuteMethod(give_piece)
    source.GetOutputInformation(3).Set(vtk.vtkAlgorithm.CAN_HANDLE_PIECE_REQUEST(), 1)
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(source.GetOutputPort(3))
    writer.SetNumberOfPieces(len(pieces))
    writer.SetFileName(str(Path(__file__).with_name(name + ".vtu")))
    writer.SetBlockSize(256)
    for setting in settings:
        getattr(writer, setting)()
    writer.Write()


FLAT = [vtk.VTK_QUAD, vtk.VTK_TRIANGLE, vtk.VTK_POLYGON, vtk.VTK_PIXEL]
SOLID = [vtk.VTK_HEXAHEDRON, vtk.VTK_WEDGE, vtk.VTK_POLYHEDRON, vtk.VTK_TETRA, vtk.VTK_PYRAMID, vtk.VTK_VOXEL]
RAW, PLAIN, WIDE = "EncodeAppendedDataOff", "SetCompressorTypeToNone", "SetHeaderTypeToUInt64"
write("2d-ascii", [grid(FLAT, 0)], "SetDataModeToAscii")
write("2d-base64", [grid(FLAT, 0)], "SetDataModeToBinary", PLAIN)
write("2d-base64-zlib-64", [grid(FLAT, 0)], "SetDataModeToBinary", WIDE)
write("2d-raw-64-single", [grid(FLAT, 0, single=True)], RAW, PLAIN, WIDE)
write("2d-appended-base64-big-endian", [grid(FLAT, 0)], "SetByteOrderToBigEndian")
write("2d-pieces", [grid(FLAT, 0, rows=range(1)), grid(FLAT, 0, rows=range(1, 3))], RAW)
write("2d-slab", [grid(SOLID[:3], 1)], RAW)
write("3d-raw-zlib", [grid(SOLID, 2)], RAW)
write("lz4", [grid(FLAT, 0)], RAW, "SetCompressorTypeToLZ4")
