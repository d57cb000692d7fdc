package org.shiftwave.solver.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.source.Impulses.Impulse;

/**
 * Follows the point sources that move, for one thread: it finds the members of their {@link LineArray}s as they come to
 * sound. Every rank has the whole mesh, so a source passes from tile to tile and from rank to rank without a message.
 */
final class MovingSources {
    /** The tiles of one thread are at this many different stages, at the most. */
    private static final int TIMES_KEPT = 64;

    private static final int MEMBERS_KEPT = 6 * LineArray.REACH;

    /** A member's impulse, with its weight at one time and the rate at which that changes. */
    record Share(Impulse impulse, double weight, double rate) {}

    private record Follower(
            int source, LineArray array, LineArray.Positions positions, Map<Long, List<Impulse>> members) {}

    private final Grid grid;
    private final Impulses impulses;
    private final List<Follower> followers = new ArrayList<>();
    private final Map<Double, List<Share>> byTime = new LinkedHashMap<>();

    /** Follows some arrays, by the numbers of their sources. */
    MovingSources(Grid grid, Model model, Map<Integer, LineArray> arrays) {
        this.grid = grid;
        impulses = new Impulses(grid, model);
        arrays.forEach((source, array) ->
                followers.add(new Follower(source, array, array.new Positions(), new LinkedHashMap<>())));
    }

    /** Returns the shares on this rank at a time. */
    List<Share> at(double time) {
        return trimmed(byTime, TIMES_KEPT).computeIfAbsent(time, this::shares);
    }

    private static <K, V> Map<K, V> trimmed(Map<K, V> oldestFirst, int most) {
        if (oldestFirst.size() > most) {
            oldestFirst.remove(oldestFirst.keySet().iterator().next());
        }
        return oldestFirst;
    }

    private List<Share> shares(double time) {
        List<Share> shares = new ArrayList<>();
        for (Follower follower : followers) {
            double place = time / follower.array().interval;
            long before = (long) Math.floor(place);
            for (long member = before - LineArray.REACH + 1; member <= before + LineArray.REACH; member++) {
                for (Impulse impulse : trimmed(follower.members(), MEMBERS_KEPT)
                        .computeIfAbsent(member, number -> locate(follower, number))) {
                    shares.add(new Share(
                            impulse,
                            LineArray.weight(place - member),
                            LineArray.slope(place - member) / follower.array().interval));
                }
            }
        }
        return shares;
    }

    private List<Impulse> locate(Follower follower, long member) {
        return follower.positions()
                .of(member)
                .map(position -> impulses.of(follower.source(), new Location(grid, position)))
                .orElse(List.of());
    }
}
