package org.shiftwave.solver.medium;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.problem.FailedCheckException;

/**
 * A reason why a run in a moving medium cannot go on. Threads and ranks each find their own, and one takes precedence.
 *
 * @param time the time of the stage that met it
 * @param kind what it is
 * @param severity how bad it is, among those of its kind
 * @param place a number of its node, which settles ties
 * @param words makes the key to blame, the reason and the cure
 */
public record Failure(double time, Kind kind, double severity, long place, Supplier<InputException> words) {
    /** The kinds, from the one that explains the least. */
    public enum Kind {
        /** The waves have become faster. */
        FAST,
        /** The solution is not finite. */
        OVERFLOW,
        /** A boundary condition or a flux refuses its medium. */
        REFUSED,
        /** A coefficient has no value, or is not positive. */
        INVALID
    }

    /** Orders failures by how well they explain what went wrong. */
    public static final Comparator<Failure> BY_PRECEDENCE = (one, other) -> Arrays.compare(one.rank(), other.rank());

    @SuppressWarnings("EnumOrdinal") // The kinds are declared in this order.
    private double[] rank() {
        return new double[] {kind == Kind.FAST ? 0 : 1, -time, kind.ordinal(), severity, (double) -place};
    }

    /** Returns the report of the failure that takes precedence among all ranks', if any has one. It is collective. */
    public static Optional<FailedCheckException> report(Cluster cluster, Optional<Failure> own) {
        boolean leads = own.isPresent();
        double[] rank = own.map(Failure::rank).orElse(new double[5]);
        for (double key : rank) {
            double[] best = {leads ? key : Double.NEGATIVE_INFINITY};
            cluster.max(best);
            leads &= key == best[0];
        }
        double[] root = {leads ? cluster.rank() : -1};
        cluster.max(root);
        if (root[0] < 0) {
            return Optional.empty();
        }
        byte[] text = (leads ? own.orElseThrow().text() : "").getBytes(StandardCharsets.UTF_8);
        String[] parts = new String(cluster.broadcast(text, (int) root[0]), StandardCharsets.UTF_8).split("\0", 3);
        return Optional.of(new FailedCheckException(Double.parseDouble(parts[0]), parts[1], parts[2]));
    }

    private String text() {
        InputException said = words.get();
        return String.join(
                "\0",
                Double.toString(time),
                said.key(),
                "At t = " + Numbers.brief(time) + ", " + said.reason() + ". " + said.cure());
    }
}
