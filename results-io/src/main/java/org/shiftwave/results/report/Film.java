package org.shiftwave.results.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.files.Together;
import org.shiftwave.results.vtk.Snapshot;
import org.shiftwave.results.vtk.Snapshots;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.Problem;

/** The samples for each snapshot's picture. They wait on disk, where they take no memory and outlast an interruption. */
public final class Film {
    /**
     * One picture.
     *
     * @param time its simulated time
     * @param samples reads its samples
     */
    record Still(double time, Supplier<double[]> samples) {}

    final FieldPictures pictures;

    private final RunFolder folder;
    private final List<Still> unsaved = new ArrayList<>();

    /** Opens the film of a run's folder. */
    public Film(RunFolder folder, Problem problem) {
        this.folder = folder;
        pictures = FieldPictures.of(problem);
    }

    private Path fileOf(int number) {
        return folder.hidden().resolve(Snapshots.stem(number) + ".samples");
    }

    /** Keeps the picture of a snapshot. It is collective. */
    public void add(Frame frame, int number, Cluster cluster) {
        double[] samples = pictures.sample(frame);
        Together.onFirst(cluster, "write " + fileOf(number), () -> {
            ByteBuffer bytes = pack(samples);
            folder.write(fileOf(number), file -> RunFolder.writeAll(file, bytes));
        });
    }

    /** Keeps a picture of the end, for a run without snapshots. It is collective. */
    public void addLast(Frame frame) {
        double[] samples = pictures.sample(frame);
        unsaved.add(new Still(frame.time(), () -> samples));
    }

    private int packedSize() {
        return 2 * Double.BYTES + Character.BYTES * pictures.sampleCount();
    }

    /** Stores the least value, a unit, and each sample as so many units more. Sixteen bits are finer than any picture. */
    private ByteBuffer pack(double[] samples) {
        double[] range = FieldPictures.rangeOf(samples);
        double unit = range[1] / Character.MAX_VALUE - range[0] / Character.MAX_VALUE;
        char[] levels = new char[samples.length];
        for (int i = 0; i < samples.length; i++) {
            levels[i] = (char) Math.min(Character.MAX_VALUE, (int) ((samples[i] - range[0]) / unit + 0.5));
        }
        ByteBuffer bytes = ByteBuffer.allocate(packedSize()).putDouble(range[0]).putDouble(unit);
        bytes.asCharBuffer().put(levels);
        return bytes.rewind();
    }

    /** Returns the pictures of these snapshots, but for any that were lost. */
    List<Still> stills(List<Snapshot> snapshots) {
        List<Still> stills = new ArrayList<>();
        for (int number = 0; number < snapshots.size(); number++) {
            Path file = fileOf(number);
            if (file.toFile().length() == packedSize()) {
                stills.add(new Still(snapshots.get(number).time(), () -> read(file)));
            }
        }
        stills.addAll(unsaved);
        return stills;
    }

    private double[] read(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            double least = bytes.getDouble();
            double unit = bytes.getDouble();
            char[] levels = new char[pictures.sampleCount()];
            bytes.asCharBuffer().get(levels);
            double[] samples = new double[levels.length];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = least + unit * levels[i];
            }
            return samples;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
