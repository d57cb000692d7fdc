package org.shiftwave.solver.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Border;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.Sides;

/**
 * The exchange on a box, where little is copied. Inside the tile, neighbours are a fixed distance apart, so
 * the upper face buffer of an axis becomes the lower one, shifted. Where a border is a whole side of the tile, its halo is the
 * face buffer. Face buffers and halos are both laid out as {@code [channel][field][face node][element]}.
 */
final class BoxExchange extends FaceExchange {
    private static final int NONE = -1;

    private final int pitch;

    /** By side: its face buffer, the face buffer after the next send, and the border whose halo stands in for it, if any. */
    private Slice[] faceBuffers;

    private Slice[] shiftedBuffers;
    private final int[] wholeBorders;

    /** By border: the faces that its halo has room for; and the side, first element and length of each run to copy. */
    private final int[] widths;

    private final int[][] runs;
    private final int blockElements;

    BoxExchange(Grid grid, Tile tile, int rows) {
        super(
                rows,
                widths(grid, tile),
                Arrays.stream(widths(grid, tile))
                        .mapToObj(faces -> grid.arena().allocate(rows * faces))
                        .toArray(Slice[]::new));
        pitch = grid.tiling().pitch();
        blockElements = grid.layout().elements();
        widths = widths(grid, tile);
        List<Border> borders = tile.borders();
        runs = borders.stream().map(BoxExchange::flatten).toArray(int[][]::new);
        faceBuffers = new Slice[2 * grid.dimension()];
        shiftedBuffers = new Slice[faceBuffers.length];
        wholeBorders = new int[faceBuffers.length];
        Arrays.fill(wholeBorders, NONE);
        for (int border = 0; border < borders.size(); border++) {
            if (borders.get(border).isWhole()) {
                wholeBorders[Sides.index(borders.get(border).runs().get(0).side())] = border;
            }
        }
        for (int side = 0; side < faceBuffers.length; side++) {
            if (wholeBorders[side] == NONE) {
                int shift = tile.step(side / 2);
                int margin = Layout.roundUp(shift, 8);
                faceBuffers[side] = grid.arena().allocate(rows * pitch + margin).plus(side % 2 * margin);
                shiftedBuffers[side ^ 1] = faceBuffers[side].plus((1 - side % 2 * 2) * shift);
            }
        }
    }

    private static int[] widths(Grid grid, Tile tile) {
        return tile.borders().stream()
                .mapToInt(border -> border.isWhole() ? grid.tiling().pitch() : border.faces())
                .toArray();
    }

    private static int[] flatten(Border border) {
        return border.isWhole()
                ? new int[0]
                : border.runs().stream()
                        .flatMapToInt(run -> IntStream.of(Sides.index(run.side()), run.first(), run.length()))
                        .toArray();
    }

    @Override
    public int faceStep() {
        return 1;
    }

    @Override
    public int rowStep(int border) {
        return widths[border];
    }

    @Override
    public Slice faceBuffer(int side) {
        return wholeBorders[side] == NONE ? faceBuffers[side] : halo(wholeBorders[side]);
    }

    @Override
    public int bufferStride() {
        return blockElements;
    }

    @Override
    public void forEachPersistent(ObjIntConsumer<Slice> visitor) {
        for (int side = 0; side < faceBuffers.length; side++) {
            visitor.accept(faceBuffer(side), rows * pitch);
        }
    }

    @Override
    public void clear() {
        super.clear();
        for (int side = 0; side < shiftedBuffers.length; side++) {
            if (wholeBorders[side] == NONE) {
                clear(shiftedBuffers[side], rows * pitch);
            }
        }
        for (int border = 0; border < borders(); border++) {
            clear(halo(border), length(border));
        }
    }

    @Override
    public void receive() {
        for (int border = 0; border < runs.length; border++) {
            copySurface(border, false);
        }
    }

    @Override
    public void send() {
        for (int border = 0; border < runs.length; border++) {
            copySurface(border, true);
        }
        // At the ends of rows a shift joins the wrong elements, but those are borders, which the halos overwrite.
        Slice[] sent = faceBuffers;
        faceBuffers = shiftedBuffers;
        shiftedBuffers = sent;
    }

    private void copySurface(int border, boolean toHalo) {
        int[] own = runs[border];
        double[] halo = halo(border).array();
        int start = halo(border).offset();
        for (int run = 0; run < own.length; run += 3) {
            Slice faceBuffer = faceBuffers[own[run]];
            int first = faceBuffer.offset() + own[run + 1];
            int length = own[run + 2];
            if (toHalo) {
                copy(faceBuffer.array(), first, pitch, halo, start, widths[border], length);
            } else {
                copy(halo, start, widths[border], faceBuffer.array(), first, pitch, length);
            }
            start += length;
        }
    }

    /** Copies that many entries of each row. */
    private void copy(double[] source, int from, int fromStep, double[] target, int to, int toStep, int length) {
        for (int row = 0; row < rows; row++, from += fromStep, to += toStep) {
            if (length == 1) {
                target[to] = source[from];
            } else {
                System.arraycopy(source, from, target, to, length);
            }
        }
    }
}
