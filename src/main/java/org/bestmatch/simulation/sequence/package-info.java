/** Sequences evolved along a tree, with their true alignment. */
@NullMarked
package org.bestmatch.simulation.sequence;

import org.jspecify.annotations.NullMarked;
