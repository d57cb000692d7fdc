package org.shiftwave.results.vtk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shiftwave.api.text.Markup;
import org.shiftwave.solver.control.Frame;

/**
 * One array of a snapshot's point data: a quantity, or a vector of them.
 *
 * @param name what a viewer calls it
 * @param components the quantity itself, or a vector's three. Those that the frame lacks are 0.
 */
record PointArray(String name, List<String> components) {

    /** Returns the arrays that hold some quantities, of which some are the components of vectors. */
    static List<PointArray> of(List<String> quantities, List<String> vectors) {
        List<PointArray> joined = vectors.stream()
                .map(name -> new PointArray(
                        name,
                        Stream.of("_x", "_y", "_z").map(axis -> name + axis).toList()))
                .filter(vector -> vector.components.stream().anyMatch(quantities::contains))
                .toList();
        List<PointArray> arrays = new ArrayList<>();
        for (String quantity : quantities) {
            if (joined.stream().noneMatch(vector -> vector.components.contains(quantity))) {
                arrays.add(new PointArray(quantity, List.of(quantity)));
            }
        }
        arrays.addAll(joined);
        return arrays;
    }

    String attributes() {
        return "type=\"Float64\" Name=\"" + Markup.escape(name) + "\""
                + (components.size() == 1 ? "" : " NumberOfComponents=\"" + components.size() + "\"");
    }

    /** Returns its values at the points of one local element, with the components running fastest. */
    double[] read(Frame frame, SubCells cells, int element) {
        if (components.size() == 1) {
            return cells.read(frame, name, element);
        }
        double[] values = new double[components.size() * cells.points()];
        for (int component = 0; component < components.size(); component++) {
            if (frame.quantities().contains(components.get(component))) {
                double[] along = cells.read(frame, components.get(component), element);
                for (int point = 0; point < along.length; point++) {
                    values[components.size() * point + component] = along[point];
                }
            }
        }
        return values;
    }
}
