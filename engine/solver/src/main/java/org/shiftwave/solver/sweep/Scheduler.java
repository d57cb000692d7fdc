package org.shiftwave.solver.sweep;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.boundary.SharedFace;
import org.shiftwave.solver.cluster.Mailbox;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;

/**
 * Runs sweeps as a data flow, with no barriers: a tile may begin a phase once it has swapped halos with all its
 * neighbours after the last. Each thread takes its most urgent ready tile, or another thread's if it has none. So
 * messages overlap other work, idle threads steal work, and the order of work never changes a bit of the result.
 */
public final class Scheduler implements AutoCloseable {
    private static final int NONE = -1;
    /** An idle thread waits this long before it takes another's only tile out of that core's cache. */
    private static final long STEAL_DELAY_NANOS = 50_000;
    /** Messages are polled for after every so many tiles, and whenever a thread is idle. */
    private static final int POLL_EVERY = 8;
    /** In a sweep of fewer phases, the time says little about the cache. */
    private static final int LEAST_TIMED_PHASES = 32;

    private final List<Tile> tiles;
    private final FaceExchange[] exchanges;
    private final Workspace[] workspaces;
    private final WorkerPool pool;
    private final Wavefront wavefront;
    private final CacheTuner tuner;
    /** By tile; a connection from a tile to itself is there twice. */
    private final TileConnection[][] connections;

    private final TileConnection[] remote;
    private final FaceConnection[] faces;
    /** By tile, those that it is part of. */
    private final FaceConnection[][] facesOfTile;

    private final @Nullable Mailbox mailbox;
    private final int[] arrived;
    private final ReadyTiles[] ready;
    private final long[] keys;
    private final int[] phases;
    /** For each tile, how many swaps it awaits, plus one while it runs. */
    private final int[] awaited;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final IntConsumer worker = this::work;
    private @Nullable Sweep sweep;
    private int finishedSincePoll;

    /** Connects the tiles, and starts a thread for each workspace. It is collective. */
    Scheduler(Grid grid, FaceExchange[] exchanges, List<SharedFace> shared, Workspace[] workspaces, CacheBudget cache) {
        this.exchanges = exchanges;
        this.workspaces = workspaces;
        tiles = grid.tiling().tiles();
        wavefront = new Wavefront(grid, workspaces.length);
        tuner = new CacheTuner(cache);
        List<TileConnection> all = TileConnection.all(grid);
        List<List<TileConnection>> byTile = tiles.stream()
                .<List<TileConnection>>map(tile -> new ArrayList<>())
                .toList();
        all.forEach(connection -> Arrays.stream(connection.tiles)
                .filter(tile -> tile != TileConnection.REMOTE)
                .forEach(tile -> byTile.get(tile).add(connection)));
        connections =
                byTile.stream().map(own -> own.toArray(new TileConnection[0])).toArray(TileConnection[][]::new);
        remote = all.stream().filter(TileConnection::isRemote).toArray(TileConnection[]::new);
        faces = FaceConnection.all(shared, grid.cluster());
        facesOfTile = tiles.stream()
                .map(tile -> Arrays.stream(faces)
                        .filter(face -> Ints.contains(face.tiles, tile.id()))
                        .toArray(FaceConnection[]::new))
                .toArray(FaceConnection[][]::new);
        List<Mailbox.Route> routes = routes();
        mailbox = routes.isEmpty() ? null : grid.cluster().open(routes);
        arrived = new int[routes.size()];
        keys = new long[tiles.size()];
        phases = new int[tiles.size()];
        awaited = new int[tiles.size()];
        ready = new ReadyTiles[workspaces.length];
        Arrays.setAll(ready, thread -> new ReadyTiles(keys, tiles.size() / ready.length + 1));
        pool = new WorkerPool(workspaces.length);
    }

    /** Two ranks list the connections between them in the same order, so a connection's place in that list is its tag. */
    private List<Mailbox.Route> routes() {
        Map<Integer, Integer> counts = new HashMap<>();
        List<Mailbox.Route> routes = new ArrayList<>();
        IntBinaryOperator open = (rank, length) -> {
            int tag = counts.merge(rank, 1, Integer::sum) - 1;
            routes.add(new Mailbox.Route(rank, tag, tag, length));
            return routes.size() - 1;
        };
        for (TileConnection connection : remote) {
            connection.route = open.applyAsInt(
                    connection.beyond.rank(), exchanges[connection.localTile()].length(connection.borders[0]));
        }
        Arrays.stream(faces).forEach(face -> face.open(open));
        return routes;
    }

    /** Returns the threads' workspaces. Only read the array. */
    public Workspace[] workspaces() {
        return workspaces;
    }

    /** Clears the faces of all tiles, after a sweep has overflowed. */
    public void clearFaces() {
        Arrays.stream(exchanges).forEach(FaceExchange::clear);
    }

    /** Does something to each tile that needs no neighbour. */
    public void forEachTile(BiConsumer<Tile, Workspace> action) {
        pool.run(thread -> {
            for (Tile tile : tiles) {
                if (wavefront.owner(tile.id()) == thread) {
                    action.accept(tile, workspaces[thread]);
                }
            }
        });
    }

