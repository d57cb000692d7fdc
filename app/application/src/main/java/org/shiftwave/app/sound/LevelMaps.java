package org.shiftwave.app.sound;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.caseio.ResponseSettings;
import org.shiftwave.plot.Figure;
import org.shiftwave.report.picture.FieldPictures;
import org.shiftwave.report.picture.NodalSums;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.solver.control.Engine;

/** Looks at a run's sound now and then, to map its level for the report. All is collective. */
public abstract class LevelMaps implements Observer {
    private static final String SAVED_AS = "levels";

    /** One map, with the level at each of the scene's samples. */
    @SuppressWarnings("ArrayRecordComponent") // Maps are never compared.
    record Picture(double[] levels, String title) {}

    final Presentation.Sound sound;
    final NodalSums sums;
    private final Scene scene;

    LevelMaps(Presentation.Sound sound, Scene scene, int sums) {
        this.sound = sound;
        this.sums = new NodalSums(scene, sums);
        this.scene = scene;
    }

    /**
     * Starts to look at an engine, if its equation is one of sound.
     *
     * @param savedStates those of the checkpoint that the run continues, if any
     */
    public static Optional<LevelMaps> watch(
            Engine engine, Scene scene, Optional<ResponseSettings> response, Map<String, byte[]> savedStates) {
        return engine.parts().equation().presentation().sound().map(sound -> {
            LevelMaps maps = response.isPresent()
                    ? new ToneMaps(
                            sound, scene, response.get(), engine.progress().time())
                    : new MeanLevelMap(sound, scene, engine);
            byte[] saved = savedStates.get(SAVED_AS);
            if (saved != null) {
                ByteBuffer bytes = ByteBuffer.wrap(saved);
                double[] numbers = new double[bytes.getInt()];
                bytes.asDoubleBuffer().get(numbers);
                if (maps.sums.restore(bytes.position(bytes.position() + Double.BYTES * numbers.length))) {
                    maps.resume(numbers);
                }
            }
            engine.introduce(List.of(maps));
            return maps;
        });
    }

    @Override
    public double[] observe(Solution solution) {
        return new double[0];
    }

    /** Saves all that it has gathered in a checkpoint. */
    public void save(Map<String, byte[]> savedStates) {
        double[] numbers = place();
        byte[] all = sums.save();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * numbers.length + all.length);
        bytes.putInt(numbers.length).asDoubleBuffer().put(numbers);
        savedStates.put(
                SAVED_AS, bytes.position(bytes.capacity() - all.length).put(all).array());
    }

    /** Returns where it stands, as the numbers that it keeps beside the sums. */
    abstract double[] place();

    /** Goes on from a place, once the sums have been restored. */
    abstract void resume(double[] place);

    /** Returns the time from which the sound's levels are taken. */
    public abstract double from();

    abstract List<Picture> pictures(boolean hasDied);

    /**
     * Draws the maps.
     *
     * @param hasDied whether the sound of a frequency response has died
     */
    public List<Figure> figures(boolean hasDied) {
        return pictures(hasDied).stream()
                .map(picture -> new FieldPictures(scene).levels(picture.levels, picture.title))
                .toList();
    }
}
