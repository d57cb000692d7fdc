package org.shiftwave.solver.state;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.control.StateVector;
import org.shiftwave.solver.grid.LocalElements;
import org.shiftwave.solver.grid.Tile;

/**
 * The state as a list of blocks, in each of the integrator's registers. Register 0 holds the solution. After the
 * integrator's registers comes a spare one, which takes memory only once it is used.
 *
 * <p>The order of the blocks is their order in checkpoints, so a new kind of block goes last.
 */
public final class StateLayout {
    private final WaveFields fields;
    private final LocalFields locals;
    private final List<StateBlock> blocks;
    private final LocalElements elements;
    private final int registers;

    /** Allocates that many registers, at zero, for the fields, some other blocks, and then that many local fields. */
    public StateLayout(WaveFields fields, List<StateBlock> others, int localFields, int registers) {
        locals = new LocalFields(fields.grid, fields.count(), localFields);
        this.fields = fields;
        this.registers = registers;
        blocks = Stream.concat(Stream.concat(Stream.of(fields), others.stream()), Stream.of(locals))
                .filter(block -> block.size() > 0)
                .toList();
        blocks.forEach(block -> block.allocate(registers));
        elements = new LocalElements(fields.grid);
    }

    /** Returns the first block. */
    public WaveFields fields() {
        return fields;
    }

    /** Returns the block of the local fields, which may be empty. */
    public LocalFields locals() {
        return locals;
    }

    /** Returns U or W of any field in a tile. A local field has only U. */
    public Slice half(Tile tile, int register, int field, int half) {
        return field < fields.count() ? fields.half(tile, register, field, half) : locals.values(tile, register, field);
    }

    /** Returns the index in the state's vector of the first node of U or W of any field, on an element of the mesh. */
    public long offset(long element, int field, int half) {
        return field < fields.count()
                ? fields.offset(element, field, half)
                : size() - locals.size() + locals.offset(element, field);
    }

    /** Returns the blocks that have any entries, in order. */
    public List<StateBlock> blocks() {
        return blocks;
    }

    /** Returns this rank's elements, in the order of each block. */
    public LocalElements elements() {
        return elements;
    }

    /** Returns the number of the integrator's registers. */
    public int registers() {
        return registers;
    }

    /** Returns the number of the spare register. */
    public int spare() {
        blocks.forEach(block -> block.allocate(registers + 1));
        return registers;
    }

    /** Returns the entries in one register, on all ranks together. */
    public long size() {
        return blocks.stream().mapToLong(StateBlock::size).sum();
    }

    /** Copies one register of a tile to another. */
    public void copy(Tile tile, int from, int to) {
        for (StateBlock block : blocks) {
            Slice source = block.in(tile, from);
            Slice target = block.in(tile, to);
            System.arraycopy(source.array(), source.offset(), target.array(), target.offset(), block.length(tile));
        }
    }

    /** Multiplies all that belongs to each field, in one register of a tile, by that field's factor. */
    public void scale(Tile tile, int register, IntToDoubleFunction factorOfField) {
        for (StateBlock block : blocks) {
            block.forEachSegment(tile, register, (segment, values) -> {
                double factor = factorOfField.applyAsDouble(segment.field());
                for (int i = 0; i < segment.length(); i++) {
                    values.set(segment.place(i), factor * values.get(segment.place(i)));
                }
            });
        }
    }

    /** Returns a register as one vector, followed by the registers that hold a multistep method's history. */
    public StateVector vector(int register, List<Integer> history) {
        return new RegisterVector(
                this, Stream.concat(Stream.of(register), history.stream()).toList());
    }
}
