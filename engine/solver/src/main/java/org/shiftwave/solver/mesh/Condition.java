package org.shiftwave.solver.mesh;

import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * One named boundary of the mesh, with its boundary condition.
 *
 * @param name the boundary's name, or {@code default} for the sides that are in no group
 * @param key the key that blames the condition: under its own name, or under the default
 * @param choice the plugin that the problem chose, unless the application bound the condition itself
 * @param boundary the condition
 * @param data u on it, if it has data of its own
 */
public record Condition(String name, String key, Optional<Choice> choice, Boundary boundary, Optional<Field> data) {
    /** Returns whether the problem names this boundary, rather than leaving it to the default. */
    public boolean isNamed() {
        return !key.equals(Subject.BOUNDARY.key(Problem.DEFAULT_BOUNDARY));
    }

    /** Returns whether another has the same plugin with the same options, or is bound to the same instance. */
    public boolean isSameAs(Condition other) {
        if (choice.isEmpty()) {
            return boundary.equals(other.boundary);
        }
        return choice.map(Choice::id).equals(other.choice.map(Choice::id))
                && choice.map(Choice::options).equals(other.choice.map(Choice::options));
    }

    /** Returns whether its sides are joined to partners. */
    public boolean isPeriodic() {
        return boundary.joinsOppositeFaces();
    }

    /** Returns whether it sends waves in, by its data or by itself. */
    public boolean drives() {
        return boundary.drives() || data.filter(given -> !given.isZero()).isPresent();
    }

    /** Returns how many numbers of its own state the condition keeps at each node. */
    public int variables() {
        return boundary instanceof StatefulBoundary stateful && !isPeriodic() ? stateful.variables() : 0;
    }
}