    /** Takes every tile through all the phases of a sweep. It is collective. */
    public void run(Sweep next) {
        if (tiles.size() == 1 && mailbox == null) {
            runSingleTile(next);
            return;
        }
        sweep = next;
        boolean timed = next.phases() >= LEAST_TIMED_PHASES;
        wavefront.fit(next.period(), timed ? tuner.tilesToTry() : tuner.tiles());
        for (ReadyTiles own : ready) {
            own.clear();
        }
        Arrays.stream(faces).forEach(FaceConnection::reset);
        for (int tile = 0; tile < phases.length; tile++) {
            phases[tile] = 0;
            enqueue(tile, next);
        }
        unfinished.set(phases.length);
        long start = System.nanoTime();
        pool.run(worker);
        if (timed) {
            tuner.record((double) (System.nanoTime() - start) / next.phases());
        }
    }

    /** A single tile waits for nothing, and may be so small that scheduling would be much of its cost. */
    private void runSingleTile(Sweep next) {
        pool.run(thread -> {
            for (int phase = 0; phase < next.phases(); phase++) {
                for (int connection = 0; phase > 0 && connection < connections[0].length; connection += 2) {
                    connections[0][connection].swap(exchanges);
                }
                for (int face = 0; phase > 0 && face < faces.length; face++) {
                    faces[face].swap();
                }
                next.run(tiles.get(0), phase, workspaces[0]);
            }
        });
    }

    private void work(int thread) {
        Sweep current = Objects.requireNonNull(sweep);
        for (int tile = next(NONE, thread, current); tile != NONE; tile = next(tile, thread, current)) {
            current.run(tiles.get(tile), phases[tile], workspaces[thread]);
        }
    }

    /** Finishes a tile's phase, and waits for another tile to run; there is none once the sweep is over. */
    private int next(int finished, int thread, Sweep current) {
        synchronized (this) {
            if (finished != NONE) {
                finish(finished, current);
            }
            if (ready[thread].size() > 0) {
                return ready[thread].removeFirst();
            }
        }
        for (long since = System.nanoTime(); unfinished.get() > 0 && !pool.hasFailed(); WorkerPool.pause(since)) {
            int victim = victim(thread, System.nanoTime() - since > STEAL_DELAY_NANOS);
            if (victim != NONE || mailbox != null) {
                synchronized (this) {
                    if (victim != NONE && ready[victim].size() > 0) {
                        return ready[victim].removeFirst();
                    }
                    poll(current);
                }
            }
        }
        return NONE;
    }

    private int victim(int thread, boolean waitedLong) {
        for (int i = 0; i < ready.length; i++) {
            int other = (thread + i) % ready.length;
            if (ready[other].size() > (i == 0 || waitedLong ? 0 : 2)) {
                return other;
            }
        }
        return NONE;
    }

    private void finish(int tile, Sweep current) {
        if (++phases[tile] == current.phases()) {
            unfinished.decrementAndGet();
            return;
        }
        for (TileConnection connection : connections[tile]) {
            if (mailbox != null && connection.isRemote()) {
                Slice halo = connection.localHalo(exchanges);
                mailbox.start(connection.route, halo.array(), halo.offset());
            } else if (connection.halfDone) {
                connection.halfDone = false;
                connection.swap(exchanges);
                release(connection.tiles[0], current);
                release(connection.tiles[1], current);
            } else {
                connection.halfDone = true;
            }
        }
        for (FaceConnection face : facesOfTile[tile]) {
            if (face.arrive()) {
                if (mailbox != null) {
                    face.send(mailbox);
                }
                releaseIfComplete(face, current);
            }
        }
        release(tile, current);
        if (++finishedSincePoll >= POLL_EVERY) {
            poll(current);
        }
    }

    private void poll(Sweep current) {
        finishedSincePoll = 0;
        if (mailbox == null) {
            return;
        }
        for (int i = 0, count = mailbox.poll(arrived); i < count; i++) {
            if (arrived[i] < remote.length) {
                TileConnection connection = remote[arrived[i]];
                Slice halo = connection.localHalo(exchanges);
                mailbox.read(connection.route, halo.array(), halo.offset());
                release(connection.localTile(), current);
            }
            for (FaceConnection face : faces) {
                if (face.receive(mailbox, arrived[i])) {
                    releaseIfComplete(face, current);
                }
            }
        }
    }

    private void releaseIfComplete(FaceConnection face, Sweep current) {
        if (face.hasAllParts()) {
            face.swap();
            for (int tile : face.tiles) {
                release(tile, current);
            }
        }
    }

    private void release(int tile, Sweep current) {
        if (--awaited[tile] == 0) {
            enqueue(tile, current);
        }
    }

    private void enqueue(int tile, Sweep current) {
        awaited[tile] = connections[tile].length + facesOfTile[tile].length + 1;
        keys[tile] = wavefront.key(tile, phases[tile], current.phases());
        ready[wavefront.owner(tile)].add(tile);
    }

    @Override
    public void close() {
        pool.close();
        if (mailbox != null) {
            mailbox.close();
        }
    }
}
