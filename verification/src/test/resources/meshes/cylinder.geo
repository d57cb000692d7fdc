// Triangles around a cylinder of radius 0.5. Mesh it with: gmsh -2 cylinder.geo
SetFactory("OpenCASCADE");
Rectangle(1) = {-4.5, -4.5, 0, 9, 9};
Disk(2) = {0, 0, 0, 0.5};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Physical Curve("body") = Curve In BoundingBox{-1, -1, -1, 1, 1, 1};
Physical Surface("air") = {3};
Mesh.MeshSizeMax = 1.5;
Mesh.MeshSizeFromCurvature = 6;
Mesh.ElementOrder = 3;
Mesh.Binary = 1;
