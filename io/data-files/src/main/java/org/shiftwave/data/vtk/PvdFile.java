package org.shiftwave.data.vtk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/** A {@code .pvd} file, which lists data sets by time. */
public final class PvdFile {
    private PvdFile() {}

    /**
     * Returns the files of each time. Several are the parts of one data set.
     *
     * @throws InputException if the list is damaged, has fewer than two times, or names a file that is missing
     */
    public static SortedMap<Double, List<Path>> read(Path file) {
        SortedMap<Double, List<Path>> byTime = new TreeMap<>();
        SortedMap<Double, List<String>> parts = new TreeMap<>();
        for (XmlElement entry : new XmlFile(file).collected()) {
            // Adding 0 makes one time of -0 and 0.
            double time = entry.numbers("timestep", "", 1)[0] + 0.0;
            String part = entry.get("group", "") + "/" + entry.get("part", "0");
            if (!Double.isFinite(time)) {
                throw FormatErrors.of("it lists the time " + time);
            }
            List<String> listed = parts.computeIfAbsent(time, unused -> new ArrayList<>());
            if (listed.contains(part)) {
                throw new InputException(
                        "",
                        "it lists the time " + Numbers.brief(time) + " twice",
                        "Keep one of them, or give the times more digits.");
            }
            listed.add(part);
            byTime.computeIfAbsent(time, unused -> new ArrayList<>()).add(FileSet.beside(file, entry.get("file", "")));
        }
        if (byTime.size() < 2) {
            throw new InputException(
                    "",
                    "it lists " + Numbers.count(byTime.size(), "time") + ", and a series takes two or more",
                    "For steady data, name the one file that holds them.");
        }
        return byTime;
    }
}
