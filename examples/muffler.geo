// Half the section of a round muffler: a pipe of radius a widens to b for a length L. To mesh it again:
//   gmsh -2 muffler.geo
SetFactory("OpenCASCADE");
a = 0.025;
b = 0.075;
L = 0.3;
pipe = 0.05;
sleeve = 0.14;

// Six blocks: four along the pipe, and two around it.
Rectangle(1) = {-pipe, 0, 0, pipe, a};
Rectangle(2) = {0, 0, 0, sleeve, a};
Rectangle(3) = {sleeve, 0, 0, L - sleeve, a};
Rectangle(4) = {L, 0, 0, pipe, a};
Rectangle(5) = {0, a, 0, sleeve, b - a};
Rectangle(6) = {sleeve, a, 0, L - sleeve, b - a};
Coherence;

e = 1e-4;
Physical Curve("inlet") = Curve In BoundingBox{-pipe - e, -e, -e, -pipe + e, a + e, e};
Physical Curve("outlet") = Curve In BoundingBox{L + pipe - e, -e, -e, L + pipe + e, a + e, e};
// The inlet pipe may reach into the chamber. The case says whether this line is a wall.
Physical Curve("sleeve") = Curve In BoundingBox{-e, a - e, -e, sleeve + e, a + e, e};
Physical Surface("air") = Surface{:};

MeshSize{Point{:}} = 0.0125;
Transfinite Surface{:};
Recombine Surface{:};
