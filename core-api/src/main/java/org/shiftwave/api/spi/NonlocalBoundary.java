package org.shiftwave.api.spi;

/**
 * A boundary condition that couples the nodes of its face, as one that acts on the face's modes does. After the first
 * pass, each batch shows u on the {@linkplain BoundaryBatch#whole() whole face}, however that is divided among threads and
 * processes. It may be a {@link StatefulBoundary} too, and then sees that state on the whole face as well.
 *
 * <p>It may also keep a <em>face state</em>: numbers that belong to no one node, such as the memory of each mode. They
 * start at 0, and the solver holds and advances them as it does the state of a {@link StatefulBoundary}.
 */
public interface NonlocalBoundary extends Boundary {

    /**
     * Studies the face, and keeps what the other methods need. It is called before them, on every process, and must
     * find the same on each. So each named boundary needs an instance of its own.
     *
     * @throws org.shiftwave.api.InputException to refuse the face
     */
    void prepare(WholeFace face);

    /**
     * Returns whether it reads the whole face during the run, once it is prepared. If not, it has no face state either, and
     * costs what any other condition does.
     */
    default boolean couplesNodes() {
        return true;
    }

    /** Returns how many numbers its face state holds, once it is prepared. */
    default int faceVariables() {
        return 0;
    }

    /**
     * Writes the derivatives in time of the face state. They start at 0. It is called once in a stage, with the batch that
     * holds the whole face's first node, and sees what the second pass does. Of that batch's own nodes it should read only
     * that one, since the others depend on how the face is cut.
     */
    default void faceRates(BoundaryBatch face, double[] rates) {}
}
