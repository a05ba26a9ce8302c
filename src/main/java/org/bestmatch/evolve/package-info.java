/** Sequences evolved along a tree, with their true alignment. */
@NullMarked
package org.bestmatch.evolve;

import org.jspecify.annotations.NullMarked;
