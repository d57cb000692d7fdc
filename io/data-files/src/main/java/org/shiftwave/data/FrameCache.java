package org.shiftwave.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The frames of a series at the points that a run asks for, which are the same at every stage. Each point gets a number, and
 * a frame is read once and kept as one value for each number. Only the frames that were used last are kept. Any number of
 * threads may use it.
 */
final class FrameCache {
    /** Threads are some steps apart, and a step may span many frames. So as many are kept as have this many values in all. */
    private static final int MOST_VALUES = 1 << 23;

    private static final int FEWEST_FRAMES = 16;
    private static final int MOST_FRAMES = 1024;

    /** A frame's whole data are far larger, and serve only while new points are being numbered. */
    private static final int MOST_OPEN = 6;

    /** A value or a derivative at a point, by its entry in {@link SpatialFunction#at}. */
    private record Question(double x, double y, double z, int entry) {}

    /** A frame's answers to the first so many questions. The array may have room for more. */
    @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
    record Answers(double[] values, int count) {}

    private final IntFunction<SpatialFunction> reader;
    private final Map<Question, Integer> numbers = new HashMap<>();
    private final List<Question> questions = new ArrayList<>();
    private final Map<Integer, Answers> answered = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Integer, SpatialFunction> open = new LinkedHashMap<>(16, 0.75f, true);

    FrameCache(IntFunction<SpatialFunction> reader) {
        this.reader = reader;
    }

    synchronized int number(double x, double y, double z, int entry) {
        return numbers.computeIfAbsent(new Question(x, y, z, entry), question -> {
            questions.add(question);
            return questions.size() - 1;
        });
    }

    /** Returns a frame's answers to all questions so far. */
    synchronized Answers of(int frame) {
        Answers known = answered.get(frame);
        if (known != null && known.count() == questions.size()) {
            return known;
        }
        SpatialFunction data = open.containsKey(frame) ? open.get(frame) : reader.apply(frame);
        if (known != null) {
            open.put(frame, data);
        }
        trim(open, known != null ? MOST_OPEN : open.size() - 1);
        double[] values = known == null ? new double[questions.size()] : known.values();
        if (values.length < questions.size()) {
            values = Arrays.copyOf(values, Math.max(questions.size(), values.length * 3 / 2));
        }
        for (int number = known == null ? 0 : known.count(); number < questions.size(); number++) {
            Question question = questions.get(number);
            values[number] = data.at(new double[] {question.x(), question.y(), question.z()})[question.entry()];
        }
        Answers all = new Answers(values, questions.size());
        answered.put(frame, all);
        trim(answered, Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, MOST_VALUES / questions.size())));
        return all;
    }

    private static void trim(Map<Integer, ?> byLastUse, int most) {
        while (byLastUse.size() > Math.max(0, most)) {
            byLastUse.remove(byLastUse.keySet().iterator().next());
        }
    }
}
