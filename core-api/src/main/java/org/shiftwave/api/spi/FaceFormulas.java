package org.shiftwave.api.spi;

import org.shiftwave.api.field.Field;

/**
 * The medium on faces between elements, as formulas from which a flux builds its {@link JumpWeights}. Each means what its
 * namesake in {@link InterfaceBatch} does. They serve for arithmetic alone, and have no values of their own. The solver
 * implements it.
 */
public interface FaceFormulas {
    /** Returns a_n = n·a. It {@linkplain Field#isZero() is zero} where the medium never flows across such a face. */
    Field normalShift();

    /** Returns b_nn = nᵀ b n. */
    Field normalB();

    /** Returns rho. */
    Field rho();

    /** Returns the speed of sound along the normal, s = √(b_nn / rho). */
    Field soundSpeed();

    /** Returns the mean of the two elements' inverse widths along the normal. */
    Field inverseWidth();

    /** Returns the lower side's share of the two impedances, which is 0.5 unless the medium jumps. */
    Field impedanceShare();

    /** Returns 1 where the medium jumps with a subsonic flow across the face, and elsewhere 0. */
    Field subsonicJump();

    /** Returns the number of nodes along an element's axis, less one. */
    int degree();
}
