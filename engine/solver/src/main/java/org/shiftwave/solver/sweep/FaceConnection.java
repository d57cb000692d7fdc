package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.solver.boundary.SharedFace;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.cluster.Mailbox;

/**
 * Connects all the tiles on the face of a nonlocal condition, as a {@link TileConnection} does two neighbours. None begins a
 * phase until all have ended the last, and this rank has swapped its part with every other that has one.
 */
final class FaceConnection {
    /** The ids of this rank's tiles on the face. */
    final int[] tiles;

    private final SharedFace face;
    private final int[][] sidesOfRanks;
    private final int[] own;
    private final int[] peers;
    private final double[] message;
    /** The mailbox's route to the first peer. Those to the others follow it. */
    private int firstRoute;

    private int running;
    private int awaitedMessages;

    private FaceConnection(SharedFace face, int[][] sidesOfRanks, int rank) {
        this.face = face;
        this.sidesOfRanks = sidesOfRanks;
        tiles = face.tiles();
        own = sidesOfRanks[rank];
        peers = IntStream.range(0, sidesOfRanks.length)
                .filter(other -> other != rank && sidesOfRanks[other].length > 0)
                .toArray();
        message = new double[IntStream.of(peers).map(this::length).max().orElse(0)];
        reset();
    }

    /** Returns those of the faces that this rank has a part of. It is collective. */
    static FaceConnection[] all(List<SharedFace> faces, Cluster cluster) {
        List<FaceConnection> connections = new ArrayList<>();
        for (SharedFace face : faces) {
            int[][] sides = face.sidesOfRanks();
            if (sides[cluster.rank()].length > 0) {
                connections.add(new FaceConnection(face, sides, cluster.rank()));
            }
        }
        return connections.toArray(FaceConnection[]::new);
    }

    /** A swap has one length both ways. */
    private int length(int peer) {
        return Math.max(face.messageLength(own), face.messageLength(sidesOfRanks[peer]));
    }

    /** Opens a route to each peer, by a function that takes the rank and the length and returns the route's number. */
    void open(IntBinaryOperator route) {
        for (int i = 0; i < peers.length; i++) {
            firstRoute = route.applyAsInt(peers[i], length(peers[i])) - i;
        }
    }

    /** Notes that a tile has ended its phase, and returns whether it was the last. */
    boolean arrive() {
        return --running == 0;
    }

    /** Sends this rank's part, once all its tiles have arrived. */
    void send(Mailbox mailbox) {
        if (peers.length > 0) {
            face.pack(own, message);
        }
        for (int i = 0; i < peers.length; i++) {
            mailbox.start(firstRoute + i, message, 0);
        }
    }

    /** Takes a peer's part, if a route whose swap has finished is one of its own. Returns whether it is. */
    boolean receive(Mailbox mailbox, int route) {
        if (route < firstRoute || route >= firstRoute + peers.length) {
            return false;
        }
        mailbox.read(route, message, 0);
        face.unpack(sidesOfRanks[peers[route - firstRoute]], message);
        awaitedMessages--;
        return true;
    }

    /** Returns whether no peer's part is missing. */
    boolean hasAllParts() {
        return awaitedMessages == 0;
    }

    /** Shows the tiles the face's new values, and begins to wait for them again. */
    void swap() {
        face.swap();
        reset();
    }

    /** Forgets the arrivals so far, which a sweep that failed may have left. */
    void reset() {
        running = tiles.length;
        awaitedMessages = peers.length;
    }
}
