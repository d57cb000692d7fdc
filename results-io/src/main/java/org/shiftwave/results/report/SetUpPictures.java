package org.shiftwave.results.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.shiftwave.api.field.Field;
import org.shiftwave.plot.Figure;
import org.shiftwave.results.picture.FieldPictures;
import org.shiftwave.results.picture.MeshPictures;
import org.shiftwave.results.picture.Scene;

/** The pictures of a report that do not move: the mesh, and functions of position. */
public final class SetUpPictures {
    private static final int MOST_FUNCTIONS = 8;

    /** What draws each, by the name of its file. Any one rank can call them. */
    final Map<String, Supplier<Figure>> byFile = new LinkedHashMap<>();

    private final FieldPictures pictures;

    /** Begins with the picture of the mesh. It is collective. */
    public SetUpPictures(Scene scene) {
        pictures = new FieldPictures(scene);
        byFile.put(Report.MESH, new MeshPictures(scene)::figure);
    }

    /** Adds functions of position, by their names. */
    public SetUpPictures withFunctions(Map<String, Field> functions) {
        if (!functions.isEmpty()) {
            byFile.put(
                    Report.DATA,
                    () -> Figure.stack(functions.entrySet().stream()
                            .limit(MOST_FUNCTIONS)
                            .map(function -> pictures.function(
                                    function.getValue(), "The parameter " + function.getKey(), function.getKey()))
                            .toList()));
        }
        return this;
    }
}
