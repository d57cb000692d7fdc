// An eighth of a ring, curved and periodic by rotation. For CELLS of triangles, prisms and tetrahedra, N is 0, 1 and 2:
//   gmsh -3 sector.geo -setnumber kind N -o CELLS.msh
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1.8, 0, 0};
Point(4) = {1.8*Cos(Pi/4), 1.8*Sin(Pi/4), 0}; Point(5) = {Cos(Pi/4), Sin(Pi/4), 0};
Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {5, 4}; Circle(4) = {2, 1, 5};
Curve Loop(1) = {1, 2, -3, -4}; Plane Surface(1) = {1};
If (kind < 2)
  Periodic Curve{3} = {1} Rotate {{0, 0, 1}, {0, 0, 0}, Pi/4};
EndIf
If (kind == 0)
  Physical Curve("cuts") = {1, 3};
  Physical Surface("air") = {1};
Else
  If (kind == 1)
    made() = Extrude {0, 0, 0.6} { Surface{1}; Layers{1}; Recombine; };
  Else
    made() = Extrude {0, 0, 0.6} { Surface{1}; };
    Periodic Surface{made(4)} = {made(2)} Rotate {{0, 0, 1}, {0, 0, 0}, Pi/4};
  EndIf
  Physical Surface("cuts") = {made(2), made(4)};
  Physical Volume("air") = {made(1)};
EndIf
Transfinite Curve{:} = 2;
Transfinite Curve{2} = 3;
Mesh.MeshSizeMin = 2;
Mesh.ElementOrder = 2;
