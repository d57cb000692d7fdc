package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.face.Ports;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.grid.Tiling;

/** The face between two tiles. One of them may be on another rank. */
final class Link {
    static final int ELSEWHERE = -1;

    final int axis;
    /** The ids of the lower and the upper tile. */
    final int[] tiles;
    /** The other rank and a number for the face that both ranks agree on, if one tile is elsewhere. */
    final int rank;

    final long number;
    /** The mailbox's route, if one tile is elsewhere. */
    int route = ELSEWHERE;
    /** Whether one of the two has finished its phase and waits for the other. */
    boolean halfDone;

    private Link(int axis, int[] tiles, int rank, long number) {
        this.axis = axis;
        this.tiles = tiles;
        this.rank = rank;
        this.number = number;
    }

    /** Returns each link of this rank's tiles, once. */
    static List<Link> all(Grid grid) {
        Tiling tiling = grid.tiling();
        List<Link> links = new ArrayList<>();
        for (Tile tile : tiling.tiles()) {
            for (int face = 0; face < 2 * grid.dimension(); face++) {
                int axis = face / 2;
                int side = face % 2;
                int[] own = {tile.place(0), tile.place(1), tile.place(2)};
                int[] next = own.clone();
                next[axis] = Math.floorMod(own[axis] + 2 * side - 1, tiling.count(axis));
                int other = tiling.at(next).map(Tile::id).orElse(ELSEWHERE);
                if (!grid.isBoundary(tile, axis, side) && (side == 1 || other == ELSEWHERE)) {
                    int[] tiles = side == 1 ? new int[] {tile.id(), other} : new int[] {other, tile.id()};
                    links.add(new Link(
                            axis, tiles, tiling.owner(next), 3 * tiling.number(side == 1 ? own : next) + axis));
                }
            }
        }
        return links;
    }

    boolean isRemote() {
        return tiles[0] == ELSEWHERE || tiles[1] == ELSEWHERE;
    }

    /** Returns the id of the tile on this rank, for a remote link. */
    int localTile() {
        return Math.max(tiles[0], tiles[1]);
    }

    /** Returns the port on this rank, for a remote link. */
    Slice localPort(Ports[] ports) {
        return ports[localTile()].port(axis, tiles[0] == ELSEWHERE ? 0 : 1);
    }
}
