package org.shiftwave.report;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.results.files.CollectiveIo;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.vtk.Snapshot;
import org.shiftwave.results.vtk.Snapshots;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Frame;

/** The samples for each snapshot's picture. They are kept on disk, where they take no memory and outlast an interruption. */
public final class PictureSamples {
    /**
     * One picture.
     *
     * @param time its simulated time
     * @param samples reads the samples of one of the quantities
     */
    record Picture(double time, IntFunction<double[]> samples) {}

    private static final double LEAST_SIZE = 1e-30;

    /** Stands for NaN in a file. */
    private static final char BLANK = Character.MAX_VALUE;

    final Scene scene;
    final List<Presentation.Picture> shown;

    private final RunFolder folder;
    private final long fingerprint;
    private final List<Picture> unsaved = new ArrayList<>();

    /** Keeps the samples of some quantities in a run's folder. */
    public PictureSamples(RunFolder folder, Scene scene, List<Presentation.Picture> shown) {
        this.folder = folder;
        this.scene = scene;
        this.shown = List.copyOf(shown);
        fingerprint = 31 * scene.fingerprint()
                + shown.stream().map(Presentation.Picture::label).toList().hashCode();
    }

    private Path fileOf(int number) {
        return folder.hidden().resolve(Snapshots.stem(number) + ".samples");
    }

    /** Keeps the picture of a snapshot. It is collective. */
    public void add(Frame frame, int number, Cluster cluster) {
        List<double[]> samples = sample(frame);
        CollectiveIo.onFirst(cluster, "write " + fileOf(number), () -> {
            ByteBuffer bytes = ByteBuffer.allocate(fileSize()).putLong(fingerprint);
            samples.forEach(field -> pack(field, bytes));
            folder.write(fileOf(number), file -> RunFolder.writeAll(file, bytes.rewind()));
        });
    }

    /** Keeps a picture of the end, for a run without snapshots. It is collective. */
    public void addLast(Frame frame) {
        unsaved.add(new Picture(frame.time(), sample(frame)::get));
    }

    private List<double[]> sample(Frame frame) {
        return shown.stream().map(picture -> sample(frame, picture)).toList();
    }

    /** What is drawn on a logarithmic scale is kept as its logarithm, so that packing leaves its small values. */
    private double[] sample(Frame frame, Presentation.Picture picture) {
        double[] samples = scene.sample(frame, picture.quantity());
        if (picture.logarithmic()) {
            Arrays.setAll(samples, i -> Math.log10(Math.max(LEAST_SIZE, Math.abs(samples[i]))));
        }
        return samples;
    }

    private int packedSize() {
        return 2 * Double.BYTES + Character.BYTES * scene.sampleCount();
    }

    private int fileSize() {
        return Long.BYTES + shown.size() * packedSize();
    }

    /** Stores the least value, a unit, and each sample as so many units more. Sixteen bits are finer than any picture. */
    private void pack(double[] samples, ByteBuffer bytes) {
        double[] range = Scene.rangeOf(samples);
        double unit = range[1] / (BLANK - 1) - range[0] / (BLANK - 1);
        char[] levels = new char[samples.length];
        for (int i = 0; i < samples.length; i++) {
            levels[i] = Double.isNaN(samples[i])
                    ? BLANK
                    : (char) Math.min(BLANK - 1, (int) ((samples[i] - range[0]) / unit + 0.5));
        }
        bytes.putDouble(range[0]).putDouble(unit).asCharBuffer().put(levels);
        bytes.position(bytes.position() + Character.BYTES * levels.length);
    }

    /** Returns the pictures of these snapshots, but for any that were lost, or are of other planes or quantities. */
    List<Picture> pictures(List<Snapshot> snapshots) throws IOException {
        List<Picture> pictures = new ArrayList<>();
        for (int number = 0; number < snapshots.size(); number++) {
            Path file = fileOf(number);
            if (file.toFile().length() == fileSize() && fingerprintOf(file) == fingerprint) {
                pictures.add(new Picture(snapshots.get(number).time(), field -> read(file, field)));
            }
        }
        pictures.addAll(unsaved);
        return pictures;
    }

    private static long fingerprintOf(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return in.readLong();
        }
    }

    private double[] read(Path file, int field) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).position(Long.BYTES + field * packedSize());
            double least = bytes.getDouble();
            double unit = bytes.getDouble();
            char[] levels = new char[scene.sampleCount()];
            bytes.asCharBuffer().get(levels);
            double[] samples = new double[levels.length];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = levels[i] == BLANK ? Double.NaN : least + unit * levels[i];
            }
            return samples;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
