package org.shiftwave.equations.potential;

import java.util.Arrays;

/**
 * A network of conductances between nodes, and from each node to the ground. Its matrix is a graph's Laplacian, and so is
 * that of any coarser network that merges nodes.
 */
final class Network {
    /** A link is strong if it has this share of the conductance of a node's strongest. */
    private static final double STRONG = 0.25;

    /** Takes a link, which is named once for both its directions. */
    interface Links {
        void add(int one, int other, double conductance);
    }

    /** Names all the links of a network, alike in each call. */
    interface Source {
        void list(Links links);
    }

    final int size;
    private final int[] starts;
    private final int[] neighbours;
    private final double[] conductances;
    private final double[] grounds;
    private final double[] totals;

    /** Builds a network, in which parallel links become one. */
    Network(double[] grounds, Source source) {
        this.grounds = grounds;
        size = grounds.length;
        int[] ends = new int[size + 1];
        source.list((one, other, conductance) -> {
            if (one != other) {
                ends[one + 1]++;
                ends[other + 1]++;
            }
        });
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] targets = new int[ends[size]];
        double[] values = new double[targets.length];
        source.list((one, other, conductance) -> {
            if (one != other) {
                targets[ends[one]] = other;
                values[ends[one]++] = conductance;
                targets[ends[other]] = one;
                values[ends[other]++] = conductance;
            }
        });
        starts = new int[size + 1];
        totals = grounds.clone();
        int[] places = new int[size];
        Arrays.fill(places, -1);
        int kept = 0;
        for (int node = 0, link = 0; node < size; node++) {
            for (; link < ends[node]; link++) {
                int other = targets[link];
                totals[node] += values[link];
                if (places[other] >= starts[node]) {
                    values[places[other]] += values[link];
                } else {
                    places[other] = kept;
                    targets[kept] = other;
                    values[kept++] = values[link];
                }
            }
            starts[node + 1] = kept;
        }
        neighbours = Arrays.copyOf(targets, kept);
        conductances = Arrays.copyOf(values, kept);
    }

    boolean hasLinks() {
        return neighbours.length > 0;
    }

    /** Returns the sum of a node's conductances, which is its entry on the diagonal. */
    double total(int node) {
        return totals[node];
    }

    private double inflow(int node, double[] potentials) {
        double sum = 0;
        for (int link = starts[node]; link < starts[node + 1]; link++) {
            sum += conductances[link] * potentials[neighbours[link]];
        }
        return sum;
    }

    /** Returns the current that some potentials drive out of a node. */
    double current(int node, double[] potentials) {
        return totals[node] * potentials[node] - inflow(node, potentials);
    }

    /** Makes one sweep of Gauss and Seidel's method. */
    void relax(double[] currents, double[] potentials, boolean forward) {
        for (int step = 0; step < size; step++) {
            int node = forward ? step : size - 1 - step;
            potentials[node] = (currents[node] + inflow(node, potentials)) / totals[node];
        }
    }

    /** Returns each node's group. A node pairs with its strongest free neighbour, or else joins that of its strongest link. */
    int[] pairs() {
        int[] groups = new int[size];
        Arrays.fill(groups, -1);
        for (int node = 0, next = 0; node < size; node++) {
            if (groups[node] >= 0) {
                continue;
            }
            int strongest = -1;
            int free = -1;
            for (int link = starts[node]; link < starts[node + 1]; link++) {
                strongest = stronger(strongest, link);
                free = groups[neighbours[link]] < 0 ? stronger(free, link) : free;
            }
            if (free >= 0 && conductances[free] >= STRONG * conductances[strongest]) {
                groups[neighbours[free]] = next;
                groups[node] = next++;
            } else {
                groups[node] = strongest < 0 ? next++ : groups[neighbours[strongest]];
            }
        }
        return groups;
    }

    private int stronger(int best, int link) {
        return best < 0 || conductances[link] > conductances[best] ? link : best;
    }

    /** Returns the network in which each group is one node. */
    Network merged(int[] groups) {
        double[] merged = new double[Arrays.stream(groups).max().orElse(-1) + 1];
        for (int node = 0; node < size; node++) {
            merged[groups[node]] += grounds[node];
        }
        return new Network(merged, links -> {
            for (int node = 0; node < size; node++) {
                for (int link = starts[node]; link < starts[node + 1]; link++) {
                    if (neighbours[link] > node) {
                        links.add(groups[node], groups[neighbours[link]], conductances[link]);
                    }
                }
            }
        });
    }
}
