// Half of a section through an engine's nacelle, in metres. x is the axis, and the air comes from the left.
// To mesh it again: gmsh -2 intake.geo
far = 0.48;
near = 0.22;
lip = 0.13;

// The fan, the duct with its liner, the lip, and the cowl, which closes behind.
Point(1) = {0, 0, 0, near};
Point(2) = {0, 0.5, 0, near};
Point(3) = {-0.25, 0.5, 0, near};
Point(4) = {-0.55, 0.5, 0, near};
Point(5) = {-0.65, 0.5, 0, near};
Point(6) = {-0.9, 0.62, 0, lip};
Point(7) = {-0.65, 0.74, 0, near};
Point(8) = {0.7, 0, 0, near};
Point(20) = {-0.65, 0.62, 0};
Point(21) = {-0.65, 0, 0};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 5};
Ellipse(5) = {5, 20, 6, 6};
Ellipse(6) = {6, 20, 6, 7};
Ellipse(7) = {7, 21, 8, 8};

// The air around it. Curves 8 and 12 are the axis, which needs no group.
Point(9) = {3.8, 0, 0, far};
Point(10) = {3.8, 4.1, 0, far};
Point(11) = {-4.4, 4.1, 0, far};
Point(12) = {-4.4, 0, 0, far};
Line(8) = {8, 9};
Line(9) = {9, 10};
Line(10) = {10, 11};
Line(11) = {11, 12};
Line(12) = {12, 1};
Curve Loop(1) = {1:12};
Plane Surface(1) = {1};

Physical Curve("fan") = {1};
Physical Curve("liner") = {3};
Physical Curve("cowl") = {2, 4:7};
Physical Curve("sky") = {9:11};
Physical Surface("air") = {1};

Mesh.RecombineAll = 1;
Mesh.ElementOrder = 2;
