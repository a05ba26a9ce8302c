/** Simulation studies: each method on each kind of data, scored against the simulated truth. */
@NullMarked
package org.bestmatch.paper.study;

import org.jspecify.annotations.NullMarked;
