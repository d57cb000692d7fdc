package org.shiftwave.solver.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Pointer;
import org.shiftwave.codegen.Value;
import org.shiftwave.codegen.pointwise.InlineFormula;

/**
 * What is known at set-up about how slots are stored, so that kernels can read them with the least work. A <em>uniform</em>
 * coefficient is the same everywhere, and stays in a register. A <em>per-face</em> weight is the same across each face, and has
 * one entry for an element. Slots in a <em>series</em> lie a fixed distance apart, so that one address serves them all.
 *
 * <p>In a moving medium, a slot <em>of time</em> is the same everywhere but changes, and has one entry. A weight <em>on block
 * faces</em> is scratch for one side of one block, as {@link org.shiftwave.solver.grid.Padding#ofFaces} lays it out. A
 * slot with a <em>formula</em> has no memory: kernels compute it from other slots where they read it.
 */
public final class Storage {
    /** Nothing is known. */
    public static final Storage PLAIN = uniform(Map.of());

    /** The entries that a slot has. */
    enum Kind {
        PLAIN,
        PER_FACE,
        OF_TIME,
        ON_BLOCK_FACES
    }

    /** Where a slot is, counted from the first of its series. */
    private record Member(int first, int distance) {}

    private final Map<Integer, Double> values;
    private final Map<Integer, Kind> kinds;
    private final Map<Integer, Member> members;
    private final Map<Integer, InlineFormula> formulas;

    private Storage(Map<Integer, Double> values, Map<Integer, Kind> kinds, Map<Integer, Member> members) {
        this(values, kinds, members, Map.of());
    }

    private Storage(
            Map<Integer, Double> values,
            Map<Integer, Kind> kinds,
            Map<Integer, Member> members,
            Map<Integer, InlineFormula> formulas) {
        this.formulas = Map.copyOf(formulas);
        this.values = Map.copyOf(values);
        this.kinds = Map.copyOf(kinds);
        this.members = Map.copyOf(members);
    }

    /** Declares that some slots are uniform, with these values. */
    public static Storage uniform(Map<Integer, Double> values) {
        return new Storage(values, Map.of(), Map.of());
    }

    /** Declares that some weights are per-face. */
    public static Storage perFace(int[] slots) {
        return of(Kind.PER_FACE, slots);
    }

    /** Declares that some slots are of time. */
    public static Storage ofTime(int[] slots) {
        return of(Kind.OF_TIME, slots);
    }

    /** Declares that some weights are on block faces. */
    public static Storage onBlockFaces(int[] slots) {
        return of(Kind.ON_BLOCK_FACES, slots);
    }

    /** Declares that some slots have formulas. */
    public static Storage computed(Map<Integer, InlineFormula> formulas) {
        return new Storage(Map.of(), Map.of(), Map.of(), formulas);
    }

    private static Storage of(Kind kind, int[] slots) {
        return new Storage(
                Map.of(), Arrays.stream(slots).boxed().collect(Collectors.toMap(slot -> slot, slot -> kind)), Map.of());
    }

    /** Declares that each of some slots is always bound that far beyond the one before, and with the same stride. */
    public static Storage series(int[] slots, int distance) {
        Map<Integer, Member> members = new HashMap<>();
        for (int i = 0; i < slots.length; i++) {
            members.put(slots[i], new Member(slots[0], i * distance));
        }
        return new Storage(Map.of(), Map.of(), members);
    }

    /** Returns all that this and another know. */
    public Storage and(Storage other) {
        Map<Integer, Double> allValues = new HashMap<>(values);
        allValues.putAll(other.values);
        Map<Integer, Kind> allKinds = new HashMap<>(kinds);
        allKinds.putAll(other.kinds);
        Map<Integer, Member> allMembers = new HashMap<>(members);
        allMembers.putAll(other.members);
        Map<Integer, InlineFormula> allFormulas = new HashMap<>(formulas);
        allFormulas.putAll(other.formulas);
        return new Storage(allValues, allKinds, allMembers, allFormulas);
    }

    /** Forgets the series. Their distances become part of the code, which problems of other sizes then cannot share. */
    public Storage withoutSeries() {
        return new Storage(values, kinds, Map.of(), formulas);
    }

    /** Returns the value of a slot, if it is uniform. */
    public OptionalDouble value(int slot) {
        Double value = values.get(slot);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns whether a slot is zero everywhere. */
    public boolean isZero(int slot) {
        return value(slot).orElse(1) == 0;
    }

    /** Returns whether a slot has one entry, which changes with time. */
    public boolean isOfTime(int slot) {
        return kind(slot) == Kind.OF_TIME;
    }

    Kind kind(int slot) {
        return kinds.getOrDefault(slot, Kind.PLAIN);
    }

    /** Returns whether anything is declared of a slot's entries. */
    boolean knows(int slot) {
        return values.containsKey(slot) || kinds.containsKey(slot) || formulas.containsKey(slot);
    }

    /** Returns whether any slot has a formula, so that only kernels can read it. */
    public boolean hasFormulas() {
        return !formulas.isEmpty();
    }

    /** Returns the formula of a slot, if it has one. */
    @Nullable
    InlineFormula formula(int slot) {
        return formulas.get(slot);
    }

    /** Returns whether a slot is the same at all nodes. */
    boolean isSameEverywhere(int slot) {
        return values.containsKey(slot) || isOfTime(slot);
    }

    /** Returns the start of a slot's block in a kernel. */
    Pointer start(Code code, int slot) {
        Member member = members.getOrDefault(slot, new Member(slot, 0));
        return code.slot(member.first).plus(member.distance);
    }

    /** Records the reading of a slot that may be uniform. */
    Value read(Code code, int slot, Index at) {
        Double value = values.get(slot);
        if (value != null) {
            return code.parameter(value);
        }
        InlineFormula formula = formulas.get(slot);
        if (formula != null) {
            return formula.record(code, part -> read(code, part, at));
        }
        return isOfTime(slot) ? code.entry(slot, 0) : start(code, slot).plus(at).load(0);
    }
}
