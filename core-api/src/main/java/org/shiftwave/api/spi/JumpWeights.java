package org.shiftwave.api.spi;

import org.shiftwave.api.field.Field;

/**
 * A linear flux, as the weights of the jumps across a face. With [v] the upper side's trace less the lower one's, and N the
 * conormal derivative:
 *
 * <pre>
 * U*   = mean U   + value [U] / 2
 * n·F* = mean n·F + (flux [n·F] + conormal [N] + momentum [W] + penalty [U]) / 2
 * </pre>
 *
 * @param value the weight of [U] in U*: 1 takes the upper trace, and -1 the lower
 * @param flux the weight of [n·F] in n·F*
 * @param conormal the weight of [N] in n·F*
 * @param momentum the weight of [W] in n·F*
 * @param penalty the weight of [U] in n·F*
 */
public record JumpWeights(Field value, Field flux, Field conormal, Field momentum, Field penalty) {
    /** The plain mean of the two sides. */
    public static final JumpWeights MEAN = new JumpWeights(Field.ZERO, Field.ZERO, Field.ZERO, Field.ZERO, Field.ZERO);

    /** Returns these weights with another for [W]. */
    public JumpWeights withMomentum(Field weight) {
        return new JumpWeights(value, flux, conormal, weight, penalty);
    }

    /** Returns these weights with another for [U] in n·F*. */
    public JumpWeights withPenalty(Field weight) {
        return new JumpWeights(value, flux, conormal, momentum, weight);
    }
}
