// A symmetric Kármán-Trefftz aerofoil of chord 1 m, in a square of air. Mesh it with: gmsh -2 wing-tone.geo
// wing-flow.py has the same shape.
offset = 0.07;
power = 2 - 16/180;
ratio = (1 + 1/offset)^power;
nose = power*(1 + ratio)/(1 - ratio);

// The image of a circle through 1, under (z - power)/(z + power) = ((s - 1)/(s + 1))^power.
count = 60;
Point(1) = {0.5, 0, 0, 0.14};
For i In {1 : count - 1}
  sx = (1 + offset)*Cos(Pi*i/count) - offset;
  sy = (1 + offset)*Sin(Pi*i/count);
  size = (Hypot(sx - 1, sy)/Hypot(sx + 1, sy))^power;
  turn = power*(Atan2(sy, sx - 1) - Atan2(sy, sx + 1));
  scale = power/(1 - 2*size*Cos(turn) + size^2)/(power - nose);
  x = (1 - size^2)*scale - (power + nose)/2/(power - nose);
  y = 2*size*Sin(turn)*scale;
  Point(1 + i) = {x, y, 0};
  Point(2*count + 1 - i) = {x, -y, 0};
EndFor
Point(count + 1) = {-0.5, 0, 0, 0.04};
Spline(1) = {1 : count + 1};
Spline(2) = {count + 1 : 2*count, 1};

Point(201) = {-2.4, -2.4, 0, 0.37};
Point(202) = {2.4, -2.4, 0, 0.37};
Point(203) = {2.4, 2.4, 0, 0.37};
Point(204) = {-2.4, 2.4, 0, 0.37};
Line(3) = {201, 202};
Line(4) = {202, 203};
Line(5) = {203, 204};
Line(6) = {204, 201};
Curve Loop(1) = {3 : 6};
Curve Loop(2) = {1, 2};
Plane Surface(1) = {1, 2};

Physical Curve("wing") = {1, 2};
Physical Curve("sky") = {3 : 6};
Physical Surface("air") = {1};

// Curved quadrilaterals allow a longer step than triangles, which are split in three.
Mesh.RecombineAll = 1;
Mesh.Smoothing = 10;
Mesh.ElementOrder = 2;
Mesh.MshFileVersion = 2.2;
Mesh.Binary = 1;
