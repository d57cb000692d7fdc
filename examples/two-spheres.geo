// Two spheres in a ball of air. To mesh it again:
//   gmsh -3 two-spheres.geo
SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 4};
Sphere(2) = {0, 0, 0, 1};
Sphere(3) = {1.4, 2, 0, 0.7};
BooleanDifference(4) = { Volume{1}; Delete; }{ Volume{2, 3}; Delete; };

spheres() = Surface In BoundingBox{-3, -3, -3, 3, 3, 3};
far() = Surface{:};
far() -= spheres();
Physical Surface("spheres") = spheres();
Physical Surface("far") = far();
Physical Volume("air") = {4};

Mesh.MeshSizeMax = 1.6;
MeshSize{ PointsOf{ Surface{spheres()}; } } = 0.8;
Mesh.ElementOrder = 2;
Mesh.HighOrderOptimize = 2;
