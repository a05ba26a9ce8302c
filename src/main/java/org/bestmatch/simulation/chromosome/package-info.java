/** The order of simulated genes on chromosomes, and its rearrangement along the species tree. */
@NullMarked
package org.bestmatch.simulation.chromosome;

import org.jspecify.annotations.NullMarked;
