package org.shiftwave.einstein.equation;

import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.einstein.tensor.Spacetime;

/**
 * The ten waves that enter through an open face, node by node. Let l = t + s and k = t − s be the null vectors that leave and
 * enter along its normal, and P the projection across both. The waves are the components of l^c ∂_c g_ab:
 *
 * <ul>
 *   <li>The two without trace across the face are gravitational waves, and radiate.
 *   <li>The four with an index along l belong to the gauge, and radiate too.
 *   <li>The other four are whatever makes the constraint C_a vanish on the face.
 * </ul>
 */
final class IncomingWaves {
    // A wave that radiates is taken to fall off as r to minus these powers. The first is a gravitational wave's own.
    // The two of the gauge hold a black hole in place: below 2 it slides away, and if both are 4 it swings wider.
    private static final double SHEAR = 1;
    private static final double GAUGE = 4;
    private static final double GAUGE_ALONG_L = 2.5;

    private static final int FIELDS = 10;
    private static final int[][] FIELD = new int[4][4];

    static {
        for (int ab = 0; ab < 16; ab++) {
            FIELD[ab / 4][ab % 4] = Spacetime.field(ab / 4, ab % 4);
        }
    }

    private final BoundaryBatch face;
    private final int dimension;
    private final double[][] gauge;
    private final double[] spreading;

    // The batch's arrays, by field or axis and then by node.
    private final double[][] values = new double[FIELDS][];
    private final double[][] data = new double[FIELDS][];
    private final double[][] momenta = new double[FIELDS][];
    private final double[][] fluxes = new double[FIELDS][];
    private final double[][][] gradients = new double[3][FIELDS][];
    private final double[][] normals = new double[3][];

    // One node's tensors. The symmetric ones are listed by field.
    private final double[] g = new double[FIELDS];
    private final double[] inverse = new double[FIELDS];
    private final double[][] dg = new double[4][FIELDS];
    private final double[] departure = new double[FIELDS];
    private final double[] excess = new double[FIELDS];
    private final double[] across = new double[FIELDS];
    private final double[] shift = new double[4];
    private final double[] lUp = new double[4];
    private final double[] kUp = new double[4];
    private final double[] l = new double[4];
    private final double[] k = new double[4];
    private final double[] first = new double[4];
    private final double[] second = new double[4];
    private double lapse;

    /** Reads a batch, with H_a and the spreading of a leaving wave at its nodes. */
    IncomingWaves(ByField<BoundaryBatch> fields, double[][] gauge, double[] spreading) {
        this.gauge = gauge;
        this.spreading = spreading;
        face = fields.get(0);
        dimension = face.dimension();
        for (int field = 0; field < FIELDS; field++) {
            BoundaryBatch.Values inside = fields.get(field).inside();
            values[field] = inside.u();
            momenta[field] = inside.w();
            fluxes[field] = inside.flux();
            data[field] = fields.get(field).data().u();
            for (int axis = 0; axis < dimension; axis++) {
                gradients[axis][field] = inside.gradient(axis);
                normals[axis] = face.normal(axis);
            }
        }
    }

    /** Changes F* at a node, where it holds that of each field's own radiation. */
    void correct(int node, double[][] fStar) {
        double rho = face.rho()[node];
        double speed = face.soundSpeed()[node];
        double weight = rho * (face.normalShift()[node] + speed);
        for (int field = 0; field < FIELDS; field++) {
            g[field] = values[field][node];
            departure[field] = (g[field] - data[field][node]) * speed * spreading[node];
            // This is how far α l^c ∂_c g_ab is from what it should be.
            excess[field] = (fluxes[field][node] - fStar[field][node]) / weight + GAUGE * departure[field];
        }
        findFrame(node);
        addOtherFalloffs();
        findDerivatives(node, rho);
        addConstraint(node);
        for (int field = 0; field < FIELDS; field++) {
            fStar[field][node] = fluxes[field][node] - weight * excess[field];
        }
    }

