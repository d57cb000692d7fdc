package org.shiftwave.api.spi;

import java.util.List;

/**
 * One batch of nodes as each of the coupled fields has it. The batches share their positions and their medium.
 *
 * @param <T> the kind of batch
 */
public final class ByField<T> {
    private final List<String> names;
    private final List<T> batches;

    /** Pairs the names of the fields with their batches. */
    public ByField(List<String> names, List<? extends T> batches) {
        if (names.size() != batches.size()) {
            throw new IllegalArgumentException(names.size() + " fields have " + batches.size() + " batches");
        }
        this.names = List.copyOf(names);
        this.batches = List.copyOf(batches);
    }

    /** Returns the names of the fields, in the order in which results are written. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of fields. */
    public int count() {
        return names.size();
    }

    /** Returns the place of a field among the names. */
    public int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("a plugin asked for the field '" + name + "', but the fields are "
                    + String.join(", ", names) + ". It should refuse those in checkFields()");
        }
        return index;
    }

    /** Returns the batch of the field at a place among the names. */
    public T get(int field) {
        return batches.get(field);
    }

    /** Returns the batch of a field. */
    public T get(String name) {
        return get(indexOf(name));
    }
}
