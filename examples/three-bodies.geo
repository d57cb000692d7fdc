// Two cylinders and a tilted ellipse in open air. To mesh it again:
//   gmsh -2 three-bodies.geo
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 6};
Disk(2) = {0, 1.6, 0, 0.8};
Disk(3) = {0.4, -1.3, 0, 0.6};
Disk(4) = {2.8, 0.2, 0, 1.1, 0.55};
Rotate {{0, 0, 1}, {2.8, 0.2, 0}, Pi/3} { Surface{4}; }
BooleanDifference(5) = { Surface{1}; Delete; }{ Surface{2:4}; Delete; };

// The groups' names are the keys of [boundary]. Gmsh saves only what is in a group, so the air needs one too.
cylinders() = Curve In BoundingBox{-1, -2, -1, 1.1, 2.5, 1};
ellipse() = Curve In BoundingBox{1.1, -2, -1, 4.5, 2.5, 1};
far() = Curve{:};
far() -= {cylinders(), ellipse()};
Physical Curve("cylinders") = cylinders();
Physical Curve("ellipse") = ellipse();
Physical Curve("far") = far();
Physical Surface("air") = {5};

// Large curved elements: the degree of the scheme resolves the wave, so they need only follow the bodies.
Mesh.MeshSizeMax = 1.1;
Transfinite Curve{cylinders()} = 8;
Transfinite Curve{ellipse()} = 11;
Mesh.ElementOrder = 3;