    /** Finds g^ab, l, k and P_ab = g_ab + (l_a k_b + k_a l_b)/2. */
    private void findFrame(int node) {
        for (int i = 1; i <= 3; i++) {
            for (int j = i; j <= 3; j++) {
                int[] row = FIELD[i % 3 + 1];
                int[] other = FIELD[(i + 1) % 3 + 1];
                inverse[FIELD[i][j]] =
                        g[row[j % 3 + 1]] * g[other[(j + 1) % 3 + 1]] - g[row[(j + 1) % 3 + 1]] * g[other[j % 3 + 1]];
            }
        }
        double reciprocal = 1 / (g[4] * inverse[4] + g[5] * inverse[5] + g[6] * inverse[6]);
        for (int field = 0; field < FIELDS; field++) {
            inverse[field] = field < 4 ? 0 : inverse[field] * reciprocal;
        }
        for (int a = 0; a < 4; a++) {
            first[a] = a >= 1 && a <= dimension ? normals[a - 1][node] : 0;
        }
        contract(inverse, g, shift);
        contract(inverse, first, second);
        lapse = Math.sqrt(dot(shift, g) - g[0]);
        double shrink = 1 / Math.sqrt(dot(first, second));
        double slowness = 1 / lapse;
        for (int a = 0; a < 4; a++) {
            first[a] = (a == 0 ? 1 : -shift[a]) * slowness;
            lUp[a] = first[a] + second[a] * shrink;
            kUp[a] = first[a] - second[a] * shrink;
        }
        contract(g, lUp, l);
        contract(g, kUp, k);
        for (int a = 0, field = 0; a < 4; a++) {
            for (int b = a; b < 4; b++, field++) {
                inverse[field] -= first[a] * first[b];
                across[field] = g[field] + (l[a] * k[b] + k[a] * l[b]) / 2;
            }
        }
    }

    /** Gives their own powers to the departure's part across the face without its trace, and to its part along l twice. */
    private void addOtherFalloffs() {
        contract(departure, lUp, first);
        contract(departure, kUp, second);
        double ll = dot(first, lUp);
        double lk = dot(first, kUp);
        double kk = dot(second, kUp);
        double halfTrace = (trace(departure) + lk) / 2;
        for (int a = 0; a < 4; a++) {
            first[a] = first[a] / 2 + (ll * k[a] + lk * l[a]) / 8;
            second[a] = second[a] / 2 + (kk * l[a] + lk * k[a]) / 8;
        }
        for (int a = 0, field = 0; a < 4; a++) {
            for (int b = a; b < 4; b++, field++) {
                double projected =
                        departure[field] + k[a] * first[b] + first[a] * k[b] + l[a] * second[b] + second[a] * l[b];
                excess[field] += (SHEAR - GAUGE) * (projected - halfTrace * across[field])
                        + (GAUGE_ALONG_L - GAUGE) * ll * k[a] * k[b] / 4;
            }
        }
    }

    private void findDerivatives(int node, double rho) {
        double lightness = 1 / rho;
        for (int field = 0; field < FIELDS; field++) {
            double rate = momenta[field][node] * lightness;
            for (int i = 1; i <= dimension; i++) {
                dg[i][field] = gradients[i - 1][field][node];
                rate += shift[i] * dg[i][field];
            }
            dg[0][field] = rate;
        }
    }

    /**
     * A change X_ab of l^c ∂_c g_ab changes C_a by (k_a tr X/2 − k^b X_ab)/2. So what is left of α C_a once the excess is
     * gone, written as R_a = p l_a + q k_a/2 + V_a with V across the face, goes with the further excess p l l + l V + V l + q P.
     */
    private void addConstraint(int node) {
        double[] rest = first;
        contract(excess, kUp, second);
        double trace = trace(excess);
        for (int a = 0; a < 4; a++) {
            double constraint = gauge[a][node] - trace(dg[a]) / 2;
            for (int b = 0; b < 4; b++) {
                for (int c = 0; c < 4; c++) {
                    constraint += inverse[FIELD[b][c]] * dg[b][FIELD[c][a]];
                }
            }
            rest[a] = lapse * constraint + (second[a] - k[a] * trace / 2) / 2;
        }
        double p = -dot(rest, kUp) / 2;
        double q = -dot(rest, lUp);
        for (int a = 0; a < 4; a++) {
            second[a] = rest[a] - (p * l[a] + q * k[a]) / 2;
        }
        for (int a = 0, field = 0; a < 4; a++) {
            for (int b = a; b < 4; b++, field++) {
                excess[field] += l[a] * second[b] + second[a] * l[b] + q * across[field];
            }
        }
    }

    private double trace(double[] tensor) {
        double sum = 0;
        for (int field = 0; field < FIELDS; field++) {
            sum += inverse[field] * tensor[field];
        }
        return 2 * sum
                - inverse[0] * tensor[0]
                - inverse[4] * tensor[4]
                - inverse[7] * tensor[7]
                - inverse[9] * tensor[9];
    }

    private static void contract(double[] t, double[] v, double[] result) {
        result[0] = t[0] * v[0] + t[1] * v[1] + t[2] * v[2] + t[3] * v[3];
        result[1] = t[1] * v[0] + t[4] * v[1] + t[5] * v[2] + t[6] * v[3];
        result[2] = t[2] * v[0] + t[5] * v[1] + t[7] * v[2] + t[8] * v[3];
        result[3] = t[3] * v[0] + t[6] * v[1] + t[8] * v[2] + t[9] * v[3];
    }

    private static double dot(double[] u, double[] v) {
        return u[0] * v[0] + u[1] * v[1] + u[2] * v[2] + u[3] * v[3];
    }
}
