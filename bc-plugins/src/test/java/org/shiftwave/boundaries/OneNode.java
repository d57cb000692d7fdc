package org.shiftwave.boundaries;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;

/**
 * One node of a face in 1D, with its normal along x and a medium whose numbers all differ. Whatever it does not state
 * has the interface's default, or fails.
 *
 * @param mach the normal shift over the speed of sound, which is positive where the flow enters a boundary
 */
public record OneNode(double mach) {
    public static final double RHO = 3;
    public static final double SPEED = 2;
    private static final double B = RHO * SPEED * SPEED;

    /** Returns the traces of a solution with this value, momentum and gradient. */
    public BoundaryBatch.Values traces(double u, double w, double gradient) {
        return answering(
                BoundaryBatch.Values.class,
                Map.of(
                        "u",
                        u,
                        "w",
                        w,
                        "conormal",
                        B * gradient,
                        "flux",
                        mach * SPEED * w + B * gradient,
                        "drift",
                        0.0));
    }

    /** Returns the traces of a wave that runs through the fluid along the normal (1) or against it (-1). */
    public BoundaryBatch.Values wave(int direction, double u, double gradient) {
        return traces(u, -direction * RHO * SPEED * gradient, gradient);
    }

    /** Returns the node on the boundary "outlet", which is the upper side of its element. */
    public BoundaryBatch boundary(BoundaryBatch.Values inside, BoundaryBatch.Values data) {
        return answering(
                BoundaryBatch.class,
                medium(Map.of("inside", inside, "data", data, "face", Face.XMAX, "name", "outlet")));
    }

    /** Returns the node between two elements, of whose impedances the lower has a share. */
    public InterfaceBatch between(Traces lower, Traces upper, double share) {
        return answering(
                InterfaceBatch.class,
                medium(Map.of("lower", lower, "upper", upper, "impedanceShare", share, "subsonicJumps", new boolean[] {
                    share != 0.5 && Math.abs(mach) < 1
                })));
    }

    private Map<String, Object> medium(Map<String, Object> more) {
        Map<String, Object> answers = new HashMap<>(more);
        answers.putAll(Map.of(
                "size",
                1,
                "dimension",
                1,
                "position",
                7.0,
                "normalShift",
                mach * SPEED,
                "normalB",
                B,
                "rho",
                RHO,
                "soundSpeed",
                SPEED,
                "machSquared",
                mach * mach));
        return answers;
    }

    private static <T> T answering(Class<T> type, Map<String, Object> answers) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            Object answer = answers.get(method.getName());
            if (answer == null) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            return answer instanceof Double number ? new double[] {number} : answer;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** Returns what a pass writes for a batch of one node. */
    public static <T> double result(BiConsumer<T, double[]> pass, T batch) {
        double[] written = {Double.NaN};
        pass.accept(batch, written);
        return written[0];
    }
}
