package org.shiftwave.caseio;

import java.util.List;
import org.shiftwave.api.Response;

/**
 * What the run of a frequency response goes by.
 *
 * @param response the band and the pulse
 * @param transit the time that a wave takes to cross the mesh
 * @param residence the time for which the degree and the step keep a wave in phase
 * @param filmEnd the time up to which snapshots at equal intervals are taken, since the run's own end is not known
 * @param hearsItOut whether the series is wanted for itself, so that a fit may not end the run while the sound lives
 * @param maps the frequencies at which the report maps the level
 */
public record ResponseSettings(
        Response response, double transit, double residence, double filmEnd, boolean hearsItOut, List<Double> maps) {}
