package org.shiftwave.solver.control;

/**
 * What about a discretised problem decides which integrator suits it.
 *
 * @param fastest the largest magnitude of an eigenvalue, as measured
 * @param splits whether the slope of u depends on w alone, and that of w on u alone
 * @param keepsEnergy whether nothing in it damps or radiates, so that the eigenvalues lie near the imaginary axis
 * @param isFree whether it is linear, and no source or boundary data depends on time
 * @param callsFlux whether the flux is called at every stage, because it is not linear or depends on time
 */
public record Dynamics(double fastest, boolean splits, boolean keepsEnergy, boolean isFree, boolean callsFlux) {}
