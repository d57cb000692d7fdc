// The open end of a pipe with a thin wall, in half of a section through its axis. To mesh it again:
//   gmsh -2 unflanged-pipe.geo
SetFactory("OpenCASCADE");
a = 0.05;
e = 1e-4;
Rectangle(1) = {-2*a, 0, 0, 2*a, a};      // in the pipe, from the port to the end
Rectangle(2) = {0, 0, 0, 5*a, a};         // in front of it
Rectangle(3) = {0, a, 0, 5*a, 4*a};
Rectangle(4) = {-2*a, a, 0, 2*a, 4*a};    // around it
Rectangle(5) = {-5*a, a, 0, 3*a, 4*a};
BooleanFragments{ Surface{:}; Delete; }{}

port() = Curve In BoundingBox{-2*a - e, -e, -e, -2*a + e, a + e, e};
pipe() = Curve In BoundingBox{-5*a - e, a - e, -e, e, a + e, e};
Physical Curve("inlet") = port();
Physical Curve("pipe") = pipe();
Physical Surface("air") = Surface{:};

Mesh.MeshSizeMin = a;
Mesh.MeshSizeMax = a;
Transfinite Surface{:};
Recombine Surface{:};
